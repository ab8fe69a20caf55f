"""Reading a request whose pieces come in any order, with small words between them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, TypeAlias

from core.notation.cursor import Cursor
from core.notation.numbers import DIAMETER, LETTER, WORD_END
from core.notation.statement import PLAIN_WORD
from core.refusal import RefusalError, ambiguous, unreadable
from core.solution import Request
from core.text import Phrase, Text
from core.topic import Reading
from core.topics.fits.api import Deviations, FitRequest, GeneralTolerance, Part, ToleranceClass
from core.topics.fits.older_read import PART_WORD, take_fit, take_size

Taker: TypeAlias = Callable[[Cursor], Any]  # gives None if its piece is not here
Zone: TypeAlias = ToleranceClass | Deviations

MOST_FILLERS = 8
_FILLER = (
    r"[,.:;?\n]|-(?= [^0-9])|(?i:в|во|для|при|по|на|с|со|и|или|к|под|из|посадк[а-я]+|соединени[а-я]+"
    r"|сопряжени[а-я]+|расчет|какова|какая|нуж[а-я]+"
    r"|требу[а-я]+|перев[ео][а-я]+|сформ[а-я]+|получ[а-я]+|заданн[а-я]+|основное"
    rf"|an?|the|of|for|in|at|to|with|and|or|fits?|convert|required|part){WORD_END}|{PLAIN_WORD}"
)
_BASIS = (
    r"(?i:систем[а-я]* (?:(?P<hole>отв(?:ерсти[а-я]+)?)|вал[а]?)"
    rf"|(?:(?P<bore>hole)|shaft)[ -]basis(?: system)?){WORD_END}"
)


@dataclass(slots=True)
class Pieces:
    end: int
    found: dict[str, Any] = field(default_factory=dict)
    notes: list[Phrase] = field(default_factory=list)
    refusal: RefusalError | None = None  # of a piece; it counts only if the request proves to be ours

    def reading(self, build: Callable[["Pieces"], Request]) -> Reading[Request]:
        if self.refusal:
            return Reading(self.end, refusal=self.refusal)
        try:
            request = build(self)
        except RefusalError as refusal:
            return Reading(self.end, refusal=refusal)
        return Reading(self.end, (request,), notes=tuple(self.notes))

    def fit(self, name: str) -> FitRequest:
        """A piece that the reader of fits took, with what it had to say about the spelling."""
        reading: Reading[FitRequest] = self.found[name]
        request = reading.requests[0]
        is_general = any(isinstance(member, GeneralTolerance) for member in request.members)
        if len(reading.requests) > 1 or request.measured or is_general:
            raise unreadable(Text("design-only-zones"))
        self.notes += reading.notes
        return request


def gather(text: str, start: int, takers: Mapping[str, Taker]) -> Pieces:
    """Take each piece at most once, until something comes that is neither a piece nor a small word."""
    cursor, pieces, skipped = Cursor(text, start), Pieces(start), 0
    while skipped <= MOST_FILLERS:
        if _take_piece(cursor, takers, pieces):
            pieces.end, skipped = cursor.position, 0
        elif pieces.found and cursor.take(_FILLER):
            skipped += 1
        else:
            break
    # In `30 H7/g6, probability 40 H7/k6` the keyword opens the next request.
    if list(pieces.found)[1:][-1:] == ["keyword"] and cursor.peek(rf"(?:{PART_WORD} ?)?(?:{DIAMETER})?[0-9]"):
        return Pieces(start)
    return pieces


def _take_piece(cursor: Cursor, takers: Mapping[str, Taker], pieces: Pieces) -> bool:
    for name, take in takers.items():
        if name in pieces.found:
            continue
        ahead = cursor.fork()
        try:
            piece = take(ahead)
        except RefusalError as refusal:
            piece = pieces.refusal = refusal
        if piece is not None:
            pieces.found[name] = piece
            cursor.follow(ahead)
            return True
    return False


def word(pattern: str) -> Taker:
    return lambda cursor: cursor.take(rf"(?i:{pattern}){WORD_END}")


def take_basis(cursor: Cursor) -> Part | None:
    match = cursor.take(_BASIS)
    return match and (Part.HOLE if match["hole"] or match["bore"] else Part.SHAFT)


def take_nominal(cursor: Cursor) -> Decimal | None:
    cursor.take(r"(?i:диаметр[а-я]* |diameter )?[Dd] ?\([Dd]\) ?=")
    return take_size(cursor)


def take_one_part(cursor: Cursor) -> Reading[FitRequest] | None:
    if cursor.peek(rf"[{LETTER}]{{1,2}}[0-9]{{1,2}} ?/"):  # the rest of a fit whose size is already taken
        return None
    reading = take_fit(cursor)
    return reading if reading and not reading.requests[0].is_fit else None


def zones(request: FitRequest) -> list[Zone]:
    return [member for member in request.members if not isinstance(member, GeneralTolerance)]


def as_each_part(request: FitRequest) -> list[FitRequest]:
    """A size that is not said to be a hole or a shaft, as the one and as the other."""
    (member,) = request.members
    assert isinstance(member, Deviations)
    return [
        FitRequest(request.size, (Deviations(part, member.upper, member.lower, member.unit),))
        for part in (Part.HOLE, Part.SHAFT)
    ]


def require_part(request: FitRequest, designate: Callable[[FitRequest], Phrase]) -> None:
    if request.members[0].part is Part.SIZE:
        raise ambiguous(Text("design-which-part"), map(designate, as_each_part(request)))

"""The grammar: a size or a fit, with words about measuring it before or after."""

from dataclasses import dataclass, replace
from decimal import Decimal

from core.notation.citation import CITATION
from core.notation.cursor import Cursor
from core.notation.numbers import DIAMETER, MICROMETRES, MILLIMETRES, WHOLE_NUMBER, WORD_END, number
from core.quantity import MICROMETRE, Number
from core.refusal import RefusalError, ambiguous, unreadable
from core.text import Text, glued
from core.topic import Reading
from core.topics.fits.api import FitRequest, Part, ToleranceClass
from core.topics.fits.older_read import take_fit, take_part, take_size
from core.topics.grades.topic import TOPIC as GRADES
from core.topics.instrument_choice.read_instrument import (
    TypedInstrument,
    find_instrument,
    take_instrument,
    take_range,
    usual_model,
)
from core.topics.instrument_choice.request import (
    ChoiceRequest,
    asking_for_instruments,
    designate,
    instrument_for,
)
from core.topics.instrument_choice.solve import features_of

MOST_WORDS = 14
_PARTS = (Part.HOLE, Part.SHAFT)
_PERMITTED = r"допус[кт][а-я]+ погрешност[а-я]+|(?:permitted|permissible) (?:measur[a-z]+ )?error"
_NOUN = r"(?:микрометр|нутромер)(?:ом)?|штангенциркул(?:ь|ем)|micrometer|call?iper|bore gau?ge"
_WORD = (
    r"(?:[-,:?] ?)?(?i:(?P<asks>инструмент[а-я]*|прибор[а-я]*|средств[а-я]* (?:измерен|контрол)[а-я]+"
    rf"|измерительн[а-я]+ средств[а-я]*|(?:из|за|по)?мер[ия]ть|instruments?|measure|{_PERMITTED}"
    r"|measuring (?:tool|device)s?"
    r"|погрешность измерения|(?:выб[ои]?р|подб|подоб)[а-я]* си(?! ?-? ?[0-9]+ ?-)"
    r"|чем (?:можно )?(?:провер|(?:про)?контрол)[а-я]+"
    rf"|(?:{_NOUN})(?=(?: [0-9]+-[0-9]+(?: мм| mm)?)? (?:для|for)))"
    r"|(?P<judges>подойд[её]т|подходит|годится|можно ли|suits?|suitable)"
    r"|чем|как(?:ой|им|ое)?|можно|лучше|нужен|ли|для|на|под|выб[ои]?р[а-я]*|подобрать|измерени[а-я]+"
    r"|измерительн[а-я]+|контроля|посадк[аиу]|скоб(?:а|ой)"
    rf"|(?:по )?{CITATION}"
    rf"|choose|select|what|which|how|to|for|of|with|an?|the|fit|measuring|{_NOUN}){WORD_END}"
)
_LIMIT = (
    rf"[,;]? ?(?i:(?:с |with )?(?:{_PERMITTED}|погрешност[а-я]+|error)(?: измерения)?|δ|\[[Δ∆]\])"
    r" ?[=:]? ?±? ?"
    rf"(?P<value>-?{WHOLE_NUMBER})(?: ?(?:(?P<um>{MICROMETRES})|(?P<mm>{MILLIMETRES})))?"
)
_NEXT_REQUEST = rf"[:-]? ?(?:(?i:отв[а-я]*\.?|вала?|hole|shaft) )?(?:{DIAMETER})?[0-9]"


@dataclass(slots=True)
class _Words:
    """What is said around the designation."""

    asks: bool = False
    judges: bool = False
    limit: Decimal | None = None
    instrument: TypedInstrument | None = None
    kind: TypedInstrument | None = None  # named by a plain noun

    @property
    def proposed(self) -> TypedInstrument | None:
        return self.instrument or (self.kind if self.judges else None)

    @property
    def is_request(self) -> bool:
        return self.asks or (self.judges and self.proposed is not None)


def read(text: str, start: int) -> Reading[ChoiceRequest] | None:
    cursor = Cursor(text, start)
    words = _take_words(cursor, _Words(), is_closing=False)
    if words.is_request:
        cursor.take(r"[:,]?\n|[:,?]|-(?= )")
    try:
        reading = _take_grade(cursor) or take_fit(cursor)
        if not reading and words.asks:
            _refuse_bare_size(cursor)
    except RefusalError as refusal:
        return Reading(cursor.position, refusal=asking_for_instruments(refusal)) if words.is_request else None
    if not reading or any(each.measured for each in reading.requests):
        return None
    ahead = cursor.fork()
    closed = _take_words(ahead, words, is_closing=True)
    if not ahead.peek(_NEXT_REQUEST):
        cursor.follow(ahead)
        words = closed
    if not words.is_request:
        return None
    readings = [reading, *_take_list(cursor)]
    try:
        requests = tuple(_request(each.requests[0], words) for each in readings)
    except RefusalError as refusal:
        return Reading(cursor.position, refusal=refusal)
    notes = tuple(dict.fromkeys(note for each in readings for note in each.notes))
    others = tuple(map(instrument_for, reading.alternatives))
    return Reading(cursor.position, requests, notes=notes, alternatives=others)


def _take_words(cursor: Cursor, before: _Words, is_closing: bool) -> _Words:
    """A limit is read only after the designation: before it, `погрешность 30 H7` starts with the size."""
    words = replace(before)
    for _ in range(MOST_WORDS):
        ahead = cursor.fork()
        ahead.take("[,:]")
        if is_closing and (limit := cursor.take(_LIMIT)):
            value = number(limit["value"])
            in_millimetres = limit["mm"] or (not limit["um"] and value < 1)
            words.limit = value if in_millimetres else value * MICROMETRE
        elif word := cursor.take(_WORD):
            words.asks |= bool(word["asks"])
            words.judges |= bool(word["judges"])
            if kind := usual_model(word[0]):
                words.kind, words.instrument = kind, take_range(cursor, kind) or words.instrument
        elif instrument := take_instrument(ahead):
            words.instrument = instrument
            cursor.follow(ahead)
        else:
            break
    return words


def _take_grade(cursor: Cursor) -> Reading[FitRequest] | None:
    """`вал 30 IT7`. The letter does not change the permitted error, so the basic part stands in."""
    ahead = cursor.fork()
    part = take_part(ahead)
    reading = GRADES.read(ahead.text, ahead.position)
    if not reading:
        return None
    cursor.position = reading.end
    part = part or take_part(cursor)
    (asked,) = reading.requests
    classes = tuple(ToleranceClass(each, "h", asked.grade) for each in ((part,) if part else _PARTS))
    note = Text("choice-note-basic", grade=asked.grade, classes="/".join(map(str, classes)))
    return Reading(cursor.position, (FitRequest(asked.size, classes),), notes=(note,))


def _take_list(cursor: Cursor) -> list[Reading[FitRequest]]:
    """The sizes that follow under the same words: `чем измерить 45 H7/b7, 200 H7/p6`."""
    found = []
    while (ahead := cursor.fork()).take(r"[,;]|и |and "):
        try:
            reading = take_fit(ahead)
        except RefusalError:
            break
        if not reading or reading.requests[0].measured or not ahead.peek(r"$|[,;.?\n]|и |and "):
            break
        found.append(reading)
        cursor.follow(ahead)
    return found


def _refuse_bare_size(cursor: Cursor) -> None:
    part, size = take_part(cursor), take_size(cursor)
    # A fraction with no word for the part is more likely a reading or an error than a nominal size.
    if size is not None and (part or size == int(size)) and cursor.peek(r"[?.]?(?:$|\n)"):
        names = [name for each, name in zip(_PARTS, ("H7", "h6"), strict=True) if part in (None, each)]
        examples = [glued("Ø", Number(size), " ", name) for name in names]
        raise unreadable(Text("choice-needs-class", example=instrument_for(examples[0])), examples)


def _request(fit: FitRequest, words: _Words) -> ChoiceRequest:
    request = ChoiceRequest(replace(fit, drawn=()), words.limit)
    first = fit.members[0]
    if first.part is Part.SIZE:
        either = (replace(fit, members=(replace(first, part=part),)) for part in _PARTS)
        raise ambiguous(Text("choice-which-part"), (designate(replace(request, fit=each)) for each in either))
    if not words.proposed:
        return request
    usual = [each for feature in features_of(request) for each in feature.candidates]
    return replace(request, proposed=find_instrument(words.proposed, fit.size, usual))

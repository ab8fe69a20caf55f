"""The grammar of metric threads.

M diameter [× pitch | × Ph lead P pitch | × lead (P pitch)] [LH] [- class [/ class]] [- length] [- LH]
"""

import re
from dataclasses import dataclass, field, replace
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.letters import latin_readings
from core.notation.numbers import BY, LETTER, MILLIMETRES, NUMBER, TIMES, WHOLE_NUMBER, WORD_END, number
from core.topics.threads.series import standard_pitches

# The classes that only a stud with an interference or a transition fit has.
TIGHT_STUDS = ("3n", "3p", "2r", "2m", "4j", "4jh", "4jk")

_LH = "(?i:L[HН])"
LEFT_HAND = rf"-? ?{_LH}{WORD_END}"
FASTENER = rf"(?:{TIMES}|\.)[0-9]+(?:\.[0-9]+[А-ЯX]*)*"  # its length and strength class: `M12-6g×60.58`
_P = "[PpРр]"
# One grade and letter. A small Russian letter after a space is a preposition.
_HALF = rf"(?:10|[0-9])(?: (?![а-я]))?(?![xXхХ]|{MILLIMETRES}|{_LH})(?:[jJ][hkHKкКнН]|[{LETTER}])"
# It is not the size of a next request, as the `8` of `8 H7` or `8H7` is.
_CLASS = rf"(?:{_HALF}){{1,2}}(?:(?={_HALF}|{_LH}|[xXхХ][0-9])|(?![0-9{LETTER}]))"
_GROUPS = r" ?\( ?([0-9]{1,2}) ?\)"
_INVERTED_CLASS = r"([EFGHНdefgh])([3-9])(?![0-9]|[.,][0-9])"
# A figure gives its last digit to a class that touches it: `M246g`, `M12×1,56g`.
_FIGURE = rf"(?:{NUMBER}(?=[0-9][{LETTER}])(?={_CLASS})|{WHOLE_NUMBER})"


@dataclass(frozen=True, slots=True)
class TypedClass:
    halves: tuple[tuple[str, str], ...]  # each a grade and letters, as typed
    groups: int | None = None  # that the parts are sorted into
    is_nut: bool | None = None  # known from its place in a fit
    is_inverted: bool = field(default=False, compare=False)  # its letter came first, as in a plain fit

    def __str__(self) -> str:
        order = -1 if self.is_inverted else 1
        groups = "" if self.groups is None else f"({self.groups})"
        return "".join("".join(half[::order]) for half in self.halves) + groups

    @property
    def is_capital(self) -> bool:
        return self.halves[-1][1].isupper()

    def named(self, is_nut: bool) -> tuple[str, ...]:
        """Its halves in Latin letters, in the case of that part."""
        names = tuple(_latin(*half, is_nut) for half in self.halves)
        return tuple(map(str.upper, names)) if is_nut else names

    @property
    def is_tight_stud(self) -> bool:
        return self.named(is_nut=False)[0] in TIGHT_STUDS and self.named(is_nut=True)[1:] != ("6H",)

    @property
    def is_tight(self) -> bool:
        """4H6H is an ordinary nut as well, and 3h6h an ordinary bolt."""
        nut = self.named(is_nut=True)
        is_fine_nut = nut[0] == "2H" or (nut == ("3H", "6H") and self.is_capital)
        return self.is_tight_stud or is_fine_nut or self.groups is not None


def _latin(grade: str, letters: str, is_nut: bool) -> str:
    """A Russian г sounds like g and looks like r. A ж is how g is said, and a q how it is misread."""
    readings = [grade + each for each in latin_readings(letters.replace("ж", "g")) or [letters.lower()]]
    tight = (each for each in (*readings, grade + letters.replace("г", "r")) if each in TIGHT_STUDS)
    return (readings[0] if is_nut else next(tight, readings[0])).replace("q", "g")


def take_size(cursor: Cursor) -> tuple[Decimal, Decimal | None, Decimal | None] | None:
    """The diameter, pitch and lead. With no M, it takes a × to make them a thread's."""
    match = cursor.take(rf"[MmМм] ?({_FIGURE})") or cursor.take(rf"({WHOLE_NUMBER})(?={BY}[0-9])")
    if not match:
        return None
    diameter = number(match[1])
    lead_first = rf"(?:{TIMES})?{_P}[hHнН] ?({WHOLE_NUMBER}) ?\(? ?{_P} ?=? ?({_FIGURE})(?: ?\))?"
    if match := cursor.take(lead_first) or cursor.take(
        rf"{TIMES}({WHOLE_NUMBER}) ?\( ?{_P} ?=? ?({WHOLE_NUMBER}) ?\)"
    ):
        return diameter, number(match[2]), number(match[1])
    if match := cursor.take(rf"{BY}{_P}?({_FIGURE})(?: ?{MILLIMETRES})?"):
        return diameter, number(match[1]), None
    match = cursor.peek(rf"-? ?(?!{_CLASS})({WHOLE_NUMBER})(?! ?[{LETTER}]{{1,2}}[0-9])")
    if match and number(match[1]) in standard_pitches(diameter):
        cursor.position = match.end()
        return diameter, number(match[1]), None
    return diameter, None, None


def take_classes(cursor: Cursor) -> list[TypedClass]:
    """One class, or a nut's and a bolt's."""
    found: list[TypedClass] = []
    if match := cursor.take(rf"-? ?{_INVERTED_CLASS}(?: ?/ ?{_INVERTED_CLASS})?"):
        found = [TypedClass(((match[at + 1], match[at]),), is_inverted=True) for at in (1, 3) if match[at]]
    while len(found) < 2 and (
        match := cursor.take(rf"[{'/-' if found else '-'}]? ?({_CLASS})(?:{_GROUPS})?")
    ):
        halves = re.findall(rf"([0-9]+) ?([{LETTER}]+)", match[1])
        found.append(TypedClass(tuple(halves), int(match[2]) if match[2] else None))
    cases = {letters.isupper() for each in found for _, letters in each.halves}
    if len(found) == 1 and len(cases) == 2 and not found[0].is_tight:  # `6H6g`: a fit with no slash
        found = [TypedClass((half,)) for half in found[0].halves]
    if len(found) < 2:
        return found
    first, second = found
    is_reversed = first.is_tight_stud or (
        second.is_capital and not (first.is_capital or second.is_tight_stud)
    )
    return [replace(first, is_nut=not is_reversed), replace(second, is_nut=is_reversed)]


def take_engagement(cursor: Cursor) -> Decimal | str | None:
    """A length of engagement or its group, after a dash."""
    if match := cursor.take(rf"- ?(?i:([SNL])){WORD_END}"):
        return match[1].upper()
    match = cursor.take(rf"- ?({WHOLE_NUMBER})(?! ?[{LETTER}][0-9])(?: ?{MILLIMETRES})?")
    return number(match[1]) if match else None

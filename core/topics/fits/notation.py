"""The pieces of a designation as typed: a size, a class, deviations, the word for a part."""

import re
from dataclasses import dataclass
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.letters import latin_readings
from core.notation.numbers import (
    DIAMETER,
    LETTER,
    MICROMETRES,
    MILLIMETRES,
    TIMES,
    WHOLE_NUMBER,
    WORD_END,
    number,
)
from core.quantity import ZERO
from core.refusal import unreadable
from core.text import Text
from core.topics.fits.request import GRADES, LETTERS, Part

HOLE_WORD = rf"(?i:отверсти[а-я]+|отв|втулк[а-я]+|hole|bore){WORD_END}\.?"
SHAFT_WORD = rf"(?i:вал(?:а|у|е|ом)?|shaft){WORD_END}"
PART_WORD = rf"(?:(?P<hole>{HOLE_WORD})|{SHAFT_WORD})"
SIZE = rf"(?:(?i:размер[а-я]*|size) ?)?(?:{DIAMETER})?(?P<size>{WHOLE_NUMBER})(?: ?{MILLIMETRES})?"
# A class follows, so the number before it is a size.
CLASS_AHEAD = rf"(?: ?{MILLIMETRES})? ?[{LETTER}]{{1,2}}[0-9]"

_SIGNED = rf"[+-] ?{WHOLE_NUMBER}"
_DEVIATION = rf"(?:{_SIGNED}|0(?:[.,]0+)?(?![.,]?[0-9]))"
_UNIT = rf"(?:{MICROMETRES}|{MILLIMETRES})"
_DEVIATIONS = (
    rf"± ?(?P<both>{WHOLE_NUMBER})(?: ?{_UNIT})?"
    # In `+0,02 / −0,03 −0,06` the slash parts two members, not two deviations.
    rf"|(?P<first>{_DEVIATION})(?: ?{_UNIT})?(?! ?/ ?{_DEVIATION} ?{_DEVIATION})"
    rf"(?: ?[/;]|,)? ?(?P<second>{_DEVIATION})(?!{CLASS_AHEAD})(?: ?{_UNIT})?"
    rf"|(?P<only>{_SIGNED})(?: ?{_UNIT})?"
)
_NAMED_DEVIATION = (
    r"[,;\n]? ?(?:(?P<symbol>(?i:e[si]))"
    r"|(?i:(?P<upper>верхнее|upper)|нижнее|lower)(?: (?i:отклонение|deviation))?)"
    rf" ?[=:]? ?(?P<figure>[+-]? ?{WHOLE_NUMBER})(?: ?(?:(?P<um>{MICROMETRES})|(?P<mm>{MILLIMETRES})))?"
)
_PREPOSITIONS = ("с", "к", "в", "у", "и", "а", "за", "a")
_MISPRINTS = {"q": "g", "is": "js", "jc": "js"}
_THREAD_AHEAD = rf"{TIMES}[0-9]|[ -]+[0-9]{{1,2}}[{LETTER}](?![0-9{LETTER}])"


@dataclass(frozen=True, slots=True)
class TypedClass:
    letters: str
    grade: str

    def __str__(self) -> str:
        return self.letters + self.grade

    @property
    def readings(self) -> list[str]:
        return [_MISPRINTS.get(reading, reading) for reading in latin_readings(self.letters)]

    @property
    def part(self) -> Part:
        """The part that the letter case names."""
        return Part.HOLE if self.letters[0].isupper() else Part.SHAFT

    @property
    def is_standard(self) -> bool:
        return self.grade in GRADES and self.readings[0] in LETTERS


@dataclass(frozen=True, slots=True)
class TypedDeviations:
    upper: Decimal  # as typed, in `unit`
    lower: Decimal
    unit: str  # empty if none was typed


def take_part(cursor: Cursor) -> Part | None:
    word = cursor.take(rf"{PART_WORD}:?")
    return word and (Part.HOLE if word["hole"] else Part.SHAFT)


def take_size(cursor: Cursor) -> Decimal | None:
    match = cursor.take(SIZE)
    return number(match["size"]) if match else None


def take_class(cursor: Cursor, spaced: bool = True) -> TypedClass | None:
    """A letter and a grade. Only a real class may have a space inside, or be in Cyrillic."""
    if symmetric := cursor.take(r"± ?IT ?([0-9]{1,2}) ?/ ?2(?![0-9])"):
        return TypedClass("js", symmetric[1])
    ahead = cursor.fork()
    match = ahead.take(rf"([{LETTER}]{{1,2}})({' ?' if spaced else ''})([0-9]{{1,3}})(?![.,]?[0-9])")
    if not match or not latin_readings(match[1]) or (match[2] and match[1] in _PREPOSITIONS):
        return None
    typed = TypedClass(match[1], match[3] if match[3] in GRADES else str(int(match[3])))
    if (match[2] and not typed.is_standard) or (not match[1].isascii() and typed.readings[0] not in LETTERS):
        return None
    if typed.readings == ["m"] and (typed.grade not in GRADES or ahead.peek(_THREAD_AHEAD)):
        return None
    cursor.follow(ahead)
    return typed


def take_deviations(cursor: Cursor) -> TypedDeviations | None:
    match = cursor.take(rf"\( ?(?:{_DEVIATIONS}) ?\)(?: ?{_UNIT})?") or cursor.take(_DEVIATIONS)
    if not match:
        return None
    if match["both"]:
        values = [number(match["both"]), -number(match["both"])]
    else:
        values = [number(match[name]) for name in ("first", "second", "only") if match[name]]
    scales = [
        ("um" if found[1] else "mm") for found in re.finditer(rf"({MICROMETRES})|{MILLIMETRES}", match[0])
    ]
    if len(set(scales)) > 1:
        values = [
            value / 1000 if unit == "um" else value for value, unit in zip(values, scales, strict=False)
        ]
        scales = ["mm"]
    pair = [*values, ZERO][:2]
    return TypedDeviations(max(pair), min(pair), scales[0] if scales else "")


def take_named_deviations(cursor: Cursor) -> tuple[TypedDeviations, Part | None] | None:
    """`ES=+0,025 EI=0` or `нижнее −0,2 верхнее +0,1`, and the part that the symbols name."""
    ahead = cursor.fork()
    named = {
        bool(match["upper"] or (match["symbol"] or "").lower() == "es"): match
        for _ in range(2)
        if (match := ahead.take(_NAMED_DEVIATION))
    }
    if len(named) < 2:
        return None
    cursor.follow(ahead)
    pair = named[True], named[False]
    units = {"um" if each["um"] else "mm" for each in pair if each["um"] or each["mm"]}
    upper, lower = (number(each["figure"]) / (1000 if len(units) > 1 and each["um"] else 1) for each in pair)
    if upper < lower:
        raise unreadable(Text("fit-upper-below-lower"))
    symbols = "".join(each["symbol"] or "" for each in pair)
    part = {"ESEI": Part.HOLE, "esei": Part.SHAFT}.get(symbols)
    return TypedDeviations(upper, lower, min(units, default="")), part

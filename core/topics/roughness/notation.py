"""What stands under the shelf of a sign, and the lists of figures read off a profile."""

import re
from dataclasses import dataclass
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.numbers import LETTER, MICROMETRES, MILLIMETRES, NUMBER, WHOLE_NUMBER, WORD_END, number
from core.quantity import MICROMETRE, ZERO
from core.topics.roughness.request import Parameter

_NAMES = {
    "Rmax": "(?i:r ?max)",
    "Ra": "(?i:[rр][aа])",
    "Rz": "(?i:[rр][zз])",
    "Sm": "(?i:sm)",
    "S": r"(?<!')[Ss](?![0-9]+(?![0-9.,]))",  # `S7` is a tolerance class
    "tp": "(?i:tp)",
}
_LEVEL = r"[tT] ?([0-9]{1,3})(?=[ =])"
_NAME = rf"(?:(?:{'|'.join(_NAMES.values())}){WORD_END}|{_LEVEL})"
# The figure of `Ra3,2/Rz20` is no base length.
NAME_OPENS = rf"(?:(?<![RР][aаzз])(?<![RР][aаzз] ){NUMBER} ?/ ?)?{_NAME}"

# Capitals only, since `с` is a preposition.
_LAYS = {
    "parallel": "=",
    "perpendicular": "[⊥⟂]",
    "crossed": "[XХ×]",
    "arbitrary": "[MМ]",
    "circular": "[CС]",
    "radial": "R",
    "particulate": "[PР]",
}
_LAY = "|".join(_LAYS.values())
# A lay stands before a parameter or after its value, so `M24`, `R 5` and «поверхность С» have none.
LAY_OPENS = (
    rf"(?:(?<![{LETTER}] )(?<![{LETTER}])=|(?!=)(?:{_LAY})) ?{NAME_OPENS}"
    rf"|(?:(?<=[0-9,] )|(?<=мкм ))(?:{_LAY}){WORD_END}(?! ?[0-9?=])|(?:{_LAY})$"
)

_UNIT = rf"(?: ?(?:{MILLIMETRES}|{MICROMETRES}))?"
_LABEL = rf"(?:[{LETTER}]{{1,2}}_?(?:max|min)?_?[0-9]{{1,2}}_?(?:max|min)? ?= ?)"  # `y1 =`
_READING = rf"{_LABEL}?[-+]?(?>[0-9]+(?:[.,][0-9]+)*)(?! ?[A-Za-zНК]{{1,2}}[0-9]+(?![0-9]| ?=)){_UNIT}"
_LAST = rf"(?: (?:и|and) {_READING}(?![ ,;]+[-+]?[0-9]))?"
_RUN = rf"{_READING}(?:(?:[ ,;\n]+|(?=[-+])){_READING}){{2,}}{_LAST}|[0-9]+(?:,[0-9]+){{4,}}"
RUN_OPENS = rf"(?<![-+=])(?<!= )(?<![0-9][ ,;])(?<![0-9][,;] ){_LABEL}?[-+]?[0-9]"


@dataclass(frozen=True, slots=True)
class Nominal:
    """`80±10%`"""

    value: Decimal
    sides: str
    percent: Decimal


def take_name(cursor: Cursor) -> Parameter | None:
    """`Ra`, `0,8/Ra` or `t50`, as yet with no value."""
    prefix = cursor.take(rf"({WHOLE_NUMBER}) ?/")
    base = number(prefix[1]) if prefix else None
    if level := cursor.take(_LEVEL):
        return Parameter("tp", ZERO, level=number(level[1]), base=base)
    name = next((name for name, pattern in _NAMES.items() if cursor.take(pattern + WORD_END)), None)
    return Parameter(name, ZERO, base=base) if name else None


def take_nominal(cursor: Cursor) -> Nominal | None:
    match = cursor.take(rf"({WHOLE_NUMBER})(?: ?%| ?{MICROMETRES})? ?([±+-]) ?({WHOLE_NUMBER}) ?%")
    return match and Nominal(number(match[1]), match[2].replace("-", "−"), number(match[3]))


def take_two_limits(cursor: Cursor) -> tuple[Decimal, Decimal] | None:
    """`0,8/0,4`, which a drawing has one above the other."""
    match = cursor.take(rf"({WHOLE_NUMBER}) ?/ ?({WHOLE_NUMBER})(?! ?/)")
    return match and (number(match[1]), number(match[2]))


def take_lay(cursor: Cursor) -> str | None:
    return next((lay for lay, symbol in _LAYS.items() if cursor.take(symbol)), None)


def take_quoted(cursor: Cursor) -> str | None:
    """A process in the user's own words."""
    match = cursor.take(rf"[«\"](?!{_NAME})(?P<words>[{LETTER}][{LETTER}0-9 .-]*)[»\"]")
    return match and match["words"].strip()


def take_readings(cursor: Cursor) -> tuple[Decimal, ...] | None:
    """Three figures or more, in micrometres unless they say otherwise.

    A comma is a decimal sign, unless nothing else parts the figures.

    >>> len(take_readings(Cursor("1,5 -2; 3, 4"))), len(take_readings(Cursor("1,-2,3,-2")))
    (4, 4)
    """
    if not (match := cursor.take(_RUN)):
        return None
    scale = 1 if re.search(MILLIMETRES, match[0]) else MICROMETRE
    run = re.sub(rf"{_LABEL}| ?(?:{MILLIMETRES}|{MICROMETRES})", "", match[0]).strip()
    figures = re.findall(r"[-+]?[0-9]+(?:[.,][0-9]+)*" if re.search(r"[ ;\n]", run) else r"[-+]?[0-9.]+", run)
    is_sound = all(re.fullmatch(rf"[-+]?{NUMBER}", each) for each in figures)
    has_two_units = scale == 1 and re.search(MICROMETRES, match[0])
    return tuple(number(each) * scale for each in figures) if is_sound and not has_two_units else None

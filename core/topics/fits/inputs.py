"""A size with its tolerance, as the inputs that many topics share. `members.sized` puts them together."""

from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.numbers import LETTER
from core.reading import COUNT, LENGTH_UNITS, SIGNED_LENGTH, Fact, Field, Figure, Notation, Parts, offered
from core.topics.fits.notation import SIZE_OPENS, TypedClass, TypedMember, take_classes, take_sized
from core.topics.fits.request import GRADES, LETTERS

FEWEST_MICROMETRES = 3  # a deviation, tolerance or clearance this large with no unit is not in millimetres
# A length of one of these kinds is the nominal size only where no other is given.
SIDE_LENGTHS = ("length", "width", "height", "depth")
_CLASS_OPENS = rf"(?<![{LETTER}])[{LETTER}]{{1,2}}[0-9]|± ?(?i:it)"


def _sized(cursor: Cursor) -> Parts | None:
    found = take_sized(cursor)
    return found and [(SIZE, found[0]), *((ZONE, member) for member in found[1])]


def _classes(cursor: Cursor) -> Parts | None:
    return [(ZONE, member) for member in take_classes(cursor) or ()] or None


def _grade(cursor: Cursor) -> Parts | None:
    match = cursor.take(r"(?i:it) ?(01|[0-9]{1,2})(?![.,]?[0-9])")
    return match and [(GRADE, -1 if match[1] == "01" else int(match[1]))]


def _letter(cursor: Cursor) -> str | None:
    match = cursor.take(rf"[{LETTER}]{{1,2}}(?![{LETTER}0-9]| ?=)")
    readings = TypedClass(match[0], "").readings if match and match[0] not in "авскуиa" else []
    return match[0] if match and readings and readings[0] in LETTERS else None


def _part_of(zone: Fact[TypedMember]) -> str | None:
    """A class's own case says more than the word before a whole fit."""
    typed = zone.value.tolerance
    return typed.part if isinstance(typed, TypedClass) else zone.part or None


def grade_name(rank: int) -> str:
    return GRADES[0] if rank < 0 else str(rank)


SIZE: Field[Decimal] = Field(
    "size",
    shape=Figure({unit: factor for unit, factor in LENGTH_UNITS.items() if unit != "unit.um"}),
    labels=("nominal", "size", "diameter", "hole", "shaft", *SIDE_LENGTHS),
    is_bare=True,
    is_list=True,
    within=lambda size: size >= 0,
    prompt="fit-form-class-size",
)
ZONE: Field[TypedMember] = Field(
    "class",
    " {}",
    offered("H7", "H8", "H11", "h6", "f7", "k6"),
    shape=Notation(_CLASS_OPENS, lambda cursor: next(iter(take_classes(cursor) or ()), None)),
    prompt="fit-form-class-class",
    slot=_part_of,
)
DEVIATION: Field[Decimal] = Field(
    "deviations",
    " {}",
    shape=SIGNED_LENGTH,
    labels=("deviation", "upper", "lower"),
    is_bare=True,
    is_list=True,
    stands_for="class",
    slot=lambda fact: fact.subject or None,
)
GRADE: Field[int] = Field(
    "grade",
    " IT{}",
    offered("6", "7", "8", "9", "11", "14"),
    shape=COUNT,
    labels=("grade",),
    within=lambda rank: rank < len(GRADES),
    prompt="fit-ask-grade",
)
LETTER_ALONE: Field[str] = Field(
    "letter", shape=Notation(f"[{LETTER}]", _letter, after="deviation zone fits.letter"), is_bare=True
)
BASIC: Field[str] = Field("basic", options={"hole_basis": "H", "shaft_basis": "h"})

GRADE_NOTATION = Notation(r"(?i:it) ?[0-9]", _grade)

# What a declaration needs for `sized`.
SIZED_FIELDS = (SIZE, DEVIATION, GRADE, LETTER_ALONE, BASIC)
SIZED_NOTATIONS = (
    Notation(SIZE_OPENS, _sized),
    GRADE_NOTATION,
    Notation(_CLASS_OPENS, _classes),
)

"""Which tolerance classes exist at a size, and where the tables hold their figures (ISO 286-1)."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from core.quantity import Number
from core.standards import Cell, Edition, Table, table
from core.text import Text
from core.topics.fits.request import GRADES, LETTERS, Part, ToleranceClass

LARGEST_SIZE = Decimal(3150)
CLEARANCE_LETTERS = LETTERS[: LETTERS.index("js")]  # a to h
FINEST_WITH_DELTA = 3


@lru_cache(maxsize=4096)
def grade_cell(size: Decimal, grade: str, edition: Edition) -> Cell | None:
    column = f"IT{grade}"
    old = table("fit/grades_1982").cell(column, size) if edition is Edition.OLD else None
    return old or table("fit/grades").cell(column, size)


@lru_cache(maxsize=4096)
def fundamental_cell(size: Decimal, zone: ToleranceClass) -> Cell | None:
    """The tabulated deviation behind a class. Holes other than J are worked out from their shaft's."""
    source, column = _fundamental_column(zone)
    return source.cell(column, size)


def _fundamental_column(zone: ToleranceClass) -> tuple[Table, str]:
    if zone.letter in CLEARANCE_LETTERS:
        return table("fit/shafts_upper"), zone.letter
    if zone.letter == "j":
        return table("fit/holes_j" if zone.part is Part.HOLE else "fit/shafts_lower"), str(zone)
    uses_main_k = zone.letter == "k" and (zone.part is Part.HOLE or 4 <= zone.rank <= 7)
    return table("fit/shafts_lower"), "k4-7" if uses_main_k else zone.letter


def takes_delta(size: Decimal, zone: ToleranceClass) -> bool:
    if zone.part is not Part.HOLE or LETTERS.index(zone.letter) < LETTERS.index("k"):
        return False
    return 3 < size <= 500 and zone.rank <= (8 if zone.letter in ("k", "m", "n") else 7)


@lru_cache(maxsize=64)
def typical_size(size: Decimal) -> Decimal:
    """A size for which every rule and table gives the same, so that results can be cached by interval."""
    row = table("fit/shafts_lower").row(size)  # it has the narrowest intervals
    return row.to if row and size > 1 else size


def objection(size: Decimal, zone: ToleranceClass, edition: Edition) -> Text | None:
    """Why the standard has no such class at this size, or None if it has."""
    return _objection(typical_size(size), zone, edition)


@lru_cache(maxsize=4096)
def _objection(size: Decimal, zone: ToleranceClass, edition: Edition) -> Text | None:
    if not 0 < size <= LARGEST_SIZE:
        return Text("fit-no-size", size=Number(size), largest=Number(LARGEST_SIZE))
    if zone.letter not in LETTERS:
        return Text("fit-no-letter", letter=zone.written_letter)
    if zone.grade not in GRADES:
        return Text("fit-no-grade", grade=zone.grade)
    if not grade_cell(size, zone.grade, edition):
        return Text("fit-no-fine-grade", grade=zone.grade)
    if zone.letter != "js" and not fundamental_cell(size, zone):
        return _outside_table(size, zone)
    return _special_objection(size, zone)


def _outside_table(size: Decimal, zone: ToleranceClass) -> Text:
    source, column = _fundamental_column(zone)
    rows = [row for row in source.rows if row.cell(column)]
    if not rows:
        return Text(f"fit-no-j-{zone.part}")
    name = str(zone) if zone.letter == "j" else zone.written_letter
    if size <= rows[0].over:
        return Text("fit-starts-above", name=name, size=Number(rows[0].over))
    return Text("fit-ends-at", name=name, size=Number(rows[-1].to))


def _special_objection(size: Decimal, zone: ToleranceClass) -> Text | None:
    coarse_hole = zone.part is Part.HOLE and zone.rank > 8
    if size <= 1 and zone.rank >= 14:
        return Text("fit-starts-above", name=f"IT{zone.grade}", size="1")
    if size <= 1 and zone.letter in ("a", "b"):
        return Text("fit-starts-above", name=zone.written_letter, size="1")
    if size <= 1 and coarse_hole and zone.letter == "n":
        return Text("fit-starts-above", name=str(zone), size="1")
    if size > 3 and coarse_hole and zone.letter == "k":
        return Text("fit-no-coarse-k")
    if takes_delta(size, zone) and zone.rank < FINEST_WITH_DELTA:
        return Text("fit-no-delta", name=str(zone))
    return None


def exists(size: Decimal, zone: ToleranceClass, edition: Edition = Edition.CURRENT) -> bool:
    return objection(size, zone, edition) is None


def nearest(size: Decimal, zone: ToleranceClass, edition: Edition) -> list[ToleranceClass]:
    """Classes that do exist: the same letter in the nearest grade, or else the letters on either side."""
    if zone.letter in LETTERS:
        regraded = (replace(zone, grade=grade) for grade in GRADES)
        same_letter = [other for other in regraded if exists(size, other, edition)]
        if same_letter:
            closest = min(same_letter, key=lambda other: abs(other.rank - zone.rank))
            symmetric = replace(zone, letter="js")
            return (
                [closest, symmetric] if zone.letter == "j" and exists(size, symmetric, edition) else [closest]
            )
    sides = (next((each for each in side if exists(size, each, edition)), None) for side in _neighbours(zone))
    return [each for each in sides if each]


def _neighbours(zone: ToleranceClass) -> Iterator[list[ToleranceClass]]:
    grade = zone.grade if zone.grade in GRADES else GRADES[-1]
    order = LETTERS if zone.letter in LETTERS else tuple(sorted((*LETTERS, zone.letter)))
    place = order.index(zone.letter)
    for letters in (order[:place][::-1], order[place + 1 :]):
        yield [ToleranceClass(zone.part, letter, grade) for letter in letters]

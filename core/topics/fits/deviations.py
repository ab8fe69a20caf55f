"""The two deviations of a tolerance class, as steps."""

from decimal import Decimal
from functools import lru_cache

from core.formula import applied
from core.quantity import DEVIATION, MICROMETRE, UM, ZERO
from core.refusal import undefined
from core.solution import Solution, Step
from core.standards import Cell, Edition, table
from core.text import Text
from core.topics.fits.classes import (
    CLEARANCE_LETTERS,
    fundamental_cell,
    grade_cell,
    objection,
    takes_delta,
    typical_size,
)
from core.topics.fits.request import Part, ToleranceClass
from core.worksheet import Worksheet

UPPER, LOWER = "step-upper", "step-lower"
M6_EXCEPTION = Decimal("-0.009")  # over 250 up to 315 mm, where the Δ rule would give −11 µm


def deviation_symbols(part: Part) -> tuple[str, str]:
    return ("ES", "EI") if part is Part.HOLE else ("es", "ei")


def write_deviations(sheet: Worksheet, size: Decimal, zone: ToleranceClass) -> tuple[Step, Step]:
    """Write the look-ups and return the steps `upper` and `lower`. Refuses a class that does not exist."""
    if reason := objection(size, zone, sheet.edition):
        raise undefined(reason)
    size = typical_size(size)
    grade = grade_cell(size, zone.grade, sheet.edition)
    assert grade
    it = sheet.look_up("it", "fit-step-it", f"IT{zone.grade}", grade, UM)
    if zone.letter == "js":
        return _symmetric(sheet, zone, it)
    cell = fundamental_cell(size, zone)
    assert cell
    upper_symbol, lower_symbol = deviation_symbols(zone.part)
    if (zone.letter in CLEARANCE_LETTERS) == (zone.part is Part.SHAFT):
        upper = _fundamental_upper(sheet, size, zone, cell)
        return upper, sheet.work("lower", LOWER, lower_symbol, upper - it, DEVIATION)
    lower = _fundamental_lower(sheet, zone, cell)
    return sheet.work("upper", UPPER, upper_symbol, lower + it, DEVIATION), lower


def _symmetric(sheet: Worksheet, zone: ToleranceClass, it: Step) -> tuple[Step, Step]:
    upper_symbol, lower_symbol = deviation_symbols(zone.part)
    if sheet.edition is Edition.OLD and 7 <= zone.rank <= 11 and it.value / MICROMETRE % 2 == 1:
        even = applied("{} − 1", it.value - MICROMETRE, it)
        it = sheet.work("even_it", "fit-step-even-it", it.symbol + "′", even, UM, Text("fit-rule-even-it"))
    upper = sheet.work("upper", UPPER, upper_symbol, it / 2, DEVIATION)
    return upper, sheet.work("lower", LOWER, lower_symbol, -(it / 2), DEVIATION)


def _fundamental_lower(sheet: Worksheet, zone: ToleranceClass, cell: Cell) -> Step:
    if zone.part is Part.SHAFT:
        return sheet.look_up("lower", LOWER, "ei", cell, DEVIATION)
    if zone.letter == "h":
        return sheet.given("lower", LOWER, "EI", ZERO, DEVIATION, Text("fit-rule-basic-hole"))
    mirrored = sheet.look_up("fundamental", "fit-step-mirrored", f"es({zone.letter})", cell, DEVIATION)
    return sheet.work("lower", LOWER, "EI", -mirrored, DEVIATION)


def _fundamental_upper(sheet: Worksheet, size: Decimal, zone: ToleranceClass, cell: Cell) -> Step:
    if zone.part is Part.SHAFT and zone.letter == "h":
        return sheet.given("upper", UPPER, "es", ZERO, DEVIATION, Text("fit-rule-basic-shaft"))
    if zone.part is Part.SHAFT or zone.letter == "j":
        return sheet.look_up("upper", UPPER, deviation_symbols(zone.part)[0], cell, DEVIATION)
    if str(zone) == "M6" and 250 < size <= 315:
        return sheet.given("upper", UPPER, "ES", M6_EXCEPTION, DEVIATION, Text("fit-rule-m6"))
    if zone.letter == "n" and zone.rank > 8 and 3 < size <= 500:
        return sheet.given("upper", UPPER, "ES", ZERO, DEVIATION, Text("fit-rule-coarse-n"))
    mirrored = sheet.look_up("fundamental", "fit-step-mirrored", f"ei({zone.letter})", cell, DEVIATION)
    if not takes_delta(size, zone):
        return sheet.work("upper", UPPER, "ES", -mirrored, DEVIATION)
    correction = table("fit/delta").cell(f"IT{zone.grade}", size)
    assert correction
    delta = sheet.look_up("delta", "fit-step-delta", "Δ", correction, UM)
    return sheet.work("upper", UPPER, "ES", -mirrored + delta, DEVIATION, Text("fit-rule-delta"))


def deviations(
    size: Decimal, zone: ToleranceClass, edition: Edition = Edition.CURRENT
) -> tuple[Decimal, Decimal]:
    """The upper and lower deviations in millimetres, without the steps.

    >>> deviations(Decimal(40), ToleranceClass.named("P7"))
    (Decimal('-0.017'), Decimal('-0.042'))
    """
    return _deviations(typical_size(size), zone, edition)


@lru_cache(maxsize=4096)
def _deviations(size: Decimal, zone: ToleranceClass, edition: Edition) -> tuple[Decimal, Decimal]:
    upper, lower = write_deviations(Worksheet(Solution("fit", None, "", edition), {}), size, zone)
    return upper.value, lower.value

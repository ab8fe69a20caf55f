"""Whether the part passes: by its limits of size or angle, and by a tolerance of form."""

from dataclasses import replace

from core.quantity import ANGLE, Style
from core.refusal import undefined
from core.solution import Step
from core.text import Text, lines, listed
from core.topics.fits.api import (
    PLAIN_VERDICTS,
    VERDICTS,
    FitRequest,
    Limits,
    Part,
    refuse_undefined,
    solve_fit,
)
from core.topics.measurements.request import AngleLimits, Request
from core.worksheet import Worksheet


def write_size_verdict(sheet: Worksheet, request: Request, size: FitRequest, most: Step, least: Step) -> None:
    refuse_undefined(size, sheet.edition)
    refuse_undefined(replace(size, measured=request.readings), sheet.edition)
    solve_fit(size, sheet)
    part = size.members[0].part
    limits = Limits.of(sheet.solution, part)
    _decide(sheet, part, (most, least), (limits.max, limits.min))


def write_angle_verdict(sheet: Worksheet, limits: AngleLimits, most: Step, least: Step) -> None:
    if limits.upper == limits.lower or limits.nominal + limits.lower <= 0:
        raise undefined(Text("series-odd-angle-limits"))
    part, signed = sheet.section("angle", Text("series-part-angle")), Style("angle", signed=True)
    nominal = part.given("nominal_arcsec", "series-step-angle", "α", limits.nominal, ANGLE)
    upper = part.given("upper_arcsec", "series-step-upper", "es", limits.upper, signed)
    lower = part.given("lower_arcsec", "series-step-lower", "ei", limits.lower, signed)
    edges = (
        part.work("max_arcsec", "series-step-angle-max", "αmax", nominal + upper, ANGLE),
        part.work("min_arcsec", "series-step-angle-min", "αmin", nominal + lower, ANGLE),
    )
    _decide(sheet, Part.SIZE, (most, least), edges)


def _decide(sheet: Worksheet, part: Part, extremes: tuple[Step, Step], limits: tuple[Step, Step]) -> None:
    """Every reading must lie within the limits. A part can be reworked only if no metal is missing."""
    (most, least), (top, bottom) = extremes, limits
    is_over, is_under = most.value > top.value, least.value < bottom.value
    if not is_over and not is_under:
        verdict = "good"
    elif part is Part.SIZE:
        verdict = "outside"
    else:
        verdict = "scrap" if (is_under if part is Part.SHAFT else is_over) else "rework"
    comparisons = (
        listed([most.figure, top.figure], " > " if is_over else " ≤ "),
        listed([least.figure, bottom.figure], " < " if is_under else " ≥ "),
    )
    reason = lines(listed(comparisons, "; "), Text(f"series-because-{verdict}"))
    choices = PLAIN_VERDICTS if part is Part.SIZE else VERDICTS
    inspection = sheet.section("", Text("fit-part-inspection"))
    inspection.decide("verdict", "series-step-verdict", verdict, choices, reason, (*extremes, *limits))


def write_form_verdict(sheet: Worksheet, request: Request, deviation: Step) -> None:
    assert request.tolerance is not None
    part = sheet.section("form", deviation.section)
    tolerance = part.given("tolerance", "series-step-tolerance", "T", request.tolerance, deviation.style)
    is_good = deviation.value <= tolerance.value
    reason = listed([deviation.figure, tolerance.shown], " ≤ " if is_good else " > ")
    verdict = "good" if is_good else "outside"
    part.decide(
        "verdict", "series-step-form-verdict", verdict, PLAIN_VERDICTS, reason, (deviation, tolerance)
    )

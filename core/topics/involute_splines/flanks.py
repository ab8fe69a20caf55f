"""The three deviations of a space's width and of a tooth's thickness."""

from dataclasses import replace

from core.quantity import DEVIATION, SIZE, UM, ZERO
from core.refusal import undefined
from core.solution import Step
from core.standards import Row
from core.text import Text
from core.topics.fits.api import Limits, Part, write_fit
from core.topics.involute_splines.request import FlankClass, InvoluteRequest, designate, flank_fit
from core.topics.involute_splines.tables import DEGREES, flank_row, shaft_letters
from core.worksheet import Worksheet

NONCENTRING_FLANKS = flank_fit("9H/9h")


def flanks_of(request: InvoluteRequest) -> tuple[FlankClass, ...]:
    """The classes written, and 9H/9h where centring on a diameter leaves them out."""
    implied = (zone for zone in NONCENTRING_FLANKS if request.fit and zone.part in request.parts)
    by_part = {zone.part: zone for zone in (*implied, *request.flanks)}
    return tuple(by_part[part] for part in sorted(by_part))


def check_flanks(request: InvoluteRequest) -> None:
    for zone in request.flanks:
        letters = ("h",) if zone.part is Part.HOLE else shaft_letters()
        if zone.degree in DEGREES and zone.letter in letters:
            continue
        degree = min(max(zone.degree, DEGREES[0]), DEGREES[-1])
        mended = FlankClass(zone.part, degree, zone.letter if zone.letter in letters else "h")
        offer = replace(request, flanks=tuple(mended if each is zone else each for each in request.flanks))
        reason = Text("involute-bad-flank", name=str(zone), letters=" ".join(shaft_letters()))
        raise undefined(reason, [designate(offer)])


def write_flanks(sheet: Worksheet, request: InvoluteRequest, pitch: Step, thickness: Step) -> None:
    zones = flanks_of(request)
    tolerances, deviations = (
        flank_row(name, request.module, pitch.value) for name in ("tolerances", "deviations")
    )
    if not tolerances or not deviations:
        sheet.note(Text("involute-note-no-row", pitch=pitch.shown))
        return
    parts = []
    for zone in zones:
        section = sheet.section(f"flank.{zone.part}", Text(f"involute-section-{zone.part}", name=str(zone)))
        parts.append(_write_part(section, zone, tolerances, deviations, pitch, thickness))
    if len(parts) == 2:
        name = "/".join(map(str, zones))
        write_fit(sheet.section("flank.fit", Text("involute-section-fit", name=name)), *parts)


def _write_part(
    sheet: Worksheet, zone: FlankClass, tolerances: Row, deviations: Row, pitch: Step, thickness: Step
) -> Limits:
    symbol = "e" if zone.part is Part.HOLE else "s"
    sheet.fact("class", str(zone))
    nominal = sheet.work("nominal", "step-nominal", symbol, thickness, SIZE)
    total = sheet.look_up("total", "involute-step-total", "T", tolerances[f"T{zone.degree}"], UM, by=(pitch,))
    share = sheet.look_up(
        "share", "involute-step-share", f"T{symbol}", tolerances[f"Te{zone.degree}"], UM, by=(pitch,)
    )
    if zone.part is Part.HOLE:
        lower = sheet.given("lower", "involute-step-basic", "EI", ZERO, DEVIATION, Text("involute-rule-h"))
        upper = sheet.work("upper", "step-upper", "ES", lower + total, DEVIATION)
        own = sheet.work("own", "involute-step-own-hole", "EIe", total - share, DEVIATION)
    else:
        upper = sheet.look_up(
            "upper", "involute-step-basic", "es", deviations[zone.letter], DEVIATION, by=(pitch,)
        )
        lower = sheet.work("lower", "step-lower", "ei", upper - total, DEVIATION)
        own = sheet.work("own", "involute-step-own-shaft", "ese", lower + share, DEVIATION)
    largest = sheet.work("max", "step-max", f"{symbol}max", nominal + upper, SIZE)
    smallest = sheet.work("min", "step-min", f"{symbol}min", nominal + lower, SIZE)
    sheet.work("own_limit", "involute-step-own-limit", f"{symbol}′", nominal + own, SIZE)
    return Limits(nominal, upper, lower, largest, smallest, _whole(sheet, zone, upper, lower))


def _whole(sheet: Worksheet, zone: FlankClass, upper: Step, lower: Step) -> Step:
    """The height of the whole zone, named so that a fit's formula can tell the two parts apart."""
    return sheet.work(
        "tolerance", "step-tolerance", "TA" if zone.part is Part.HOLE else "TB", upper - lower, UM
    )

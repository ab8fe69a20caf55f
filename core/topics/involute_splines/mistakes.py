"""The slips that students make with involute splines."""

from collections.abc import Iterator

from core.quantity import ZERO
from core.solution import Solution
from core.topic import Slip
from core.topics.fits.api import Part, fit_slips, part_slips
from core.topics.involute_splines.flanks import flanks_of
from core.topics.involute_splines.request import FlankClass, InvoluteRequest
from core.topics.involute_splines.solve import CENTRINGS, FIT_KEYS, SHAFT_DEPTH, TIP_RELIEF
from core.topics.involute_splines.tables import DEGREES, flank_row
from core.topics.splines.mistakes import pair_slips


def slips(solution: Solution[InvoluteRequest]) -> Iterator[Slip]:
    request = solution.request
    yield from _geometry_slips(solution)
    if request.fit:
        other = request.diameter if request.centring == "inner" else solution["spline.hub_tip"].value
        yield from pair_slips(solution, FIT_KEYS[request.centring], [other])
    for zone in flanks_of(request):
        if f"flank.{zone.part}.own" in solution:
            yield from _flank_slips(solution, zone)
    if "flank.fit.kind" in solution:
        yield from fit_slips(solution, ("flank.hole", "flank.shaft", "flank.fit"))


def _geometry_slips(solution: Solution[InvoluteRequest]) -> Iterator[Slip]:
    diameter, module = solution["spline.diameter"], solution["spline.module"]
    if "spline.centring" in solution and (reason := solution.decision("spline.centring").remark):
        yield from (
            Slip("involute-centring", {"spline.centring": each}, {"reason": reason}) for each in CENTRINGS
        )
    if "spline.teeth" in solution:
        sizes = {"diameter": diameter.shown}
        if not diameter.value % module.value:
            yield Slip("involute-pitch", {"spline.teeth": diameter / module}, sizes)
        yield Slip("involute-pitch", {"spline.pitch_diameter": diameter.value}, sizes)
        shift = solution["spline.shift"]
        yield Slip("involute-no-shift", {shift.key: ZERO}, {"shift": shift.shown})
    yield Slip("involute-one-side", {"spline.hub_tip": diameter - module})
    if solution.request.centring != "inner":
        yield Slip("involute-one-side", {"spline.shaft_root": diameter - SHAFT_DEPTH / 2 * module})
        yield Slip("involute-relief", {"spline.shaft_root": diameter - 2 * module})
    if solution.request.centring == "outer":
        yield Slip("involute-relief", {"spline.shaft_tip": diameter - TIP_RELIEF * module})
    else:
        yield Slip("involute-relief", {"spline.shaft_tip": diameter.value})


def _flank_slips(solution: Solution[InvoluteRequest], zone: FlankClass) -> Iterator[Slip]:
    prefix, request = f"flank.{zone.part}", solution.request
    total, share, upper, own, lower = (
        solution[f"{prefix}.{key}"] for key in ("total", "share", "upper", "own", "lower")
    )
    yield from part_slips(solution, prefix)
    both = {"total": total.shown, "share": share.shown}
    if zone.part is Part.HOLE:
        yield Slip("involute-tolerances", {upper.key: lower + share}, both)
        yield Slip("involute-end", {own.key: lower + share}, {"share": share.shown, "end": upper.symbol})
    else:
        yield Slip("involute-tolerances", {lower.key: upper - share}, both)
        yield Slip("involute-end", {own.key: upper - share}, {"share": share.shown, "end": lower.symbol})
        yield Slip("fit-direction", {lower.key: upper + total}, {"upper": upper.shown, "lower": lower.shown})
    pitch = solution["spline.pitch_diameter"]
    cells = {step.key: step.source for step in (total, share, upper) if step.source}
    moved = {
        key: row[cell.column].value
        for key, cell in cells.items()
        if (row := flank_row(cell.row.table.name.partition("/")[2], request.module, request.diameter))
    }
    yield Slip("involute-row", moved, {"pitch": pitch.shown})
    for degree in (zone.degree - 1, zone.degree + 1):
        if degree in DEGREES:
            row = cells[total.key].row
            taken = {total.key: row[f"T{degree}"].value, share.key: row[f"Te{degree}"].value}
            yield Slip("involute-degree", taken, {"taken": str(degree), "name": str(zone)})

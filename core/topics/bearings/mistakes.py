"""The slips that students make with bearings, each as a change to the solution's steps."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from core.quantity import Number
from core.solution import Solution
from core.standards import table
from core.text import Text
from core.topic import Slip
from core.topics.bearings.catalogue import SMALL_BORES
from core.topics.bearings.request import ACCURACIES, Bearing, BearingRequest, Ring, RingFit
from core.topics.bearings.rings import fit_keys, ring_cell
from core.topics.bearings.solve import ring_fits
from core.topics.fits.api import Limits, fit_slips, part_slips
from core.working import row_title


def slips(solution: Solution[BearingRequest]) -> Iterator[Slip]:
    for prefix, fit in ring_fits(solution).items():
        yield from _ring_slips(Limits.of(solution, f"{prefix}ring"), fit)
        yield from part_slips(solution, f"{prefix}ring")
        if fit.seat:
            yield from part_slips(solution, prefix + fit.ring.seat)
            yield from fit_slips(solution, fit_keys(fit.ring, prefix))
    request = solution.request
    if isinstance(request, Bearing):
        yield from _bore_slips(request)
        if request.duty:
            yield from _loading_slips(solution)
        if "load.width" in solution:
            yield from _intensity_slips(solution)
    elif request.seat:
        keys = ("ordinary.hole", "shaft") if request.ring is Ring.INNER else ("housing", "ordinary.shaft")
        yield from fit_slips(solution, (*keys, "ordinary.fit"))


def _ring_slips(ring: Limits, fit: RingFit) -> Iterator[Slip]:
    lower, cell = ring.lower, ring.lower.source
    assert cell
    yield Slip("bearing-above", {ring.upper.key: -lower.value, lower.key: Decimal(0)}, {"lower": lower.shown})
    place = ACCURACIES.index(fit.accuracy)
    for accuracy in dict.fromkeys(("0", *ACCURACIES[max(0, place - 1) : place + 2])):
        if (other := ring_cell(replace(fit, accuracy=accuracy))) and other.value != lower.value:
            args = {"taken": accuracy, "accuracy": fit.accuracy}
            yield Slip("bearing-class", {lower.key: other.value}, args | {"lower": lower.shown})
    if (other := ring_cell(replace(fit, ring=fit.ring.other))) and other.value != lower.value:
        yield Slip(
            "bearing-other-ring", {lower.key: other.value}, {"ring": fit.ring.value, "lower": lower.shown}
        )
    if fit.size == cell.row.to and (other := ring_cell(replace(fit, size=fit.size + 1))):
        rows = {"row": row_title(cell.row), "taken": row_title(other.row)}
        yield Slip("fit-interval", {lower.key: other.value}, {"size": Number(fit.size), **rows})


def _bore_slips(bearing: Bearing) -> Iterator[Slip]:
    if not bearing.number or bearing.bore is not None:
        return
    code = bearing.number.digits[-2:]
    if code in SMALL_BORES:
        yield Slip("bearing-small-bore", {"bearing.d": 5 * Decimal(code)}, {"code": code})
    else:
        yield Slip("bearing-code", {"bearing.d": Decimal(code)}, {"code": code})


def _loading_slips(solution: Solution[BearingRequest]) -> Iterator[Slip]:
    for ring in Ring:
        own, other = (solution.decision(f"{each}.loading") for each in (ring, ring.other))
        reason = Text(f"bearing-because-{own.value}")
        yield Slip("bearing-loading", {own.key: other.value}, {"reason": reason})


def _intensity_slips(solution: Solution[BearingRequest]) -> Iterator[Slip]:
    width, dynamic = solution["load.width"], solution["load.dynamic_factor"]
    full, chamfer = width.inputs
    for formula in (full.as_formula(), full - chamfer):
        yield Slip("bearing-chamfers", {width.key: formula}, {"full": full.shown, "chamfer": chamfer.shown})
    for row in table("bearing/overload").rows:
        if row["factor"].value != dynamic.value:
            args = {"taken": Number(row["factor"].value), "factor": dynamic.figure}
            yield Slip("bearing-overload", {dynamic.key: row["factor"].value}, args)
    intensity, wall = solution["load.intensity_kn_m"], solution["load.wall_factor"]
    yield Slip("bearing-metres", {intensity.key: intensity.value / 1000}, {"width": width.shown})
    if wall.value != 1:
        force, axial = solution["load.radial_kn"], solution["load.axial_factor"]
        without = (1000 * force * dynamic * axial / width).rounded(Decimal(1))
        yield Slip("bearing-wall", {intensity.key: without}, {"factor": wall.figure})

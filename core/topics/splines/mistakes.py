"""The slips that students make with straight-sided splines."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from core.quantity import Number
from core.solution import Solution
from core.topic import Slip
from core.topics.fits.api import ToleranceClass, deviations, exists, fit_slips, part_slips
from core.topics.splines.request import PARTS, SIZES, SplineRequest
from core.topics.splines.solve import SUBJECTS, WORDS


def slips(solution: Solution[SplineRequest]) -> Iterator[Slip]:
    yield from _reading_slips(solution)
    sizes = {name: solution[f"spline.{word}"].value for name, word in WORDS.items()}
    for name in SIZES:
        yield from pair_slips(solution, name, [size for other, size in sizes.items() if other != name])
    if "d.root_gap" in solution:
        root, hub = solution["spline.root"], solution["d.hole.max"]
        yield Slip("spline-root", {"d.root_gap": hub - solution["spline.inner"]}, {"root": root.shown})
        yield Slip("spline-root-nominal", {"d.root_gap": solution["d.hole.min"] - root}, {"max": hub.shown})


def pair_slips(solution: Solution[Any], prefix: str, other_sizes: list[Decimal]) -> Iterator[Slip]:
    """Slips in the steps of `write_pair`, among them entering the tables by another size of the spline."""
    for key in (f"{prefix}.{part}" for part in PARTS):
        if f"{key}.max" not in solution:
            continue
        yield from part_slips(solution, key)
        zone, size = ToleranceClass.named(str(solution.facts[f"{key}.class"])), solution[f"{key}.nominal"]
        for other in other_sizes:
            if exists(other, zone, solution.edition):
                upper, lower = deviations(other, zone, solution.edition)
                args = {"taken": Number(other), "size": size.figure}
                yield Slip("spline-other-size", {f"{key}.upper": upper, f"{key}.lower": lower}, args)
    if f"{prefix}.fit.kind" in solution:
        yield from fit_slips(solution, (f"{prefix}.hole", f"{prefix}.shaft", f"{prefix}.fit"))


def _reading_slips(solution: Solution[SplineRequest]) -> Iterator[Slip]:
    request = solution.request
    for one, other in (("inner", "outer"), ("teeth", "width")):
        first, second = solution[f"spline.{one}"], solution[f"spline.{other}"]
        yield Slip("spline-order", {first.key: second.value, second.key: first.value})
    if request.centring in ("d", "D"):
        yield Slip(
            "spline-letter", {"spline.centring": request.centring.swapcase()}, {"letter": request.centring}
        )
    if "spline.part" in solution:
        decision = solution.decision("spline.part")
        for other in SUBJECTS:
            if other != decision.value and decision.remark:
                yield Slip("spline-part", {decision.key: other}, {"reason": decision.remark})

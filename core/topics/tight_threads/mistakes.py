"""The slips that students make with these threads and with sorting groups."""

from collections.abc import Iterator

from core.quantity import MICROMETRE
from core.solution import Solution
from core.topic import Slip
from core.topics.fits.api import Limits, fit_slips, part_slips
from core.topics.threads.topic import TOPIC as THREADS
from core.topics.tight_threads.request import PITCH_KEYS, TightRequest


def slips(solution: Solution[TightRequest]) -> Iterator[Slip]:
    request = solution.request
    # The basic sizes have the same keys as an ordinary thread's, and so the same slips.
    yield from THREADS.slips(THREADS.solution(request.thread))
    kind = solution.decision("fit.kind")
    args = {"classes": request.written_classes, "standard": request.system.standard}
    yield from (Slip("tight-kind", {kind.key: other}, args) for other in kind.options if other != kind.value)
    for key in request.keys:
        if f"{key}.max" in solution:
            yield from _diameter_slips(solution, key)
    if "pitch_fit.kind" in solution:
        yield from fit_slips(solution, (*PITCH_KEYS, "pitch_fit"))
    if "group.1.n_max" in solution:
        yield from _group_slips(solution, request.groups or 0)


def _diameter_slips(solution: Solution[TightRequest], key: str) -> Iterator[Slip]:
    yield from part_slips(solution, key)
    if key in PITCH_KEYS:
        yield Slip(
            "tight-major", {f"{key}.nominal": solution["thread.d"]}, {"d2": solution["thread.d2"].shown}
        )


def _group_slips(solution: Solution[TightRequest], count: int) -> Iterator[Slip]:
    nut, bolt = (Limits.of(solution, key) for key in PITCH_KEYS)
    for index in range(1, count + 1):
        most, least = solution[f"group.{index}.n_max"], solution[f"group.{index}.n_min"]
        yield Slip("tight-unsorted", {most.key: bolt.upper - nut.lower, least.key: bolt.lower - nut.upper})
        (top, floor), (bottom, ceiling) = most.inputs, least.inputs
        yield Slip("tight-like-borders", {most.key: top - ceiling, least.key: bottom - floor})
    for key, limits in zip(PITCH_KEYS, (nut, bolt), strict=True):
        first = f"{key}.border.1"
        other = (limits.lower + limits.tolerance / (5 - count)).rounded(MICROMETRE)  # 2 for 3, and 3 for 2
        yield Slip("tight-count", {first: other}, {"count": str(count)})
        from_zero = (limits.tolerance / count).rounded(MICROMETRE)
        yield Slip("tight-from-zero", {first: from_zero}, {"lower": limits.lower.shown})

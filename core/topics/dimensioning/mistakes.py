"""What students get wrong in dimensioning."""

from collections.abc import Iterator

from core.formula import total
from core.quantity import ZERO
from core.solution import Solution
from core.text import Text
from core.topic import Slip
from core.topics.dimensioning import spans
from core.topics.dimensioning.request import Method, Shaft


def slips(solution: Solution[Shaft]) -> Iterator[Slip]:
    yield from _reading_a_drawing(solution.request, solution)
    yield from _lengths(solution.request, solution)


def _reading_a_drawing(shaft: Shaft, solution: Solution[Shaft]) -> Iterator[Slip]:
    for method in Method:
        yield Slip("drawing-method", {"method": method.value}, {"how": Text(f"drawing-how-{shaft.method}")})
    closure = solution.decision("closure")
    for state in closure.options:
        yield Slip("drawing-closure", {"closure": state}, {"why": Text(f"drawing-why-{closure.value}")})
    if shaft.reference:
        yield from (
            Slip("drawing-asterisk", {"reference": spans.key(shaft, span)}) for span in spans.held(shaft)
        )


def _lengths(shaft: Shaft, solution: Solution[Shaft]) -> Iterator[Slip]:
    steps = [solution[f"{spans.key(shaft, span)}.length"] for span in spans.step_spans(shaft)]
    for span in spans.held(shaft):
        key, count = f"{spans.key(shaft, span)}.length", span[1] - span[0]
        if count > 1 and shaft.method is not Method.CHAIN:
            own = steps[span[0] if shaft.from_right else span[1] - 1]
            yield Slip("drawing-step-only", {key: own})
            yield Slip(
                "drawing-other-end", {key: total(steps[:count] if shaft.from_right else steps[-count:])}
            )
    for span in spans.resulting(shaft):
        key = spans.key(shaft, span)
        if f"{key}.derived" in solution:
            sizes = solution[f"{key}.derived"].inputs
            yield Slip("drawing-added", {f"{key}.derived": total(sizes)})
            yield Slip("drawing-from-base", {f"{key}.derived": sizes[0]})
        if f"{key}.deviation" in solution:
            each, right = solution["deviation"], solution[f"{key}.deviation"]
            why = {"why": right.remark or ""}
            yield Slip("drawing-no-build-up", {right.key: each}, why)
            yield Slip("drawing-every-size", {right.key: len(steps) * each}, why)
            yield Slip("drawing-tolerance", {right.key: 2 * right.value})
            if spans.route(shaft, span)[1]:
                yield Slip("drawing-cancelled", {right.key: ZERO}, why)

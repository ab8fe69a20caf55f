"""The slips of turning a formula round."""

from collections.abc import Iterator

from core.solution import Solution, Step
from core.topic import Slip
from core.topics.givens.request import Givens
from core.working import in_symbols


def slips(solution: Solution[Givens]) -> Iterator[Slip]:
    for step in solution.entries.values():
        if isinstance(step, Step) and step.formula and step.formula.pattern in ("{} + {}", "{} − {}"):
            first, second = step.inputs
            is_sum = "+" in step.formula.pattern
            args = {"symbol": step.symbol, "formula": in_symbols(step.formula)}
            if second.value:
                yield Slip("givens-turned", {step.key: first - second if is_sum else first + second}, args)

"""What can be asked: one declaration for each problem."""

from typing import Any

from core.reading import Declaration
from core.topics.fit_design.read import (
    composing,
    mating,
    probability,
    repair,
    selection,
    standardising,
)

DECLARATIONS: tuple[Declaration[Any], ...] = tuple(
    problem.DECLARATION for problem in (probability, standardising, selection, mating, composing, repair)
)

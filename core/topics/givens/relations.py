"""The equations that tie a fit's quantities together, and the order in which they give the unknown ones."""

from collections.abc import Callable, Container, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

from core.topics.fits.api import Part
from core.topics.givens.request import NOMINAL, Givens

# An equation solved for each of its quantities in turn, from the others in their order.
Equation: TypeAlias = tuple[Callable[..., Any], ...]

SUM: Equation = (lambda b, c: b + c, lambda a, c: a - c, lambda a, b: a - b)
DIFFERENCE: Equation = (lambda b, c: b - c, lambda a, c: c + a, lambda a, b: b - a)
MEAN: Equation = (lambda b, c: (b + c) / 2, lambda a, c: 2 * a - c, lambda a, b: 2 * a - b)
HALF_ABOVE: Equation = (lambda b, c: b + c / 2, lambda a, c: a - c / 2, lambda a, b: 2 * (a - b))
OPPOSITE: Equation = (lambda b: -b, lambda a: -a)
SAME: Equation = (lambda b: b, lambda a: a)
DOUBLE: Equation = (lambda b: 2 * b, lambda a: a / 2)

# The usual formulas come first, so that a solution uses them where it can.
_OF_A_PART = (
    (SUM, "max nominal upper"),
    (SUM, "min nominal lower"),
    (DIFFERENCE, "tolerance upper lower"),
    (DIFFERENCE, "tolerance max min"),
)
_MEANS_OF_A_PART = (
    (MEAN, "mean_deviation upper lower"),
    (MEAN, "mean max min"),
    (SUM, "mean nominal mean_deviation"),
    (HALF_ABOVE, "upper mean_deviation tolerance"),
    (HALF_ABOVE, "max mean tolerance"),
)
_OF_A_FIT = (
    (DIFFERENCE, "s_max hole.upper shaft.lower"),
    (DIFFERENCE, "s_min hole.lower shaft.upper"),
    (DIFFERENCE, "n_max shaft.upper hole.lower"),
    (DIFFERENCE, "n_min shaft.lower hole.upper"),
    (DIFFERENCE, "s_max hole.max shaft.min"),
    (DIFFERENCE, "s_min hole.min shaft.max"),
    (DIFFERENCE, "n_max shaft.max hole.min"),
    (DIFFERENCE, "n_min shaft.min hole.max"),
    (SUM, "tolerance hole.tolerance shaft.tolerance"),
    (DIFFERENCE, "tolerance s_max s_min"),
    (DIFFERENCE, "tolerance n_max n_min"),
    (SUM, "tolerance s_max n_max"),
    (MEAN, "s_mean s_max s_min"),
    (MEAN, "n_mean n_max n_min"),
    (HALF_ABOVE, "s_max s_mean tolerance"),
    (HALF_ABOVE, "n_max n_mean tolerance"),
    (OPPOSITE, "s_max n_min"),
    (OPPOSITE, "s_min n_max"),
    (OPPOSITE, "s_mean n_mean"),
)
_MEANS_OF_A_FIT = (
    (DIFFERENCE, "s_mean hole.mean_deviation shaft.mean_deviation"),
    (DIFFERENCE, "n_mean shaft.mean_deviation hole.mean_deviation"),
)
_OF_EQUAL_TOLERANCES = ((SAME, "hole.tolerance shaft.tolerance"), (DOUBLE, "tolerance hole.tolerance"))


@dataclass(frozen=True, slots=True)
class Relation:
    equation: Equation
    names: tuple[str, ...]

    def solved_for(self, name: str, known: Mapping[str, Any]) -> Any:
        """A figure from figures, and a formula from steps."""
        return self.equation[self.names.index(name)](*(known[each] for each in self.names if each != name))


def relations_of(request: Givens) -> list[Relation]:
    parts = request.parts
    found = [each for part in parts for each in _owned(part, _OF_A_PART)]
    if len(parts) > 1:
        found += _owned("fit", _OF_EQUAL_TOLERANCES if request.has_equal_tolerances else ())
        found += _owned("fit", _OF_A_FIT)
    found += [each for part in parts for each in _owned(part, _MEANS_OF_A_PART)]
    return found + _owned("fit", _MEANS_OF_A_FIT if len(parts) > 1 else ())


def _owned(owner: Part | str, equations: Iterable[tuple[Equation, str]]) -> list[Relation]:
    return [
        Relation(
            equation,
            tuple(name if name == NOMINAL or "." in name else f"{owner}.{name}" for name in names.split()),
        )
        for equation, names in equations
    ]


def plan(
    relations: list[Relation], known: Iterable[str], unwanted: Container[str] = ()
) -> list[tuple[str, Relation]]:
    """Each quantity that can be found and the relation that gives it, in the order of finding."""
    found, steps = set(known), list[tuple[str, Relation]]()
    while True:
        unknowns = ((set(relation.names) - found, relation) for relation in relations)
        solvable = ((min(names), relation) for names, relation in unknowns if len(names) == 1)
        step = next((step for step in solvable if step[0] not in unwanted), None)
        if not step:
            return steps
        steps.append(step)
        found.add(step[0])

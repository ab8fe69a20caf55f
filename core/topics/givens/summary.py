from dataclasses import replace

from core.quantity import Number
from core.solution import Solution, Step
from core.text import Phrase, Text, bold, glued, lines, paragraphs, spaced
from core.topics.fits.api import (
    Deviations,
    FitRequest,
    Limits,
    clearance_line,
    designate_fit,
    limit_lines,
    verdict_keys,
)
from core.topics.givens.request import Givens, written_out
from core.topics.givens.solve import as_fit


def summarise(solution: Solution[Givens]) -> Phrase:
    request = solution.request
    given = Text("givens-line-given", givens=written_out(request))
    if whole := as_fit(solution):
        found = paragraphs(
            Text("givens-line-drawing", size=designate_fit(_in_millimetres(whole))),
            lines(*(limit_lines(part.label, Limits.of(solution, part)) for part in request.parts)),
            _fit(solution) if whole.is_fit else "",
        )
    else:
        steps = (each for each in solution.entries.values() if isinstance(each, Step) and each.formula)
        found = lines(_kind(solution), *(spaced(each.title, bold(_equation(each))) for each in steps))
    return paragraphs(given, found, _verdicts(solution))


def _in_millimetres(whole: FitRequest) -> FitRequest:
    """A drawing has no micrometres."""
    members = (replace(each, unit="mm") for each in whole.members if isinstance(each, Deviations))
    return replace(whole, members=tuple(members))


def _equation(step: Step) -> Phrase:
    return glued(step.symbol, " = ", step.shown)


def _kind(solution: Solution[Givens]) -> Phrase:
    return (
        Text("givens-line-kind", kind=solution.decision("fit.kind").shown) if "fit.kind" in solution else ""
    )


def _fit(solution: Solution[Givens]) -> Phrase:
    mean = solution["fit.mean"]
    tolerance = Text("fit-line-tolerance", tolerance=solution["fit.tolerance"].shown)
    return lines(_kind(solution), clearance_line(solution), spaced(mean.title, mean.shown), tolerance)


def _verdicts(solution: Solution[Givens]) -> Phrase:
    measured = solution.request.measured
    verdicts = zip(measured, map(solution.decision, verdict_keys(measured)), strict=True)
    return lines(
        *(
            spaced(Text(f"fit-sign-{each.value}"), Number(value), "—", bold(each.shown))
            for value, each in verdicts
        )
    )

"""The short reply, in lines that fit a phone."""

from core.quantity import DEVIATION_MM, Number, aligned
from core.solution import Solution
from core.text import Phrase, Text, bold, glued, lines, paragraphs, spaced
from core.topics.fits.api import FitRequest, Limits, Part, designate_fit
from core.topics.gauges.sides import drawn_size, side_lines
from core.topics.gauges.sizes import GAUGES
from core.topics.gauges.solve import CHECKS, gauged_parts, part_name


def title(solution: Solution[FitRequest]) -> Phrase:
    return Text("gauge-title", designation=designate_fit(solution.request))


def summarise(solution: Solution[FitRequest]) -> Phrase:
    parts = (_gauge(solution, part) for part in gauged_parts(solution))
    return paragraphs(lines(bold(title(solution)), Text("gauge-line-unit")), *parts, _checks(solution))


def _gauge(solution: Solution[FitRequest], part: Part) -> Phrase:
    gauge, limits = GAUGES[part], Limits.of(solution, part)
    style = aligned(DEVIATION_MM, limits.upper.value, limits.lower.value)
    upper, lower = (Number(each.value, style) if each.value else "0" for each in (limits.upper, limits.lower))
    name = str(solution.facts.get(f"{part}.class", ""))
    marking = spaced(limits.nominal.figure, name, glued(upper, "/", lower))
    return lines(
        bold(Text(f"gauge-part-{gauge}")),
        Text(
            "gauge-line-limits", name=part_name(solution, part), min=limits.min.figure, max=limits.max.figure
        ),
        side_lines(solution, f"{gauge}.go"),
        side_lines(solution, f"{gauge}.nogo"),
        Text("gauge-line-marking", marking=marking),
    )


def _checks(solution: Solution[FitRequest]) -> Phrase:
    if "check.H" not in solution:
        return ""
    sizes = (glued(Text(f"gauge-{key.replace('.', '-')}"), ": ", drawn_size(solution, key)) for key in CHECKS)
    return lines(bold(Text("gauge-part-check")), *sizes)

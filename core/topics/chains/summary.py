"""The short reply."""

from core.quantity import DEVIATION, UM, Number, amount
from core.solution import Solution, Step
from core.text import Phrase, Text, bold, glued, lines, listed, paragraphs, spaced
from core.topics.chains.request import ChainLink, ChainRequest, written_angle
from core.topics.fits.api import Deviations, Limits, Part, deviation_pair, written_deviations


def summarise(solution: Solution[ChainRequest]) -> Phrase:
    request = solution.request
    method = Text("chain-method-max-min")
    if request.by_probability:
        method = Text(
            "chain-method-probability", risk=Number(request.risk), law=Text(f"chain-word-{request.law}")
        )
    return paragraphs(
        lines(bold(heading(request)), method),
        _design(solution) if request.is_design else "",
        lines(*_links(solution, increases=True), *_links(solution, increases=False)),
        _closing(solution),
        _verdict(solution) if "closing.verdict" in solution else "",
    )


def heading(request: ChainRequest) -> Text:
    return Text("chain-heading-design" if request.is_design else "chain-heading-check")


def link_size(solution: Solution[ChainRequest], link: ChainLink) -> Phrase:
    """`A1 = 60H11`, with the class that was given or chosen."""
    zone = str(solution.facts.get(f"{link.key}.class", ""))
    return spaced(glued(f"{link.name} = ", Number(link.nominal), zone), written_angle(link))


def edges(solution: Solution[ChainRequest], key: str) -> Phrase:
    return deviation_pair(solution[f"{key}.upper"].value, solution[f"{key}.lower"].value, DEVIATION)


def share(solution: Solution[ChainRequest], link: ChainLink) -> Step:
    return solution[f"{link.key}.share_percent"]


def _links(solution: Solution[ChainRequest], increases: bool) -> list[Phrase]:
    rows = [
        glued(link_size(solution, link), ": ", edges(solution, link.key), ", ", share(solution, link).shown)
        for link in solution.request.links
        if link.increases == increases
    ]
    title = Text("chain-increasing" if increases else "chain-decreasing")
    return [title, *rows] if rows else []


def _design(solution: Solution[ChainRequest]) -> Phrase:
    rows: list[Phrase] = []
    if "design.grade" in solution:
        grade, units = solution.decision("design.grade"), solution["design.units"]
        rows.append(Text("chain-one-grade", grade=grade.shown, units=units.figure))
    elif "design.mean_tolerance" in solution:
        rows.append(Text("chain-equal-tolerances"))
    if "design.mean_tolerance" in solution:
        rows.append(Text("chain-mean", tolerance=solution["design.mean_tolerance"].shown))
    name = str(solution.facts["adjusting.link"])
    return lines(*rows, Text("chain-adjusting", name=name, deviations=edges(solution, "adjusting")))


def closing_size(solution: Solution[ChainRequest]) -> Phrase:
    """`A0 = 5 +0,37 мм`"""
    limits = Limits.of(solution, "closing")
    zone = Deviations(Part.SIZE, limits.upper.value, limits.lower.value)
    # The unit follows anyway, so the size is one at which no deviation needs its own.
    figures = written_deviations(1 + 20 * (abs(zone.upper) + abs(zone.lower)), zone)
    return spaced("A0 =", limits.nominal.figure, figures, Text("unit-mm"))


def _closing(solution: Solution[ChainRequest]) -> Phrase:
    limits = Limits.of(solution, "closing")
    other = "max_min" if solution.request.by_probability else "probability"
    tolerance = solution.facts[f"{other}.tolerance"]
    assert not isinstance(tolerance, str)
    return lines(
        bold(Text("chain-closing", size=closing_size(solution))),
        listed([limits.min.figure, limits.max.shown], " … "),
        Text("chain-tolerance", tolerance=limits.tolerance.shown),
        Text(f"chain-compare-{other}", tolerance=amount(tolerance, UM)),
    )


def _verdict(solution: Solution[ChainRequest]) -> Phrase:
    found, required = Limits.of(solution, "closing"), Limits.of(solution, "required")
    beyond = {
        "above": found.upper.value - required.upper.value,
        "below": required.lower.value - found.lower.value,
    }
    return lines(
        Text("chain-required", min=required.min.figure, max=required.max.shown),
        Text(f"chain-result-{solution.decision('closing.verdict').value}"),
        *(Text(f"chain-{side}", excess=amount(excess, UM)) for side, excess in beyond.items() if excess > 0),
    )

"""The short reply."""

from dataclasses import replace
from typing import Any

from core.solution import Solution
from core.text import Phrase, Text, bold, glued, lines, listed, paragraphs, spaced
from core.topics.fits.api import Limits, Part, clearance_line, deviation_pair
from core.topics.splines.request import PARTS, SIZES, Fit, SplineRequest, marking
from core.topics.splines.series import completed, listed_fits, suits
from core.topics.splines.solve import SUBJECTS, WORDS, width_of


def in_full(request: SplineRequest) -> SplineRequest:
    """The request with its width and its default classes."""
    return completed(replace(request, width=width_of(request)))


def as_drawn(full: SplineRequest) -> SplineRequest:
    """A drawing leaves out the hub's H11 on a non-centring d, where the shaft has no class."""
    is_implied = full.centring != "d" and str(full.fit("d")) == "H11"
    return replace(full, fits=(Fit(), *full.fits[1:])) if is_implied else full


def summarise(solution: Solution[SplineRequest]) -> Phrase:
    full = in_full(solution.request)
    centring = Text("spline-line-centring", size=full.centring) if full.centring else ""
    head = lines(
        bold(solution.designation),
        Text("spline-line-series", teeth=str(full.teeth), series=solution.decision("spline.series").shown),
        centring,
    )
    if not any(full.fits):
        keys = (f"spline.{name}" for name in ("inner", "outer", "width", "root", "chamfer", "radius"))
        steps = (solution[key] for key in keys if key in solution)
        return paragraphs(
            head, lines(*(spaced(each.title, each.symbol, "=", bold(each.shown)) for each in steps))
        )
    surfaces = (_surface(solution, full, name) for name in SIZES)
    return paragraphs(head, *surfaces, _markings(full), _other_fits(solution.request, full))


def pair_lines(solution: Solution[Any], prefix: str) -> list[Phrase]:
    """The limits of whichever parts were worked out on a size, and their fit."""
    found: list[Phrase] = []
    for part in PARTS:
        if f"{prefix}.{part}.max" in solution:
            limits = Limits.of(solution, f"{prefix}.{part}")
            deviations = deviation_pair(limits.upper.value, limits.lower.value, limits.upper.style)
            found.append(
                glued(SUBJECTS[part], " ", limits.min.figure, "…", limits.max.figure, " (", deviations, ")")
            )
    if f"{prefix}.fit.kind" in solution:
        found.append(clearance_line(solution, f"{prefix}.fit"))
    return found


def _surface(solution: Solution[SplineRequest], full: SplineRequest, name: str) -> Phrase:
    found = pair_lines(solution, name)
    is_free = name == "d" and full.centring != "d" and not full.fit("d").shaft
    if is_free and Part.SHAFT in full.parts and "spline.root" in solution:
        found.append(Text("spline-line-root", root=solution["spline.root"].shown))
    if is_free and "d.root_gap" in solution:
        found.append(Text("spline-line-root-gap", gap=solution["d.root_gap"].shown))
    size = bold(spaced(name, "=", solution[f"spline.{WORDS[name]}"].figure, str(full.fit(name))))
    is_preferred = solution.facts.get(f"{name}.status") == "preferred" and f"{name}.fit.kind" in solution
    return lines(listed([size, Text("spline-line-preferred") if is_preferred else ""]), *found)


def _markings(full: SplineRequest) -> Phrase:
    if full.parts != PARTS:
        return glued(SUBJECTS[full.parts[0]], ": ", marking(as_drawn(full)))
    drawn = as_drawn(full)
    return lines(
        glued(SUBJECTS["joint"], ": ", marking(drawn)),
        *(glued(SUBJECTS[part], ": ", marking(drawn.only(part))) for part in PARTS),
    )


def _other_fits(request: SplineRequest, full: SplineRequest) -> Phrase:
    """Where we chose the centring fit, what else would do."""
    name = request.centring
    if not request.joint or request.fit(name):
        return ""
    fits = (fit for column in ("preferred", "others") for fit in listed_fits(name, name, column))
    names = dict.fromkeys(str(fit.only(*full.parts)) for fit in fits if suits(fit, request.joint))
    others = [each for each in names if each != str(full.fit(name))][:3]
    return Text("spline-line-others", size=name, fits=listed(others)) if others else ""

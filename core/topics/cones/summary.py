"""The short reply."""

from core.solution import Solution
from core.text import Phrase, Text, bold, glued, lines, listed, paragraphs, spaced
from core.topics.cones.request import AngleRequest, Request, written_deviations
from core.topics.cones.shape import taper_name
from core.topics.fits.api import Limits, clearance_line, limit_lines


def summarise(solution: Solution[Request]) -> Phrase:
    title = bold(solution.designation)
    if isinstance(solution.request, AngleRequest):
        return paragraphs(title, _tolerance(solution), _angle_limits(solution))
    parts = (_part(solution, part) for part in ("hole", "shaft") if f"{part}.max" in solution)
    return paragraphs(lines(title, _shape(solution)), _tolerance(solution), *parts, _joint(solution))


def _shape(solution: Solution[Request]) -> Phrase:
    sizes = [solution[key] for name in ("large", "small", "length") if (key := f"cone.{name}") in solution]
    return lines(
        Text("cone-line-taper", taper=taper_name(solution["cone.k"].value), c=solution["cone.taper"].figure),
        Text(
            "cone-line-angle",
            angle=solution["cone.angle_arcsec"].shown,
            half=solution["cone.half_angle_arcsec"].shown,
        ),
        *(spaced(step.title, step.symbol, "=", bold(step.shown)) for step in sizes if step.formula),
    )


def _tolerance(solution: Solution[Request]) -> Phrase:
    found: list[Phrase] = []
    if "angle.tolerance_urad" in solution:
        urad, seconds = solution["angle.tolerance_urad"], solution["angle.tolerance_arcsec"]
        found.append(Text("cone-line-tolerance", urad=urad.shown, seconds=seconds.shown))
    if "angle.diametral" in solution:
        found.append(Text("cone-line-diametral", value=solution["angle.diametral"].shown))
    elif "angle.linear" in solution:
        length = solution["angle.length"].shown
        found.append(Text("cone-line-linear", value=solution["angle.linear"].shown, length=length))
    for key, line in (("cone.grade", "cone-line-grade"), ("angle.nearest_degree", "cone-line-degree")):
        if key in solution:
            found.append(Text(line, name=solution.decision(key).shown))
    return lines(*found)


def _angle_limits(solution: Solution[Request]) -> Phrase:
    if "angle.max_arcsec" not in solution:
        return ""
    upper, lower, least, most = (solution[f"angle.{key}_arcsec"] for key in ("upper", "lower", "min", "max"))
    deviations = written_deviations(upper.value, lower.value)
    return Text("cone-line-limits", deviations=deviations, min=least.shown, max=most.shown)


def _part(solution: Solution[Request], part: str) -> Phrase:
    name = spaced(Text(f"cone-part-{part}"), str(solution.facts[f"{part}.class"]))
    upper, lower = solution[f"{part}.axial.upper"], solution[f"{part}.axial.lower"]
    axial = Text("cone-line-axial", deviations=listed([upper.figure, lower.shown], " / "))
    return lines(limit_lines(name, Limits.of(solution, part)), axial)


def _joint(solution: Solution[Request]) -> Phrase:
    if "base.max" not in solution:
        return ""
    limits = glued(solution["base.min"].figure, " … ", solution["base.max"].shown)
    tolerance = solution["base.tolerance"].shown
    return lines(clearance_line(solution), Text("cone-line-base", limits=limits, tolerance=tolerance))

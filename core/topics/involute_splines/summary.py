"""The short reply."""

from core.solution import Solution
from core.text import Phrase, Text, bold, glued, lines, listed, paragraphs, spaced
from core.topics.fits.api import clearance_line
from core.topics.involute_splines.flanks import flanks_of
from core.topics.involute_splines.request import InvoluteRequest, marking
from core.topics.involute_splines.solve import CIRCLES, FIT_KEYS
from core.topics.splines.request import PARTS
from core.topics.splines.solve import SUBJECTS
from core.topics.splines.summary import pair_lines


def summarise(solution: Solution[InvoluteRequest]) -> Phrase:
    request = solution.request
    centring = Text("involute-line-centring", centring=request.centring) if request.has_classes else ""
    return paragraphs(
        lines(bold(solution.designation), Text("involute-line-kind"), centring),
        _geometry(solution),
        _centring_fit(solution),
        _flanks(solution),
        _markings(request),
    )


def _geometry(solution: Solution[InvoluteRequest]) -> Phrase:
    def sizes(*keys: str) -> Phrase:
        steps = {key: solution[f"spline.{key}"] for key in keys if f"spline.{key}" in solution}
        named = (
            spaced(step.symbol, "=", step.figure, str(solution.facts.get(f"{key}.class", "")))
            for key, step in steps.items()
        )
        return listed(named, "; ")

    hub, shaft = list(CIRCLES)[:2], list(CIRCLES)[2:]
    has_teeth = "spline.teeth" in solution
    return lines(
        sizes("module", "teeth", "pitch_diameter", "base_diameter"),
        glued(sizes("shift"), "; e = ", sizes("thickness")) if has_teeth else "",
        *(
            glued(SUBJECTS[part], ": ", sizes(*keys))
            for part, keys in zip(PARTS, (hub, shaft), strict=True)
            if part in solution.request.parts
        ),
    )


def _centring_fit(solution: Solution[InvoluteRequest]) -> Phrase:
    request = solution.request
    if not request.fit:
        return ""
    key = FIT_KEYS[request.centring]
    size = solution[f"{key}.{request.fit.classes[0].part}.nominal"].figure
    return lines(bold(spaced(key, "=", size, str(request.fit))), *pair_lines(solution, key))


def _flanks(solution: Solution[InvoluteRequest]) -> Phrase:
    found: list[Phrase] = []
    for zone in flanks_of(solution.request):
        if (prefix := f"flank.{zone.part}") + ".own" in solution:
            steps = (solution[f"{prefix}.{key}"] for key in ("upper", "own", "lower"))
            found += [
                glued(Text(f"involute-section-{zone.part}", name=str(zone)), ", ", Text("unit-um")),
                listed((spaced(step.symbol, bold(step.figure)) for step in steps), "; "),
                spaced(solution[f"{prefix}.min"].figure, "…", solution[f"{prefix}.max"].shown),
            ]
    if "flank.fit.kind" in solution:
        found.append(clearance_line(solution, "flank.fit"))
    return lines(*found)


def _markings(request: InvoluteRequest) -> Phrase:
    if not request.has_classes or request.parts != PARTS:
        return ""
    return lines(*(glued(SUBJECTS[part], ": ", marking(request.only(part))) for part in PARTS))

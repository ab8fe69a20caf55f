"""The short reply."""

from core.solution import Solution, Step
from core.text import Phrase, Text, bold, glued, lines, listed, paragraphs, spaced
from core.topics.fits.api import Limits, clearance_line, limit_lines
from core.topics.tight_threads.request import DIAMETERS, TightRequest, marking
from core.topics.tight_threads.solve import NUMERALS


def summarise(solution: Solution[TightRequest]) -> Phrase:
    request, system = solution.request, solution.request.system
    pitch = Text(
        "thread-line-pitch", series=str(solution.facts["thread.series"]), pitch=solution["thread.pitch"].shown
    )
    head = lines(
        bold(marking(request)),
        Text(f"tight-line-{system.kind}", standard=system.standard),
        listed([pitch, Text("thread-line-left") if request.thread.left_hand else ""]),
        Text("tight-line-basic", d2=solution["thread.d2"].figure, d1=solution["thread.d1"].shown),
    )
    parts = (
        lines(bold(Text(f"tight-part-{part}")), *(_diameter(solution, key) for key in keys))
        for part in ("nut", "bolt")
        if (keys := [key for key in request.keys if key.startswith(part)])
    )
    fit = (
        lines(Text("tight-line-unsorted") if request.groups else "", clearance_line(solution, "pitch_fit"))
        if "pitch_fit.kind" in solution
        else ""
    )
    return paragraphs(head, *parts, fit, _groups(solution))


def class_name(request: TightRequest, key: str) -> Phrase:
    """The class as written, or those that the standard implies."""
    return request.classes.get(key) or listed(request.system.classes[key], "/")


def borders(solution: Solution[TightRequest], key: str) -> list[Step]:
    """The deviations that bound a diameter's groups, from the lowest up."""
    inner = (solution[name] for index in (1, 2) if (name := f"{key}.border.{index}") in solution)
    return [solution[f"{key}.lower"], *inner, solution[f"{key}.upper"]]


def _diameter(solution: Solution[TightRequest], key: str) -> Phrase:
    request = solution.request
    name = class_name(request, key)
    if f"{key}.max" not in solution:
        implied = "" if key in request.classes else Text("tight-line-implied")
        return spaced(
            Text(f"tight-diameter-{key.replace('.', '-')}"), glued(DIAMETERS[key], ":"), bold(name), implied
        )
    edges = borders(solution, key)[1:-1]
    cuts = Text("tight-line-borders", borders=listed((edge.shown for edge in edges), "; ")) if edges else ""
    return lines(limit_lines(spaced(DIAMETERS[key], name), Limits.of(solution, key)), cuts)


def _groups(solution: Solution[TightRequest]) -> Phrase:
    count = solution.request.groups
    if not count:
        return ""
    rows = (
        Text(
            "tight-line-group",
            group=numeral,
            least=solution[f"group.{index}.n_min"].figure,
            most=solution[f"group.{index}.n_max"].shown,
        )
        for index, numeral in enumerate(NUMERALS, 1)
        if f"group.{index}.n_max" in solution
    )
    return lines(Text("tight-line-groups", count=count), *rows)

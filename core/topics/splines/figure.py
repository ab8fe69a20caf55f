"""The cross-section to scale, and under it the tolerance zones of each size."""

import math
from collections.abc import Sequence

from core.figures.canvas import SMALL, Canvas, Spot, arc
from core.figures.shapes import THIN, Point
from core.figures.zones import HOLE_LOOK, SHAFT_LOOK
from core.solution import Solution
from core.text import Phrase, Text, glued, spaced
from core.topics.fits.api import Part
from core.topics.splines.panel import Panel, stack
from core.topics.splines.request import SIZES, SplineRequest, marking
from core.topics.splines.solve import WORDS
from core.topics.splines.summary import as_drawn, in_full

CENTRE = 250.0, 275.0
RADIUS, HUB_RADIUS = 150, 185
SECTION_HEIGHT = 480
LEGEND_X = 560


def draw(solution: Solution[SplineRequest], canvas: Canvas) -> None:
    full = in_full(solution.request)
    canvas.title(marking(as_drawn(full)))
    inner = RADIUS * float(full.inner / full.outer)
    half_width = RADIUS * float(solution["spline.width"].value / full.outer)
    draw_section(canvas, _profile(full.teeth, inner, half_width), full.parts)
    sizes = {name: canvas.figure(solution[f"spline.{WORDS[name]}"]) for name in SIZES}
    tooth = 360 / full.teeth
    flank = (math.sqrt(inner**2 - half_width**2) + math.sqrt(RADIUS**2 - half_width**2)) / 2
    points = {
        "D": on_circle(RADIUS, tooth * max(1, round(40 / tooth)) if full.teeth > 4 else 0),
        "b": (CENTRE[0] + flank, CENTRE[1] + half_width),
        "d": on_circle(inner, -tooth * (int(45 / tooth) + 0.5)),
    }
    callouts(canvas, [(point, spaced(name, "=", sizes[name])) for name, point in points.items()])
    canvas.label(spaced("z =", canvas.figure(solution["spline.teeth"])), Spot(*CENTRE), bold=True, plate=True)
    panels = [
        Panel(name, _heading(full, name), glued("" if name == "b" else "Ø", sizes[name]))
        for name in SIZES
        if full.fit(name)
    ]
    stack(canvas, solution, panels, SECTION_HEIGHT)


def _heading(request: SplineRequest, name: str) -> Phrase:
    title = spaced(Text(f"spline-step-{WORDS[name]}"), name)
    return Text("spline-picture-centring", title=title) if name == request.centring else title


def on_circle(radius: float, degrees: float) -> Point:
    angle = math.radians(degrees)
    return CENTRE[0] + radius * math.cos(angle), CENTRE[1] - radius * math.sin(angle)


def _profile(teeth: int, inner: float, half_width: float) -> list[Point]:
    """Teeth with parallel sides, the first of them pointing right."""
    at_tip, at_root = (math.degrees(math.asin(half_width / radius)) for radius in (RADIUS, inner))
    points = []
    for index in range(teeth):
        axis, following = index * 360 / teeth, (index + 1) * 360 / teeth
        points += arc(CENTRE, RADIUS, axis - at_tip, axis + at_tip)
        points += arc(CENTRE, inner, axis + at_root, following - at_root)
    return points


def draw_section(canvas: Canvas, profile: list[Point], parts: Sequence[Part]) -> None:
    if Part.HOLE in parts:
        rim = arc(CENTRE, HUB_RADIUS)
        canvas.area(rim, *HOLE_LOOK)
        canvas.line(*rim)
        canvas.area(profile, "white", opaque=True)
    if Part.SHAFT in parts:
        canvas.area(profile, *SHAFT_LOOK)
    canvas.outline(profile)


def callouts(canvas: Canvas, labelled: Sequence[tuple[Point, Phrase]]) -> None:
    """A column of labels right of the section, from the top down, each led to its point."""
    step = 300 / len(labelled)
    for index, (point, text) in enumerate(labelled):
        y = CENTRE[1] + 15 + step * (index - (len(labelled) - 1) / 2)
        canvas.line(point, (LEGEND_X - 20, y), (canvas.width - 60, y), width=THIN)
        canvas.area(arc(point, 6), "black")
        canvas.label(text, Spot(LEGEND_X, y - 5, "lb"), size=SMALL + 7, within=canvas.width - LEGEND_X - 20)

"""The cross-section to scale, and under it the zones of the centring diameter and of the flanks."""

import math

from core.figures.canvas import SMALL, Canvas, Spot, arc
from core.figures.shapes import THIN, Point
from core.solution import Solution
from core.text import Phrase, Text, glued, spaced
from core.topics.fits.api import Part
from core.topics.involute_splines.request import InvoluteRequest, title
from core.topics.involute_splines.solve import ANGLE, FIT_KEYS
from core.topics.splines.figure import CENTRE, RADIUS, SECTION_HEIGHT, callouts, draw_section, on_circle
from core.topics.splines.panel import Panel, stack

FLANK_POINTS = 4
POINTED = 0.002  # radians; half the width of a tooth that comes to a point


def draw(solution: Solution[InvoluteRequest], canvas: Canvas) -> None:
    request = solution.request
    canvas.title(title(request))
    panels = []
    if request.fit:
        key = FIT_KEYS[request.centring]
        size = canvas.figure(solution[f"{key}.{request.fit.classes[0].part}.nominal"])
        panels.append(Panel(key, Text(f"involute-picture-{request.centring}"), glued("Ø", size)))
    if any(key.startswith("flank.") for key in solution.entries):
        panels.append(
            Panel("flank", Text("involute-picture-flanks"), canvas.figure(solution["spline.thickness"]))
        )
    has_teeth = "spline.teeth" in solution
    if has_teeth:
        _section(solution, canvas)
    stack(canvas, solution, panels, SECTION_HEIGHT if has_teeth else 80)


def _section(solution: Solution[InvoluteRequest], canvas: Canvas) -> None:
    parts = solution.request.parts
    circles = ("shaft_tip", "shaft_root") if Part.SHAFT in parts else ("hub_root", "hub_tip")
    outer, inner, pitch, thickness = (
        solution[f"spline.{key}"] for key in (*circles, "pitch_diameter", "thickness")
    )
    pixels = RADIUS / float(solution.request.diameter)  # of radius, for a millimetre of diameter
    teeth = int(solution["spline.teeth"].value)
    radii = [float(step.value) * pixels for step in (inner, pitch, outer)]
    draw_section(canvas, _profile(teeth, radii, float(thickness.value / pitch.value)), parts)
    canvas.line(*arc(CENTRE, radii[1]), width=THIN, dashed=True)
    tooth = 360 / teeth

    def named(key: str) -> Phrase:
        return spaced(solution[f"spline.{key}"].symbol, "=", canvas.figure(solution[f"spline.{key}"]))

    labelled = [
        (on_circle(radii[2], tooth * round(45 / tooth)), named(circles[0])),
        (on_circle(radii[1], 0), named("pitch_diameter")),
        (on_circle(radii[0], -tooth * (int(40 / tooth) + 0.5)), named(circles[1])),
    ]
    callouts(canvas, labelled)
    canvas.label(named("teeth"), Spot(*CENTRE), size=SMALL, bold=True, plate=True)


def _involute(angle: float) -> float:
    return math.tan(angle) - angle


def _profile(teeth: int, radii: list[float], half_angle: float) -> list[Point]:
    """Teeth that span twice `half_angle` on the pitch circle, the first of them pointing right."""
    inner, pitch, outer = radii
    base = pitch * math.cos(ANGLE)
    flank = []
    for index in range(FLANK_POINTS):
        radius = inner + (outer - inner) * index / (FLANK_POINTS - 1)
        # Below the base circle the flank runs along a radius.
        half = half_angle + _involute(ANGLE) - _involute(math.acos(min(1, base / radius)))
        flank.append((radius, math.degrees(min(max(half, POINTED), math.pi / teeth))))
    points = []
    for index in range(teeth):
        axis = index * 360 / teeth
        points += [on_circle(radius, axis - half) for radius, half in flank]
        points += [on_circle(radius, axis + half) for radius, half in reversed(flank)]
    return points

"""The tolerance zones of one size, low enough for several to be stacked in a picture."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from core.figures.canvas import SMALL, Canvas, Spot, sliding, spread
from core.figures.shapes import THIN, Box
from core.figures.zones import HOLE_LOOK, SHAFT_LOOK, Scale, gap_lines, unit_note, zero_line, zone_name
from core.solution import Solution, Step
from core.text import Phrase, lines
from core.topics.fits.api import EXTREMES, Part
from core.topics.splines.request import PARTS

HEIGHT = 350
TOP, BOTTOM = 105, 265
EDGES = ("upper", "own", "lower")  # only an involute flank has the middle one
SPANS = {Part.HOLE: (240, 380), Part.SHAFT: (680, 820)}


@dataclass(frozen=True, slots=True)
class Panel:
    prefix: str  # of the keys of its steps
    heading: Phrase
    size: Phrase


def stack(canvas: Canvas, solution: Solution[Any], panels: Sequence[Panel], top: int) -> None:
    """Draw the panels from `top` down, and end the picture after the last."""
    canvas.resize(canvas.width, top + HEIGHT * len(panels))
    for index, panel in enumerate(panels):
        part = Canvas(canvas.voice, canvas.hidden, canvas.question)
        part.resize(canvas.width, HEIGHT)
        _draw(part, solution, panel)
        canvas.paste(part.drawing(), 0, top + HEIGHT * index)


def _draw(canvas: Canvas, solution: Solution[Any], panel: Panel) -> None:
    edges = {
        part: [solution[key] for name in EDGES if (key := f"{panel.prefix}.{part}.{name}") in solution]
        for part in PARTS
        if f"{panel.prefix}.{part}.upper" in solution
    }
    scale = Scale.fitting((step.value for steps in edges.values() for step in steps), TOP, BOTTOM)
    canvas.line((0, 1), (canvas.width, 1), width=THIN, dashed=True)
    canvas.label(panel.heading, Spot(16, 8, "lt"), size=SMALL + 2, bold=True, within=canvas.width - 32)
    boxes = {part: _zone(canvas, scale, part, steps) for part, steps in edges.items()}
    zero_line(canvas, scale, canvas.width - 14)
    canvas.arrow((80, HEIGHT - 8), (80, scale.y(0)))
    canvas.label(panel.size, Spot(88, HEIGHT - 6, "lb"), size=SMALL, within=200)
    unit_note(canvas, "um")
    if f"{panel.prefix}.fit.kind" in solution and f"{panel.prefix}.fit.kind" not in canvas.hidden:
        _gaps(canvas, solution, panel.prefix, scale)
    for part, steps in edges.items():
        _deviations(canvas, scale, part, steps)
    for part, box in boxes.items():
        name = str(solution.facts[f"{panel.prefix}.{part}.class"])
        has_two_zones = len(edges[part]) == 3
        zone_name(canvas, _size_zone(scale, part, edges[part]) if has_two_zones else box, name, SMALL)


def _zone(canvas: Canvas, scale: Scale, part: Part, steps: list[Step]) -> Box:
    box = scale.box(steps[0].value, steps[-1].value, *SPANS[part])
    look = HOLE_LOOK if part is Part.HOLE else SHAFT_LOOK
    if len(steps) == 3:
        canvas.zone(box, "grey", "")
    canvas.zone(_size_zone(scale, part, steps) if len(steps) == 3 else box, *look)
    return box


def _size_zone(scale: Scale, part: Part, steps: list[Step]) -> Box:
    """The share of a flank's zone that is left for the size itself."""
    upper, lower = steps[:2] if part is Part.HOLE else steps[1:]
    return scale.box(upper.value, lower.value, *SPANS[part])


def _deviations(canvas: Canvas, scale: Scale, part: Part, steps: list[Step]) -> None:
    x, anchor = (SPANS[part][0] - 8, "rm") if part is Part.HOLE else (SPANS[part][1] + 8, "lm")
    zero, clear = scale.y(0), SMALL * 0.6 + 7
    # Labels keep to their own side of the zero line, so sliding clear of it cannot change their order.
    above = [step for step in steps if step.value > 0 or (step is steps[0] and not step.value)]
    below = [step for step in steps if step not in above]
    for group, low, high in ((above, 62, zero - clear), (below, zero + clear, HEIGHT - 56)):
        rows = spread([scale.y(step.value) for step in group], SMALL + 8, low, high)
        for step, y in zip(group, rows, strict=True):
            canvas.label(canvas.figure(step), Spot(x, y, anchor), size=SMALL + 1, within=124)


def _gaps(canvas: Canvas, solution: Solution[Any], prefix: str, scale: Scale) -> None:
    placed = []
    for x, key in zip((410, 650), EXTREMES[solution.decision(f"{prefix}.fit.kind").value], strict=True):
        names = ("hole.upper", "shaft.lower") if key in ("s_max", "n_min") else ("hole.lower", "shaft.upper")
        hole_y, shaft_y = (scale.y(solution[f"{prefix}.{name}"].value) for name in names)
        gap_lines(canvas, x, (SPANS[Part.HOLE][1], hole_y), (SPANS[Part.SHAFT][0], shaft_y))
        placed.append((solution[f"{prefix}.fit.{key}"], x, (hole_y + shaft_y) / 2))
    for step, x, y in placed:
        spot = Spot(x + 12, y, "lm") if x < canvas.width / 2 else Spot(x - 12, y, "rm")
        canvas.label(lines(step.symbol, canvas.figure(step)), *sliding(spot, 200, 4), size=SMALL, within=104)

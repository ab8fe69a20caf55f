"""Zone diagrams: one fit, a fit before and after repair, given zones beside their standard ones."""

from typing import Any

from core.figures.canvas import HEIGHT, SMALL, WIDTH, Canvas, Spot
from core.figures.zones import HOLE_LOOK, SHAFT_LOOK, Scale, edge_labels, nominal_arrow, unit_note, zero_line
from core.quantity import Number
from core.solution import Solution
from core.text import Phrase, Text, glued
from core.topics.fit_design.joint import PARTS, class_of
from core.topics.fits.api import FitRequest, Limits, Part, draw_fit


def draw_joint(solution: Solution[Any], canvas: Canvas, title: Text, stage: str = "") -> None:
    """`title` is a message that takes the size."""
    size = glued("Ø", Number(solution[f"{stage}hole.nominal"].value))
    canvas.title(Text(title.key, size=size, **title.args))
    hole, shaft = (class_of(solution, stage + part) or Text(f"fit-zone-{part}") for part in PARTS)
    draw_fit(canvas, solution, size, (hole, shaft), (f"{stage}hole", f"{stage}shaft", f"{stage}fit"))


def draw_repair(solution: Solution[Any], canvas: Canvas) -> None:
    canvas.resize(WIDTH, 2 * HEIGHT)
    for top, stage, title in (
        (0, "original.", "design-figure-original"),
        (HEIGHT, "", "design-figure-repaired"),
    ):
        panel = Canvas(canvas.voice, canvas.hidden, canvas.question)
        draw_joint(solution, panel, Text(title), stage)
        canvas.paste(panel.drawing(), 0, top)


def draw_replacement(solution: Solution[Any], canvas: Canvas, given: FitRequest) -> None:
    """Each given zone in grey with its standard one next to it, all to one scale."""
    canvas.title(Text("design-figure-standard", size=Number(given.size)))
    parts = [member.part for member in given.members]
    pairs = [(Limits.of(solution, f"given.{part}"), Limits.of(solution, part)) for part in parts]
    levels = (step.value for pair in pairs for limits in pair for step in (limits.upper, limits.lower))
    scale = Scale.fitting(levels, 240, 540)
    zero_line(canvas, scale, canvas.width - 14)
    nominal_arrow(canvas, scale, glued("Ø", Number(given.size)))
    unit_note(canvas, "um")
    middles, width = ((318, 738), 84) if given.is_fit else ((520,), 170)
    for part, middle, (was, now) in zip(parts, middles, pairs, strict=True):
        look = HOLE_LOOK if part is Part.HOLE else SHAFT_LOOK
        left = scale.box(was.upper.value, was.lower.value, middle - width - 8, middle - 8)
        right = scale.box(now.upper.value, now.lower.value, middle + 8, middle + width + 8)
        canvas.zone(left, "grey", "x")
        canvas.zone(right, *look)
        canvas.label(part.label, Spot(middle, 82, "ct"), bold=True)
        name: Phrase = "?" if f"{part}.class" in canvas.hidden else class_of(solution, part)
        canvas.label(Text("design-figure-given"), Spot(middle - 12, 126, "rt"), size=SMALL + 2)
        canvas.label(name, Spot(middle + 12, 126, "lt"), size=SMALL + 2, bold=True)
        for box, limits, side in ((left, was, "left"), (right, now, "right")):
            figures = canvas.figure(limits.upper), canvas.figure(limits.lower)
            edge_labels(canvas, box, *figures, side, 104 if given.is_fit else 200)

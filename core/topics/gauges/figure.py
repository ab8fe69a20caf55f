from core.figures.canvas import Canvas
from core.solution import Solution
from core.text import Text, glued
from core.topics.fits.api import FitRequest, Limits, Part
from core.topics.gauges.diagram import Panel, Zone, draw_panels
from core.topics.gauges.sizes import GAUGES
from core.topics.gauges.solve import CHECKS, gauged_parts
from core.topics.gauges.summary import title


def draw(solution: Solution[FitRequest], canvas: Canvas) -> None:
    draw_panels(canvas, title(solution), [_panel(solution, part) for part in gauged_parts(solution)])


def _panel(solution: Solution[FitRequest], part: Part) -> Panel:
    gauge, limits, size = GAUGES[part], Limits.of(solution, part), solution.request.size
    checks = CHECKS if part is Part.SHAFT else ()
    return Panel(
        Text(f"gauge-heading-{gauge}"),
        glued("Ø", limits.nominal.figure),
        str(solution.facts.get(f"{part}.class", "")),
        part is Part.HOLE,
        limits.upper.value,
        limits.lower.value,
        [Zone.of(solution, f"{gauge}.{side}", Text(f"gauge-side-{side}"), size) for side in ("go", "nogo")],
        [Zone.of(solution, key, Text(f"gauge-{key.replace('.', '-')}"), size) for key in checks],
    )

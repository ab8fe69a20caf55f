"""An angle with its tolerance zone; a cone to scale, with its zones across and along the axis."""

from core.figures.canvas import SMALL, Canvas, Spot, arc
from core.figures.shapes import THICK, THIN, Box, Point
from core.figures.zones import HOLE_LOOK, SHAFT_LOOK, Look
from core.quantity import ZERO, Number
from core.solution import Solution, Step
from core.text import Phrase, Text, glued, spaced
from core.topics.cones.request import AngleRequest, Request
from core.topics.cones.shape import taper_name
from core.topics.fits.api import draw_fit

SHAPE_HEIGHT, FIT_HEIGHT, AXIAL_HEIGHT = 520, 620, 270
ZONE_SPAN = 8  # degrees: a real tolerance would be thinner than a line


def draw(solution: Solution[Request], canvas: Canvas) -> None:
    canvas.title(solution.designation)
    if isinstance(solution.request, AngleRequest):
        _draw_angle(canvas, solution, solution.request)
        return
    _draw_shape(canvas, solution)
    top = SHAPE_HEIGHT
    parts = [part for part in ("hole", "shaft") if f"{part}.max" in solution]
    if len(parts) == 2:
        panel = Canvas(canvas.voice, canvas.hidden, canvas.question)
        names = str(solution.facts["hole.class"]), str(solution.facts["shaft.class"])
        draw_fit(panel, solution, glued("Ø", solution["hole.nominal"].figure), names)
        canvas.paste(panel.drawing(), 0, top + FIT_HEIGHT - panel.height)
        top += FIT_HEIGHT
        edges = solution["base.min"], solution["base.max"]
        _draw_axial(canvas, top, Text("cone-picture-base"), edges, solution["base.nominal"], ("green", "x"))
    elif parts:
        edges = solution[f"{parts[0]}.axial.lower"], solution[f"{parts[0]}.axial.upper"]
        look = HOLE_LOOK if parts == ["hole"] else SHAFT_LOOK
        _draw_axial(canvas, top, Text("cone-picture-axial"), edges, None, look)
    canvas.resize(canvas.width, top + AXIAL_HEIGHT * bool(parts))


def _stated(canvas: Canvas, step: Step, with_unit: bool = False) -> Phrase:
    shown = with_unit and step.key not in canvas.hidden
    return spaced(step.symbol, "=", step.shown if shown else canvas.figure(step))


def _draw_shape(canvas: Canvas, solution: Solution[Request]) -> None:
    """The angle is always true. Sizes that were not given are drawn in a pleasant proportion."""
    k = float(solution["cone.k"].value)
    sizes = {
        name: solution[key] for name in ("large", "small", "length") if (key := f"cone.{name}") in solution
    }
    if len(sizes) == 3:
        large, small, length = (float(step.value) for step in sizes.values())
    else:
        length = min(1.8, 0.7 * k)
        large, small = 1, 1 - length / k
    scale = min(250 / large, 560 / max(length, 1e-9))
    axis, left, right = 290, 480 - length * scale / 2, 480 + length * scale / 2
    big, little = large * scale / 2, small * scale / 2
    corners = [(left, axis - big), (right, axis - little), (right, axis + little), (left, axis + big)]
    canvas.area(corners, "grey")
    canvas.outline(corners, THICK)
    canvas.line((left - 24, axis), (right + 24, axis), width=THIN, dashed=True)
    for name, edge, radius, way in (("large", left, big, -1), ("small", right, little, 1)):
        if name in sizes:
            x = edge + way * 50
            for y in (axis - radius, axis + radius):
                canvas.line((edge, y), (x + way * 10, y), width=THIN)
            canvas.dimension((x, axis - radius), (x, axis + radius))
            spot = Spot(x + way * 16, axis, "rm" if way < 0 else "lm")
            canvas.label(_stated(canvas, sizes[name]), spot, turned=True, within=300)
    if "length" in sizes:
        foot = axis + 165
        canvas.line((left, axis + big), (left, foot + 10), width=THIN)
        canvas.line((right, axis + little), (right, foot + 10), width=THIN)
        canvas.dimension((left, foot), (right, foot))
        canvas.label(_stated(canvas, sizes["length"]), Spot(480, foot + 14, "ct"))
    canvas.outline([(150, 96), (196, 112), (150, 128)])
    taper = "1:?" if "cone.k" in canvas.hidden else taper_name(solution["cone.k"].value)
    canvas.label(taper, Spot(210, 112, "lm"), bold=True, within=250)
    canvas.label(_stated(canvas, solution["cone.angle_arcsec"]), Spot(810, 112, "rm"), within=320)


def _draw_axial(
    canvas: Canvas, top: float, name: Phrase, edges: tuple[Step, Step], nominal: Step | None, look: Look
) -> None:
    """A zone that lies along the axis, measured from the nominal position."""
    origin = nominal.value if nominal else ZERO
    levels = [float(each) for each in (origin, *(edge.value for edge in edges))]
    span = max(levels) - min(levels) or 1
    zero, *ends = (250 + (level - min(levels)) / span * 460 for level in levels)
    box = Box(min(ends), top + 124, max(*ends, min(ends) + 4), top + 184)
    canvas.label(name, Spot(480, top + 14, "ct"), bold=True)
    canvas.zone(box, *look)
    canvas.arrow((60, box.bottom), (900, box.bottom))
    canvas.line((zero, box.top - 20), (zero, box.bottom + 8), width=THICK)
    canvas.label(_stated(canvas, nominal) if nominal else Number(ZERO), Spot(zero, box.top - 24, "cb"))
    for edge, x, anchor in ((edges[0], box.left + 24, "rt"), (edges[1], box.right - 24, "lt")):
        x = min(x, box.centre[0] - 10) if anchor == "rt" else max(x, box.centre[0] + 10)
        canvas.label(_stated(canvas, edge), Spot(x, box.bottom + 16, anchor), size=SMALL + 2, within=250)


def _draw_angle(canvas: Canvas, solution: Solution[Request], request: AngleRequest) -> None:
    opening = float(request.nominal) / 3600 if request.nominal else 35
    upper, lower = 0.5, -0.5
    if "angle.upper_arcsec" in solution:
        upper, lower = (float(solution[f"angle.{key}_arcsec"].value) for key in ("upper", "lower"))
    span = max(upper, 0) - min(lower, 0)
    high, low = (opening + min(ZONE_SPAN, opening) * edge / span for edge in (upper, lower))
    # The sector, whatever its opening, is fitted into the left of the picture.
    unit = [(0.0, 0.0), *arc((0, 0), 1, min(low, 0), max(high, opening))]
    (left, right), (top, bottom) = ((min(each), max(each)) for each in zip(*unit, strict=True))
    radius = min(500 / (right - left), 400 / (bottom - top))
    apex = 40 - left * radius, 320 - (top + bottom) / 2 * radius

    def at(degrees: float) -> Point:
        return arc(apex, radius, degrees, degrees)[0]

    zone = [apex, at(low), at(high)]
    canvas.area(zone, *SHAFT_LOOK)
    canvas.outline(zone)
    canvas.line(apex, at(0), width=THICK)
    canvas.line(apex, at(opening), width=THIN, dashed=True)
    canvas.line(*arc(apex, radius / 3, 0, opening), width=THIN)
    canvas.dimension(at(low), at(high))
    foot = apex[1] + bottom * radius + 40
    if "angle.length" in solution:
        for x in (apex[0], apex[0] + radius):
            canvas.line((x, apex[1]), (x, foot + 10), width=THIN)
        canvas.dimension((apex[0], foot), (apex[0] + radius, foot))
        length = _stated(canvas, solution["angle.length"], with_unit=True)
        canvas.label(length, Spot(apex[0] + radius / 2, foot + 14, "ct"))
    keys = ("nominal_arcsec", "max_arcsec", "min_arcsec", "tolerance_arcsec", "tolerance_urad", "linear")
    steps = [solution[key] for name in keys if (key := f"angle.{name}") in solution]
    for place, step in enumerate(steps):
        y = 320 + 62 * (place - (len(steps) - 1) / 2)
        canvas.label(_stated(canvas, step, with_unit=True), Spot(590, y, "lm"), within=355)
    canvas.resize(canvas.width, 690)
    canvas.label(Text("cone-picture-enlarged"), Spot(944, 680, "rb"), size=SMALL)

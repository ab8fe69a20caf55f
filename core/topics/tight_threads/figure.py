"""The zones of the diameters whose deviations are known; without any, the designation taken apart."""

from itertools import pairwise

from core.figures.canvas import SMALL, Canvas, Spot, spread
from core.figures.shapes import THIN, Box
from core.figures.zones import HOLE_LOOK, SHAFT_LOOK, Scale, unit_note, zero_line
from core.solution import Solution
from core.text import Phrase, Text, glued, spaced
from core.topics.fits.api import draw_fit
from core.topics.threads.request import designate as designate_thread
from core.topics.tight_threads.request import DIAMETERS, PITCH_KEYS, TightRequest, marking
from core.topics.tight_threads.solve import NUMERALS
from core.topics.tight_threads.summary import borders, class_name

TITLE_HEIGHT, ROW_HEIGHT, PANEL_HEIGHT = 90, 84, 520


def draw(solution: Solution[TightRequest], canvas: Canvas) -> None:
    request = solution.request
    canvas.title(marking(request))
    known = [key for key in request.keys if f"{key}.max" in solution]
    if not known:
        _draw_meaning(canvas, solution)
        return
    pitch, crest = ([key for key in known if (key in PITCH_KEYS) == wanted] for wanted in (True, False))
    top = TITLE_HEIGHT
    if len(pitch) == 2 and not request.groups:
        size = spaced("d₂ =", canvas.figure(solution["thread.d2"]))
        names = class_name(request, pitch[0]), class_name(request, pitch[1])
        draw_fit(canvas, solution, size, names, (*PITCH_KEYS, "pitch_fit"))
        top, pitch = canvas.height, []
    for keys in filter(None, (pitch, crest)):
        panel = Canvas(canvas.voice, canvas.hidden, canvas.question)
        _draw_zones(panel, solution, keys)
        canvas.paste(panel.drawing(), 0, top)
        top += PANEL_HEIGHT
    canvas.resize(canvas.width, top)


def _draw_meaning(canvas: Canvas, solution: Solution[TightRequest]) -> None:
    request = solution.request
    size = Text("tight-picture-size", pitch=canvas.figure(solution["thread.pitch"]))
    rows: list[tuple[Phrase, Phrase, str]] = [(designate_thread(request.thread), size, "")]
    for key in request.keys:
        part = key.partition(".")[0]
        name = (
            class_name(request, key) if key in request.classes else glued("[", class_name(request, key), "]")
        )
        diameter = Text(f"tight-diameter-{key.replace('.', '-')}")
        rows.append((name, spaced(glued(Text(f"tight-part-{part}"), ":"), diameter, DIAMETERS[key]), part))
    if request.groups:
        rows.append((f"({request.groups})", Text("tight-picture-groups"), ""))
    for place, (name, meaning, part) in enumerate(rows):
        box = Box(24, TITLE_HEIGHT + place * ROW_HEIGHT, 300, TITLE_HEIGHT + place * ROW_HEIGHT + 64)
        canvas.area(box.corners, HOLE_LOOK[0] if part == "nut" else SHAFT_LOOK[0] if part else "grey")
        canvas.outline(box.corners)
        canvas.label(name, Spot(*box.centre), size=38, bold=True, within=256)
        canvas.arrow((box.right, box.centre[1]), (350, box.centre[1]))
        canvas.label(meaning, Spot(362, box.centre[1], "lm"), within=580)
    canvas.resize(canvas.width, TITLE_HEIGHT + len(rows) * ROW_HEIGHT + 10)


def _draw_zones(canvas: Canvas, solution: Solution[TightRequest], keys: list[str]) -> None:
    """The nut's zone on the left and the stud's on the right, each cut into its groups."""
    canvas.resize(canvas.width, PANEL_HEIGHT)
    edges = {key: borders(solution, key) for key in keys}
    scale = Scale.fitting((step.value for steps in edges.values() for step in steps), 100, 420)
    zero_line(canvas, scale, canvas.width - 14)
    unit_note(canvas, "um")
    for key, steps in edges.items():
        is_nut = key.startswith("nut")
        left = 250 if is_nut else 570
        name = spaced(DIAMETERS[key], class_name(solution.request, key))
        canvas.label(name, Spot(left + 80, 14, "ct"), bold=True)
        for numeral, (lower, upper) in zip(NUMERALS, pairwise(steps), strict=False):
            box = scale.box(upper.value, lower.value, left, left + 160)
            canvas.zone(box, *(HOLE_LOOK if is_nut else SHAFT_LOOK))
            if len(steps) > 2 and box.bottom - box.top > 38:
                canvas.label(numeral, Spot(*box.centre), size=SMALL, bold=True, plate=True)
        levels = [scale.y(step.value) for step in steps]
        x, way = (left, -1) if is_nut else (left + 160, 1)
        for step, level, row in zip(steps, levels, spread(levels, 44, 70, 455), strict=True):
            canvas.line((x, level), (x + way * 22, row), width=THIN)
            spot = Spot(x + way * 30, row, "rm" if is_nut else "lm")
            canvas.label(canvas.figure(step), spot, plate=True, within=140)

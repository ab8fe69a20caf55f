"""From a drawing to a PNG.

Two 8-bit layers are much quicker to draw and compress than one in full colour: flat tints, and ink
that is drawn at twice the size to smooth it. Their sum indexes a palette of every tint at every
depth of ink.
"""

import io
import math
from collections.abc import Iterator
from functools import cache, lru_cache

from PIL import Image, ImageChops, ImageDraw

from core.figures.fonts import LINE_HEIGHT, font
from core.figures.shapes import Area, Drawing, Hatch, Label, Line, Point, Tint

SMOOTHING = 2
INK_LEVELS = 16
INK = (20, 24, 32)
TINTS: dict[Tint, tuple[int, int, int]] = {
    "white": (255, 255, 255),
    "blue": (196, 222, 250),
    "orange": (255, 220, 176),
    "green": (196, 236, 200),
    "red": (252, 198, 198),
    "grey": (232, 234, 238),
}
FULL_INK = INK_LEVELS - 1
HATCH_PITCH, HATCH_INK = 14, 10
HATCH_SHEET = 256  # pixels; sheets of hatching come in its multiples, so that one serves many areas
DASH, DASH_GAP = 12, 7


def render(drawing: Drawing, scale: int = 1, colour: bool = True) -> bytes:
    """The PNG. For paper, raise the scale and drop the colour."""
    size = drawing.width * scale, drawing.height * scale
    tints = Image.new("L", size)
    ink = Image.new("L", (size[0] * SMOOTHING, size[1] * SMOOTHING))
    for shape in drawing.shapes:
        if isinstance(shape, Area):
            _area(shape, tints, ink, scale)
        elif isinstance(shape, Line):
            _line(shape, ImageDraw.Draw(ink), scale * SMOOTHING)
    ink = ink.reduce(SMOOTHING)
    for label in drawing.labels:
        _label(label, tints, ink, scale)
    picture = ImageChops.add(tints, ink)
    picture.putpalette(_palette(colour))
    png = io.BytesIO()
    picture.save(png, "PNG", compress_level=1)
    return png.getvalue()


def _scaled(points: tuple[Point, ...], factor: float) -> list[Point]:
    return [(x * factor, y * factor) for x, y in points]


def _area(area: Area, tints: Image.Image, ink: Image.Image, scale: int) -> None:
    corners = _scaled(area.corners, scale * SMOOTHING)
    if area.tint == "black":
        ImageDraw.Draw(ink).polygon(corners, FULL_INK)
        return
    ImageDraw.Draw(tints).polygon(_scaled(area.corners, scale), list(TINTS).index(area.tint) * INK_LEVELS)
    if area.opaque:
        ImageDraw.Draw(ink).polygon(corners, 0)
    if area.hatch:
        xs, ys = zip(*corners, strict=True)
        box = int(min(xs)), int(min(ys)), int(max(xs)) + 1, int(max(ys)) + 1
        inside = Image.new("L", (box[2] - box[0], box[3] - box[1]))
        ImageDraw.Draw(inside).polygon([(x - box[0], y - box[1]) for x, y in corners], 255)
        width, height = (side - side % -HATCH_SHEET for side in inside.size)
        # Of two images, `darker` takes as much as the smaller one covers.
        strokes = ImageChops.darker(inside, _hatching(area.hatch, (width, height), scale * SMOOTHING))
        ink.paste(ImageChops.lighter(ink.crop(box), strokes), box)


@lru_cache(maxsize=12)
def _hatching(hatch: Hatch, size: tuple[int, int], factor: int) -> Image.Image:
    width, height = size
    sheet = Image.new("L", size)
    pen = ImageDraw.Draw(sheet)
    for x in range(-height, width, HATCH_PITCH * factor):
        if hatch != "\\":
            pen.line([(x, height), (x + height, 0)], HATCH_INK, round(1.5 * factor))
        if hatch != "/":
            pen.line([(x, 0), (x + height, height)], HATCH_INK, round(1.5 * factor))
    return sheet


def _line(line: Line, pen: ImageDraw.ImageDraw, factor: int) -> None:
    for stroke in _dashes(line) if line.dashed else [line.points]:
        pen.line(_scaled(stroke, factor), FULL_INK, round(line.width * factor), joint="curve")


def _dashes(line: Line) -> Iterator[tuple[Point, ...]]:
    for (x0, y0), (x1, y1) in line.segments():
        length = math.dist((x0, y0), (x1, y1))
        for start in range(0, int(length), DASH + DASH_GAP):
            shares = start / length, min(start + DASH, length) / length
            yield tuple((x0 + (x1 - x0) * share, y0 + (y1 - y0) * share) for share in shares)


def _label(label: Label, tints: Image.Image, ink: Image.Image, scale: int) -> None:
    box = label.box
    if label.plate:
        plate = [(box.left - 5) * scale, box.top * scale, (box.right + 5) * scale, box.bottom * scale]
        for layer in (tints, ink):
            ImageDraw.Draw(layer).rectangle(plate, 0)
    letters = _letters(label.text, label.size * scale, label.bold, label.align)
    if label.turned:
        letters = letters.transpose(Image.Transpose.ROTATE_90)
    ink.paste(FULL_INK, (int(box.left * scale), int(box.top * scale)), letters)


@lru_cache(maxsize=256)
def _letters(text: str, size: int, bold: bool, align: str) -> Image.Image:
    face = font(size, bold)
    rows = text.split("\n")
    widths = [face.getlength(row) for row in rows]
    letters = Image.new("L", (math.ceil(max(widths)) + 2, math.ceil(len(rows) * size * LINE_HEIGHT) + 2))
    share = {"left": 0, "centre": 0.5, "right": 1}[align]
    for index, (row, width) in enumerate(zip(rows, widths, strict=True)):
        corner = round((max(widths) - width) * share), round(index * size * LINE_HEIGHT)
        ImageDraw.Draw(letters).text(corner, row, 255, face)
    return letters


@cache
def _palette(colour: bool) -> bytes:
    return bytes(
        round(paper + (dark - paper) * level / (INK_LEVELS - 1))
        for tint in TINTS.values()
        for level in range(INK_LEVELS)
        for paper, dark in zip(tint if colour else TINTS["white"], INK if colour else (0, 0, 0), strict=True)
    )

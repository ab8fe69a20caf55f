import io

import segno
from PIL import Image, ImageDraw

from bot.documents.contents import QrCode
from core.figures.fonts import font

SIDE, FOOT = 1000, 150


def qr_png(picture: QrCode) -> bytes:
    """Large enough for a projector, with the short code beneath."""
    code, symbol = segno.make_qr(picture.url, error="m"), io.BytesIO()
    code.save(symbol, kind="png", scale=SIDE // int(code.symbol_size()[0]))
    square = Image.open(symbol)
    page = Image.new("L", (SIDE, SIDE + FOOT), 255)
    page.paste(square, ((SIDE - square.width) // 2, 0))
    ImageDraw.Draw(page).text(
        (SIDE / 2, SIDE + FOOT / 3), picture.caption, 0, font(100, bold=True), anchor="mm"
    )
    png = io.BytesIO()
    page.save(png, "PNG")
    return png.getvalue()

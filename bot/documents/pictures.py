"""Any picture that a reply can carry: plain data until it is about to be sent."""

import asyncio
import hashlib
from concurrent.futures import ThreadPoolExecutor
from typing import TypeAlias

from pydantic import TypeAdapter

from bot.documents.contents import HeatMap, ProgressChart, QrCode
from core.figures.shapes import Drawing

Picture: TypeAlias = Drawing | ProgressChart | HeatMap | QrCode

_PICTURE: TypeAdapter[Picture] = TypeAdapter(Picture)
_DIAGRAMS = ThreadPoolExecutor(2, "diagrams")
# Charts and files queue apart from diagrams, on one thread because matplotlib is not thread-safe.
SLOW_WORK = ThreadPoolExecutor(1, "documents")


def fingerprint(picture: Picture) -> str:
    """The same for equal pictures, so a corrected figure is never served from an old upload."""
    return hashlib.blake2b(_PICTURE.dump_json(picture), digest_size=16).hexdigest()


def png_now(picture: Picture) -> bytes:
    if isinstance(picture, Drawing):
        from core.figures.render import render

        return render(picture)
    if isinstance(picture, QrCode):
        from bot.documents.qr import qr_png

        return qr_png(picture)
    from bot.documents import charts

    return charts.heat_map(picture) if isinstance(picture, HeatMap) else charts.progress(picture)


async def png(picture: Picture) -> bytes:
    """Drawn off the event loop."""
    pool = _DIAGRAMS if isinstance(picture, Drawing) else SLOW_WORK
    return await asyncio.get_running_loop().run_in_executor(pool, png_now, picture)

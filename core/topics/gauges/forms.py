from dataclasses import replace

from core.topic import Form, offered
from core.topics.fits.api import SIZE, ZONE

_HOLE = replace(ZONE, name="hole", choices=offered("H7", "H8", "H9", "H11", "K7", "P7"))
_SHAFT = replace(ZONE, name="shaft", choices=offered("h6", "g6", "k6", "r6", "f7", "d9"))
_PLUG, _SNAP, _BOTH = (
    replace(SIZE, pattern=f"{word} {{}}", is_list=False) for word in ("plug", "snap", "gauge")
)

FORMS = (
    Form("plug", "gauges", (_PLUG, _HOLE), ("40", "P7")),
    Form("snap", "gauges", (_SNAP, _SHAFT), ("200", "k6")),
    Form("fit", "gauges", (_BOTH, _HOLE, replace(_SHAFT, pattern="/{}")), ("32", "H7", "r6")),
)

from dataclasses import replace

from core.topic import Form, offered
from core.topics.fits.api import SIZE, ZONE
from core.topics.instrument_choice.exercises import SECTION
from core.topics.instrument_choice.read import PROPOSED

_SIZE = replace(SIZE, pattern="instrument {}", is_list=False)
_ZONE = replace(ZONE, choices=offered("H7", "H8", "H11", "h6", "k6", "d9"))
_FIT = replace(ZONE, name="fit", choices=offered("H7/g6", "H7/k6", "H7/p6", "H8/f7", "H9/d9", "H11/d11"))
FORMS = (
    Form("part", SECTION, (_SIZE, _ZONE), ("30", "H7")),
    Form("fit", SECTION, (_SIZE, _FIT), ("200", "H7/p6")),
    Form(
        "verdict",
        SECTION,
        (_SIZE, _ZONE, replace(PROPOSED, pattern=", {} suitable")),
        ("40", "k6", "МК 25-50"),
    ),
)

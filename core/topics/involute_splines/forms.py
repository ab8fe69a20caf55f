from dataclasses import replace

from core.text import Text
from core.topic import Form, offered
from core.topics.involute_splines.exercises import DIAMETER_FITS
from core.topics.involute_splines.read import DIAMETER, FIT, FLANKS, MODULE
from core.topics.involute_splines.solve import FIT_KEYS
from core.topics.splines.exercises import SECTION
from core.topics.splines.read import CENTRING

_SIZES = (replace(DIAMETER, pattern="involute {}"), replace(MODULE, pattern="×{}"))
_FLANK_FITS = offered("9H/9g", "9H/9h", "9H/8f", "7H/8k")
_CENTRINGS = tuple((Text(f"involute-centring-{name}"), name) for name in FIT_KEYS)

FORMS = (
    Form(
        "flanks",
        SECTION,
        (*_SIZES, replace(FLANKS, name="fit", pattern="×{}", choices=_FLANK_FITS, is_optional=True)),
        ("50", "2", "9H/9g"),
    ),
    Form(
        "diameter",
        SECTION,
        (*_SIZES, replace(CENTRING, choices=_CENTRINGS), replace(FIT, choices=offered(*DIAMETER_FITS))),
        ("50", "2", "outer", "H7/g6"),
    ),
)

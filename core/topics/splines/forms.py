from dataclasses import replace

from core.topic import Field, Form, offered
from core.topics.splines.exercises import SECTION
from core.topics.splines.read import CENTRING, DESIGNATION, FITS, INNER, JOINT, OUTER, TEETH, WIDTH

_CENTRING = replace(CENTRING, pattern="{}-")
_DIAMETER_FITS = ("H7/f7", "H7/g6", "H7/js6")

FORMS = (
    Form(
        "limits",
        SECTION,
        (
            _CENTRING,
            replace(TEETH, pattern="{}"),
            replace(INNER, pattern="×{}"),
            replace(FITS["d"], choices=offered(*_DIAMETER_FITS), is_optional=True),
            replace(OUTER, pattern="×{}"),
            replace(FITS["D"], choices=offered(*_DIAMETER_FITS, "H12/a11"), is_optional=True),
            replace(WIDTH, pattern="×{}"),
            replace(FITS["b"], choices=offered("D9/h9", "D9/f8", "F8/f8", "F8/js7", "F10/f9")),
        ),
        ("d", "8", "36", "H7/g6", "42", "", "7", "D9/h9"),
    ),
    Form(
        "choice",
        SECTION,
        (
            _CENTRING,
            Field("sizes", "{}", offered("6×23×26", "8×36×42", "8×56×62", "10×72×78"), shape=DESIGNATION),
            JOINT,
        ),
        ("D", "8×56×62", "sliding"),
    ),
)

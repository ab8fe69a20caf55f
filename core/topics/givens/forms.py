from dataclasses import replace

from core.text import Text
from core.topic import Form
from core.topics.fits.api import BASIC, Part
from core.topics.givens.read import CLEARANCE, LIMIT, NOMINAL_SIZE, TOLERANCE

_SYSTEMS = tuple((Text(f"fit-system-{part}"), f"{part} basis") for part in (Part.HOLE, Part.SHAFT))
_EXTREMES = tuple(
    (Text(f"fit-step-{name.lower()[0]}_{name[1:]}"), name) for name in ("Smin", "Smax", "Nmin", "Nmax")
)

FORMS = (
    Form(
        "size",
        "limits",
        (
            NOMINAL_SIZE,
            replace(LIMIT, name="max", pattern="; max {}", is_list=False),
            replace(LIMIT, name="min", pattern="; min {}", is_list=False),
        ),
        ("40", "40,05", "39,98"),
    ),
    Form(
        "fit",
        "fits",
        (
            NOMINAL_SIZE,
            replace(BASIC, pattern="; {}", choices=_SYSTEMS),
            replace(TOLERANCE, name="hole", pattern="; TD = {}"),
            replace(TOLERANCE, name="shaft", pattern="; Td = {}"),
            replace(
                BASIC,
                name="extreme",
                pattern="; {}",
                choices=_EXTREMES,
                options={"clearance": "S", "interference": "N"},
            ),
            replace(CLEARANCE, pattern=" = {}"),
        ),
        ("75", "hole basis", "42", "20", "Nmin", "8"),
    ),
)

from dataclasses import replace
from typing import Any

from core.reading import Either, Notation
from core.text import Text
from core.topic import Field, Form, offered
from core.topics.fit_design.exercises import SECTION
from core.topics.fit_design.joint import PARTS
from core.topics.fit_design.read.composing import BASIC_GRADE, FIT_LETTER
from core.topics.fit_design.read.inputs import BASIS, CLASS_OPENS, FIT
from core.topics.fit_design.read.mating import KIND
from core.topics.fit_design.read.repair import REPAIRED
from core.topics.fit_design.read.selection import BOUND, GAP
from core.topics.fits.api import DEVIATION, SIZE, take_class, take_deviations

_PART = Field(
    "part",
    ", {}",
    tuple((Text(f"fit-part-{part}"), part.value) for part in PARTS),
    options={part.value: part for part in PARTS},
)
_SIZE = replace(SIZE, pattern=" {}", is_list=False)
_ZONE: Field[Any] = Field(
    "zone", " {}", shape=Either[Any](Notation(CLASS_OPENS, take_class), Notation("[-+±0(]", take_deviations))
)
_BOUND = replace(BOUND, is_list=False)

FORMS = (
    Form(
        "compose",
        SECTION,
        (replace(BASIS, pattern="{}"), _SIZE, FIT_LETTER, BASIC_GRADE),
        ("hole basis", "20", "g", "7"),
    ),
    Form(
        "mate",
        SECTION,
        (replace(_PART, pattern="mate for {}"), _SIZE, _ZONE, KIND),
        ("hole", "15", "+0,018", "interference"),
    ),
    Form(
        "standardise",
        SECTION,
        (replace(_PART, pattern="standardise {}"), _SIZE, DEVIATION),
        ("hole", "55", "+0,046"),
    ),
    Form(
        "select",
        SECTION,
        (
            replace(_SIZE, pattern="select {}"),
            GAP,
            replace(_BOUND, name="least", pattern=" {}"),
            replace(_BOUND, name="most", pattern="..{}"),
            replace(BASIS, is_optional=True),
        ),
        ("40", "clearance", "20", "80", ""),
    ),
    Form(
        "repair",
        SECTION,
        (
            replace(_SIZE, pattern="repair {}"),
            replace(FIT, choices=offered("H7/f7", "H7/g6", "H8/e8", "H7/k6")),
            _PART,
            REPAIRED,
        ),
        ("100", "H7/g6", "shaft", "102,6 +0,02"),
    ),
    Form("probability", SECTION, (replace(_SIZE, pattern="probability {}"), FIT), ("30", "H7/k6")),
)

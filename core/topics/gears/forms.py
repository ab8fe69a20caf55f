from dataclasses import replace

from core.topic import Field, Form
from core.topics.gears.inputs import (
    BACKLASH,
    BY_NORM,
    CLASS,
    DESIGNATION,
    LIMITS,
    MATING,
    MEASURED,
    MODULE,
    TEETH,
    TOLERANCE,
)

FORMS = (
    Form(
        "compose",
        "gears",
        (
            replace(BY_NORM["kinematic"], pattern="gear {}"),
            *(replace(field, pattern="-{}") for field in (BY_NORM["smoothness"], BY_NORM["contact"], MATING)),
            TOLERANCE,
            CLASS,
        ),
        ("8", "7", "N", "E", "d", "II"),
    ),
    Form(
        "backlash",
        "gears",
        (Field("designation", "gear {}", shape=DESIGNATION), *BACKLASH.values()),
        ("7-Ca/V", "100", "50", "75"),
    ),
    Form(
        "degree",
        "gears",
        (replace(TEETH, pattern="z={}"), MODULE, *MEASURED.values(), *LIMITS.values()),
        ("36", "2.5", "25", "16", "6=20 7=30", "6=20 7=30"),
    ),
)

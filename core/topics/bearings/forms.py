from dataclasses import replace

from core.reading import Either
from core.text import Text
from core.topic import Field, Form, offered
from core.topics.bearings.inputs import (
    BOX,
    CLASS,
    HOLLOW,
    MARKING,
    NUMBER,
    OVERLOAD,
    RADIAL,
    SEAT_CLASS,
    SIZE,
    STATE,
)

_NUMBER = replace(NUMBER, shape=Either(NUMBER.shape or MARKING, MARKING, BOX), within=None)
_DIAMETER = replace(SIZE, is_list=False)
_SHAFT = Field("shaft", "/{}", offered("g6", "h6", "js6", "k6", "m6", "n6"), shape=SEAT_CLASS)
_HOUSING = Field("housing", " {}", offered("G7", "H7", "JS7", "K7", "N7", "P7"), shape=SEAT_CLASS)
_SEATS = (replace(each, pattern=f" {each.name} {{}}", is_optional=True) for each in (_SHAFT, _HOUSING))
_TURNING = replace(
    STATE,
    pattern=" rotating {}",
    choices=tuple((Text(f"bearing-part-{seat}"), seat) for seat in ("shaft", "housing")),
    options=dict.fromkeys(("shaft", "inner", "bearings.housing", "outer"), "turns"),
)

FORMS = (
    Form("seats", "bearings", (_NUMBER, CLASS, *_SEATS), ("213", "6", "h6", "P7")),
    Form("inner", "bearings", (_DIAMETER, replace(CLASS, pattern=" L{}"), _SHAFT), ("60", "0", "m6")),
    Form("outer", "bearings", (_DIAMETER, _HOUSING, replace(CLASS, pattern="/l{}")), ("85", "G7", "0")),
    Form(
        "load",
        "bearings",
        (_NUMBER, CLASS, _TURNING, RADIAL, OVERLOAD, HOLLOW),
        ("1000912", "0", "shaft", "15", "150", "0,4"),
    ),
)

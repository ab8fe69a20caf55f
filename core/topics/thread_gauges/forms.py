from dataclasses import replace

from core.topic import Form, offered
from core.topics.threads.inputs import FORM_FIELDS

_DIAMETER, _PITCH, _CLASSES = FORM_FIELDS

FORMS = (
    Form(
        "thread",
        "gauges",
        (
            replace(_DIAMETER, pattern="gauge M{}"),
            _PITCH,
            replace(_CLASSES, choices=offered("6H", "7H", "6g", "8g", "6H/6g")),
        ),
        ("24", "", "8H"),
    ),
)

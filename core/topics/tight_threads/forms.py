from dataclasses import replace

from core.topic import Form, offered
from core.topics.threads.inputs import FORM_FIELDS
from core.topics.tight_threads.read import DEVIATIONS
from core.topics.tight_threads.request import INTERFERENCE, TRANSITION

_DIAMETER, _PITCH, _CLASSES = FORM_FIELDS

FORMS = (
    Form(
        "thread",
        "tight_threads",
        (
            replace(_DIAMETER, choices=offered("8", "10", "12", "16", "20", "24")),
            _PITCH,
            replace(_CLASSES, choices=offered(*INTERFERENCE.fits, *TRANSITION.fits)),
            replace(DEVIATIONS, name="nut", pattern=" D2 {}", is_list=False),
            replace(DEVIATIONS, name="bolt", pattern=" d2 {}", is_list=False),
        ),
        ("16", "", "2H5C(2)/3p(2)", "+80 0", "+130 +50"),
    ),
)

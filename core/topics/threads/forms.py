from dataclasses import replace

from core.topic import Form
from core.topics.threads.inputs import FORM_FIELDS

_DIAMETER, _PITCH, _CLASSES = FORM_FIELDS

FORMS = (
    Form("thread", "threads", (_DIAMETER, _PITCH, replace(_CLASSES, is_optional=True)), ("24", "", "8H/8g")),
)

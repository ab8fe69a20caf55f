from dataclasses import replace

from core.topic import Form
from core.topics.chains.read import METHOD, TERM, WAY

_LINKS = (
    replace(TERM, name="increasing", pattern="chain inc {}"),
    replace(TERM, name="decreasing", pattern="; dec {}"),
)
_REQUIRED = replace(TERM, name="required", pattern="; A0={}")

FORMS = (
    Form(
        "check",
        "chains",
        (*_LINKS, replace(_REQUIRED, is_optional=True), METHOD),
        ("60H11; 20H11", "35h7; 40h7", "", "max-min"),
    ),
    Form(
        "design",
        "chains",
        (*_LINKS, _REQUIRED, WAY, METHOD),
        ("50", "3; 43,8; 3", "0,2+0,25", "one grade", "max-min"),
    ),
)

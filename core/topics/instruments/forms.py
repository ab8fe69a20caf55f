from dataclasses import replace

from core.topic import Form, offered
from core.topics.instruments.exercises import SECTION
from core.topics.instruments.read import ANGLE_DIVISION, ANGLE_READING, DIAL_READING, DIVISION, JAWS, READING

FORMS = (
    Form(
        "caliper",
        SECTION,
        (replace(READING, pattern="штангенциркуль {}"), DIVISION, JAWS),
        ("34,35", "0.05", "10"),
    ),
    Form("micrometer", SECTION, (replace(READING, pattern="микрометр {}"),), ("12,66",)),
    Form("depth", SECTION, (replace(READING, pattern="глубиномер {}"),), ("37,42",)),
    Form(
        "protractor",
        SECTION,
        (
            replace(ANGLE_READING, name="angle", pattern="угломер {}"),
            replace(ANGLE_DIVISION, choices=offered("2′", "5′")),
        ),
        ("35 24", "2′"),
    ),
    Form("dial", SECTION, (replace(DIAL_READING, pattern="индикатор {}"),), ("3,47",)),
)

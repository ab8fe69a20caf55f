from dataclasses import replace

from core.text import Text
from core.topic import Field, Form, offered
from core.topics.keys.read import CRUSHING, DIAMETER, JOINT, KEY_LENGTH, KIND, MARKING, TORQUE
from core.topics.keys.request import Kind

FORMS = (
    Form("parallel", "keys", (DIAMETER, KEY_LENGTH, JOINT), ("25", "25", "normal")),
    Form("strength", "keys", (DIAMETER, KEY_LENGTH, TORQUE, CRUSHING), ("50", "70", "700", "120")),
    Form(
        "woodruff",
        "keys",
        (replace(DIAMETER, pattern="Woodruff key Ø{}"), replace(JOINT, choices=JOINT.choices[1:])),
        ("20", "normal"),
    ),
    Form(
        "marking",
        "keys",
        (
            Field("sizes", "key {}", offered("8×7×25", "2-18×11×100"), shape=MARKING),
            replace(KIND, choices=tuple((Text(f"key-kind-{kind}"), kind.value) for kind in Kind)),
        ),
        ("4-18×11×100", "taper"),
    ),
)

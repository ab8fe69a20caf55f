from core.text import Text
from core.topic import Field, Form, offered
from core.topics.fit_design.exercises import SECTION
from core.topics.fits.api import KINDS

_PARTS = ((Text("fit-part-hole"), "hole"), (Text("fit-part-shaft"), "shaft"))
_SYSTEMS = ((Text("fit-system-hole"), "hole basis"), (Text("fit-system-shaft"), "shaft basis"))
_GAPS = ((Text("design-figure-clearance"), "clearance"), (Text("design-figure-interference"), "interference"))
_SIZE = Field("size", " {}")

FORMS = (
    Form(
        "compose",
        SECTION,
        (
            Field("basis", "{}", _SYSTEMS),
            _SIZE,
            Field("letter", " fit {}", offered("f", "g", "h", "k", "p", "s")),
            Field("grade", " grade {}", offered("6", "7", "8", "9", "11")),
        ),
        ("hole basis", "20", "g", "7"),
    ),
    Form(
        "mate",
        SECTION,
        (
            Field("part", "mate for {}", _PARTS),
            _SIZE,
            Field("zone", " {}"),
            Field("kind", ", {}", tuple((label, kind) for kind, label in KINDS.items())),
        ),
        ("hole", "15", "+0,018", "interference"),
    ),
    Form(
        "standardise",
        SECTION,
        (Field("part", "standardise {}", _PARTS), _SIZE, Field("deviations", " {}")),
        ("hole", "55", "+0,046"),
    ),
    Form(
        "select",
        SECTION,
        (
            Field("size", "select {}"),
            Field("gap", ", {}", _GAPS),
            Field("least", " {}"),
            Field("most", "..{}"),
            Field("basis", ", {}", _SYSTEMS, is_optional=True),
        ),
        ("40", "clearance", "20", "80", ""),
    ),
    Form(
        "repair",
        SECTION,
        (
            Field("size", "repair {}"),
            Field("fit", " {}", offered("H7/f7", "H7/g6", "H8/e8", "H7/k6")),
            Field("part", ", {}", _PARTS),
            Field("repaired", " {}"),
        ),
        ("100", "H7/g6", "shaft", "102,6 +0,02"),
    ),
    Form(
        "probability",
        SECTION,
        (Field("size", "probability {}"), Field("fit", " {}", offered("H7/js6", "H7/k6", "H7/m6", "H7/n6"))),
        ("30", "H7/k6"),
    ),
)

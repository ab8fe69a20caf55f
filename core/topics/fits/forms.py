from dataclasses import replace

from core.text import Text
from core.topic import Field, Form, offered
from core.topics.fits.inputs import DEVIATION, SIZE, ZONE
from core.topics.fits.read import ACCURACY, MEASURED

PART = Field(
    "part",
    "{} ",
    ((Text("fit-part-hole"), "hole"), (Text("fit-part-shaft"), "shaft")),
    options={"hole": "hole", "shaft": "shaft"},
)
HOLE = replace(ZONE, name="hole", choices=offered("H6", "H7", "H8", "H9", "H11", "K7"))
SHAFT = replace(ZONE, name="shaft", pattern="/{}", choices=offered("f7", "g6", "h6", "k6", "p6", "s6"))

FORMS = (
    Form("class", "limits", (SIZE, ZONE), ("40", "P7")),
    Form("deviations", "limits", (PART, SIZE, DEVIATION), ("shaft", "15", "+0,3 -0,2")),
    Form("general", "limits", (SIZE, ACCURACY), ("50", "m")),
    Form("inspection", "inspection", (SIZE, ZONE, MEASURED), ("30", "H7", "30,025")),
    Form("fit", "fits", (SIZE, HOLE, SHAFT), ("30", "H7", "k6")),
)

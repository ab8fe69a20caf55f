from dataclasses import replace

from core.topic import Form
from core.topics.cones.read import BASE, CLASSES, CONE_LENGTH, DEGREE, LARGE, NOMINAL, SIZE, SMALL, TAPER

_DIAMETER = replace(SIZE, pattern="Ø{}", is_list=False)

FORMS = (
    Form("angle", "cones", (replace(DEGREE, pattern="AT{}"), CONE_LENGTH, NOMINAL), ("8", "30", "45°")),
    Form("shape", "cones", (replace(LARGE, pattern="cone D={}"), SMALL, CONE_LENGTH), ("50", "40", "100")),
    Form("fit", "cones", (_DIAMETER, CLASSES, TAPER, BASE), ("15", "H7/js7", "1:7", "5")),
    Form("grade", "cones", (_DIAMETER, TAPER, DEGREE, CONE_LENGTH, BASE), ("15", "1:7", "8", "30", "5")),
)

from dataclasses import replace
from typing import Any

from core.reading import LENGTH, Either
from core.topic import Form
from core.topics.dimensioning.read import DEVIATION, METHOD, RUN_OF_STEPS, STEPS

_STEPS = replace(STEPS, shape=Either[Any](RUN_OF_STEPS, LENGTH))
FORMS = (Form("shaft", "dimensioning", (METHOD, _STEPS, DEVIATION), ("baseline", "30 20 40", "0.1")),)

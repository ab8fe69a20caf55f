from core.topic import Form
from core.topics.dimensioning.read import DEVIATION, METHOD, STEPS

FORMS = (Form("shaft", "dimensioning", (METHOD, STEPS, DEVIATION), ("baseline", "30 20 40", "0.1")),)

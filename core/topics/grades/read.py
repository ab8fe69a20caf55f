from dataclasses import replace

from core.reading import Declaration, Facts, MissingError
from core.topics.fits.api import GRADE, GRADE_NOTATION, SIZE, grade_name, nominal
from core.topics.grades.request import GradeRequest


def _build(facts: Facts) -> list[GradeRequest]:
    if not (size := nominal(facts)):
        raise MissingError(SIZE)
    return [GradeRequest(size.value, grade_name(rank)) for rank in dict.fromkeys(facts.values(GRADE))]


DECLARATION = Declaration(
    name="grade",
    cues=((GRADE,),),
    fields=(replace(SIZE, labels=(*SIZE.labels, "tolerance")), GRADE),
    notations=(GRADE_NOTATION,),
    build=_build,
    knows="fits.general",
    asks={"tolerance": "size.tolerance"},
)

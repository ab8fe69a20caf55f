from dataclasses import replace

from core.quantity import UM, Number, amount
from core.reading import LENGTH, Declaration, Facts, Field, MissingError
from core.refusal import undefined
from core.standards import Edition
from core.text import Text
from core.topics.fits.api import (
    FEWEST_MICROMETRES,
    GRADE,
    GRADE_NOTATION,
    GRADES,
    SIZE,
    grade_cell,
    grade_name,
    nominal,
)
from core.topics.grades.request import GradeRequest

TOLERANCE = Field("tolerance", shape=LENGTH, labels=("tolerance",))


def _build(facts: Facts) -> list[GradeRequest]:
    if not (size := nominal(facts)):
        raise MissingError(SIZE)
    return [GradeRequest(size.value, grade_name(rank)) for rank in dict.fromkeys(facts.values(GRADE))]


def _build_from_tolerance(facts: Facts) -> list[GradeRequest]:
    """The coarsest grade that keeps within the tolerance."""
    if facts.peek(GRADE):
        return []
    given = facts.one(TOLERANCE)
    if not given or not (size := nominal(facts)):
        raise MissingError(SIZE)
    tolerance = given.value / 1000 if not given.unit and given.value >= FEWEST_MICROMETRES else given.value
    cells = {
        grade: cell.value for grade in GRADES if (cell := grade_cell(size.value, grade, Edition.CURRENT))
    }
    grade = next((each for each in reversed(cells) if cells[each] <= tolerance), None)
    if grade is None:
        raise undefined(Text("grade-none", tolerance=amount(tolerance, UM), size=Number(size.value)))
    if cells[grade] != tolerance:
        facts.notes.append(Text("grade-note-finer", tolerance=amount(tolerance, UM)))
    return [GradeRequest(size.value, grade)]


_OF_A_GRADE = Declaration(
    name="grade",
    cues=((GRADE,),),
    fields=(replace(SIZE, labels=(*SIZE.labels, "tolerance")), GRADE),
    notations=(GRADE_NOTATION,),
    build=_build,
    knows="fits.general",
    asks={"tolerance": "size.tolerance"},
)
_OF_A_TOLERANCE = Declaration(
    name="tolerance",
    cues=(("grade", TOLERANCE),),
    fields=(SIZE, TOLERANCE, GRADE),
    build=_build_from_tolerance,
    is_fallback=True,
)
DECLARATIONS = (_OF_A_GRADE, _OF_A_TOLERANCE)

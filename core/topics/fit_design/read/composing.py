"""«система отверстия, диаметр 20, посадка G(g), квалитет 7»"""

from dataclasses import replace

from core.notation.cursor import Cursor
from core.notation.letters import latin_readings
from core.notation.numbers import LETTER, WHOLE_NUMBER, number
from core.reading import COUNT, Declaration, Either, Facts, Field, MissingError, Notation, Parts, offered
from core.refusal import ambiguous, undefined
from core.text import Text
from core.topics.fit_design.composing import EXAMPLE, Composing, completed, designate
from core.topics.fit_design.read.inputs import BASIS, JOINT_TERMS
from core.topics.fits.api import (
    GRADE,
    GRADE_NOTATION,
    GRADES,
    LETTERS,
    QUESTIONS,
    SIZE,
    Part,
    TypedClass,
    grade_name,
)

# `g`, `g6` or `G(g)`, but no half of a fit and no symbol before `=`.
_LETTER = (
    rf"(?<![/(])(?>([{LETTER}]{{1,2}})([0-9]{{0,2}})(?: ?\([{LETTER}]{{1,2}}\))?)"
    rf"(?![{LETTER}0-9/=]| [/=]|[.,][0-9])"
)
# Unless a word announces the letter, these are prepositions, an article or a diameter's sign.
_NO_LETTER = r"(?i:[авскуa]|за)(?![0-9]| ?\()|(?<![0-9] )(?<![0-9])[DdДдф] ?[0-9]"


def _letter(cursor: Cursor) -> TypedClass | None:
    match = None if cursor.peek(r"[вску] \w{3}") else cursor.take(_LETTER)
    is_letter = match and any(each in LETTERS for each in latin_readings(match[1]))
    return TypedClass(match[1], match[2]) if match and is_letter else None


def _bare_letter(cursor: Cursor) -> TypedClass | None:
    return None if cursor.peek(_NO_LETTER) else _letter(cursor)


def _sized_letter(cursor: Cursor) -> Parts | None:
    """`30k6`"""
    size = cursor.take(rf"({WHOLE_NUMBER})(?=[{LETTER}])")
    letter = size and _bare_letter(cursor)
    return [(SIZE, number(size[1])), (FIT_LETTER, letter)] if size and letter else None


ANY_LETTER = Either(
    Notation(f"[{LETTER}]", _letter, after="fit zone deviation fits.letter"),
    Notation(f"[{LETTER}]", _bare_letter),
)
FIT_LETTER = Field(
    "letter",
    " fit {}",
    offered("f", "g", "h", "k", "p", "s"),
    shape=ANY_LETTER,
    labels=("deviation", "zone"),
    is_bare=True,
    prompt="design-form-compose-letter",
)
BASIC_GRADE = replace(
    GRADE,
    pattern=" grade {}",
    choices=offered("6", "7", "8", "9", "11"),
    is_bare=True,
    prompt="design-form-compose-grade",
)
NO_GRADE = Field("no_grade", shape=COUNT, labels=("grade",))  # a figure too large to be one


def _build(facts: Facts) -> list[Composing]:
    letters, sizes = facts.peek(FIT_LETTER), facts.peek(SIZE)
    if len(letters) > 1 or (not letters and (len(sizes) != 1 or "=" in facts.message.text)):
        return []
    basis = facts.need(BASIS)
    grade, typed = _with_grades(facts, basis, facts.need(FIT_LETTER, designate(EXAMPLE)))
    if not grade and typed.grade and _is_one_part(facts, typed):
        return []
    size = facts.need(SIZE)
    if not (grade or typed.grade):
        raise MissingError(BASIC_GRADE, suggestions=[designate(EXAMPLE)])
    for each in filter(None, (grade, typed.grade)):
        if each not in GRADES:
            raise undefined(Text("fit-no-grade", grade=each), [designate(EXAMPLE)])
    readings = [completed(size, basis, each, grade, typed.grade) for each in latin_readings(typed.letters)]
    if len(readings) > 1:
        raise ambiguous(Text("read-which"), map(designate, readings))
    if not typed.letters.isascii():
        facts.notes.append(Text("read-as", typed=typed.letters, meant=readings[0].mate.written_letter))
    if not (grade and typed.grade):
        assumed = readings[0].mate if grade else readings[0].basic
        facts.notes.append(Text(f"design-note-grade-{assumed.part}", grade=assumed.grade))
    return readings


def _with_grades(facts: Facts, basis: Part, typed: TypedClass) -> tuple[str | None, TypedClass]:
    """The basic part's grade, and the letter with its own: a grade is the mate's only if it is said to be."""
    grade = None
    for fact in facts.peek(BASIC_GRADE) or facts.peek(NO_GRADE):
        if fact.subject == basis.mate and "part" not in fact.lead and not typed.grade:
            typed = replace(typed, grade=grade_name(fact.value))
        elif not grade:
            grade = grade_name(fact.value)
        else:
            continue
        facts.use(fact)
    return grade, typed


def _is_one_part(facts: Facts, typed: TypedClass) -> bool:
    """`система вала 30 h6` and «вал 30 k6 в системе отверстия» are ordinary designations."""
    is_about_a_fit = facts.says("fit", "choose", "clearance", "interference")
    return typed.readings[0] == "h" or (facts.says("hole", "shaft") and not is_about_a_fit)


DECLARATION = Declaration(
    name="compose",
    cues=tuple(BASIS.options),
    fields=(replace(SIZE, is_list=False), BASIC_GRADE, NO_GRADE, FIT_LETTER, BASIS),
    notations=(GRADE_NOTATION, Notation("[0-9]", _sized_letter)),
    build=_build,
    knows=JOINT_TERMS,
    asks=QUESTIONS,
)

"""A fit from its system, its letter and the grade of the basic part."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.letters import latin_readings
from core.notation.numbers import LETTER, MILLIMETRES, WORD_END
from core.quantity import Number
from core.refusal import ambiguous, undefined, unreadable
from core.solution import Solution
from core.text import Phrase, Text, bold, lines, listed, paragraphs
from core.topic import Reading, Slip, Topic
from core.topics.fit_design import NAME
from core.topics.fit_design.figures import draw_joint
from core.topics.fit_design.joint import (
    EDGES,
    PARTS,
    extreme_keys,
    fit_name,
    joint_lines,
    joint_slips,
    paired,
    usual_mate_rank,
    write_joint,
)
from core.topics.fit_design.phrases import Pieces, gather, take_basis, take_nominal
from core.topics.fits.api import (
    CLASS_AHEAD,
    GRADES,
    LETTERS,
    SYSTEMS,
    FitRequest,
    Part,
    ToleranceClass,
    designate_fit,
    exists,
    is_listed,
    refuse_undefined,
    write_status,
)
from core.worksheet import Worksheet

_GRADE_WORD = rf"(?i:квалитет[а-я]*|кв\.?|grade|IT){WORD_END}(?i: основн[а-я]+ [а-я]+)? ?[:=]? ?(?:IT)?"
_FIGURE = r"(?>[0-9]{1,3})(?![.,][0-9]|[0-9])"
# In `20 квалитет 7` the grade is the second figure, in `7 квалитет 20` the first.
_GRADE = (
    rf"{_GRADE_WORD}({_FIGURE})|({_FIGURE})(?:-?(?:й|го|му|th))? ?(?>{_GRADE_WORD})"
    rf"(?!(?:1[0-8]|0?[0-9])(?![0-9]|[.,][0-9]| ?{MILLIMETRES}))"
)
_LETTER = (
    r"(?P<named>(?i:посадк[а-я]+|букв[а-я]+|отклонени[а-я]+|fit|letter):? )?"
    rf"(?P<letter>[{LETTER}]{{1,2}})(?P<grade>[0-9]{{1,2}})?(?P<both> ?\([{LETTER}]{{1,2}}\))?"
    rf"(?![{LETTER}0-9]| ?[/=]| систем)"
)


@dataclass(frozen=True, slots=True)
class Composing:
    size: Decimal
    basic: ToleranceClass
    mate: ToleranceClass

    @property
    def fit(self) -> FitRequest:
        return paired(self.size, self.basic, self.mate)


EXAMPLE = Composing(Decimal(20), ToleranceClass.named("H7"), ToleranceClass.named("g6"))


def _take_grade(cursor: Cursor) -> str | None:
    match = cursor.take(_GRADE)
    return match and (match[1] or match[2])


def _take_letter(cursor: Cursor) -> re.Match[str] | None:
    match = cursor.take(_LETTER)
    if not match or not (readings := latin_readings(match["letter"])):
        return None
    is_marked = match["named"] or match["both"] or match["grade"]
    might_be_word = match["letter"] in ("в", "с", "к", "и", "у", "а")
    return match if is_marked or (readings[0] in LETTERS and not might_be_word) else None


_TAKERS = {
    "basis": take_basis,
    "grade": _take_grade,
    "size": take_nominal,
    "letter": _take_letter,
    "bare grade": lambda cursor: cursor.take(_FIGURE),
}


def read(text: str, start: int) -> Reading[Composing] | None:
    pieces = gather(text, start, _TAKERS)
    found = pieces.found
    if "basis" not in found or not found.keys() & {"size", "grade"}:
        return None
    # `система отверстия 30 H7/k6` and `система вала 30 h6` are ordinary designations.
    letter = found.get("letter")
    is_basic = letter and letter["grade"] and latin_readings(letter["letter"])[0] == "h"
    if Cursor(text, pieces.end).peek(CLASS_AHEAD) and not (letter and "grade" in found):
        return None
    if is_basic and not found.keys() & {"grade", "bare grade"}:
        return None
    return pieces.reading(_request)


def _request(pieces: Pieces) -> Composing:
    found = pieces.found
    typed, bare = found.get("letter"), found.get("bare grade")
    grade = found.get("grade") or (bare and bare[0].strip())
    if "size" not in found or not typed or not (grade or typed["grade"]) or (bare and "grade" in found):
        raise unreadable(Text("design-needs-system"), [designate(EXAMPLE)])
    for each in filter(None, (grade, typed["grade"])):
        if each not in GRADES:
            raise undefined(Text("fit-no-grade", grade=each), [designate(EXAMPLE)])
    readings = [
        _completed(found["size"], found["basis"], letter, grade, typed["grade"])
        for letter in latin_readings(typed["letter"])
    ]
    if len(readings) > 1:
        raise ambiguous(Text("read-which"), map(designate, readings))
    if not typed["letter"].isascii():
        pieces.notes.append(Text("read-as", typed=typed["letter"], meant=readings[0].mate.written_letter))
    if not (grade and typed["grade"]):
        assumed = readings[0].mate if grade else readings[0].basic
        pieces.notes.append(Text(f"design-note-grade-{assumed.part}", grade=assumed.grade))
    return readings[0]


def _completed(
    size: Decimal, basis: Part, letter: str, grade: str | None, mate_grade: str | None
) -> Composing:
    """The grade that was not given is the usual one, unless the standard lists only equal grades."""
    basic = ToleranceClass(basis, "h", grade or "")
    mate = ToleranceClass(basis.mate, letter, mate_grade or "")
    if grade and mate_grade:
        return Composing(size, basic, mate)
    known = basic if grade else mate
    usual = usual_mate_rank(known.part, known.rank)
    ways = [
        Composing(size, replace(basic, grade=grade or other), replace(mate, grade=mate_grade or other))
        for other in (str(usual) if usual >= 0 else known.grade, known.grade)
    ]
    return next((each for each in ways if is_listed(*each.fit.classes)), ways[0])


def designate(request: Composing) -> Phrase:
    return Text(
        f"design-word-composing-{request.basic.part}",
        size=Number(request.size),
        mate=str(request.mate),
        grade=request.basic.grade,
    )


def _miswritten(request: Composing) -> dict[str, str]:
    """The fit as it is written by mistake, by the name of the mistake."""
    hole, shaft = request.fit.classes
    ways = {
        "design-other-system": f"{replace(hole, letter=shaft.letter)}/{replace(shaft, letter=hole.letter)}",
        "design-grades-swapped": f"{replace(hole, grade=shaft.grade)}/{replace(shaft, grade=hole.grade)}",
        "design-shaft-first": f"{shaft}/{hole}",
    }
    return {mistake: name for mistake, name in ways.items() if name != fit_name(request.fit)}


def solve(request: Composing, sheet: Worksheet) -> None:
    fit, name = request.fit, fit_name(request.fit)
    refuse_undefined(fit, sheet.edition)
    names = {each: each for each in sorted({name, *_miswritten(request).values()})}
    rule = Text(f"design-rule-basis-{request.basic.part}", basic=str(request.basic), mate=str(request.mate))
    sheet.section("fit", Text("design-part-choice")).decide("name", "design-step-name", name, names, rule)
    write_joint(sheet, fit)
    write_status(sheet.section("fit", Text("fit-part-fit")), request.size, *fit.classes)
    sheet.link(designate_fit(fit), designate_fit(fit))
    equal = replace(request, mate=replace(request.mate, grade=request.basic.grade))
    if equal != request and exists(request.size, equal.mate, sheet.edition):
        sheet.link(fit_name(equal.fit), designate(equal))


def summarise(solution: Solution[Composing]) -> Phrase:
    request, kind = solution.request, solution.decision("fit.kind").value
    status = solution.decision("fit.status").shown if "fit.status" in solution else ""
    return paragraphs(
        lines(
            bold(Text("fit-line-title", designation=designate_fit(request.fit), kind=kind)),
            listed([SYSTEMS[request.basic.part], status]),
        ),
        lines(joint_lines(solution), Text("fit-line-tolerance", tolerance=solution["fit.tolerance"].shown)),
    )


def homework(solution: Solution[Composing]) -> Iterator[str]:
    yield from ("fit.name", *EDGES)
    yield from (f"{part}.{name}" for part in PARTS for name in ("max", "min", "tolerance"))
    yield from ("fit.kind", *extreme_keys(solution))


def slips(solution: Solution[Composing]) -> Iterator[Slip]:
    yield from joint_slips(solution)
    for mistake, name in _miswritten(solution.request).items():
        yield Slip(mistake, {"fit.name": name}, {"basic": str(solution.request.basic)})


PROBLEM = Topic(
    name=NAME,
    read=read,
    designate=designate,
    solve=solve,
    summarise=summarise,
    draw=lambda solution, canvas: draw_joint(
        solution, canvas, Text("design-figure-fit", name=fit_name(solution.request.fit))
    ),
    homework=homework,
    slips=slips,
)

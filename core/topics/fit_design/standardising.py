"""From deviations in figures to a standard class: «перевести в ЕСДП»."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from core.quantity import DEVIATION, UM, Number, amount
from core.refusal import undefined
from core.solution import Link, Solution
from core.standards import Edition
from core.text import Phrase, Text, bold, glued, lines, paragraphs, spaced
from core.topic import Slip, Topic
from core.topics import fits
from core.topics.fit_design import NAME
from core.topics.fit_design.figures import draw_replacement
from core.topics.fit_design.joint import (
    RARE_LETTERS,
    as_each_part,
    class_of,
    extreme_keys,
    joint_slips,
    part_lines,
    write_joint,
    zones,
)
from core.topics.fits.api import (
    CLEARANCE_LETTERS,
    GRADES,
    LARGEST_SIZE,
    LETTERS,
    Deviations,
    FitRequest,
    Limits,
    Part,
    ToleranceClass,
    clearance_line,
    designate_fit,
    deviation_pair,
    deviations,
    exists,
    grade_cell,
    write_class,
    write_fit,
)
from core.worksheet import Worksheet


@dataclass(frozen=True, slots=True)
class Standardising:
    given: FitRequest


def _explicit(request: FitRequest) -> list[Deviations]:
    return [member for member in request.members if isinstance(member, Deviations)]


def designate(request: Standardising) -> Phrase:
    return spaced(Text("design-word-standardise"), designate_fit(request.given))


def _tolerances(size: Decimal, edition: Edition) -> dict[str, Decimal]:
    """Each grade that is used at this size, finest first."""
    used = (grade for grade in GRADES if exists(size, ToleranceClass(Part.SHAFT, "h", grade), edition))
    return {grade: cell.value for grade in used if (cell := grade_cell(size, grade, edition))}


def grade_within(size: Decimal, given: Deviations, edition: Edition) -> str | None:
    """The coarsest grade whose tolerance does not exceed the given one."""
    found = None
    for grade, tolerance in _tolerances(size, edition).items():
        # The 1982 edition rounds js inwards, so its zone can be narrower than its grade.
        symmetric = deviations(size, ToleranceClass(given.part, "js", grade), edition)
        if tolerance <= given.upper - given.lower or symmetric == (given.upper, given.lower):
            found = grade
    return found


def _nearest_first(size: Decimal, given: Deviations, grade: str, edition: Edition) -> list[ToleranceClass]:
    """The classes of a grade, by how far each one's fundamental deviation is from the given edge."""

    def distance(zone: ToleranceClass) -> tuple[bool, Decimal, Decimal, bool]:
        upper, lower = deviations(size, zone, edition)
        above, below = upper - given.upper, lower - given.lower
        upper_is_fundamental = (zone.letter in CLEARANCE_LETTERS) == (zone.part is Part.SHAFT)
        miss = (above + below) / 2 if zone.letter == "js" else above if upper_is_fundamental else below
        is_symmetric = zone.letter == "js" and given.upper == -given.lower
        return not is_symmetric, abs(miss), abs(above) + abs(below), zone.letter in RARE_LETTERS

    classes = (ToleranceClass(given.part, letter, grade) for letter in LETTERS)
    return sorted((zone for zone in classes if exists(size, zone, edition)), key=distance)


def solve(request: Standardising, sheet: Worksheet) -> None:
    size = request.given.size
    if size > LARGEST_SIZE:
        raise undefined(Text("fit-no-size", size=Number(size), largest=Number(LARGEST_SIZE)))
    given = write_joint(sheet.section("given"), request.given, Text("design-stage-given"))
    chosen, parts = [], []
    for zone, limits in zip(zones(request.given), given, strict=True):
        part = sheet.section(zone.part, spaced(zone.part.label, Text("design-stage-standard")))
        chosen.append(zone if isinstance(zone, ToleranceClass) else _choose(part, size, zone, limits))
        parts.append(write_class(part, size, chosen[-1]))
        _write_match(part, chosen[-1], limits, parts[-1])
    standard = designate_fit(FitRequest(size, tuple(chosen)))
    sheet.link(standard, standard)
    if request.given.is_fit:
        kind = write_fit(
            sheet.section("fit", spaced(Text("fit-part-fit"), Text("design-stage-standard"))), *parts
        )
        before = sheet.solution.decision("given.fit.kind")
        if kind.value != before.value:
            sheet.note(Text("design-note-kind-changed", before=before.shown, after=kind.shown))


def _choose(sheet: Worksheet, size: Decimal, given: Deviations, limits: Limits) -> ToleranceClass:
    tolerances, grade = _tolerances(size, sheet.edition), grade_within(size, given, sheet.edition)
    if grade is None:
        finest, least = next(iter(tolerances.items()))
        raise undefined(Text("design-no-grade", grade=finest, tolerance=amount(least, UM)))
    grades = list(tolerances)
    place = grades.index(grade)
    first = min(place - place % 3, len(grades) - 4)  # so the answer is not always in one position
    neighbours = (glued(f"IT{each} = ", amount(tolerances[each], UM)) for each in grades[place : place + 2])
    grade = sheet.decide(
        "grade",
        "design-step-grade",
        grade,
        {each: f"IT{each}" for each in grades[first : first + 4]},
        lines(*neighbours),
        [limits.tolerance],
    ).value
    nearest = _nearest_first(size, given, grade, sheet.edition)[:4]
    names = {str(zone): str(zone) for zone in sorted(nearest, key=lambda zone: LETTERS.index(zone.letter))}
    rivals = (glued(f"{zone}: ", _pair(size, zone, sheet.edition)) for zone in nearest[:2])
    name = sheet.decide(
        "class", "design-step-class", str(nearest[0]), names, lines(*rivals), [limits.upper, limits.lower]
    )
    return ToleranceClass.named(name.value)


def _pair(size: Decimal, zone: ToleranceClass, edition: Edition) -> Phrase:
    return deviation_pair(*deviations(size, zone, edition), DEVIATION)


def _write_match(sheet: Worksheet, zone: ToleranceClass, given: Limits, standard: Limits) -> None:
    overshoots = standard.upper.value - given.upper.value, given.lower.value - standard.lower.value
    beyond = max(overshoots)
    sheet.fact("match", "outside" if beyond > 0 else "inside" if any(overshoots) else "exact")
    if beyond > 0:
        sheet.note(Text("design-note-outside", name=str(zone), beyond=amount(beyond, UM)))


def summarise(solution: Solution[Standardising]) -> Phrase:
    given = solution.request.given
    names = "/".join(class_of(solution, member.part) for member in given.members)
    blocks: list[Phrase] = [bold(Text("design-line-standard", size=Number(given.size), name=names))]
    for part in (member.part for member in given.members):
        was = Limits.of(solution, f"given.{part}")
        typed = deviation_pair(was.upper.value, was.lower.value, DEVIATION)
        match = Text(f"design-match-{solution.facts[f'{part}.match']}")
        origin = Text("design-line-given", deviations=typed, tolerance=was.tolerance.shown)
        blocks.append(lines(part_lines(solution, part), origin, match))
    if given.is_fit:
        before = clearance_line(solution, "given.fit")
        blocks.append(Text("design-lines-change", before=before, after=clearance_line(solution)))
    return paragraphs(*blocks)


def homework(solution: Solution[Standardising]) -> Iterator[str]:
    for part in (member.part for member in _explicit(solution.request.given)):
        yield f"given.{part}.tolerance"
        yield from (f"{part}.{name}" for name in ("grade", "class", "upper", "lower", "max", "min"))
    if solution.request.given.is_fit:
        yield from (*extreme_keys(solution), "fit.tolerance")


def slips(solution: Solution[Standardising]) -> Iterator[Slip]:
    yield from joint_slips(solution, "given.")
    yield from joint_slips(solution)
    size = solution.request.given.size
    tolerances = _tolerances(size, solution.edition)
    for member in _explicit(solution.request.given):
        grade, name = (solution.decision(f"{member.part}.{key}") for key in ("grade", "class"))
        for other in (each for each in grade.options if each != grade.value):
            is_coarser = tolerances[other] > tolerances[grade.value]
            args = {"it": amount(tolerances[other], UM), "given": amount(member.upper - member.lower, UM)}
            yield Slip("design-coarser" if is_coarser else "design-finer", {grade.key: other}, args)
        for other in (each for each in name.options if each != name.value):
            theirs, ours = (
                _pair(size, ToleranceClass.named(each), solution.edition) for each in (other, name.value)
            )
            yield Slip("design-letter", {name.key: other}, {"theirs": theirs, "ours": ours})


def follows(solution: Solution[Any]) -> Iterator[Link]:
    if solution.topic != fits.NAME:
        return
    given: FitRequest = replace(solution.request, measured=())
    explicit = _explicit(given)
    if not explicit or not all(grade_within(given.size, each, solution.edition) for each in explicit):
        return
    if explicit[0].part is not Part.SIZE:
        yield Link(Text("design-link-standardise"), designate(Standardising(given)))
        return
    for each in as_each_part(given):
        yield Link(Text(f"design-link-standardise-{each.members[0].part}"), designate(Standardising(each)))


PROBLEM = Topic(
    name=NAME,
    designate=designate,
    solve=solve,
    summarise=summarise,
    draw=lambda solution, canvas: draw_replacement(solution, canvas, solution.request.given),
    homework=homework,
    slips=slips,
    follows=follows,
)

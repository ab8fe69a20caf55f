"""What the problems share: a hole and a shaft as steps, as lines of a reply and as slips."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any, TypeAlias

from core.quantity import DEVIATION, UM, Number, amount
from core.refusal import undefined
from core.solution import Solution
from core.standards import Edition
from core.text import Phrase, Text, lines, spaced
from core.topic import Slip
from core.topics.fits.api import (
    EXTREMES,
    LOWER,
    UPPER,
    Deviations,
    FitRequest,
    GeneralTolerance,
    Limits,
    Part,
    ToleranceClass,
    clearance_line,
    deviation_pair,
    deviation_symbols,
    deviations,
    fit_slips,
    kind_of,
    limit_lines,
    part_slips,
    refuse_undefined,
    size_symbol,
    write_class,
    write_fit,
    write_limits,
    write_nominal,
)
from core.worksheet import Worksheet

Zone: TypeAlias = ToleranceClass | Deviations

PARTS = (Part.HOLE, Part.SHAFT)
EDGES = ("hole.upper", "hole.lower", "shaft.upper", "shaft.lower")
# cd, ef, fg and j exist at few sizes or grades, so they are never proposed unasked.
RARE_LETTERS = ("cd", "ef", "fg", "j")


def zones(request: FitRequest) -> list[Zone]:
    return [member for member in request.members if not isinstance(member, GeneralTolerance)]


def as_each_part(request: FitRequest) -> list[FitRequest]:
    """A size that is not said to be a hole or a shaft, as the one and as the other."""
    (member,) = request.members
    assert isinstance(member, Deviations)
    return [FitRequest(request.size, (replace(member, part=part),)) for part in PARTS]


def edges(size: Decimal, zone: Zone, edition: Edition) -> tuple[Decimal, Decimal]:
    return deviations(size, zone, edition) if isinstance(zone, ToleranceClass) else (zone.upper, zone.lower)


def clearances(request: FitRequest, edition: Edition) -> tuple[Decimal, Decimal]:
    """The least and the greatest clearance; a negative one is an interference."""
    hole, shaft = (edges(request.size, zone, edition) for zone in zones(request))
    return hole[1] - shaft[0], hole[0] - shaft[1]


def paired(size: Decimal, one: Zone, other: Zone) -> FitRequest:
    return FitRequest(size, (one, other) if one.part is Part.HOLE else (other, one))


def usual_mate_rank(part: Part, rank: int) -> int:
    """A fine hole is harder to make than its shaft, so up to IT8 it is one grade coarser."""
    if part is Part.HOLE:
        return rank - 1 if 2 <= rank <= 8 else rank
    return max(rank + 1, 1) if rank <= 7 else rank


def fit_name(request: FitRequest) -> str:
    return "/".join(map(str, request.classes))


def zone_title(zone: Zone) -> Phrase:
    return spaced(zone.part.label, str(zone) if isinstance(zone, ToleranceClass) else "")


def write_zone(sheet: Worksheet, size: Decimal, zone: Zone) -> Limits:
    """One part, in micrometres however its deviations were typed."""
    if isinstance(zone, ToleranceClass):
        return write_class(sheet, size, zone)
    if zone.upper == zone.lower:
        raise undefined(Text("fit-no-tolerance"))
    if min(size, size + zone.lower) <= 0:
        raise undefined(Text("fit-not-positive"))
    nominal = write_nominal(sheet, size, size_symbol(zone.part))
    upper, lower = (
        sheet.given(key, title, symbol, value, DEVIATION)
        for key, title, symbol, value in zip(
            ("upper", "lower"),
            (UPPER, LOWER),
            deviation_symbols(zone.part),
            (zone.upper, zone.lower),
            strict=True,
        )
    )
    return write_limits(sheet, nominal, upper, lower)


def write_joint(sheet: Worksheet, request: FitRequest, stage: Phrase = "") -> list[Limits]:
    """The parts under `hole` and `shaft` and, if there are two, their fit under `fit`."""
    refuse_undefined(request, sheet.edition)
    parts = [
        write_zone(sheet.section(zone.part, spaced(zone_title(zone), stage)), request.size, zone)
        for zone in zones(request)
    ]
    for drawn in request.drawn:
        zone = next(each for each in request.classes if each.part is drawn.part)
        if deviations(request.size, zone, sheet.edition) != (drawn.upper, drawn.lower):
            typed = deviation_pair(drawn.upper, drawn.lower, DEVIATION)
            sheet.note(Text("fit-note-drawn-differs", name=str(zone), typed=typed))
    if request.is_fit:
        write_fit(sheet.section("fit", spaced(Text("fit-part-fit"), stage)), *parts)
    return parts


def class_of(solution: Solution[Any], prefix: str) -> str:
    return str(solution.facts.get(f"{prefix}.class", ""))


def part_lines(solution: Solution[Any], part: Part) -> Phrase:
    return limit_lines(spaced(part.label, class_of(solution, part)), Limits.of(solution, part))


def joint_lines(solution: Solution[Any]) -> Phrase:
    return lines(*(part_lines(solution, part) for part in PARTS), clearance_line(solution))


def range_words(least: Decimal, most: Decimal) -> Text:
    """Signed clearances as people say them: `натяг 5…40 мкм`."""
    kind = kind_of(least, most)
    first, second = {"clearance": (least, most), "interference": (-most, -least)}.get(kind, (most, -least))
    return Text(f"design-range-{kind}", first=Number(first, UM), second=amount(second, UM))


def extreme_keys(solution: Solution[Any], prefix: str = "fit") -> tuple[str, ...]:
    return tuple(f"{prefix}.{key}" for key in EXTREMES[solution.decision(f"{prefix}.kind").value])


def joint_slips(solution: Solution[Any], stage: str = "") -> Iterator[Slip]:
    keys = f"{stage}hole", f"{stage}shaft", f"{stage}fit"
    for key in keys[:2]:
        if f"{key}.upper" in solution:
            yield from part_slips(solution, key)
    if f"{stage}fit.kind" in solution:
        yield from fit_slips(solution, keys)

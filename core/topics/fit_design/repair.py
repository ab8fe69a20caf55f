"""The size of a part whose mate was remachined, such that the fit keeps its clearances."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from core.formula import Term
from core.quantity import DEVIATION, SIZE, UM, Number, amount
from core.refusal import RefusalError, undefined
from core.solution import Solution, Step
from core.standards import Edition
from core.text import Phrase, Text, bold, lines, paragraphs, spaced
from core.topic import Slip, Topic
from core.topics.fit_design import NAME
from core.topics.fit_design.figures import draw_repair
from core.topics.fit_design.joint import (
    PARTS,
    Zone,
    edges,
    extreme_keys,
    joint_slips,
    part_lines,
    write_joint,
    zones,
)
from core.topics.fits.api import (
    LOWER,
    UPPER,
    Deviations,
    FitRequest,
    Limits,
    Part,
    ToleranceClass,
    clearance_line,
    designate_fit,
    deviation_symbols,
    size_symbol,
    write_fit,
    write_nominal,
)
from core.worksheet import Worksheet


@dataclass(frozen=True, slots=True)
class Repair:
    original: FitRequest
    size: Decimal
    repaired: Zone


EXAMPLE = Repair(
    FitRequest.of(100, "H7", "g6"), Decimal("102.6"), Deviations(Part.SHAFT, Decimal("0.02"), Decimal(0))
)


def keeping(original: FitRequest, size: Decimal, part: Part, edition: Edition) -> Repair:
    """The part at a new size with the deviations it had."""
    zone = zones(original)[PARTS.index(part)]
    return Repair(original, size, Deviations(part, *edges(original.size, zone, edition)))


def designate(request: Repair) -> Phrase:
    zone = request.repaired
    name = Text(f"fit-word-{zone.part}") if isinstance(zone, ToleranceClass) else ""
    repaired = spaced(name, designate_fit(FitRequest(request.size, (zone,))))
    return Text("design-word-repair", original=designate_fit(request.original), repaired=repaired)


def solve(request: Repair, sheet: Worksheet) -> None:
    solution, stage = sheet.solution, Text("design-stage-repaired")
    before = write_joint(sheet.section("original"), request.original, Text("design-stage-original"))
    (known,) = write_joint(sheet, FitRequest(request.size, (request.repaired,)), stage)
    part = request.repaired.part.mate
    whole = solution["original.fit.tolerance"]
    if known.tolerance.value >= whole.value:
        raise _no_tolerance_left(request, known.tolerance, whole, sheet.edition)
    found = _write_mate(sheet.section(part, spaced(part.label, stage)), part, known)
    parts = (found, known) if part is Part.HOLE else (known, found)
    write_fit(sheet.section("fit", Text("design-part-check")), *parts)
    former = before[PARTS.index(part)].tolerance
    if found.tolerance.value < former.value:
        sheet.note(Text("design-note-tighter", tolerance=found.tolerance.shown, former=former.shown))
    if abs(request.size - request.original.size) > request.original.size / 5:
        sheet.note(Text("design-note-far-size", size=amount(request.size)))


def _no_tolerance_left(request: Repair, taken: Step, whole: Step, edition: Edition) -> RefusalError:
    works = keeping(request.original, request.size, request.repaired.part, edition)
    return undefined(
        Text("design-no-tolerance-left", taken=taken.shown, whole=whole.shown), [designate(works)]
    )


def _gaps(solution: Solution[Repair]) -> tuple[Step, Step]:
    """The original fit's loosest and tightest assemblies."""
    first, second = (solution[key] for key in extreme_keys(solution, "original.fit"))
    return (second, first) if first.symbol == "Nmax" else (first, second)


def _across(limit: Step, gap: Step, part: Part) -> Term:
    """The limit of `part` that stands at this clearance or interference from its mate's limit."""
    return limit + gap if (gap.symbol[0] == "S") == (part is Part.HOLE) else limit - gap


def _limit_gaps(solution: Solution[Repair], part: Part) -> tuple[Step, Step]:
    """The gaps that set the part's largest and smallest size."""
    loosest, tightest = _gaps(solution)
    return (loosest, tightest) if part is Part.HOLE else (tightest, loosest)


def _write_mate(sheet: Worksheet, part: Part, known: Limits) -> Limits:
    symbol, (upper_symbol, lower_symbol) = size_symbol(part), deviation_symbols(part)
    at_max, at_min = _limit_gaps(sheet.solution, part)
    nominal = write_nominal(sheet, known.nominal.value, symbol)
    largest = sheet.work(
        "max", "design-step-repair-max", f"{symbol}max", _across(known.min, at_max, part), SIZE
    )
    least = sheet.work(
        "min", "design-step-repair-min", f"{symbol}min", _across(known.max, at_min, part), SIZE
    )
    if least.value <= 0:
        raise undefined(Text("fit-not-positive"))
    upper = sheet.work("upper", UPPER, upper_symbol, largest - nominal, DEVIATION)
    lower = sheet.work("lower", LOWER, lower_symbol, least - nominal, DEVIATION)
    tolerance = sheet.work("tolerance", "step-tolerance", f"T{symbol}", upper - lower, UM)
    return Limits(nominal, upper, lower, largest, least, tolerance)


def summarise(solution: Solution[Repair]) -> Phrase:
    request = solution.request
    part = request.repaired.part.mate
    found = Deviations(part, solution[f"{part}.upper"].value, solution[f"{part}.lower"].value)
    return paragraphs(
        lines(
            bold(Text("design-line-repair", original=designate_fit(request.original))),
            Text("design-line-make", size=designate_fit(FitRequest(request.size, (found,)))),
        ),
        lines(
            Text("design-line-repair-size", size=Number(request.size)),
            *(part_lines(solution, each) for each in (part.mate, part)),
        ),
        lines(Text("design-line-kept"), clearance_line(solution)),
    )


def homework(solution: Solution[Repair]) -> Iterator[str]:
    known = solution.request.repaired.part
    yield from (*extreme_keys(solution, "original.fit"), f"{known}.max", f"{known}.min")
    yield from (f"{known.mate}.{name}" for name in ("max", "min", "upper", "lower", "tolerance"))


def slips(solution: Solution[Repair]) -> Iterator[Slip]:
    yield from joint_slips(solution, "original.")
    part = solution.request.repaired.part.mate
    known, former = Limits.of(solution, part.mate), Limits.of(solution, f"original.{part}")
    ends = zip(("max", "min"), _limit_gaps(solution, part), (known.min, known.max), strict=True)
    for end, gap, limit in ends:
        key, same_end = f"{part}.{end}", known.max if end == "max" else known.min
        args = {"gap": gap.symbol, "limit": limit.symbol}
        yield Slip("design-like-limits", {key: _across(same_end, gap, part)}, args)
        yield Slip("design-gap-side", {key: _across(limit, gap, part.mate)}, {"gap": gap.symbol})
        edge = former.upper if end == "max" else former.lower
        yield Slip("design-old-deviations", {key: known.nominal + edge}, {"deviation": edge.shown})


PROBLEM = Topic(
    name=NAME,
    designate=designate,
    solve=solve,
    summarise=summarise,
    draw=draw_repair,
    homework=homework,
    slips=slips,
)

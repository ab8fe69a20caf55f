from dataclasses import replace
from decimal import Decimal

from core.quantity import DEVIATION_MM, MM, Number, Style
from core.refusal import undefined, unreadable
from core.standards import Cell, Edition, table
from core.text import Text, listed, spaced
from core.topics.fits.classes import exists, nearest, objection
from core.topics.fits.deviations import LOWER, UPPER, deviation_symbols, deviations
from core.topics.fits.limits import (
    Limits,
    deviation_pair,
    size_symbol,
    write_class,
    write_fit,
    write_limits,
    write_means,
    write_nominal,
)
from core.topics.fits.request import (
    Deviations,
    FitRequest,
    GeneralTolerance,
    Member,
    Part,
    ToleranceClass,
    designate,
)
from core.topics.fits.standing import write_like_fit, write_status, write_system
from core.topics.fits.verdicts import write_verdicts
from core.worksheet import Worksheet

SMALLEST_GENERAL = Decimal("0.5")


def solve(request: FitRequest, sheet: Worksheet) -> None:
    refuse_undefined(request, sheet.edition)
    parts = [_write_member(sheet, request, member) for member in request.members]
    _check_drawn(sheet, request)
    if request.is_fit:
        fit = sheet.section("fit", Text("fit-part-fit"))
        write_fit(fit, *parts)
        write_system(fit, request, *parts)
        if len(request.classes) == 2:
            write_status(fit, request.size, *request.classes)
            write_like_fit(fit, request)
    if request.is_part_implied:
        for name in Limits.__slots__:  # a caller who named no part looks under `size`
            sheet.fact(f"{Part.SIZE}.{name}", getattr(parts[0], name).value)
    if request.measured:
        _write_verdicts(sheet.section("", Text("fit-part-inspection")), request, parts[0])


def refuse_undefined(request: FitRequest, edition: Edition) -> None:
    """Refuse with the reason and the nearest requests that work."""
    for zone in request.classes:
        if reason := objection(request.size, zone, edition):
            mate_exists = all(
                exists(request.size, each, edition) for each in request.classes if each is not zone
            )
            others = nearest(request.size, zone, edition) if mate_exists else []
            advice = (
                Text("fit-try", size=Number(request.size), classes=listed(map(str, others))) if others else ""
            )
            raise undefined(spaced(reason, advice), [designate(request.having(other)) for other in others])
    if request.size <= 0 or any(value <= 0 for value in request.measured):
        raise undefined(Text("fit-not-positive"))
    if any(abs(value - request.size) > max(request.size / 3, Decimal(3)) for value in request.measured):
        raise unreadable(Text("fit-odd-measured"))


def member_title(member: Member) -> Text:
    if isinstance(member, GeneralTolerance) and member.edge:
        return Text("fit-part-edge")
    return member.part.label


def _write_member(sheet: Worksheet, request: FitRequest, member: Member) -> Limits:
    name = str(member) if isinstance(member, ToleranceClass) else ""
    part = sheet.section(member.part, spaced(member_title(member), name))
    if isinstance(member, ToleranceClass):
        limits = write_class(part, request.size, member)
    elif isinstance(member, Deviations):
        limits = _write_explicit(part, request, member)
    else:
        limits = _write_general(part, request, member)
    write_means(part, limits)
    return limits


def _write_explicit(sheet: Worksheet, request: FitRequest, member: Deviations) -> Limits:
    if member.upper == member.lower:
        raise undefined(Text("fit-no-tolerance"))
    if request.size + member.lower <= 0:
        raise undefined(Text("fit-not-positive"))
    in_micrometres = request.classes or any(getattr(each, "unit", "") == "um" for each in request.members)
    style = Style("um" if in_micrometres else "mm", signed=True)
    nominal = write_nominal(sheet, request.size, size_symbol(member.part))
    upper_symbol, lower_symbol = deviation_symbols(member.part)
    upper = sheet.given("upper", UPPER, upper_symbol, member.upper, style)
    return write_limits(sheet, nominal, upper, sheet.given("lower", LOWER, lower_symbol, member.lower, style))


def _write_general(sheet: Worksheet, request: FitRequest, member: GeneralTolerance) -> Limits:
    nominal = write_nominal(sheet, request.size, size_symbol(member.part))
    upper_symbol, lower_symbol = deviation_symbols(member.part)
    upper = sheet.look_up("upper", UPPER, upper_symbol, _general_cell(request, member), DEVIATION_MM)
    sheet.fact("class", member.accuracy)
    return write_limits(sheet, nominal, upper, sheet.work("lower", LOWER, lower_symbol, -upper, DEVIATION_MM))


def _general_cell(request: FitRequest, member: GeneralTolerance) -> Cell:
    source = table("fit/general_edges" if member.edge else "fit/general_linear")
    row = source.rows[0] if request.size == SMALLEST_GENERAL else source.row(request.size)
    if not row:
        raise undefined(Text("fit-no-general-size", size=Number(request.size, MM)))
    if cell := row.cell(member.accuracy):
        return cell
    others = [designate(request.having(replace(member, accuracy=name))) for name in "fmcv" if row.cell(name)]
    raise undefined(Text("fit-no-general-class", name=member.accuracy, size=Number(request.size)), others)


def _check_drawn(sheet: Worksheet, request: FitRequest) -> None:
    for zone in request.classes:
        for drawn in (each for each in request.drawn if each.part is zone.part):
            if (drawn.upper, drawn.lower) != deviations(request.size, zone, sheet.edition):
                typed = deviation_pair(drawn.upper, drawn.lower, Style(drawn.unit, signed=True))
                sheet.note(Text("fit-note-drawn-differs", name=str(zone), typed=typed))


def _write_verdicts(sheet: Worksheet, request: FitRequest, limits: Limits) -> None:
    member = request.members[0]
    verdicts = write_verdicts(sheet, member.part, limits.max, limits.min, request.measured)
    if "outside" in verdicts and not getattr(member, "edge", False):
        sheet.note(Text("fit-note-which-part"))
        for part in (Part.HOLE, Part.SHAFT):
            sheet.link(part.label, designate(replace(request, members=(replace(member, part=part),))))

"""A ring's limits, its fit on the seat, and the ordinary fit to compare it with."""

from dataclasses import replace
from decimal import Decimal

from core.quantity import DEVIATION, UM, ZERO, Number
from core.refusal import undefined
from core.standards import Cell, Edition, table
from core.text import Phrase, Text, listed, spaced
from core.topics.bearings.request import ACCURACIES, Ring, RingFit, designate
from core.topics.fits.api import (
    LOWER,
    Limits,
    ToleranceClass,
    deviation_symbols,
    grade_cell,
    nearest,
    objection,
    write_class,
    write_fit,
    write_limits,
    write_nominal,
)
from core.worksheet import Worksheet

RING_GRADES = ("1", "2", "3", "4", "5", "6", "7", "8")  # those that a ring's tolerance can come near


def ring_cell(fit: RingFit) -> Cell | None:
    """The lower deviation of the ring's mean diameter."""
    kind = "tapered" if fit.is_tapered else "radial"
    return table(f"bearing/{kind}_{fit.ring}").cell(fit.accuracy, fit.size)


def fit_keys(ring: Ring, prefix: str = "") -> tuple[str, str, str]:
    """Where the steps of the hole, the shaft and their fit stand."""
    own, seat = f"{prefix}ring", f"{prefix}{ring.seat}"
    return (own, seat, f"{prefix}fit") if ring is Ring.INNER else (seat, own, f"{prefix}fit")


def write_ring_fit(sheet: Worksheet, fit: RingFit) -> None:
    own = sheet.section("ring", spaced(Text(f"bearing-part-{fit.ring}"), fit.zone))
    ring = _write_ring(own, fit)
    _write_equivalent(own, fit, ring)
    if not fit.seat:
        return
    _refuse_undefined(fit, fit.seat, sheet.edition)
    title = spaced(Text(f"bearing-part-{fit.ring.seat}"), str(fit.seat))
    seat = write_class(sheet.section(fit.ring.seat, title), fit.size, fit.seat)
    _write_fit(sheet, fit, fit.zone, ring, seat)
    usual = table("bearing/seats").cell(fit.ring.seat, **{"class": fit.accuracy})
    if usual and str(fit.seat) not in usual.text.split():
        grade = usual.row.text(f"{fit.ring.seat}_grade")
        sheet.note(Text("bearing-note-unusual", name=str(fit.seat), accuracy=fit.accuracy, grade=grade))


def ordinary_zone(fit: RingFit) -> ToleranceClass:
    """The basic hole or shaft that goes with the seat in an ordinary fit: a hole is a grade coarser."""
    assert fit.seat
    rank = fit.seat.rank + (1 if fit.ring is Ring.INNER else -1)
    return fit.versus or ToleranceClass(fit.ring.part, "h", str(min(max(rank, 1), 13)))


def write_ordinary(sheet: Worksheet, fit: RingFit) -> None:
    zone = ordinary_zone(fit)
    if reason := objection(fit.size, zone, sheet.edition):
        raise undefined(reason, [designate(replace(fit, versus=None))])
    ordinary = sheet.section("ordinary")
    title = Text("bearing-part-ordinary", name=spaced(zone.part.label, str(zone)))
    basic = write_class(ordinary.section(zone.part, title), fit.size, zone)
    _write_fit(ordinary, fit, str(zone), basic, Limits.of(sheet.solution, fit.ring.seat))
    sheet.link(fit.written(str(zone)), fit.written(str(zone)))


def _write_fit(sheet: Worksheet, fit: RingFit, zone: str, own: Limits, seat: Limits) -> None:
    part = sheet.section("fit", spaced(Text("fit-part-fit"), fit.named(zone)))
    write_fit(part, *((own, seat) if fit.ring is Ring.INNER else (seat, own)))
    part.fact("name", fit.named(zone))


def _write_ring(sheet: Worksheet, fit: RingFit) -> Limits:
    cell = ring_cell(fit)
    if not cell:
        others = [each for name in ACCURACIES if ring_cell(each := replace(fit, accuracy=name))]
        reason = Text("bearing-no-ring", accuracy=fit.accuracy, size=Number(fit.size), ring=fit.ring.value)
        raise undefined(reason, map(designate, others[-1:]))
    # The formulas of a fit call the hole D and the shaft d, whichever ring plays the part.
    nominal = write_nominal(sheet, fit.size, "D" if fit.ring is Ring.INNER else "d")
    upper_symbol, lower_symbol = deviation_symbols(fit.ring.part)
    rule = Text(f"bearing-rule-{fit.ring}")
    upper = sheet.given("upper", "bearing-step-upper", upper_symbol, ZERO, DEVIATION, rule)
    sheet.fact("class", fit.zone)
    return write_limits(sheet, nominal, upper, sheet.look_up("lower", LOWER, lower_symbol, cell, DEVIATION))


def _write_equivalent(sheet: Worksheet, fit: RingFit, ring: Limits) -> None:
    """The basic hole or shaft whose tolerance is nearest the ring's; the finer of two that are as near."""
    cells = {
        str(ToleranceClass(fit.ring.part, "h", grade)): cell
        for grade in RING_GRADES
        if (cell := grade_cell(fit.size, grade, sheet.edition))
    }
    name = min(cells, key=lambda each: abs(cells[each].value - ring.tolerance.value))
    remark = Text("bearing-because-equivalent", grade=name[1:], it=_micrometres(cells[name].value))
    names: dict[str, Phrase] = {each: each for each in cells}
    sheet.decide("equivalent", "bearing-step-equivalent", name, names, remark, [ring.tolerance], cells[name])


def _micrometres(value: Decimal) -> Number:
    return Number(value, UM, with_unit=True)


def _refuse_undefined(fit: RingFit, seat: ToleranceClass, edition: Edition) -> None:
    if reason := objection(fit.size, seat, edition):
        others = nearest(fit.size, seat, edition)
        advice = Text("fit-try", size=Number(fit.size), classes=listed(map(str, others))) if others else ""
        raise undefined(spaced(reason, advice), [designate(replace(fit, seat=other)) for other in others])

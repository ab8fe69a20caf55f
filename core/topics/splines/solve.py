"""The steps of a straight-sided spline: its sizes, then the limits and the fit on each of d, D and b."""

import math
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

from core.quantity import MM, PLAIN, Number
from core.refusal import undefined
from core.solution import Step
from core.standards import Row
from core.text import Phrase, Text, glued, listed, spaced
from core.topics.fits.api import (
    LARGEST_SIZE,
    Limits,
    Part,
    objection,
    write_class,
    write_fit,
)
from core.topics.fits.api import nearest as nearest_classes
from core.topics.splines.request import JOINTS, PARTS, SIZES, Fit, SplineRequest, designate, marking
from core.topics.splines.series import completed, is_noncentring, nearest, standard_row, standing
from core.worksheet import Worksheet, options

MOST_TEETH = 60
WORDS = {"d": "inner", "D": "outer", "b": "width"}  # in keys and messages, where case cannot tell them apart
INDICES = {Part.HOLE: "A", Part.SHAFT: "B"}
CENTRINGS: dict[str, Phrase] = {size: Text(f"spline-centring-{word}") for size, word in WORDS.items()}
SERIES = options("spline-series", "light", "medium", "heavy", "none")
SUBJECTS = options("spline-subject", "joint", "hole", "shaft")


def solve(request: SplineRequest, sheet: Worksheet) -> None:
    row = standard_row(request)
    _check(request, row)
    sizes, root = _write_sizes(sheet.section("spline", Text("spline-section-sizes")), request, row)
    full = completed(replace(request, width=sizes["b"]))
    for name in SIZES:
        _write_surface(sheet, request, full, name, sizes[name], root)
    _write_notes(sheet, request, full)
    if not row:
        others = nearest(request)
        sheet.note(Text("spline-note-nonstandard", nearest=listed(map(_bare, others))))
        for other in others:
            sheet.link(_bare(other), designate(other))
    _write_links(sheet, request, full)


def _bare(request: SplineRequest) -> Phrase:
    return marking(replace(request, centring="", fits=(Fit(),) * 3))


def _check(request: SplineRequest, row: Row | None) -> None:
    if row:
        return
    if not 2 <= request.teeth <= MOST_TEETH:
        reason = Text("spline-bad-teeth", teeth=str(request.teeth))
    elif not 0 < request.inner < request.outer <= LARGEST_SIZE:
        reason = Text("spline-bad-diameters", largest=Number(LARGEST_SIZE))
    elif request.width is None:
        reason = Text("spline-no-width", sizes=_bare(request))
    elif not 0 < request.width < float(request.inner) * math.sin(math.pi / request.teeth):
        reason = Text("spline-bad-width", width=Number(request.width), teeth=str(request.teeth))
    else:
        return
    raise undefined(reason, map(designate, nearest(request)))


def _write_sizes(
    sheet: Worksheet, request: SplineRequest, row: Row | None
) -> tuple[dict[str, Decimal], Step | None]:
    """The nominal sizes by name, and the step of d₁ if the series gives one."""
    if any(request.fits) or request.part:
        subject = "joint" if request.parts == PARTS else request.parts[0].value
        sheet.decide("part", "spline-step-part", subject, SUBJECTS, Text(f"spline-because-{subject}"))
    if request.centring:
        sheet.decide("centring", "spline-step-centring", request.centring, CENTRINGS)
    if request.joint:
        sheet.fact("joint", request.joint)
    sheet.given("teeth", "spline-step-teeth", "z", Decimal(request.teeth), PLAIN)
    sheet.given("inner", "spline-step-inner", "d", request.inner, MM)
    sheet.given("outer", "spline-step-outer", "D", request.outer, MM)
    if request.width is None:
        assert row
        sheet.look_up("width", "spline-step-width", "b", row["b"], MM)
    else:
        sheet.given("width", "spline-step-width", "b", request.width, MM)
    series = row.text("series") if row else "none"
    sheet.decide("series", "spline-step-series", series, SERIES, source=row["series"] if row else None)
    root = None
    if row:
        root = sheet.look_up("root", "spline-step-root", "d₁", row["d1"], MM)
        sheet.look_up("chamfer", "spline-step-chamfer", "c", row["chamfer"], MM)
        sheet.look_up("radius", "spline-step-radius", "r", row["r"], MM)
    return {"d": request.inner, "D": request.outer, "b": width_of(request)}, root


def width_of(request: SplineRequest) -> Decimal:
    if request.width is not None:
        return request.width
    row = standard_row(request)
    assert row
    return row.number("b")


def _write_surface(
    sheet: Worksheet, request: SplineRequest, full: SplineRequest, name: str, size: Decimal, root: Step | None
) -> None:
    fit = full.fit(name)
    if not fit:
        return

    def with_fit(other: Fit) -> Phrase:
        fits = tuple(other if each == name else request.fit(each) for each in SIZES)
        return designate(replace(request, fits=fits))

    limits = write_pair(sheet.section(name), name, size, fit, with_fit)
    sheet.fact(f"{name}.status", standing(full, name))
    if name == "d" and not fit.shaft and root and full.parts == PARTS and full.centring != "d":
        gap = sheet.section("d", spaced(Text("spline-section-root"), Number(size)))
        gap.work(
            "root_gap", "spline-step-root-gap", "Smax", limits[0].max - root, MM, Text("spline-rule-root")
        )


def write_pair(
    sheet: Worksheet, symbol: str, size: Decimal, fit: Fit, with_fit: Callable[[Fit], Phrase]
) -> list[Limits]:
    """The hub's and the shaft's limits on one size, and their fit. `with_fit` words a request that works."""
    heading = glued(symbol, " = ", Number(size))
    found = []
    for zone in fit.classes:
        if reason := objection(size, zone, sheet.edition):
            others = nearest_classes(size, zone, sheet.edition)
            raise undefined(reason, (with_fit(Fit.of(*fit.classes, other)) for other in others))
        title = Text(f"spline-section-{zone.part}", size=heading, name=str(zone))
        found.append(write_class(sheet.section(zone.part, title), size, zone, symbol + INDICES[zone.part]))
    if len(found) == 2:
        write_fit(sheet.section("fit", Text("spline-section-fit", size=heading, name=str(fit))), *found)
    return found


def _write_notes(sheet: Worksheet, request: SplineRequest, full: SplineRequest) -> None:
    if not any(full.fits):
        return

    def named(names: list[str]) -> Phrase:
        return listed(f"{name} {full.fit(name)}" for name in names)

    added = [name for name in SIZES if full.fit(name) != request.fit(name)]
    if chosen := [name for name in added if not is_noncentring(full.centring, name)]:
        sheet.note(Text("spline-note-chosen", fits=named(chosen), joint=request.joint))
    if loose := [name for name in added if name not in chosen]:
        sheet.note(Text("spline-note-noncentring", fits=named(loose)))
    if lacking := [
        name for name in dict.fromkeys((full.centring, "b")) if len(full.fit(name).classes) < len(full.parts)
    ]:
        sheet.note(Text("spline-note-lacking", sizes=listed(lacking)))
    if unlisted := [name for name in SIZES if full.fit(name) and standing(full, name) == "unlisted"]:
        sheet.note(Text("spline-note-unlisted", fits=named(unlisted)))
    values = sheet.solution.values
    if request.joint == "sliding" and any(
        values.get(f"{name}.fit.kind", "clearance") != "clearance" for name in SIZES
    ):
        sheet.note(Text("spline-note-jams"))


def _write_links(sheet: Worksheet, request: SplineRequest, full: SplineRequest) -> None:
    if not request.centring:
        for name in SIZES:
            sheet.link(CENTRINGS[name], designate(replace(request, centring=name)))
    elif not any(request.fits):
        for joint in (each for each in JOINTS if each != request.joint):
            sheet.link(Text(f"spline-link-{joint}"), designate(replace(request, joint=joint)))
    if any(full.fits) and full.parts == PARTS:
        for part in PARTS:
            sheet.link(SUBJECTS[part], designate(replace(full, joint="").only(part)))
    if full.centring in ("d", "D") and (fit := full.fit(full.centring)):
        size = full.inner if full.centring == "d" else full.outer
        plain_fit = spaced(glued("Ø", Number(size)), str(fit))
        sheet.link(plain_fit, plain_fit)

"""The steps of an involute spline: its geometry, the centring fit, the flanks and the other diameters."""

import math
from dataclasses import replace
from decimal import Decimal

from core.formula import Term, applied
from core.quantity import MICROMETRE, MM, PLAIN, SIZE, Number
from core.refusal import no_table, undefined
from core.solution import Step
from core.standards import table
from core.text import Phrase, Text, glued, spaced
from core.topics.fits.api import LARGEST_SIZE, ToleranceClass, exists, write_class
from core.topics.involute_splines.flanks import check_flanks, flanks_of, write_flanks
from core.topics.involute_splines.request import InvoluteRequest, designate, flank_fit, marking
from core.topics.involute_splines.tables import nearest_sizes, teeth_cell
from core.topics.splines.request import PARTS, Fit
from core.topics.splines.solve import SUBJECTS, write_pair
from core.worksheet import Worksheet, options

CENTRINGS = options("involute-centring", "flanks", "outer", "inner")
CIRCLES = {"hub_root": "Df", "hub_tip": "Da", "shaft_tip": "da", "shaft_root": "df"}
CENTRING_CIRCLES = {"flanks": (), "outer": ("hub_root", "shaft_tip"), "inner": ("hub_tip", "shaft_root")}
FIT_KEYS = {"outer": "D", "inner": "Da"}

# In modules, for flat roots.
SHIFT_ALLOWANCE, TIP_RELIEF, SHAFT_DEPTH = Decimal("1.1"), Decimal("0.2"), Decimal("2.2")
# The table's profile shifts lie within −0.05 to 0.45 modules, but for a few; far outside there is no tooth.
LEAST_SHIFT, MOST_SHIFT = Decimal("-0.5"), Decimal(1)
FEWEST_TEETH, MOST_TEETH = 3, 200
ANGLE = math.radians(30)


def solve(request: InvoluteRequest, sheet: Worksheet) -> None:
    _check(request)
    sizes = sheet.section("spline", Text("involute-section-geometry"))
    if request.has_classes:
        remark = Text(f"involute-because-{request.centring}")
        sizes.decide("centring", "involute-step-centring", request.centring, CENTRINGS, remark)
    diameter = sizes.given("diameter", "involute-step-diameter", "D", request.diameter, MM)
    module = sizes.given("module", "involute-step-module", "m", request.module, MM)
    teeth = _write_teeth(sizes, request)
    tooth = _write_tooth(sizes, diameter, module, teeth) if teeth else None
    circles = _write_circles(sizes, request.centring, diameter, module)
    if request.fit:
        key, size = FIT_KEYS[request.centring], centring_size(request)
        write_pair(
            sheet.section(key), key, size, request.fit, lambda fit: designate(replace(request, fit=fit))
        )
    if tooth and request.has_classes:
        write_flanks(sheet, request, *tooth)
        if implied := [str(zone) for zone in flanks_of(request) if zone not in request.flanks]:
            sheet.note(Text("involute-note-flanks", fit="/".join(implied)))
    if request.has_classes:
        _write_noncentring(sheet, request, circles)
    _write_links(sheet, request)


def centring_size(request: InvoluteRequest) -> Decimal:
    return request.diameter - 2 * request.module if request.centring == "inner" else request.diameter


def _nearest(request: InvoluteRequest) -> list[InvoluteRequest]:
    pairs = nearest_sizes(request.diameter, request.module)
    return [replace(request, diameter=diameter, module=module, teeth=None) for diameter, module in pairs]


def _likely_teeth(request: InvoluteRequest) -> int:
    """The most teeth that keep the profile shift at −0.05 modules or more."""
    return int(request.diameter / request.module) - 1


def _check(request: InvoluteRequest) -> None:
    diameter, module = request.diameter, request.module
    if (
        not 0 < diameter <= LARGEST_SIZE
        or module <= 0
        or not FEWEST_TEETH <= _likely_teeth(request) <= MOST_TEETH
    ):
        reason = Text("involute-bad-sizes", diameter=Number(diameter), module=Number(module))
        raise undefined(reason, map(designate, _nearest(request)))
    check_flanks(request)
    cell = teeth_cell(diameter, module)
    likely = replace(request, teeth=None if cell else _likely_teeth(request))
    if request.teeth is not None:
        shift = (diameter / module - request.teeth - SHIFT_ALLOWANCE) / 2
        if request.teeth < FEWEST_TEETH or not LEAST_SHIFT <= shift <= MOST_SHIFT:
            raise undefined(Text("involute-bad-teeth", teeth=str(request.teeth)), [designate(likely)])
    elif not cell and not request.fit:
        raise no_table(_no_teeth(request), map(designate, [*_nearest(request), likely]))


def _no_teeth(request: InvoluteRequest) -> Text:
    return Text("involute-no-teeth", diameter=Number(request.diameter), module=Number(request.module))


def _write_teeth(sheet: Worksheet, request: InvoluteRequest) -> Step | None:
    cell = teeth_cell(request.diameter, request.module)
    if request.teeth is not None:
        if not cell:
            sheet.note(Text("involute-note-own-teeth"))
        elif cell.value != request.teeth:
            sheet.note(Text("involute-note-other-teeth", teeth=cell.text))
        return sheet.given("teeth", "involute-step-teeth", "z", Decimal(request.teeth), PLAIN)
    if cell:
        return sheet.look_up("teeth", "involute-step-teeth", "z", cell, PLAIN)
    sheet.note(_no_teeth(request))
    for other in _nearest(request):
        sheet.link(marking(other), designate(other))
    likely = _likely_teeth(request)
    sheet.link(f"z = {likely}", designate(replace(request, teeth=likely)))
    return None


def _write_tooth(sheet: Worksheet, diameter: Step, module: Step, teeth: Step) -> tuple[Step, Step]:
    """Returns the pitch diameter and the nominal thickness."""
    pitch = sheet.work("pitch_diameter", "involute-step-pitch", "d", module * teeth, MM)
    base = applied("{}·cos 30°", pitch.value * Decimal(math.cos(ANGLE)), pitch)
    sheet.work("base_diameter", "involute-step-base", "db", base.rounded(MICROMETRE), SIZE)
    offset = (diameter - module * (teeth + SHIFT_ALLOWANCE)) / 2
    shift = sheet.work("shift", "involute-step-shift", "xm", offset, MM, Text("involute-rule-source"))
    exact = module.value * Decimal(math.pi / 2) + 2 * shift.value * Decimal(math.tan(ANGLE))
    formula = applied("π·{}/2 + 2·{}·tg 30°", exact, module, shift).rounded(MICROMETRE)
    return pitch, sheet.work("thickness", "involute-step-thickness", "s", formula, SIZE)


def _write_circles(sheet: Worksheet, centring: str, diameter: Step, module: Step) -> dict[str, Step]:
    """On a centring diameter the shaft has the hub's nominal size; elsewhere it stands clear."""
    formulas: dict[str, Term] = {
        "hub_root": diameter,
        "hub_tip": diameter - 2 * module,
        "shaft_tip": diameter if centring == "outer" else diameter - TIP_RELIEF * module,
        "shaft_root": diameter - (2 if centring == "inner" else SHAFT_DEPTH) * module,
    }
    return {
        key: sheet.work(key, f"involute-step-{key}", CIRCLES[key], formula, MM)
        for key, formula in formulas.items()
    }


def _write_noncentring(sheet: Worksheet, request: InvoluteRequest, circles: dict[str, Step]) -> None:
    for key, step in circles.items():
        cell = table("involute/noncentring").cell("class", symbol=step.symbol)
        if not cell or key in CENTRING_CIRCLES[request.centring]:
            continue
        zone = ToleranceClass.named(cell.text)
        if zone.part in request.parts and exists(step.value, zone, sheet.edition):
            # The class is recalled, so a question on these limits has to name it.
            title = Text("involute-section-noncentring", symbol=step.symbol, name=cell.text)
            section = sheet.section(key, title)
            section.decide("choice", "involute-step-class", cell.text, {cell.text: cell.text}, source=cell)
            write_class(section, step.value, zone, step.symbol)


def _write_links(sheet: Worksheet, request: InvoluteRequest) -> None:
    if not request.has_classes:
        usual = [
            replace(request, flanks=flank_fit("9H/9g")),
            *(replace(request, centring=centring, fit=Fit.named("H7/g6")) for centring in FIT_KEYS),
        ]
        for other in usual:
            sheet.link(marking(other), designate(other))
    elif request.parts == PARTS:
        for part in PARTS:
            if request.only(part).fit or not request.fit:
                sheet.link(SUBJECTS[part], designate(request.only(part)))
    if request.fit:
        plain_fit: Phrase = spaced(glued("Ø", Number(centring_size(request))), str(request.fit))
        sheet.link(plain_fit, plain_fit)

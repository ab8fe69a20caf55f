"""The inputs of a bearing's request, and the designations that give several at once."""

from decimal import Decimal
from typing import Any

from core.notation.cursor import Cursor
from core.notation.numbers import LETTER, MILLIMETRES, WHOLE_NUMBER, number
from core.reading import COUNT, PLAIN_FIGURE, Field, Figure, Notation, Parts, offered
from core.text import Phrase, Text
from core.topics.bearings.catalogue import BearingNumber
from core.topics.bearings.notation import (
    ABEC_CLASSES,
    Force,
    TypedZone,
    take_box,
    take_marking,
    take_ordinary_fit,
    take_ring_fit,
    take_seat,
)
from core.topics.bearings.request import ACCURACIES
from core.topics.fits.api import SIZE_OPENS, Part, TypedClass

GREATEST_FACTOR = Decimal(10)
LEAST_NUMBER_BY_A_SEAT = 200  # in «шейка под подшипник 110 k6» the figure is a size
_MM = Figure({"unit.mm": Decimal(1)})
_FORCE = Force()
_CLASS_OPENS = rf"[{LETTER}]{{1,2}} ?[0-9]|[Ll][oOоО]|(?i:[kк][bв])"


def _size(name: str, *labels: str) -> Field[Decimal]:
    return Field(name, shape=_MM, labels=labels, goes_with="number")


def _factor(name: str, *labels: str) -> Field[Decimal]:
    return Field(name, shape=PLAIN_FIGURE, labels=labels, within=lambda factor: factor <= GREATEST_FACTOR)


# Bare digits, or a `Marking`.
NUMBER: Field[Any] = Field(
    "number",
    "bearing {}",
    offered("205", "208", "305", "310", "2210", "7208"),
    shape=COUNT,
    labels=("bearings.bearing", "bearings.seat_for", "bearings.kind", "number"),
    is_bare=True,
    within=lambda digits: digits >= 100,
    prompt="bearing-form-seats-number",
)
CLASS = Field(
    "class",
    " class {}",
    offered(*ACCURACIES),
    shape=COUNT,
    labels=("class", "accuracy"),
    within=lambda accuracy: accuracy < 10,
)
TAPERED = Field("tapered", options={"bearings.tapered": True})
BORE = _size("bore", "inner", "inner diameter", "small", "bearings.bore")
OUTSIDE = _size("outside", "outer", "outer diameter", "capital", "bearings.outside")
WIDTH = _size("width", "width", "bearings.b")
CHAMFER = _size("chamfer", "bearings.chamfer", "radius")
# A diameter that does not say whose it is, or any other figure with no name.
SIZE: Field[Decimal] = Field(
    "size",
    "Ø{}",
    shape=_MM,
    labels=("diameter", "hole", "shaft", "size"),
    is_bare=True,
    is_list=True,
    goes_with="number",
    prompt="fit-form-class-size",
)
SEAT: Field[tuple[TypedClass, Part | None]] = Field(
    "seat", slot=lambda fact: fact.value[1] or fact.value[0].part
)
ZONE: Field[TypedZone] = Field("zone", goes_with="class")
ORDINARY = Field("ordinary", shape=Notation(_CLASS_OPENS, take_ordinary_fit), is_bare=True, goes_with="seat")
CATALOGUED: Field[bool] = Field("catalogued")  # a marking that needs no word before it
REMARK: Field[Phrase] = Field("remark")

RADIAL = Field(
    "force",
    " R={} kN",
    shape=_FORCE,
    labels=("bearings.radial", "bearings.load", "bearings.radial bearings.load", "bearings.f"),
    prompt="bearing-form-load-force",
)
AXIAL = Field("axial", shape=_FORCE, labels=("bearings.axial", "bearings.axial bearings.load"))
OVERLOAD = Field(
    "overload",
    " overload {}",
    offered("150", "300"),
    shape=Figure({"percent": Decimal(1)}),
    labels=("bearings.overload",),
)
HOLLOW = Field(
    "hollow",
    " hollow {}",
    is_optional=True,
    shape=PLAIN_FIGURE,
    labels=("bearings.hollow",),
    options={"bearings.solid": Decimal(0)},
    within=lambda ratio: ratio < 1,
    prompt="bearing-form-load-hollow",
)
SHAFT_BORE = _size("shaft_bore", "bearings.shaft_bore", "bearings.hollow")
THIN = Field("thin", " thin {}", shape=PLAIN_FIGURE, labels=("bearings.thin",), prompt="bearing-needs-ratio")
CONTACT_ANGLE = Field(
    "angle", shape=Figure({"unit.degree": Decimal(1)}), labels=("bearings.beta", "bearings.contact", "angle")
)
DYNAMIC_FACTOR = _factor("dynamic_factor", "bearings.dynamic")
WALL_FACTOR = _factor("wall_factor", "bearings.f")
AXIAL_FACTOR = _factor("axial_factor", "bearings.fa")
_STATES = ("turns", "stands", "along", "steady", "combined", "circulating", "local")
STATE = Field("turning", options={f"bearings.{state}": state for state in _STATES})


def _marking(cursor: Cursor) -> Parts | None:
    if not (marking := take_marking(cursor)):
        return None
    parts: Parts = [(NUMBER, marking)]
    if marking.accuracy:
        parts.append((CLASS, int(marking.accuracy)))
    is_gost = marking.accuracy and not marking.clearance and BearingNumber(marking.text).row
    is_iso = marking.suffixes and BearingNumber(marking.text, is_iso=True).row
    return [*parts, (CATALOGUED, True)] if is_gost or is_iso else parts


def _figure_by_a_seat(cursor: Cursor) -> Parts | None:
    """The 25 of `25k6`, or the 205 of `205k6`."""
    if not (digits := cursor.take(rf"[0-9]+(?=[{LETTER}]{{1,2}}[0-9])")):
        return None
    is_number = int(digits[0]) >= LEAST_NUMBER_BY_A_SEAT and BearingNumber.likeliest(digits[0]).row
    return [(NUMBER, int(digits[0])) if is_number else (SIZE, number(digits[0]))]


def _box(cursor: Cursor) -> Parts | None:
    return list(zip((BORE, OUTSIDE, WIDTH), take_box(cursor), strict=False)) or None


def _abec(cursor: Cursor) -> Parts | None:
    if not (match := cursor.take(r"(?i:abec) ?-? ?([13579])(?![.,]?[0-9])")):
        return None
    accuracy = ABEC_CLASSES[match[1]]
    return [(CLASS, int(accuracy)), (REMARK, Text("bearing-note-abec", abec=match[1], accuracy=accuracy))]


def _ring_fit(cursor: Cursor) -> Parts | None:
    if not (found := take_ring_fit(cursor)):
        return None
    zone, seat = found
    return [(ZONE, zone), (SEAT, (seat, zone.ring.part.mate))] if seat else [(ZONE, zone)]


def _sized_ring_fit(cursor: Cursor) -> Parts | None:
    size = cursor.take(rf"(?:[ØфФDdДд] ?)?({WHOLE_NUMBER})(?: ?{MILLIMETRES})?")
    fit = _ring_fit(cursor)
    return [(SIZE, number(size[1])), *fit] if size and fit else None


def _seat(cursor: Cursor) -> Parts | None:
    seat = take_seat(cursor)
    return [(SEAT, (seat, None))] if seat else None


def _stated_zone(cursor: Cursor) -> Parts | None:
    """`L0 = -0,015`: the table's deviation is taken all the same."""
    match = cursor.take(rf"[Ll][02456oо] ?= ?-? ?{WHOLE_NUMBER}(?: ?{MILLIMETRES})?")
    return match and [(REMARK, Text("bearing-note-stated", typed=match[0].strip()))]


def _wall_ratio(cursor: Cursor) -> Parts | None:
    """`d1/d = 0,4` of a shaft, or `D/Dк = 0,8` of a housing."""
    match = cursor.take(rf"([dD])[{LETTER}0-9_]{{0,4}} ?/ ?\1[{LETTER}0-9_]{{0,4}} ?=? ?(0[.,][0-9]+)")
    return match and [(HOLLOW if match[1] == "d" else THIN, number(match[2]))]


MARKING = Notation(r"[0-9№#Nn]|(?i:iso|исо|гост|gost)", _marking)
BOX = Notation("[0-9]", _box)
SEAT_CLASS = Notation(_CLASS_OPENS, _seat)
_ABEC = Notation("(?i:abec)", _abec)
_RING_FIT = Notation(_CLASS_OPENS, _ring_fit)
RING_NOTATIONS = (Notation(SIZE_OPENS, _sized_ring_fit), _RING_FIT, SEAT_CLASS, _ABEC)
BEARING_NOTATIONS = (
    *(MARKING, BOX, _ABEC, _RING_FIT, SEAT_CLASS),
    *(Notation("[0-9]", _figure_by_a_seat), Notation("[Ll]", _stated_zone), Notation("[dD]", _wall_ratio)),
)

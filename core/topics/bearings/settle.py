"""From the pieces typed about a whole bearing to one request."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from core.refusal import ambiguous, undefined, unreadable
from core.text import Phrase, Text
from core.topics.bearings.read_duty import settle_duty
from core.topics.bearings.request import ACCURACIES, Bearing, designate
from core.topics.bearings.tokens import (
    settle_class,
)
from core.topics.fits.api import Part, TypedClass

LARGEST_SIZE = Decimal(2500)


@dataclass(slots=True)
class Typed:
    """What has been read so far."""

    found: dict[str, Any] = field(default_factory=dict)  # fields of `Bearing`
    duty: dict[str, Any] = field(default_factory=dict)
    seats: list[tuple[TypedClass, Part | None]] = field(default_factory=list)
    zones: list[str] = field(default_factory=list)  # the classes that `L0` and `l0` name
    notes: list[Phrase] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)  # unknown words since the last item
    ignored: list[str] = field(default_factory=list)  # and those before it
    is_named: bool = False  # by the keyword, or by a number that can be nothing else

    @property
    def is_identified(self) -> bool:
        return bool(self.found.keys() & {"number", "bore", "outside"})

    def add(self, values: dict[str, Any], is_duty: bool = False) -> bool:
        for name, value in values.items():
            if (self.duty if is_duty else self.found).setdefault(name, value) != value:
                raise unreadable(Text("bearing-two-classes" if name == "accuracy" else "bearing-twice"))
        return bool(values)


def settle_p_class(typed: Typed) -> bool:
    """ISO writes the accuracy as P0 to P6. Of these only P6 is a housing too; true if it stays one."""
    if "accuracy" in typed.found or typed.zones:
        return False
    for entry in typed.seats:
        seat, part = entry
        if part or seat.letters not in ("P", "Р") or seat.grade not in ACCURACIES:
            continue
        housings = [each for each, named in typed.seats if (named or each.part) is Part.HOLE]
        if seat.grade == "6" and len(housings) == 1:
            typed.notes.append(Text("bearing-note-p6"))
            return True
        typed.seats.remove(entry)
        typed.add({"accuracy": seat.grade})
        typed.notes.append(Text("bearing-note-iso-class", accuracy=seat.grade))
        break
    return False


def settled(typed: Typed) -> Bearing:
    found = typed.found
    bearing = Bearing(**found)
    sizes = (bearing.bore, bearing.outside, bearing.width, bearing.chamfer)
    if any(size is not None and not 0 < size <= LARGEST_SIZE for size in sizes):
        raise undefined(Text("bearing-odd-size", most=int(LARGEST_SIZE)))
    if "accuracy" not in found and typed.zones:
        bearing = replace(bearing, accuracy=typed.zones[0])
    elif "accuracy" not in found and not bearing.number:
        typed.notes.append(Text("bearing-note-class"))
    if set(typed.zones) - {bearing.accuracy}:
        typed.notes.append(Text("bearing-note-zone", accuracy=bearing.accuracy))
    if typed.duty:
        bore = bearing.bore or (bearing.number.bore if bearing.number else None)
        bearing = replace(bearing, duty=settle_duty(typed.duty, bore, typed.notes))
    return _seated(bearing, typed)


def _seated(bearing: Bearing, typed: Typed) -> Bearing:
    """A word names a seat's part, or else its case does. Of two in one case the finer is the shaft."""
    seats = [seat for seat, _ in typed.seats]
    parts = [part or seat.part for seat, part in typed.seats]
    if len(seats) > 2 or (len(seats) == 2 and typed.seats[0][1] is typed.seats[1][1] is not None):
        raise unreadable(Text("bearing-many-seats"), [designate(bearing)])

    def with_parts(order: list[Part]) -> Bearing:
        zones = {part: settle_class(seat, part, typed.notes) for seat, part in zip(seats, order, strict=True)}
        return replace(bearing, shaft=zones.get(Part.SHAFT), housing=zones.get(Part.HOLE))

    if len(parts) < 2 or parts[0] is not parts[1]:
        return with_parts(parts)
    orders = [[Part.HOLE, Part.SHAFT], [Part.SHAFT, Part.HOLE]]
    for place, (_, named) in enumerate(typed.seats):
        if named:
            return with_parts(next(order for order in orders if order[place] is named))
    first, second = (int(seat.grade) for seat in seats)
    if first == second:
        raise ambiguous(Text("bearing-which-seat"), [designate(with_parts(order)) for order in orders])
    return with_parts(orders[first < second])

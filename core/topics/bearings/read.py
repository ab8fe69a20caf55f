"""The grammar of a ring's fit, and the choice between it and that of a whole bearing.

[bearing] size L0[/shaft] [class 6] [tapered] [vs H7/shaft]
[bearing] size [housing/]l0 …
"""

from core.notation.cursor import Cursor
from core.notation.numbers import WORD_END
from core.refusal import RefusalError, unreadable
from core.text import Phrase, Text
from core.topic import Reading
from core.topics.bearings.read_bearing import read_bearing
from core.topics.bearings.request import Bearing, BearingRequest, Ring, RingFit, designate
from core.topics.bearings.tokens import (
    KEYWORD,
    OLDER_NAMES,
    TAPERED,
    TypedZone,
    settle_class,
    take_accuracy,
    take_zone,
)
from core.topics.fits.api import ToleranceClass, TypedClass, take_class
from core.topics.fits.older_read import take_size

_VERSUS = rf"[,;]? ?(?i:(?:сравн[а-я]+ )?с|и|vs\.?|versus|and|(?:compared? )?with){WORD_END}(?: посадкой)?"


def read(text: str, start: int) -> Reading[BearingRequest] | None:
    readings = []
    for grammar in (read_bearing, _ring_fit):
        cursor = Cursor(text, start)
        try:
            reading = grammar(cursor)
        except RefusalError as refusal:
            reading = Reading(cursor.position, refusal=refusal)
        if reading:
            readings.append(reading)
    return max(readings, key=_merit) if readings else None


def _merit(reading: Reading[BearingRequest]) -> tuple[int, bool, bool]:
    """In `bearing 205 L0/k6` the figure is a number, but in `bearing 40 L0/k6` a size."""
    numbers = (each.number for each in reading.requests if isinstance(each, Bearing) and each.number)
    return reading.end, reading.refusal is None, all(number.row for number in numbers)


def _ring_fit(cursor: Cursor) -> Reading[BearingRequest] | None:
    cursor.take(rf"{KEYWORD}(?: качения)?")
    size = take_size(cursor)
    typed = _take_zones(cursor)
    if not typed:
        return None
    ring, zone, typed_seat = typed
    if size is None and typed_seat:
        cursor.take(rf",|(?i:для|на|при|at|for){WORD_END}(?= ?[Øфd0-9])")
        if (size := take_size(cursor)) is None:
            example = "Ø60 L0/m6" if ring is Ring.INNER else "Ø85 G7/l0"
            raise unreadable(Text("fit-needs-size", example=example), [example])
    if size is None:
        return None
    notes: list[Phrase] = []
    seat = settle_class(typed_seat, ring.part.mate, notes) if typed_seat else None
    accuracy, is_tapered, versus = None, False, None
    for _ in range(4):  # each of the four may come in any place
        ahead = cursor.fork()
        ahead.take(",")
        accuracy = take_accuracy(ahead) or accuracy
        is_tapered = bool(ahead.take(TAPERED)) or is_tapered
        ahead.take(rf"{KEYWORD}(?! ?№? ?[0-9])")
        versus = (seat and _take_versus(ahead, ring, seat)) or versus
        if cursor.text[cursor.position : ahead.position].strip(", "):
            cursor.follow(ahead)
    fit = RingFit(ring, size, accuracy or zone.accuracy or "0", seat, is_tapered, versus)
    if not zone.accuracy:
        key = "bearing-note-older" if accuracy else "bearing-note-older-default"
        notes.append(Text(key, typed=zone.text, name=fit.zone))
    elif zone.accuracy != fit.accuracy:
        both = (RingFit(ring, size, name, seat, is_tapered) for name in (zone.accuracy, fit.accuracy))
        raise unreadable(Text("bearing-two-classes"), map(designate, both))
    elif zone.text != fit.zone:
        notes.append(Text("bearing-note-read-as", typed=zone.text, name=fit.zone))
    return Reading(cursor.position, (fit,), notes=tuple(notes))


def _take_zones(cursor: Cursor) -> tuple[Ring, TypedZone, TypedClass | None] | None:
    """The ring is told by its place in the fit, since phones change the case of letters."""
    ahead = cursor.fork()
    if zone := take_zone(ahead, OLDER_NAMES[Ring.INNER]):
        cursor.follow(ahead)
        ahead.take("[/-]")
        if seat := take_class(ahead):
            cursor.follow(ahead)
            return Ring.INNER, zone, seat
        if not zone.accuracy or cursor.peek("[=/]"):
            return None
        return Ring.INNER if zone.text[0] == "L" else Ring.OUTER, zone, None
    seat = take_class(cursor)
    cursor.take("[/-]")
    zone = take_zone(cursor, OLDER_NAMES[Ring.OUTER])
    return (Ring.OUTER, zone, seat) if seat and zone and not cursor.peek("=") else None


def _take_versus(cursor: Cursor, ring: Ring, seat: ToleranceClass) -> ToleranceClass | None:
    """`и H7/g6`: an ordinary fit with the same seat."""
    ahead = cursor.fork()
    if not (
        ahead.take(_VERSUS)
        and (hole := take_class(ahead))
        and ahead.take("/")
        and (shaft := take_class(ahead))
    ):
        return None
    own, same = (hole, shaft) if ring is Ring.INNER else (shaft, hole)
    if (same.readings[0], same.grade) != (seat.letter, seat.grade):
        return None
    cursor.follow(ahead)
    return ToleranceClass(ring.part, own.readings[0], own.grade)

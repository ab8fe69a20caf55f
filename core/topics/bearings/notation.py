"""A bearing's marking, its sizes as a product, and the fits of its rings.

[[clearance] class -] [ISO] [letters] digits [suffix …]
L0[/shaft], [housing/]l0, and the older KB and hb
"""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.numbers import BY, LETTER, MILLIMETRES, WHOLE_NUMBER, WORD_END, number
from core.reading import Figure, Notation, Shape
from core.reading.shapes import Found
from core.reading.tokens import Message
from core.topics.bearings.catalogue import BearingNumber
from core.topics.bearings.request import Ring
from core.topics.fits.api import GRADES, TypedClass, take_class

ABEC_CLASSES = {"1": "0", "3": "6", "5": "5", "7": "4", "9": "2"}

_NUMBER = (
    r"(?P<sign>(?:№|No\.?|#) ?)?(?:(?P<system>(?i:iso|исо|гост|gost)) ?)?"
    r"(?:(?P<clearance>[1-9])?(?P<accuracy>[0-9]) ?- ?)?"
    r"(?P<letters>(?i:N(?:UP|U|J|F)?) ?)?(?P<digits>[0-9]{3,7})(?![.,]?[0-9])"
    rf"(?P<strong>[AaАа](?![{LETTER}=]))?"
)
_SUFFIX = (
    r"(?:[-/.]? ?(?:(?i:2?RS[1HR]?|2?RZ|2?Z|ZZ|DDU|LLU|C[2-5]|ECP|E|TN9)|[АКЕ]{0,2}С[0-9]{1,2})"
    rf"|(?<=[0-9])[БГДЕКЛУШЮ]{{1,3}})(?![{LETTER}0-9=])"
)
_BOX = rf"({WHOLE_NUMBER}){BY}({WHOLE_NUMBER})(?:{BY}({WHOLE_NUMBER}))?(?: ?{MILLIMETRES})?"
_OLDER_NAMES = {Ring.INNER: "[kк][bв]", Ring.OUTER: "hb"}
_KILONEWTONS = {
    "unit.kn": "1",
    "unit.n": "0.001",
    "unit.kgf": "0.00981",
    "bearings.dan": "0.01",
    "bearings.tonne": "9.81",
}


@dataclass(frozen=True, slots=True)
class Marking:
    text: str
    system: str  # iso or gost, where the marking itself says which
    accuracy: str | None
    clearance: str | None  # the group of radial clearance
    suffixes: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class TypedZone:
    ring: Ring
    text: str
    accuracy: str | None  # the older names do not say it


def take_marking(cursor: Cursor) -> Marking | None:
    """None for bare digits, which may as well be any other figure."""
    if not (match := cursor.take(_NUMBER)):
        return None
    suffixes = []
    while suffix := cursor.take(_SUFFIX):
        suffixes.append(suffix[0].strip("-/. "))
    if match[0].strip() == match["digits"] and not suffixes:
        return None
    letters, named = (match["letters"] or "").strip().upper(), (match["system"] or "").lower()
    system = "iso" if letters or named in ("iso", "исо") else "gost" if named else ""
    text = letters + match["digits"] + ("A" if match["strong"] else "")
    if named and not letters and not BearingNumber(text, system == "iso").row:
        return None  # a standard
    return Marking(text, system, match["accuracy"], match["clearance"], tuple(suffixes))


def take_box(cursor: Cursor) -> list[Decimal]:
    """d×D or d×D×B"""
    match = cursor.take(_BOX)
    return [number(each) for each in match.groups() if each] if match else []


def take_ring_fit(cursor: Cursor) -> tuple[TypedZone, TypedClass | None] | None:
    """The ring is told by its place in the fit, since phones change the case of letters."""
    ahead = cursor.fork()
    if zone := _take_zone(ahead, Ring.INNER):
        cursor.follow(ahead)
        ahead.take("[/-]")
        if seat := take_class(ahead):
            cursor.follow(ahead)
            return zone, seat
        if not zone.accuracy or cursor.peek("[=/]"):
            return None
        return TypedZone(Ring.INNER if zone.text[0] == "L" else Ring.OUTER, zone.text, zone.accuracy), None
    seat = take_class(cursor)
    cursor.take("[/-]")
    zone = _take_zone(cursor, Ring.OUTER)
    return (zone, seat) if seat and zone and not cursor.peek("=") else None


def _take_zone(cursor: Cursor, ring: Ring) -> TypedZone | None:
    match = cursor.take(rf"(?:[Ll]([02456oOоО])|(?i:{_OLDER_NAMES[ring]}))(?![{LETTER}0-9]|[.,][0-9])")
    return match and TypedZone(ring, match[0].strip(), match[1] and (match[1] if match[1].isdigit() else "0"))


def take_seat(cursor: Cursor) -> TypedClass | None:
    """`d40` is a bore, `d1=20` that of a shaft, `R5кН` a force and `M8` a thread."""
    seat = take_class(cursor, spaced=False)
    if not seat or seat.grade not in GRADES or cursor.peek(rf"=|(?<! )(?i:[кk]?[нn]){WORD_END}(?![0-9])"):
        return None
    coarsest = {"d": 11, "m": 7}.get(seat.readings[0])
    return None if coarsest and int(seat.grade) > coarsest else seat


def take_ordinary_fit(cursor: Cursor) -> tuple[TypedClass, TypedClass] | None:
    hole = take_class(cursor)
    shaft = take_class(cursor) if hole and cursor.take("/") else None
    return (hole, shaft) if hole and shaft else None


class Force(Shape[Decimal]):
    """In kilonewtons, if it has a unit."""

    def find(self, message: Message) -> Iterator[tuple[int, Found[Decimal]]]:
        yield from _FORCE.find(message)
        for first, found in _ODD_FORCE.find(message):
            yield first, Found(found.end, found.value, "unit.kn")


def _take_odd_force(cursor: Cursor) -> Decimal | None:
    """`5 000 Н`, a Latin H for newtons, and т, which is a word as well."""
    match = cursor.take(
        rf"([0-9]{{1,2}} [0-9]00|{WHOLE_NUMBER}) ?([кk]?[HНN]|т){WORD_END}(?![0-9]| ?=| [0-9]\b)"
    )
    unit = match and ("bearings.tonne" if match[2] == "т" else "unit.kn" if match[2][1:] else "unit.n")
    return number(match[1]) * _FORCE.units[unit] if match and unit else None


_FORCE = Figure({unit: Decimal(factor) for unit, factor in _KILONEWTONS.items()})
_ODD_FORCE = Notation("[0-9]", _take_odd_force)

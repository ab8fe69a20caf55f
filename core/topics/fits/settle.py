"""Deciding which part and which Latin letter a typed class means, and saying so."""

from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import product

from core.refusal import ambiguous, no_table
from core.text import Phrase, Text
from core.topics.fits.classes import exists
from core.topics.fits.notation import TypedClass, TypedDeviations, TypedMember
from core.topics.fits.request import (
    Deviations,
    FitRequest,
    Member,
    Part,
    ToleranceClass,
    designate,
    look_like_micrometres,
)
from core.topics.fits.standing import is_listed


@dataclass(frozen=True, slots=True)
class Settled:
    request: FitRequest
    notes: tuple[Phrase, ...]
    alternatives: tuple[Phrase, ...]


def settle(size: Decimal, typed: list[TypedMember], measured: tuple[Decimal, ...] = ()) -> Settled:
    """The request that was meant. Raises an `ambiguous` refusal where the doubt is real."""
    likely, unlikely = _roles(typed)
    readings = [reading for roles in likely for reading in _readings(size, typed, roles, measured)]
    readings = _plausible(readings)
    _refuse_old_fields(typed, readings[0])
    if len(readings) > 1:
        in_classes = len(readings[0].classes) == len(typed)
        raise ambiguous(Text("read-which" if in_classes else "fit-which-unit"), map(designate, readings))
    request = readings[0]
    others = [other for roles in unlikely for other in _readings(size, typed, roles, measured)[:1]]
    by_sound = _by_sound(typed, request)
    others += by_sound
    alternatives = tuple(designate(other) for other in others if other != request and _exists(other))
    doubts = (Text("fit-note-by-sound", other="/".join(map(str, each.classes))) for each in by_sound)
    return Settled(request, (*_notes(typed, request), *doubts), alternatives)


def _refuse_old_fields(typed: list[TypedMember], as_iso: FitRequest) -> None:
    """`30А3` in Cyrillic is about +45/0 µm by ОСТ, and +304/+300 if taken for the ISO class A3."""
    classes = [each.tolerance for each in typed if isinstance(each.tolerance, TypedClass)]
    if any(each.is_old_field for each in classes):
        message = Text("fit-old-field", typed="/".join(map(str, classes)))
        raise no_table(message, [designate(as_iso)] if _exists(as_iso) else [])


def _by_sound(typed: list[TypedMember], request: FitRequest) -> list[FitRequest]:
    """`с` is the twin of c but sounds like s, so the other reading is offered where it is a real one."""
    sounds = {"с": ("c", "s"), "р": ("p", "r"), "у": ("y", "u")}
    swaps = dict(
        sounds[name]
        for each in typed
        if isinstance(each.tolerance, TypedClass) and (name := each.tolerance.letters.lower()) in sounds
    )
    others = (
        request.having(replace(zone, letter=swaps[zone.letter]))
        for zone in request.classes
        if zone.letter in swaps
    )
    return [each for each in others if _exists(each) and (len(each.classes) < 2 or is_listed(*each.classes))]


Roles = tuple[Part, ...]


def _roles(typed: list[TypedMember]) -> tuple[list[Roles], list[Roles]]:
    """The parts that the members may be: the likely ways, and the unlikely ones."""
    cases = [member.tolerance.part if isinstance(member.tolerance, TypedClass) else None for member in typed]
    if len(typed) == 1:
        word, case, tolerance = typed[0].word, cases[0], typed[0].tolerance
        if word:
            return [(word,)], [(case,)] if case else []
        if isinstance(tolerance, TypedClass) and tolerance.letters == "н":  # a small Н, or h?
            return [(Part.HOLE,), (Part.SHAFT,)], []
        return [(case or Part.SIZE,)], []
    usual, inverted = (Part.HOLE, Part.SHAFT), (Part.SHAFT, Part.HOLE)
    first, second = (member.word for member in typed)
    if second or (first and None in cases):
        return [inverted if second is Part.HOLE or first is Part.SHAFT else usual], []
    if cases == [Part.SHAFT, Part.HOLE]:
        return _shaft_first(typed)
    if cases in ([Part.SHAFT, None], [None, Part.HOLE]):
        return [inverted], []
    return [usual], [inverted] if cases[0] is cases[1] and _second_is_basic_hole(typed) else []


def _second_is_basic_hole(typed: list[TypedMember]) -> bool:
    """`K6/H7` is K6/h7 by position, but its grades hint at H7/k6."""
    first, second = (member.tolerance for member in typed)
    if not (isinstance(first, TypedClass) and isinstance(second, TypedClass)):
        return False
    return second.readings[0] == "h" != first.readings[0] and int(second.grade) > int(first.grade)


def _shaft_first(typed: list[TypedMember]) -> tuple[list[Roles], list[Roles]]:
    """`k6/H7` is a fit written backwards, but `h7/K6` may be H7/k6 with Caps Lock on."""
    usual, inverted = (Part.HOLE, Part.SHAFT), (Part.SHAFT, Part.HOLE)
    by_position, by_case = (
        _readings(Decimal(30), typed, roles, ())[0].classes for roles in (usual, inverted)
    )
    if is_listed(*by_position) and not is_listed(*by_case):
        return [usual, inverted], []
    return [inverted], []


def _readings(
    size: Decimal, typed: list[TypedMember], roles: Roles, measured: tuple[Decimal, ...]
) -> list[FitRequest]:
    bare = [
        each.tolerance
        for each in typed
        if isinstance(each.tolerance, TypedDeviations) and not each.tolerance.unit
    ]
    doubtful = bare and look_like_micrometres(
        size, *(value for each in bare for value in (each.upper, each.lower))
    )
    drawn = tuple(
        _deviations(each.drawn, part, "um" if abs(each.drawn.upper - each.drawn.lower) >= 4 else "mm")
        for each, part in zip(typed, roles, strict=True)
        if each.drawn
    )
    return [
        FitRequest(size, tuple(sorted(members, key=lambda member: member.part)), measured, drawn)
        for unit in (("um", "mm") if doubtful and size > 0 else ("mm",))
        for members in product(
            *(_members(each.tolerance, part, unit) for each, part in zip(typed, roles, strict=True))
        )
    ]


def _members(tolerance: TypedClass | TypedDeviations, part: Part, unit: str) -> list[Member]:
    if isinstance(tolerance, TypedDeviations):
        return [_deviations(tolerance, part, unit)]
    letters = ["h"] if tolerance.letters == "н" and part is Part.HOLE else tolerance.readings
    return [ToleranceClass(part, letter, tolerance.grade) for letter in letters]


def _deviations(typed: TypedDeviations, part: Part, default_unit: str) -> Deviations:
    unit = typed.unit or default_unit
    divisor = 1000 if unit == "um" else 1
    return Deviations(part, typed.upper / divisor, typed.lower / divisor, unit)


def _plausible(readings: list[FitRequest]) -> list[FitRequest]:
    """Leave out readings that do not exist or have no basic part, as long as others remain."""
    if len(readings) > 1:
        readings = [each for each in readings if _exists(each)] or readings[:1]
        in_system = [
            each for each in readings if each.is_fit and any(zone.letter == "h" for zone in each.classes)
        ]
        readings = in_system or readings
    return readings


def _exists(request: FitRequest) -> bool:
    return all(exists(request.size, zone) for zone in request.classes)


def _notes(typed: list[TypedMember], request: FitRequest) -> tuple[Phrase, ...]:
    written = "/".join(str(each.tolerance) for each in typed if isinstance(each.tolerance, TypedClass))
    meant = "/".join(map(str, request.classes))
    if written.replace("Js", "JS") == meant:
        return ()
    same_in_latin = written.translate(_TWINS) == meant
    return (Text("read-cyrillic") if same_in_latin else Text("read-as", typed=written, meant=meant),)


_TWINS = str.maketrans("АВСЕНКМРТХУасерхук", "ABCEHKMPTXYacepxyk")

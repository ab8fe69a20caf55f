"""From the facts of a message to a whole frame, saying whatever had to be assumed."""

import re
from dataclasses import replace
from decimal import Decimal
from typing import Any

from core.quantity import MICROMETRE, Number, amount
from core.reading import (
    Fact,
    Facts,
    MissingError,
)
from core.reading.tokens import Kind
from core.refusal import ambiguous, undefined, unreadable
from core.text import Text
from core.topics.fits.api import GRADE
from core.topics.geometry.inputs import (
    CLASS,
    DATUM,
    DEGREE,
    EXTENT,
    KIND,
    MARK,
    SIZE,
    VALUE,
    ZONE,
)
from core.topics.geometry.kinds import KINDS, RUNOUTS, SLAB_ZONES
from core.topics.geometry.request import Frame, designate
from core.topics.geometry.rules import DEGREES, LARGEST, MOST_DATUMS, USUAL_DEGREE, USUAL_SIZE, USUAL_VALUE

_FEATURES = ("part", "hole", "shaft", "geometry.feature")


def settled(facts: Facts, frame: Frame, takes_datums: bool) -> Frame:
    frame = _by_degree(facts, frame) if facts.peek(DEGREE) else _by_value(facts, frame)
    frame = _with_marks(facts, frame)
    return _with_datums(facts, frame) if takes_datums else frame


def tolerances(facts: Facts) -> list[Fact[Decimal]]:
    """A measured deviation beside them stays unread."""
    values = facts.peek(VALUE)
    return [each for each in values if "measured" not in each.lead] or values


def _by_value(facts: Facts, frame: Frame) -> Frame:
    values = tolerances(facts) or _sizes_as_values(facts, frame)
    if any(each.sign for each in values):
        raise undefined(Text("geometry-refuse-positive"), [designate(replace(frame, value=USUAL_VALUE))])
    facts.use(*values)
    for zone in facts.peek(CLASS):
        # «биение шейки Ø40k6» is one request, and «биение 0,02; Ø40k6» two.
        if facts.peek(KIND)[0].first < zone.first < values[0].first or (zone.part and ";" not in zone.gap):
            facts.use(*(each for each in facts.facts if each.first == zone.first))
            facts.notes.append(Text("geometry-note-size", size=facts.quote(zone)))
    # In «плита длиной 400, плоскостность 0,02» the length is the part's own.
    sides = [
        each
        for each in facts.peek(EXTENT)
        if each.first > values[0].first or _follows(facts, each, "geometry.along", "geometry.portion")
    ]
    sides = sides if any(each.label.isdisjoint(("width", "height")) for each in sides) else []
    frame = replace(frame, extent=_extent(facts, sides), zone=_zone(facts, frame, values[-1]))
    figures = list(dict.fromkeys(each.value for each in values))
    if len(values) == 2 and frame.extent:
        # The value for the portion is the one nearest before it.
        limited = next((each for each in reversed(values) if each.first < sides[0].first), values[0])
        overall = next(each for each in values if each is not limited)
        return replace(frame, overall=overall.value, value=limited.value)
    if len(figures) > 1:
        readings = [replace(frame, value=min(*figures, LARGEST), zone="plain")]
        if frame.table and figures[-1] in DEGREES:
            readings.insert(0, replace(frame, size=figures[0], degree=int(figures[-1]), zone="plain"))
        raise ambiguous(Text("geometry-refuse-many"), map(designate, readings))
    if figures[0] >= 1 and not values[0].unit:
        _doubt_millimetres(facts, frame, figures[0])
    return replace(frame, value=figures[0])


def _sizes_as_values(facts: Facts, frame: Frame) -> list[Fact[Decimal]]:
    sizes = facts.peek(SIZE)
    is_a_parts = [each for each in sizes if each.value > LARGEST and each.label - {"tolerance", "deviation"}]
    if values := [each for each in sizes if each not in is_a_parts]:
        return values
    if (sizes or facts.peek(EXTENT)) and (frame.table or frame.kind in RUNOUTS):
        raise MissingError(DEGREE)
    raise MissingError(
        VALUE, Text("geometry-refuse-no-value"), [designate(replace(frame, value=USUAL_VALUE))]
    )


def _doubt_millimetres(facts: Facts, frame: Frame, figure: Decimal) -> None:
    readings = [replace(frame, value=figure * MICROMETRE)]
    if figure > LARGEST:
        readings += [replace(frame, size=figure, degree=USUAL_DEGREE)] if frame.table else []
        raise ambiguous(Text("geometry-refuse-size", figure=Number(figure)), map(designate, readings))
    facts.notes.append(Text("geometry-note-millimetres"))
    facts.alternatives += map(designate, readings)


def _by_degree(facts: Facts, frame: Frame) -> Frame:
    degree, sizes, sides = facts.need(DEGREE), facts.peek(SIZE), facts.peek(EXTENT)
    if degree not in DEGREES:
        nearest = min(max(degree, DEGREES[0]), DEGREES[-1])
        example = replace(frame, size=sizes[0].value if sizes else USUAL_SIZE, degree=nearest)
        raise undefined(Text("geometry-refuse-degree"), [designate(example)])
    portion = [
        each for each in sides if facts.quote(each)[0] == "/" or _follows(facts, each, "geometry.portion")
    ]
    frame = replace(frame, degree=degree, zone=_zone(facts, frame), extent=_extent(facts, portion))
    if sides and frame.goes_by_length:
        longest = max(each.value for each in portion or sides)
        if any(each.value != longest for each in sizes + sides):
            facts.notes.append(Text("geometry-note-longest", length=amount(longest)))
        facts.use(*sides, *(each for each in sizes if portion or each.value == longest))
        return replace(frame, size=longest)
    sizes = sizes or facts.peek(VALUE)
    if not sizes:
        example = replace(frame, size=USUAL_SIZE)
        raise MissingError(SIZE, Text("geometry-refuse-one-size"), [designate(example)])
    if len({each.value for each in sizes}) > 1:
        examples = (designate(replace(frame, size=each.value)) for each in sizes[:3])
        raise unreadable(Text("geometry-refuse-one-size"), examples)
    facts.use(*sizes)
    if facts.all(CLASS) + facts.all(GRADE):
        facts.notes.append(Text("geometry-note-grade"))
    return replace(frame, size=sizes[0].value)


def _extent(facts: Facts, sides: list[Fact[Decimal]]) -> tuple[Decimal, ...]:
    """One length, the two sides of one designation, or a length and a width."""
    sides = [
        each for each in sides[:2] if each.first == sides[0].first or "width" in each.label | sides[0].label
    ]
    facts.use(*sides)
    return tuple(each.value for each in sides)


def _zone(facts: Facts, frame: Frame, value: Fact[Decimal] | None = None) -> str:
    signs = sorted(facts.all(ZONE), key=lambda each: each.is_formal)
    zone = signs[-1].value if signs else "plain"
    if value and _is_a_diameter(facts, value) and zone != "diametral":
        zone = "diameter"
    elif value and "radius" in value.label:
        zone = "radius"
    elif frame.kind not in RUNOUTS and KINDS[frame.kind].zones and facts.says("geometry.radial"):
        zone = "radial_terms" if "runout" not in (each.value for each in facts.peek(KIND)) else zone
    if (zone in ("diameter", "radius") or frame.kind == "position") and facts.says("geometry.sphere"):
        return "sphere_radius" if zone == "radius" else "sphere"
    whole, half = SLAB_ZONES if KINDS[frame.kind].zones == SLAB_ZONES else ("diameter", "radius")
    return {"diametral": whole, "radial_terms": half}.get(zone, zone)


def _is_a_diameter(facts: Facts, value: Fact[Decimal]) -> bool:
    """`Ø0,1` or `0.1 dia`, but not `0,1 Ø40`."""
    before, after = facts.message.tokens[: value.first][-1:], facts.message.tokens[value.end :][:2]
    words = before + ([] if any(each.kind is Kind.FIGURE for each in after) else after[:1])
    return any("diameter" in each.concepts for each in words)


def _with_marks(facts: Facts, frame: Frame) -> Frame:
    """An Ⓜ after the value and then a datum is the datum's."""
    figures, marks = facts.peek(VALUE) + facts.peek(SIZE), set()
    for mark in facts.all(MARK):
        is_datums = any(each.first < mark.first for each in figures) and any(
            each.end == mark.first for each in _datums(facts)
        )
        marks.add("datum" if mark.value == "M" and mark.is_formal and is_datums else mark.value)
        if mark.is_formal and not facts.quote(mark).endswith(")"):
            facts.notes.append(Text("geometry-note-mark", letter=mark.value))
    if {"M", "S"} <= marks:
        raise unreadable(Text("geometry-refuse-twice"), [designate(replace(frame, value=USUAL_VALUE))])
    return replace(
        frame,
        is_dependent="M" in marks,
        is_independent="S" in marks,
        is_projected="P" in marks,
        has_dependent_datum="datum" in marks,
    )


def _with_datums(facts: Facts, frame: Frame) -> Frame:
    written = " ".join(dict.fromkeys(each.value for each in _datums(facts)))
    cells = tuple(re.findall(r"\w+", written))
    letters = "".join(cells)
    if len(set(letters)) < len(letters) or len(cells) > MOST_DATUMS:
        example = replace(frame, datums=(letters[0],))
        raise undefined(Text("geometry-refuse-datums"), [designate(example)])
    ordered, common = replace(frame, datums=cells), replace(frame, datums=(letters,))
    if len(cells) < 2 or "/" in written or len(letters) > len(cells):
        return ordered
    if facts.says("geometry.common"):
        return common
    # Two journals of a shaft give one axis; elsewhere several datums are usually a set.
    is_axis = len(cells) == 2 and frame.kind in (*RUNOUTS, "coaxiality")
    facts.notes.append(Text("geometry-note-common" if is_axis else "geometry-note-ordered"))
    facts.alternatives.append(designate(ordered if is_axis else common))
    return common if is_axis else ordered


def _datums(facts: Facts) -> list[Fact[str]]:
    """In «биение шейки Б относительно оси А» the first letter names what is toleranced."""
    return [
        each for each in facts.all(DATUM) if each.lead.isdisjoint(_FEATURES) or is_pointed_at(facts, each)
    ]


def is_pointed_at(facts: Facts, fact: Fact[Any]) -> bool:
    """«к оси отверстия А», «относительно торца»"""
    before = reversed(facts.message.tokens[: fact.first])
    word = next(
        (each for each in before if each.concepts.isdisjoint((*_FEATURES, "of", "geometry.common"))), None
    )
    is_named = fact.field is DATUM and "geometry.datum" in fact.label
    return is_named or bool(word and not word.concepts.isdisjoint(("geometry.datum", "geometry.towards")))


def _follows(facts: Facts, fact: Fact[Any], *concepts: str) -> bool:
    words = facts.message.tokens[max(0, fact.first - 3) : fact.first]
    return any(not word.concepts.isdisjoint(concepts) for word in words)

"""From the facts of a message to sizes and fits, however far apart their pieces stand."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from core.quantity import ZERO, decimals
from core.reading import Fact, Facts, MissingError
from core.refusal import undefined, unreadable
from core.text import Text, glued
from core.topics.fits.inputs import (
    BASIC,
    DEVIATION,
    GRADE,
    LETTER_ALONE,
    SIDE_LENGTHS,
    SIZE,
    ZONE,
    grade_name,
)
from core.topics.fits.notation import TypedClass, TypedDeviations, TypedMember
from core.topics.fits.request import FitRequest, Part
from core.topics.fits.settle import settle


@dataclass(slots=True)
class Group:
    """One part's tolerance as typed, or a fit's two, and the facts that say so."""

    members: list[TypedMember]
    facts: list[Fact[Any]]
    is_part_implied: bool = False


def sized(facts: Facts) -> FitRequest:
    """The size or fit that a request of another topic is about. Asks for what is missing."""
    size = nominal(facts)
    groups = groups_of(facts, size)
    if not size:
        raise missing_size(groups)
    if not groups:
        raise MissingError(ZONE)
    return settled(facts, size.value, groups[0])


def nominal(facts: Facts) -> Fact[Decimal] | None:
    """The fact that gives the nominal size. It and its repeats are used."""
    sizes = [each for each in facts.peek(SIZE) if not _is_a_rings_zone(facts, each)]
    if not sizes:
        # In «отклонения отверстия 40 по H7» the figure is no deviation.
        plain = (each for each in facts.peek(DEVIATION) if not each.sign and each.part and not side_of(each))
        if not (taken := next((each for each in plain if each.value >= 1), None)):
            return None
        taken.field, sizes = SIZE, [taken]
    size = min(sizes, key=_unlikeliness) if len(sizes) > 1 else sizes[0]
    if not size.is_formal and "nominal" not in size.label:
        whole = (each for each in sizes if is_near(each.value, size.value) and not decimals(each.value))
        size = next(whole, size) if decimals(size.value) else size
    facts.use(*(each for each in sizes if each.value == size.value))
    return size


def _is_a_rings_zone(facts: Facts, size: Fact[Decimal]) -> bool:
    """The `L6` of `L6/k6` is no length."""
    return "length" in size.label and facts.quote(size)[1:] in tuple("02456") and "/" in facts.message.text


def _unlikeliness(size: Fact[Decimal]) -> tuple[bool, ...]:
    return (
        not size.is_formal,
        "nominal" not in size.label,
        not size.label.isdisjoint(SIDE_LENGTHS),
        not size.label,
    )


def is_near(figure: Decimal, size: Decimal) -> bool:
    return abs(figure - size) <= size / 10


def missing_size(groups: list[Group]) -> MissingError:
    classes = [str(each.tolerance) for group in groups[:1] for each in group.members if _is_class(each)]
    if not classes:
        return MissingError(SIZE)
    example = glued("Ø30 ", "/".join(classes))
    return MissingError(SIZE, Text("fit-needs-size", example=example), [example])


def settled(facts: Facts, size: Decimal, group: Group, measured: tuple[Decimal, ...] = ()) -> FitRequest:
    facts.use(*group.facts)
    request = settle_fit(facts, size, group.members, measured)
    return replace(request, is_part_implied=True) if group.is_part_implied else request


def settle_fit(
    facts: Facts, size: Decimal, members: list[TypedMember], measured: tuple[Decimal, ...] = ()
) -> FitRequest:
    """The request that the typed members mean, with notes on how they were taken."""
    found = settle(size, members, measured)
    facts.notes += found.notes
    facts.alternatives += found.alternatives
    return found.request


def groups_of(facts: Facts, size: Fact[Decimal] | None) -> list[Group]:
    """The tolerances given for this size. A hole's and a shaft's that stand apart are one fit."""
    groups = list(_written(facts, size)) or _lettered(facts)
    for group in groups:  # «по 14 квалитету, h14»
        grades = {each.tolerance.grade for each in group.members if isinstance(each.tolerance, TypedClass)}
        group.facts += (each for each in facts.peek(GRADE) if grade_name(each.value) in grades)
    for group in _deviations(facts):
        _add_deviations(groups, group)
    if len(groups) == 2 and _are_mates(facts, *groups):
        one, other = sorted(groups, key=lambda group: group.facts[0].first)
        members = _with_leanings(one, other)
        if members[0].word is Part.SHAFT and _part(members[1]) is Part.HOLE:
            members.reverse()
        return [Group(members, one.facts + other.facts)]
    if len(groups) == 1 and len(named := facts.concepts & {Part.HOLE, Part.SHAFT}) == 1:
        (member, *mate) = groups[0].members
        if not mate and not _part(member):  # the part is named only in the question
            return [Group([replace(member, word=Part(min(named)))], groups[0].facts, is_part_implied=True)]
    return groups[:1] + [group for group in groups[1:] if "/" not in group.facts[0].gap]


def _written(facts: Facts, size: Fact[Decimal] | None) -> Iterator[Group]:
    own_sizes = {each.first: each.value for each in facts.peek(SIZE) if each.is_formal}
    by_place = defaultdict(list)
    for fact in facts.peek(ZONE):
        by_place[fact.first].append(fact)
    for place, zones in by_place.items():
        first = zones[0]
        if size and own_sizes.get(place, size.value) != size.value:
            if "/" in first.gap and first.part:
                raise undefined(Text("fit-sizes-differ"))
        elif place in own_sizes or len(zones) > 1 or not _is_thread(first, size):
            word = _word(facts, first, len(zones))
            members = [
                replace(first.value, word=word) if word else first.value,
                *(each.value for each in zones[1:]),
            ]
            is_implied = len(zones) == 1 and not _is_class(first.value) and _is_implied(facts, first)
            yield Group(members, list(zones), is_implied)


def _is_thread(zone: Fact[TypedMember], size: Fact[Decimal] | None) -> bool:
    """`M8` is a class only where a part or a diameter is named."""
    typed = zone.value.tolerance
    if not isinstance(typed, TypedClass) or not typed.might_be_thread:
        return False
    if not size:
        return zone.part != Part.SHAFT
    is_usual_class = str(typed) in ("m5", "m6", "m7")
    is_announced = bool(zone.part if size.is_formal else size.label - set(SIDE_LENGTHS))
    return not is_usual_class and not is_announced


def _word(facts: Facts, fact: Fact[TypedMember], count: int) -> Part | None:
    """A class's letter case names its part, unless the word for the part plainly says otherwise."""
    if not fact.subject:
        return None
    typed = fact.value.tolerance
    if not isinstance(typed, TypedClass) or (typed.letters == "н" and count == 1):
        return Part(fact.part or fact.subject) if fact.part or count == 1 else None
    is_plain = "loose" not in facts.concepts or fact.part == typed.part
    return Part(fact.part) if fact.part and is_plain else None


def _is_implied(facts: Facts, fact: Fact[Any]) -> bool:
    return bool(fact.subject) and (not fact.part or "loose" in facts.concepts)


def _is_class(member: TypedMember) -> bool:
    return isinstance(member.tolerance, TypedClass)


def _lettered(facts: Facts) -> list[Group]:
    """«квалитет 7, отклонение H», or «основной вал 6-го квалитета»"""
    grades, letters = facts.peek(GRADE), facts.peek(LETTER_ALONE) or facts.peek(BASIC)
    if len(grades) != 1 or len(letters) != 1:
        return []
    typed = TypedClass(letters[0].value, grade_name(grades[0].value))
    word = Part(letters[0].subject) if letters[0].subject else None
    return [Group([TypedMember(typed, word)], [grades[0], letters[0]])]


def _deviations(facts: Facts) -> Iterator[Group]:
    """Those that stand apart from the size, by part and two at a time."""
    by_part = defaultdict(list)
    for fact in facts.peek(DEVIATION):
        by_part[fact.subject].append(fact)
    for part, found in by_part.items():
        while found:
            count = 1 if found[0].sign == "±" else 2
            pair, found = found[:count], found[count:]
            if typed := _typed_deviations(pair):
                is_implied = "loose" in facts.concepts and bool(part)
                yield Group([TypedMember(typed, Part(part) if part else None)], list(pair), is_implied)


def side_of(deviation: Fact[Decimal]) -> str:
    """upper or lower, if it is named so. The fundamental one is the nearer to the zero line."""
    if "fundamental" in deviation.lead:
        is_below = deviation.value < 0 if deviation.value else deviation.subject == Part.SHAFT
        return "upper" if is_below else "lower"
    sides = (deviation.lead | deviation.label) & {"upper", "lower"}
    return min(sides) if len(sides) == 1 else ""


def _typed_deviations(pair: list[Fact[Decimal]]) -> TypedDeviations | None:
    units = {each.unit for each in pair} - {""}
    unit = "um" if units == {"unit.um"} else "mm" if units else ""
    values = [each.value * 1000 if unit == "um" and each.unit else each.value for each in pair]
    sides = [side_of(each) for each in pair]
    if len(pair) == 1 and (sides[0] or not pair[0].sign):
        return None
    if len(pair) == 1:
        values.append(-values[0] if pair[0].sign == "±" else ZERO)
    elif sides[0] and sides[0] == sides[1]:
        return None
    elif all(sides) and values[sides.index("upper")] < values[sides.index("lower")]:
        raise unreadable(Text("fit-upper-below-lower"))
    return TypedDeviations(max(values), min(values), unit)


def _add_deviations(groups: list[Group], new: Group) -> None:
    """Those of a part that has a class are to be checked against it."""
    (member,) = new.members
    for group in groups:
        for place, other in enumerate(group.members):
            is_same = member.word is _part(other) or (
                member.word is None and len(group.members) == len(groups) == 1
            )
            if (
                _is_class(other)
                and is_same
                and not other.drawn
                and isinstance(member.tolerance, TypedDeviations)
            ):
                group.members[place] = replace(other, drawn=member.tolerance)
                group.facts += new.facts
                return
    groups.append(new)


def _part(member: TypedMember) -> Part | None:
    return member.word or (member.tolerance.part if isinstance(member.tolerance, TypedClass) else None)


def _are_mates(facts: Facts, one: Group, other: Group) -> bool:
    if len(one.members) + len(other.members) > 2:
        return False
    first, second = map(_part, _with_leanings(one, other))
    if "/" in other.facts[0].gap:
        return first is not second or first is None or not one.members[0].word
    if (not first or not second) and not facts.concepts >= {Part.HOLE, Part.SHAFT}:
        return not (first or second) and facts.says("fit", "clearance", "interference")
    if first or second:
        return first is not second and bool(
            (first and second) or one.members[0].word or other.members[0].word
        )
    return facts.says("fit", "clearance", "interference")


def _with_leanings(one: Group, other: Group) -> list[TypedMember]:
    """`D = 50+0,02; d = 50-0,03`: beside each other, the symbols name the parts."""
    members = [one.members[0], other.members[0]]
    leanings = [leaning(group.facts[0]) for group in (one, other)]
    if set(leanings) != {Part.HOLE, Part.SHAFT}:
        return members
    return [
        each if _part(each) else replace(each, word=part)
        for each, part in zip(members, leanings, strict=True)
    ]


def leaning(fact: Fact[Any]) -> Part | None:
    """The part that its word or, failing that, its D or d points to."""
    if fact.part:
        return Part(fact.part)
    return Part.HOLE if "capital" in fact.lead else Part.SHAFT if "small" in fact.lead else None

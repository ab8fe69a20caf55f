"""«посадка 100 H7/g6, при ремонте вал прошлифован до 99,5»"""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from core.notation.cursor import Cursor
from core.quantity import decimals
from core.reading import LENGTH, Declaration, Either, Fact, Facts, Field, MissingError, Notation, Parts
from core.refusal import ambiguous, unreadable
from core.standards import Edition
from core.text import Text
from core.topics.fit_design.joint import PARTS, zones
from core.topics.fit_design.read.inputs import FIT, JOINT_TERMS, require_part
from core.topics.fit_design.repair import EXAMPLE, Repair, designate, keeping
from core.topics.fits.api import (
    DEVIATION,
    SIZE,
    SIZE_OPENS,
    SIZED_FIELDS,
    SIZED_NOTATIONS,
    ZONE,
    FitRequest,
    Part,
    TypedClass,
    groups_of,
    missing_size,
    refuse_undefined,
    settle_fit,
    settled,
    take_sized,
)

REPAIRED: Field[Any] = Field("repaired", " {}", shape=Either[Any](Notation(SIZE_OPENS, take_sized), LENGTH))
# One part's size is kept apart from the fit's, so that «а если вал 99,5» replaces only that.
PART_SIZE = replace(SIZE, name="part_size", labels=("hole", "shaft"), is_bare=False)
PART_ZONE = replace(ZONE, name="part_class", goes_with=PART_SIZE.name)
_USUAL_FIELDS: dict[Field[Any], Field[Any]] = {PART_SIZE: SIZE, PART_ZONE: ZONE}


def _one_part(cursor: Cursor) -> Parts | None:
    found = take_sized(cursor)
    return [(PART_SIZE, found[0]), (PART_ZONE, found[1][0])] if found and len(found[1]) == 1 else None


def _build(facts: Facts) -> list[Repair]:
    for fact in facts.facts:
        fact.field = _USUAL_FIELDS.get(fact.field, fact.field)
    sizes = sorted(facts.peek(SIZE), key=lambda size: _unlikeliness(facts, size))
    new = [each for each in sizes if each.value != sizes[0].value]
    before, after = _before_and_after(facts, new)
    groups = groups_of(before, sizes[0] if sizes else None)
    is_fit = bool(groups) and len(groups[0].members) == 2
    if not facts.says("fit_design.repair") and not (is_fit and new):
        return []
    if not groups and sizes:
        raise MissingError(FIT, Text("design-needs-repair"), [designate(EXAMPLE)])
    if not is_fit and not new:
        return []
    if not sizes:
        raise missing_size(groups)
    if not new:
        raise MissingError(REPAIRED, Text("design-needs-repair"), [designate(EXAMPLE)])
    if not is_fit or len({each.value for each in new}) > 1:
        raise unreadable(Text("design-needs-repair"), [designate(EXAMPLE)])
    facts.use(*sizes)
    return [_repair(after, settled(before, sizes[0].value, groups[0]), new[0])]


def _unlikeliness(facts: Facts, size: Fact[Decimal]) -> tuple[bool, ...]:
    """How unlike the original size it is: that one has the fit, is whole, and belongs to neither part."""
    places = {each.first for each in facts.peek(SIZE) if each.value == size.value}
    has_fit = sum(zone.first in places for zone in facts.peek(ZONE)) > 1
    return not has_fit, bool(decimals(size.value)), bool(size.part)


def _before_and_after(facts: Facts, new: list[Fact[Decimal]]) -> tuple[Facts, Facts]:
    """The facts of the original fit, and those of the new size: its own tolerance and deviations after it."""
    later = [
        fact
        for fact in facts.facts
        if any(
            fact.first == size.first or (fact.field is DEVIATION and fact.first > size.first) for size in new
        )
    ]
    return _only(facts, [each for each in facts.facts if each not in later]), _only(facts, later)


def _only(facts: Facts, chosen: list[Fact[Any]]) -> Facts:
    part = Facts(facts.message, chosen, facts.concepts)
    part.notes = facts.notes
    return part


def _repair(facts: Facts, original: FitRequest, size: Fact[Decimal]) -> Repair:
    part = next((each for each in PARTS if f"fit_design.new_{each}" in size.lead), None)
    part = part or (Part(size.subject) if size.subject else None)
    if groups := groups_of(facts, size):
        facts.use(*groups[0].facts)
        member = groups[0].members[0]
        if not isinstance(member.tolerance, TypedClass):
            member = replace(member, word=part)
        repaired = settle_fit(facts, size.value, [member])
        require_part(repaired, lambda each: designate(Repair(original, each.size, zones(each)[0])))
        return Repair(original, size.value, zones(repaired)[0])
    refuse_undefined(original, Edition.CURRENT)
    if not part:
        readings = (keeping(original, size.value, each, Edition.CURRENT) for each in PARTS)
        raise ambiguous(Text("design-which-part"), map(designate, readings))
    facts.notes.append(Text("design-note-same-deviations"))
    return keeping(original, size.value, part, Edition.CURRENT)


DECLARATION = Declaration(
    name="repair",
    cues=("fit_design.repair", "fit_design.keep", "fit_design.worn fit_design.machined"),
    fields=(PART_SIZE, *SIZED_FIELDS),
    notations=(Notation(SIZE_OPENS, _one_part), *SIZED_NOTATIONS),
    build=_build,
    knows=f"{JOINT_TERMS} measured fit_design.mate",
)

"""«вал 12h6, какое отверстие сделать, чтобы скользил»"""

from dataclasses import replace
from decimal import Decimal

from core.reading import Declaration, Facts, Field, MissingError
from core.refusal import ambiguous
from core.text import Text
from core.topics.fit_design.joint import PARTS, zones
from core.topics.fit_design.mating import Mating, written
from core.topics.fit_design.read.composing import ANY_LETTER
from core.topics.fit_design.read.inputs import JOINT_TERMS, require_part, says_together
from core.topics.fit_design.read.selection import ANY_RANGE
from core.topics.fits.api import (
    BASIC,
    GRADE,
    KINDS,
    LARGEST_SIZE,
    SIZED_FIELDS,
    SIZED_NOTATIONS,
    ZONE,
    Group,
    ToleranceClass,
    TypedClass,
    TypedMember,
    groups_of,
    missing_size,
    nominal,
    settle_fit,
)

_CHOOSES = ("choose", "fit_design.select", "fit_design.joined")
_PURPOSES = tuple(f"fit_design.{each}" for each in ("sliding", "snug", "pressing", "centred"))

KIND = Field(
    "kind",
    ", {}",
    tuple((label, kind) for kind, label in KINDS.items()),
    options={kind: kind for kind in KINDS}
    | {
        "fit_design.sliding": "clearance",
        "fit_design.snug": "transition",
        "fit_design.pressing": "interference",
    },
)


def _build(facts: Facts) -> list[Mating]:
    size = nominal(facts)
    groups = groups_of(facts, size)
    if size and not groups and facts.says(*_PURPOSES) and facts.says("fit", "choose", *KINDS):
        return _by_purpose(facts, size.value)
    if len(groups) > 1 or (groups and len(groups[0].members) > 1) or not _seeks_a_mate(facts):
        return []
    if not groups:
        if size and size.part and not facts.says("fit"):
            raise MissingError(ZONE)
        return []
    if _is_another_problem(facts, groups[0]) or (
        size and ("length" in size.label or size.value > LARGEST_SIZE)
    ):
        return []
    if not size:
        raise missing_size(groups)
    facts.use(*groups[0].facts)
    given, kind = settle_fit(facts, size.value, [_given(facts, groups[0])]), _kind(facts)
    if not kind:
        raise ambiguous(Text("design-which-kind"), (written(given, each) for each in KINDS))
    require_part(given, lambda each: written(each, kind))
    return [Mating(given.size, zones(given)[0], kind)]


def _by_purpose(facts: Facts, size: Decimal) -> list[Mating]:
    """With neither part given, the choice starts from the usual basic one."""
    if not (kind := _kind(facts)):
        return []
    basic = ToleranceClass.named("h6" if facts.value(BASIC) == "h" else "H7")
    facts.notes.append(Text("design-note-basic", name=str(basic)))
    if facts.says(*_CHOOSES, "instrument_choice.take"):  # then «на шпонке» only says what the fit is for
        facts.says("keys.key", "gears.gear", "fit_design.repair")
    return [Mating(size, basic, kind)]


def _seeks_a_mate(facts: Facts) -> bool:
    """«найти допуск» is about the part itself, and «вал вращается во втулке» only describes it."""
    parts_named = sum(not each.concepts.isdisjoint(PARTS) for each in facts.message.tokens)
    if not facts.peek(KIND):
        asks_for_a_part = facts.concepts >= set(PARTS) and says_together(facts, ("find", *_CHOOSES), PARTS)
        is_joined = facts.says("fit_design.joined") and not facts.says("find")
        return asks_for_a_part or is_joined or facts.says("fit_design.mate")
    asks_for_figures = facts.says("greatest", "least", "mean", "limit") or (
        facts.says("find") and facts.says("tolerance", "deviation")
    )
    is_wish = not facts.says("fit_design.described") and (parts_named > 1 or not asks_for_figures)
    return is_wish or facts.says(*_CHOOSES)


def _is_another_problem(facts: Facts, group: Group) -> bool:
    """«с зазором 20-80 мкм» is a range to select by, and «система вала, посадка s» names the mate."""
    first = group.facts[0]
    if first.field is GRADE:
        return bool(ANY_LETTER.found_in(facts.message))
    return first.first in ANY_RANGE.found_in(facts.message) and not first.lead.isdisjoint(KINDS)


def _given(facts: Facts, group: Group) -> TypedMember:
    """The part that is sought is named too, so only a word right before the size surely names this one."""
    (member,), fact = group.members, group.facts[0]
    led = [part for part in PARTS if part in fact.lead]
    if member.word in led:
        return member
    if isinstance(member.tolerance, TypedClass):
        return replace(member, word=None)
    if led:  # «отверстие под вал 12 -0,011»
        return replace(member, word=led[0])
    is_sought = not fact.part and not facts.concepts.issuperset(PARTS) and facts.says("choose")
    return replace(member, word=None) if is_sought and fact.is_formal else member


def _kind(facts: Facts) -> str | None:
    """A transition fit may be described by its clearance or interference; other words must agree."""
    kinds = set(facts.values(KIND)) or ({"transition"} if facts.says("fit_design.centred") else set())
    return "transition" if "transition" in kinds else kinds.pop() if len(kinds) == 1 else None


DECLARATION = Declaration(
    name="mate",
    cues=(*KIND.options, "fit_design.centred fit", "fit_design.mate", "fit_design.joined", "hole shaft"),
    fields=(*SIZED_FIELDS, KIND),
    notations=SIZED_NOTATIONS,
    build=_build,
    knows=f"{JOINT_TERMS} measured verdict",
)

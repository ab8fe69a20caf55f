"""From the facts of a message to how a bearing works."""

from collections.abc import Iterator
from decimal import ROUND_CEILING, Decimal
from typing import Any

from core.quantity import Number
from core.reading import Fact, Facts, Field, MissingError
from core.reading.tokens import Kind, Token
from core.refusal import undefined, unreadable
from core.standards import table
from core.text import Text
from core.topics.bearings.inputs import (
    AXIAL,
    AXIAL_FACTOR,
    CONTACT_ANGLE,
    DYNAMIC_FACTOR,
    GREATEST_FACTOR,
    HOLLOW,
    OVERLOAD,
    RADIAL,
    SIZE,
    STATE,
    THIN,
    WALL_FACTOR,
)
from core.topics.bearings.request import Duty, Ring

GREATEST_FORCE = Decimal(100_000)  # kilonewtons
LEAST_BARE_NEWTONS = 1000  # a smaller load with no unit is in kilonewtons
LOAD = "load"
# What may turn, stand or be loaded.
_SUBJECTS = {
    "shaft": Ring.INNER,
    "inner": Ring.INNER,
    "bearings.housing": Ring.OUTER,
    "outer": Ring.OUTER,
    "bearings.load": LOAD,
}
_DIRECTIONS = {"turns": "rotating", "stands": "fixed", "steady": "fixed", "combined": "combined"}
WALLS = frozenset({"bearings.solid", "bearings.hollow", "bearings.thin"})
_REACH = 5  # words between a state and its subject


def read_row(facts: Facts) -> None:
    """`12 0,5 200 сплошной` is a row of a table of variants: R, perhaps A, and the overload."""
    row = [each for each in facts.peek(SIZE) if not each.label and not each.unit]
    has_shaft = facts.says("bearings.solid", "bearings.hollow")
    if has_shaft and len(row) in (2, 3) and row[-1].value >= 100 and not facts.peek(RADIAL):
        row[0].field, row[-1].field = RADIAL, OVERLOAD
        for fact in row[1:-1]:
            fact.field = AXIAL
        for fact in row:
            fact.unit = "unit.kn"
        facts.notes.append(Text("bearing-note-row"))


def duty_of(facts: Facts, bore: Decimal | None, shaft_bore: Decimal | None) -> Duty | None:
    """`bore` is the bearing's, which is the shaft's diameter."""
    motion = _motion(facts)
    figures = {
        "radial": _force(facts, RADIAL),
        "axial": _force(facts, AXIAL),
        "overload": _overload(facts),
        "hollow": facts.value(HOLLOW) if shaft_bore is None else _ratio(facts, shaft_bore, bore),
        **{each.name: facts.value(each) for each in (THIN, WALL_FACTOR, AXIAL_FACTOR)},
    }
    if facts.peek(AXIAL) or facts.says("bearings.beta", "bearings.contact"):
        figures["angle"] = facts.value(CONTACT_ANGLE)
    for field in (HOLLOW, THIN):
        if figures[field.name] is None and facts.says(f"bearings.{field.name}"):
            raise MissingError(field, Text("bearing-needs-ratio"), ["bearing 205 R=5 kN hollow 0,5"])
    given: dict[str, Any] = {name: value for name, value in figures.items() if value is not None}
    if "radial" not in given:
        if given or facts.says("bearings.intensity"):
            raise MissingError(RADIAL, Text("bearing-needs-force"), ["bearing 205 R=5 kN overload 150%"])
    elif "turning" not in motion and motion.get("direction", "fixed") == "fixed":
        facts.notes.append(Text("bearing-note-turning"))
    return _checked(Duty(**motion, **given)) if motion or given else None


def _force(facts: Facts, field: Field[Decimal]) -> Decimal | None:
    fact = facts.one(field)
    if not fact or fact.unit or not fact.value:
        return fact.value if fact else None
    is_newtons = fact.value >= LEAST_BARE_NEWTONS
    key = "bearing-note-newtons" if is_newtons else "bearing-note-kilonewtons"
    facts.notes.append(Text(key, value=Number(fact.value)))
    return fact.value / 1000 if is_newtons else fact.value


def _overload(facts: Facts) -> Decimal | None:
    """In per cent, or else from the dynamic factor or the words for shocks."""
    rows, overload = table("bearing/overload").rows, facts.value(OVERLOAD)
    for fact in facts.peek(DYNAMIC_FACTOR):
        row = next((row for row in rows if row.number("factor") == fact.value), None)
        if row and (overload is None or overload == row.number("percent")):
            facts.use(fact)
            overload = row.number("percent")
    is_rough = facts.says("bearings.heavy") or not facts.says("bearings.mild")
    if facts.says("bearings.shocks") and is_rough and overload is None:
        overload = rows[-1].number("percent")
        facts.notes.append(Text("bearing-note-shocks", percent=Number(overload)))
    return overload


def _ratio(facts: Facts, shaft_bore: Decimal, bore: Decimal | None) -> Decimal:
    if not bore or not 0 <= shaft_bore < bore:
        raise undefined(Text("bearing-odd-bore"), ["bearing 310 R=10 kN hollow d1=20"])
    # Rounded up, the ratio stays in its row of the table.
    ratio = (shaft_bore / bore).quantize(Decimal("0.001"), ROUND_CEILING)
    facts.notes.append(
        Text("bearing-note-ratio", bore=Number(shaft_bore), d=Number(bore), ratio=Number(ratio))
    )
    return ratio


def _motion(facts: Facts) -> dict[str, Any]:
    """Which ring turns and how the load is directed, as far as the message says."""
    said: dict[str, Any] = {}
    for state, subject in _statements(facts):
        if isinstance(subject, Ring) and state in ("turns", "stands"):
            name, value = "turning", str(subject if state == "turns" else subject.other)
        elif isinstance(subject, Ring) and state in ("circulating", "local"):
            name, value = "circulating", str(subject if state == "circulating" else subject.other)
        elif subject == LOAD and state in _DIRECTIONS:
            name, value = "direction", _DIRECTIONS[state]
        else:
            continue
        if said.setdefault(name, value if name == "direction" else Ring(value)) != value:
            raise unreadable(Text("bearing-two-motions"), ["bearing 205 rotating housing"])
    if ring := said.pop("circulating", None):
        # The ring that turns has the circulating load, unless the load turns with it.
        turning = said.setdefault("turning", ring.other if said.get("direction") == "rotating" else ring)
        if turning is not ring:
            said.setdefault("direction", "rotating")
    return said


def _statements(facts: Facts) -> Iterator[tuple[str, str]]:
    """Each state with its subject: the word before it if that is still free, or else the one after it."""
    tokens, claimed = facts.message.tokens, set[int]()
    for fact in facts.peek(STATE):
        if fact.value == "along" and not facts.says("bearings.turns"):
            continue
        before, after = _subject(tokens, fact, -1), _subject(tokens, fact, 1)
        is_free = before is not None and before not in claimed and fact.value != "along"
        if is_free and before and not WALLS.isdisjoint(tokens[before - 1].concepts):
            is_free = False  # «сплошной вал вращается корпус»
        if (place := before if is_free or after is None else after) is not None:
            claimed.add(place)
            facts.use(fact)
            subject = next(each for word, each in _SUBJECTS.items() if word in tokens[place].concepts)
            yield "turns" if fact.value == "along" else fact.value, subject


def _subject(tokens: list[Token], state: Fact[str], step: int) -> int | None:
    """The nearest in the clause. In «на валу стоит» and «вращается на валу» the shaft is only a place."""
    is_loading = state.value in ("circulating", "local")
    for place in range(state.first + step, state.first + step * (_REACH + 1), step):
        if not 0 <= place < len(tokens):
            break
        concepts = tokens[place].concepts
        is_stop = tokens[place].kind is not Kind.WORD and tokens[place].text not in "-:("
        if is_stop or "and" in concepts or (step < 0 and not WALLS.isdisjoint(concepts)):
            break
        if not is_loading and "preposition" in concepts:
            break
        if not concepts.isdisjoint(_SUBJECTS) and not (is_loading and "bearings.load" in concepts):
            before = tokens[max(place - 1, 0)]
            is_a_place = "preposition" in before.concepts or before.text.lower() == "в"
            return place if is_loading or not is_a_place else None
    return None


def _checked(duty: Duty) -> Duty:
    if duty.radial == 0 or any(not 0 <= (each or 0) <= GREATEST_FORCE for each in (duty.radial, duty.axial)):
        raise undefined(Text("bearing-odd-force", most=Number(GREATEST_FORCE)))
    if any(not 0 <= (ratio or 0) < 1 for ratio in (duty.hollow, duty.thin)):
        raise undefined(Text("bearing-needs-ratio"), ["bearing 205 R=5 kN hollow 0,5"])
    factors = (each for each in (duty.wall_factor, duty.axial_factor) if each is not None)
    if any(each < 1 for each in factors) or (duty.overload or 0) < 0:
        raise undefined(Text("bearing-odd-factor", most=Number(GREATEST_FACTOR)))
    if duty.angle is not None and not (1 <= duty.angle < 90 and duty.axial is not None):
        raise undefined(Text("bearing-odd-angle"), ["bearing 7210 R=15 kN A=2 kN β=14°"])
    return duty

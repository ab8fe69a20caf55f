"""What can be asked about a keyed joint."""

import re
from dataclasses import replace
from decimal import Decimal
from typing import Any

from core.notation.cursor import Cursor
from core.notation.numbers import LETTER, MILLIMETRES, WHOLE_NUMBER, number
from core.quantity import Number
from core.reading import (
    COUNT,
    PLAIN_FIGURE,
    Declaration,
    Facts,
    Field,
    Figure,
    MissingError,
    Notation,
    Parts,
    offered,
)
from core.refusal import ambiguous, no_table, unreadable
from core.standards import table
from core.text import Text, glued, listed
from core.topics.keys.notation import FIT, is_hub_fit, joint_of, take_marking
from core.topics.keys.request import EXAMPLE, JOINTS, STANDARDS, KeyRequest, Kind, Load, changed, designate

TANGENTIAL = "tangential"
_MM = Figure({"unit.mm": Decimal(1)})
_MPA = Figure({"unit.mpa": Decimal(1)})
_NEWTON_METRES = {"nm": "1", "knm": "1000", "nmm": "0.001", "ncm": "0.01", "kgfm": "9.81", "kgfcm": "0.0981"}


def _size(name: str, *labels: str) -> Field[Decimal]:
    return Field(name, shape=_MM, labels=labels)


DIAMETER = Field(
    "diameter",
    "key Ø{}",
    shape=_MM,
    labels=("diameter", "shaft"),
    is_bare=True,
    prompt="key-form-parallel-diameter",
)
KEY_LENGTH = Field("length", ", l = {}", is_optional=True, shape=_MM, labels=("length",), is_bare=True)
WIDTH = replace(_size("width", "width", "keys.b"), goes_with="diameter")
HEIGHT = replace(_size("height", "height", "keys.h"), goes_with="diameter")
HUB_LENGTH = _size("hub_length", "keys.hub", "keys.hub length", "keys.hub width", "keys.hub_length")
WORKING_LENGTH = _size("working_length", "keys.working length", "keys.working_length")
T1, T2 = _size("t1", "keys.t1"), _size("t2", "keys.t2")
FORM = Field(
    "form", shape=COUNT, labels=("keys.form",), options={"keys.flat_ends": 2}, within=lambda form: form < 10
)
KIND: Field[str] = Field("kind", " {}", options={f"keys.{kind}": kind for kind in (*Kind, TANGENTIAL)})
JOINT = Field(
    "joint",
    ", {}",
    tuple((Text(f"key-link-{joint}"), joint) for joint in JOINTS),
    options={f"keys.{joint}": joint for joint in JOINTS},
)
SEAT = Field(
    "seat", options={"interference": "pressed", "keys.pressed": "pressed", "keys.sliding": "sliding"}
)
SLOPE = Field("slope", shape=Notation("1", lambda cursor: cursor.take("1 ?: ?100(?![0-9])")), is_bare=True)
HUB_FIT: Field[str] = Field("hub_fit")
TORQUE = Field(
    "torque",
    ", T = {}",
    shape=Figure({f"unit.{unit}": Decimal(factor) for unit, factor in _NEWTON_METRES.items()}),
    labels=("keys.torque",),
)
CRUSHING = Field(
    "allowed",
    ", [σ] = {}",
    offered("60", "80", "100", "120"),
    is_optional=True,
    shape=_MPA,
    labels=("keys.sigma", "allowed", "keys.stress", "allowed keys.crushing"),
)
SHEAR = Field("shear", shape=_MPA, labels=("keys.tau", "allowed keys.shear", "keys.stress keys.shear"))
YIELD = Field("yield", shape=_MPA, labels=("keys.yield",), is_list=True)
IRON = Field("iron", shape=PLAIN_FIGURE, labels=("keys.iron",))
STEEL: Field[str] = Field(
    "steel",
    shape=Notation(
        "[0-9]", lambda cursor: (grade := cursor.take("[0-9]+[А-ЯX]*")) and grade[0], after="keys.steel"
    ),
    is_bare=True,
    is_list=True,
)


def _marking(cursor: Cursor) -> Parts | None:
    sizes = take_marking(cursor) or ()
    fields: tuple[Field[Any], ...] = (FORM, WIDTH, HEIGHT, KEY_LENGTH)
    return [(field, size) for field, size in zip(fields, sizes, strict=False) if size is not None] or None


def _fit(cursor: Cursor) -> Parts | None:
    """A slot's fit names the joint: `8 N9/h9` is that of a key 8 wide. Any other is the hub's."""
    size = cursor.take(rf"(Ø|[фd] ?=?)? ?({WHOLE_NUMBER})(?: ?{MILLIMETRES})?")
    if not (fit := cursor.take(FIT)):
        return None
    if joint := joint_of(fit):
        return [(JOINT, joint), *([(DIAMETER if size[1] else WIDTH, number(size[2]))] if size else [])]
    return [(DIAMETER, number(size[2])), (HUB_FIT, fit[0].strip())] if size and is_hub_fit(fit) else None


MARKING = Notation("[0-9bB]", _marking)


def _build(facts: Facts) -> list[KeyRequest]:
    if _has_a_fit_of_its_own(facts):
        return []
    if facts.value(WORKING_LENGTH):
        raise unreadable(Text("key-no-whole-length"), [designate(EXAMPLE)])
    diameter, width, height, length, hub_length, t1, t2 = map(
        facts.value, (DIAMETER, WIDTH, HEIGHT, KEY_LENGTH, HUB_LENGTH, T1, T2)
    )
    if diameter is None and width is None:
        raise MissingError(DIAMETER, Text("key-no-shaft"), [designate(EXAMPLE)])
    _note_bare_figures(facts, has_width=width is not None)
    form = facts.value(FORM)
    request = KeyRequest(
        *(_kind(facts, width, height), diameter, width, height, length, hub_length, t1, t2),
        form=1 if form is None else int(form),
        seat=facts.value(SEAT),
        locating=facts.says("keys.locating"),
    )
    joints = list(dict.fromkeys(facts.values(JOINT)))
    if len(joints) > 1:
        raise ambiguous(Text("key-no-one-joint"), (changed(request, joint=each) for each in joints))
    request = replace(request, joint=joints[0] if joints else None)
    request = replace(request, load=_load(facts, request))
    for fit in facts.values(HUB_FIT) if diameter else ():
        facts.alternatives.append(glued("Ø", Number(diameter or Decimal(0)), f" {fit}"))
        facts.notes.append(Text("key-read-fit", fit=facts.alternatives[-1]))
    if request.kind is Kind.TAPER and facts.says("keys.slope"):
        facts.all(SLOPE)  # every taper key has this one
    _note_edition(facts, request.kind)
    return [request]


def _has_a_fit_of_its_own(facts: Facts) -> bool:
    """`30 H7/k6 шпонка 30` is two requests."""
    fits, diameters = facts.peek(HUB_FIT), facts.peek(DIAMETER) + facts.peek(KEY_LENGTH)
    return bool(fits) and any(
        "keys.key" in each.lead and not each.label and not each.is_formal for each in diameters
    )


def _note_bare_figures(facts: Facts, has_width: bool) -> None:
    for field in (DIAMETER, KEY_LENGTH) if has_width else (KEY_LENGTH,):
        if (fact := facts.one(field)) and not fact.label and not fact.is_formal:
            facts.notes.append(Text(f"key-read-{field.name}", value=Number(fact.value)))


def _kind(facts: Facts, width: Decimal | None, height: Decimal | None) -> Kind:
    kinds = facts.peek(KIND)
    if any(each.value == TANGENTIAL for each in kinds):
        raise no_table(Text("key-no-tangential"), [designate(EXAMPLE)])
    if any(each.value in (Kind.HIGH, Kind.GUIDE) for each in kinds):  # these are parallel keys too
        facts.discard(
            *(each for each in kinds if each.value == Kind.PARALLEL and not facts.quote(each)[-1].isdigit())
        )
    if not kinds and width and height and table("key/woodruff").row(b=width, h=height):
        facts.notes.append(Text("key-read-woodruff"))
        return Kind.WOODRUFF
    return Kind(facts.value(KIND) or Kind.PARALLEL)


def _note_edition(facts: Facts, kind: Kind) -> None:
    standard, _, year = STANDARDS[kind].partition("-")
    if (named := re.search(rf"{standard} ?- ?([0-9]{{2,4}})", facts.message.text)) and not named[1].endswith(
        year
    ):
        facts.notes.append(Text("key-read-edition", standard=kind.standard))


def _load(facts: Facts, request: KeyRequest) -> Load | None:
    torque, crushing = facts.value(TORQUE), facts.one(CRUSHING)
    shear, yields, iron = facts.value(SHEAR), facts.values(YIELD), facts.value(IRON)
    if torque is None:
        if facts.says("keys.strength", "keys.crushing", "keys.shear") or crushing or shear or yields or iron:
            raise MissingError(TORQUE, Text("key-no-torque"), [changed(request, load=Load(Decimal(100)))])
        return None
    if crushing and not crushing.label:
        facts.notes.append(Text("key-read-stress", value=Number(crushing.value)))
    steel = min(yields, default=None)
    if steel is not None and len(set(yields)) > 1:
        facts.notes.append(Text("key-read-weakest", value=Number(steel)))
    if (grades := facts.values(STEEL)) and steel is None:
        facts.notes.append(Text("key-read-grade", grade=listed(dict.fromkeys(grades), "; ")))
    return Load(torque, crushing.value if crushing else None, shear, steel, iron)


DECLARATION = Declaration(
    name="key",
    cues=("keys.key", "keys.standard", "keys.woodruff", (JOINT, DIAMETER, "length")),
    fields=(
        *(DIAMETER, KEY_LENGTH, WIDTH, HEIGHT, HUB_LENGTH, WORKING_LENGTH, T1, T2, FORM, KIND, JOINT, SEAT),
        *(TORQUE, CRUSHING, SHEAR, YIELD, IRON, STEEL, SLOPE),
    ),
    notations=(MARKING, Notation(rf"[0-9Øфd]|[{LETTER}]{{1,2}}[0-9]", _fit)),
    build=_build,
    knows="keys.strength transition clearance",
    asks={
        "width": "key.b",
        "height": "key.h",
        "length": "key.l",
        "keys.section": "key.b key.h",
        "depth": "shaft_slot.t1 hub_slot.t2",
        "depth shaft": "shaft_slot.t1",
        "depth keys.hub": "hub_slot.t2",
        "keys.t1": "shaft_slot.t1",
        "keys.t2": "hub_slot.t2",
        "keys.crushing": "key.crushing_mpa",
        "keys.shear": "key.shear_mpa",
    },
)

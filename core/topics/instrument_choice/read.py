"""A size or a fit, with a question on what to measure it with or whether an instrument will do."""

from dataclasses import replace
from decimal import Decimal

from core.quantity import MICROMETRE, ZERO, Number, decimals
from core.reading import (
    COUNT,
    LENGTH,
    SIGNED_LENGTH,
    Declaration,
    Fact,
    Facts,
    Field,
    MissingError,
    Notation,
    Range,
    offered,
)
from core.refusal import RefusalError, ambiguous
from core.text import Text, glued
from core.topics.fits.api import (
    GRADE,
    SIZE,
    SIZED_FIELDS,
    SIZED_NOTATIONS,
    ZONE,
    FitRequest,
    Part,
    ToleranceClass,
    TypedDeviations,
    TypedMember,
    grade_name,
    groups_of,
    is_near,
    nominal,
    settle_fit,
    sized,
)
from core.topics.instrument_choice.catalogue import TypedInstrument, catalogue, find_instrument
from core.topics.instrument_choice.notation import CODE_OPENS, take_instrument
from core.topics.instrument_choice.request import (
    ChoiceRequest,
    asking_for_instruments,
    designate,
    instrument_for,
)
from core.topics.instrument_choice.solve import features_of

DEVICE, WHAT_WITH, MEASURE, SUIT, CAN, TAKE, SNAP = (
    f"instrument_choice.{each}" for each in ("device", "what_with", "measure", "suit", "can", "take", "snap")
)
_PARTS = (Part.HOLE, Part.SHAFT)
# The models that a noun stands for, the usual one first, and those that a word before it makes it.
_NOUNS = {
    "instruments.caliper": ("ШЦ-III", "ШЦ-I", "ШЦ-II"),
    "instruments.micrometer": ("МК",),
    "instruments.bore": ("НИ", "НМ"),
    "instrument_choice.lever_snap": ("СР",),
    "instrument_choice.dial_snap": ("СИ",),
}
_UNLISTED = ("instruments.dial", "instruments.depth", "instruments.kindred", "instruments.protractor")
_QUALIFIED = {
    ("instruments.micrometer", "instrument_choice.lever"): "МР",
    ("instruments.bore", "instrument_choice.micrometric"): "НМ",
}

PROPOSED = Field(
    "instrument",
    ", {}",
    offered("ШЦ-I", "МК", "МР", "СР", "НИ", "НМ"),
    shape=Notation(CODE_OPENS, take_instrument),
    options={noun: TypedInstrument(models[0]) for noun, models in _NOUNS.items()},
    is_bare=True,
)
RANGE = Field(
    "range",
    shape=Range(LENGTH),
    labels=("span",),
    is_bare=True,
    within=lambda ends: 0 <= ends[0] < ends[1] and ends[1] >= 1 and not ends[1] % 1,
    goes_with="instrument",
)
ACCURACY = Field(
    "accuracy", shape=COUNT, labels=("class",), within=lambda rank: rank < 3, goes_with="instrument"
)
DIVISION = Field(
    "division",
    shape=LENGTH,
    labels=("division", "accuracy", "instruments.vernier", "instruments.caliper"),
    within=lambda division: division < 1,
    goes_with="instrument",
)
LIMIT = Field("limit", shape=SIGNED_LENGTH, labels=("error", "error allowed", "instrument_choice.delta"))
TOLERANCE = Field("tolerance", shape=LENGTH, labels=("tolerance",))


def _build(facts: Facts) -> list[ChoiceRequest]:
    if not facts.peek(SIZE):  # «погрешность измерения вала 30 мм» has no figure for the error
        for fact in (facts.peek(LIMIT) or facts.peek(TOLERANCE))[:1]:
            fact.field = SIZE
    size = nominal(facts)
    if size and any(
        each.value != size.value and is_near(each.value, size.value)
        for each in facts.peek(SIZE)
        if not each.is_formal
    ):
        return []  # it has been measured already
    try:
        fit = _fit(facts, size)
    except RefusalError as refusal:
        raise asking_for_instruments(refusal) from None
    if not fit:
        return []
    facts.alternatives = list(map(instrument_for, facts.alternatives))
    is_judged = facts.says(SUIT, CAN)
    request = ChoiceRequest(replace(fit, drawn=()), _limit(facts, is_judged))
    if (first := fit.members[0]).part is Part.SIZE:
        either = (replace(fit, members=(replace(first, part=part),)) for part in _PARTS)
        raise ambiguous(Text("choice-which-part"), (designate(replace(request, fit=each)) for each in either))
    if not (proposed := _proposed(facts, is_judged)):
        if is_judged and facts.says(*_UNLISTED):
            facts.notes.append(Text("choice-note-unlisted"))
        return [request]
    usual = [each for feature in features_of(request) for each in feature.candidates]
    return [replace(request, proposed=find_instrument(each, fit.size, usual)) for each in proposed]


def _fit(facts: Facts, size: Fact[Decimal] | None) -> FitRequest | None:
    """With only a grade or a tolerance, the basic part stands in: its place does not change the error."""
    if groups_of(facts, size):
        return sized(facts)
    if not size:
        if facts.says(WHAT_WITH) and facts.says(*_PARTS):
            raise MissingError(SIZE)
        return None
    parts = [part for part in _PARTS if facts.says(part)] or list(_PARTS)
    if (rank := facts.value(GRADE)) is not None:
        classes = tuple(ToleranceClass(part, "h", grade_name(rank)) for part in parts)
        facts.notes.append(
            Text("choice-note-basic", grade=grade_name(rank), classes="/".join(map(str, classes)))
        )
        return FitRequest(size.value, classes)
    if tolerance := facts.one(TOLERANCE):
        width = _in_millimetres(tolerance)
        zones = {
            Part.HOLE: TypedDeviations(width, ZERO, "mm"),
            Part.SHAFT: TypedDeviations(ZERO, -width, "mm"),
        }
        facts.notes.append(Text("choice-note-inward"))
        return settle_fit(facts, size.value, [TypedMember(zones[part], part) for part in parts])
    # A fraction with no word for the part is more likely a reading than a nominal size.
    if len(facts.peek(SIZE)) > 1 or (len(parts) > 1 and decimals(size.value)):
        return None
    if not facts.says(DEVICE, MEASURE, WHAT_WITH, SUIT, "choose", "allowed"):
        return None
    examples = [glued("Ø", Number(size.value), " H7" if part is Part.HOLE else " h6") for part in parts]
    raise MissingError(ZONE, Text("choice-needs-class", example=instrument_for(examples[0])), examples)


def _limit(facts: Facts, is_judged: bool) -> Decimal | None:
    """In «подойдёт ли прибор с погрешностью 5 мкм» the error is not the permitted one."""
    if is_judged and all(each.label == {"error"} for each in facts.peek(LIMIT)):
        return None
    limit = facts.one(LIMIT)
    return _in_millimetres(limit) if limit else None


def _in_millimetres(fact: Fact[Decimal]) -> Decimal:
    return fact.value if fact.unit or fact.value < 1 else fact.value * MICROMETRE


def _proposed(facts: Facts, is_judged: bool) -> list[TypedInstrument]:
    """A code is always judged, and a noun only when that is asked or it has its range."""
    named = facts.all(PROPOSED)
    codes = [fact.value for fact in named if not fact.label]
    # On its own, «СИ» is short for any instrument.
    choices = [
        [code]
        for code in codes
        if code != TypedInstrument("СИ") or facts.says(SNAP, SUIT, "instrument_choice.dial_snap")
    ]
    if not choices and (is_judged or facts.peek(RANGE)):
        nouns = dict.fromkeys(min(fact.label) for fact in named if fact.label)
        choices = [_models(facts, noun) for noun in nouns]
    return [_described(facts, choices[0])] if len(choices) == 1 else [models[0] for models in choices]


def _models(facts: Facts, noun: str) -> list[TypedInstrument]:
    qualified = [model for (each, word), model in _QUALIFIED.items() if each == noun and facts.says(word)]
    return [TypedInstrument(model) for model in qualified or _NOUNS[noun]]


def _described(facts: Facts, models: list[TypedInstrument]) -> TypedInstrument:
    """The first of the models that the catalogue has with the range, class and division given."""
    if ends := facts.value(RANGE):
        models = [replace(each, low=ends[0], high=ends[1]) for each in models]
    if (accuracy := facts.value(ACCURACY)) is not None:
        models = [replace(each, accuracy=str(accuracy)) for each in models]
    known = [(typed, each) for typed in models for each in catalogue() if typed.names(each)]
    for division in facts.peek(DIVISION):
        if same := [pair for pair in known if pair[1].row.number("division") == division.value]:
            facts.use(division)
            known = same
    return known[0][0] if known else models[0]


DECLARATION = Declaration(
    name="choice",
    cues=(
        *(
            DEVICE,
            MEASURE,
            f"{DEVICE} tool",
            "error allowed",
            "error measured",
            "instrument_choice.lever_snap",
            "instrument_choice.dial_snap",
        ),
        *(f"{WHAT_WITH} {each}" for each in ("check", "tool")),
        *(f"tool {each}" for each in ("choose", "check", "error", "preposition", SUIT, CAN)),
        *(f"{TAKE} {each}" for each in ("measured", "check")),
        *((each, PROPOSED) for each in (SUIT, CAN)),
    ),
    fields=(*SIZED_FIELDS, PROPOSED, RANGE, ACCURACY, DIVISION, LIMIT, TOLERANCE),
    notations=SIZED_NOTATIONS,
    build=_build,
    knows=f"{SNAP} measured verdict span length width height depth",
    asks={
        "error": "*.permitted_error",
        "error instrument_choice.random": "*.random_error",
    },
    carries=True,
)

"""A shaft's steps and the way to dimension them: `цепной способ 20 30 40 ±0,1`."""

import re
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from core.notation.cursor import Cursor
from core.notation.numbers import MILLIMETRES, NUMBER, WHOLE_NUMBER, number
from core.reading import (
    COUNT,
    LENGTH,
    SIGNED_LENGTH,
    Declaration,
    Facts,
    Field,
    MissingError,
    Notation,
    Parts,
    offered,
)
from core.refusal import ambiguous, unreadable
from core.text import Text
from core.topics.dimensioning.request import Method, Shaft, Span, designate
from core.topics.dimensioning.solve import MOST_STEPS

DIMENSIONING, STEP, REFERENCE, OVERALL = (
    f"dimensioning.{each}" for each in ("dimensioning", "step", "reference", "overall")
)

METHOD = Field(
    "method",
    "{} dimensioning",
    tuple((Text(f"drawing-method-{method}"), method.value) for method in Method),
    options={f"dimensioning.{method}": method for method in Method}
    | {"dimensioning.chain_alone": Method.CHAIN},
)
STEPS = Field(
    "steps",
    ", steps {}",
    shape=LENGTH,
    labels=(STEP, "length", "dimensioning.name"),
    is_bare=True,
    is_list=True,
    prompt="drawing-form-shaft-steps",
)
DEVIATION = Field(
    "deviation",
    " ±{}",
    offered("0.1", "0.2", "0.5"),
    is_optional=True,
    shape=SIGNED_LENGTH,
    labels=("deviation",),
    is_bare=True,
    is_list=True,
)
COUNTED = Field("counted", shape=COUNT, labels=(STEP,), within=lambda count: count <= MOST_STEPS)
STARRED: Field[bool] = Field("starred")
REFERENCE_STEP = Field(
    "reference_step", shape=COUNT, labels=(f"{REFERENCE} {STEP}",), within=lambda step: step < 10
)
REFERENCE_SIZE = Field("reference_size", shape=LENGTH, labels=(REFERENCE, f"{REFERENCE} {STEP}"))
WHOLE = Field("whole", shape=LENGTH, labels=(OVERALL, f"{OVERALL} length", f"{OVERALL} {REFERENCE}"))
DIAMETER = Field("diameter", shape=LENGTH, labels=("diameter",))  # never taken, so that it passes for no step


def _steps(cursor: Cursor) -> Parts | None:
    """`30,20,40`, `30-20-40`, `30+20+40`, and `20*`, whose asterisk arrives as ×."""
    if match := cursor.take(r"[0-9]++(?:[-,][0-9]++){2,}(?![.][0-9])"):
        return [(STEPS, number(each)) for each in re.split("[-,]", match[0])]
    if match := cursor.take(rf"{NUMBER}(?: ?\+ ?[1-9][0-9]*(?:[.,][0-9]+)?)+"):
        return [(STEPS, number(each)) for each in match[0].split("+")]
    match = cursor.take(rf"({WHOLE_NUMBER})×(?![0-9])(?: ?{MILLIMETRES})?")
    return match and [(STEPS, number(match[1])), (STARRED, True)]


RUN_OF_STEPS = Notation("[0-9]", _steps)


def _build(facts: Facts) -> list[Shaft]:
    methods = list(dict.fromkeys(facts.values(METHOD)))
    for fact in facts.facts:  # in «30 20 40 справочный габарит» the words do not name the last step
        if fact.field in (REFERENCE_SIZE, WHOLE) and not fact.lead and not fact.gap.strip(" ,;"):
            fact.field = STEPS
        if fact.field is STEPS and "diameter" in fact.lead and "length" not in fact.lead:
            fact.field = DIAMETER
    lengths = facts.all(STEPS)
    is_named = facts.says(DIMENSIONING, "dimensioning.method", STEP)
    is_one_size = len(lengths) == 1 and not methods  # «на чертеже проставлен размер 64»
    if is_one_size or (not is_named and len(lengths) < 2):
        return []
    if not lengths:
        raise MissingError(STEPS)
    if any(each.unit not in ("", "unit.mm") for each in lengths):
        raise unreadable(Text("drawing-only-millimetres"))
    steps = tuple(each.value for each in lengths)
    references = _references(facts, steps)
    if len(references) > 1 or (facts.says("dimensioning.left") and facts.says("dimensioning.right")):
        raise unreadable(Text("drawing-one-of-each"))
    shaft = Shaft(
        methods[0] if methods else Method.CHAIN,
        steps,
        _deviation(facts, len(steps)),
        facts.says("dimensioning.right"),
        next(iter(references), None),
        facts.says("dimensioning.closed") and not references,
    )
    if len(methods) != 1:
        readings = (designate(replace(shaft, method=method)) for method in methods or Method)
        raise ambiguous(Text("drawing-which-method"), readings)
    facts.use(*(each for each in facts.peek(COUNTED) if each.value <= len(steps)))
    facts.use(*(each for each in facts.peek(WHOLE) if each.value == sum(steps)))
    are_steps = any(STEP in each.concepts for each in facts.message.tokens[: lengths[0].first])
    if shaft.method is Method.BASELINE and not are_steps:
        _offer_as_distances(facts, shaft)
    return [shaft]


def _deviation(facts: Facts, count: int) -> Decimal | None:
    deviations = [
        each for each in facts.peek(DEVIATION) if each.sign == "±" or (each.label and not each.sign)
    ]
    if len({each.value for each in deviations}) > 1 or 1 < len(deviations) < count:
        raise unreadable(Text("drawing-one-deviation"))
    facts.use(*deviations)
    return deviations[0].value if deviations else None


def _references(facts: Facts, steps: tuple[Decimal, ...]) -> set[Span]:
    """The sizes marked for reference. With no step named, that is the overall one."""
    starred = {each.first for each in facts.all(STARRED)}
    places = [place for place, each in enumerate(facts.peek(STEPS), 1) if each.first in starred]
    places += facts.values(REFERENCE_STEP)
    tokens = facts.message.tokens
    # «вторая ступень справочная»
    places += (
        each.value
        for each in facts.peek(COUNTED)
        if any(REFERENCE in word.concepts for word in tokens[max(0, each.first - 1) : each.end + 2])
    )
    for size in facts.peek(REFERENCE_SIZE):
        if steps.count(size.value) == 1:
            places.append(steps.index(size.value) + 1)
        if steps.count(size.value) == 1 or size.value == sum(steps):
            facts.use(size)
    overall = {(0, len(steps))} if facts.says(REFERENCE) else set()
    return {(place - 1, place) for place in places} or overall


def _offer_as_distances(facts: Facts, shaft: Shaft) -> None:
    """Rising figures may be the sizes from the base."""
    if len(shaft.steps) > 1 and all(one < other for one, other in pairwise(shaft.steps)):
        between = tuple(far - near for near, far in pairwise((Decimal(0), *shaft.steps)))
        facts.notes.append(Text("drawing-note-steps"))
        facts.alternatives.append(
            designate(replace(shaft, steps=between[::-1] if shaft.from_right else between))
        )


DECLARATION = Declaration(
    name="shaft",
    cues=(DIMENSIONING, *(f"dimensioning.{method}" for method in Method)),
    fields=(STEPS, DEVIATION, COUNTED, REFERENCE_STEP, REFERENCE_SIZE, WHOLE, DIAMETER, METHOD),
    notations=(RUN_OF_STEPS,),
    build=_build,
    knows="error",
    asks={
        OVERALL: "overall.length overall.deviation",
        f"{OVERALL} deviation": "overall.deviation",
        f"{OVERALL} tolerance": "overall.deviation",
        f"{STEP} deviation": "step.*.deviation",
    },
)

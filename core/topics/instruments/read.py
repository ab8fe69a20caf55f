"""An instrument with the size that it shows, or with what each of its scales shows."""

from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import Any

from core.notation.angles import arcseconds
from core.notation.cursor import Cursor
from core.quantity import ZERO, Number, amount, decimals
from core.reading import (
    ANGLE,
    COUNT,
    LENGTH,
    LENGTH_UNITS,
    PLAIN_FIGURE,
    Declaration,
    Either,
    Fact,
    Facts,
    Field,
    Figure,
    MissingError,
    Notation,
    Parts,
    Range,
    offered,
)
from core.refusal import ambiguous, undefined, unreadable
from core.text import Phrase, Text
from core.topics.instruments.notation import MODEL_OPENS, take_model
from core.topics.instruments.request import (
    DEGREE,
    HUNDREDTH,
    MINUTE,
    PITCH,
    Instrument,
    Setting,
    divisions_of,
)
from core.topics.instruments.settle import Typed, nearest, settle, with_division

MAIN, THIMBLE, VERNIER, LINES = (f"instruments.{each}" for each in ("main", "thimble", "vernier", "line"))
SMALL_HAND, BIG_HAND, TURNS = (f"instruments.{each}" for each in ("small_hand", "big_hand", "turn"))
HALF, SCALE = "instruments.half", "measuring_errors.scale"
COARSEST_DIVISION = Decimal("0.1")
KINDRED, BORE, COINCIDE = (f"instruments.{each}" for each in ("kindred", "bore", "coincide"))


def _too_many_minutes(cursor: Cursor) -> Decimal | None:
    if match := cursor.take(r"[0-9]+(?:° ?| )(?:[6-9][0-9]|[0-9]{3})(?![.,]?[0-9]| ?°)'?"):
        raise unreadable(
            Text("instrument-refuse-minutes"), _shown(Instrument.PROTRACTOR, arcseconds(match[0]) or ZERO)
        )
    return None


_ANGLE = Either(Notation("[0-9]", _too_many_minutes), ANGLE, PLAIN_FIGURE)

INSTRUMENT = Field(
    "instrument",
    options={f"instruments.{each}": each for each in Instrument}
    | {KINDRED: Instrument.CALIPER, BORE: Instrument.MICROMETER},
)
MODEL: Field[int] = Field("model", goes_with="instrument")
READING = Field(
    "size",
    " {}",
    shape=Figure({**LENGTH_UNITS, "unit.degree": Decimal(1)}),
    labels=("measured", "size", "diameter", "length", "width", "height", "depth", MAIN, HALF, SMALL_HAND),
    is_bare=True,
    is_list=True,
    prompt="instrument-form-caliper-size",
)
ANGLE_READING = replace(READING, shape=_ANGLE, labels=("measured", "angle", MAIN))
DIAL_READING = replace(
    READING,
    shape=Figure({**LENGTH_UNITS, TURNS: Decimal(1), LINES: HUNDREDTH}, signed=True),
    labels=(*READING.labels, "deviation"),
)
DIVISION = Field(
    "division",
    " цена деления {}",
    offered("0.1", "0.05", "0.02"),
    is_optional=True,
    shape=LENGTH,
    labels=("division", "accuracy", "instruments.i", f"division {VERNIER}", f"division {THIMBLE}"),
    goes_with="instrument",
)
ANGLE_DIVISION = replace(DIVISION, shape=_ANGLE)
# «нониус 0,05» and «деление 0,05» give the division only with a figure that can be one.
LIKELY_DIVISION = replace(
    DIVISION, labels=(VERNIER, LINES), within=lambda size: 0 < size <= COARSEST_DIVISION
)
LIKELY_MINUTES = replace(
    ANGLE_DIVISION, labels=(VERNIER,), within=lambda angle: angle in (2, 5, 2 * MINUTE, 5 * MINUTE)
)
LINE = Field(
    "line",
    shape=COUNT,
    labels=(LINES, COINCIDE, THIMBLE, VERNIER, BIG_HAND, "instruments.big"),
    goes_with="size",
)
# After the fine scale's name, what is no count is what that scale adds.
FINE = Field("fine", shape=LENGTH, labels=(LINES, THIMBLE, VERNIER), within=lambda size: size < 1)
ANGLE_FINE = replace(FINE, shape=ANGLE, within=lambda angle: angle < DEGREE)
SPAN = Field(
    "span", shape=LENGTH, labels=(f"division {MAIN}", "pitch"), within=lambda span: span in (1, PITCH)
)
LIMITS = Field(
    "limits",
    shape=Range(Figure({"unit.mm": Decimal(1), "unit.degree": Decimal(1)})),
    labels=("span",),
    is_bare=True,
    goes_with="instrument",
)
CLASS = Field(
    "class", shape=COUNT, labels=("class accuracy",)
)  # never taken, so that it passes for no division
JAWS = Field("jaws", " губки {}", offered("10"), is_optional=True, shape=LENGTH, labels=("instruments.jaws",))


def _model(cursor: Cursor) -> Parts | None:
    if not (model := take_model(cursor)):
        return None
    parts: Parts = [(MODEL, model.type), (LIMITS, model.limits), (DIVISION, model.division)]
    return [(INSTRUMENT, model.instrument), *((field, value) for field, value in parts if value)]


def _build(facts: Facts, instruments: tuple[Instrument, ...]) -> list[Setting]:
    instrument = facts.value(INSTRUMENT) or _owner_of_scales(facts)
    if instrument not in instruments or not _is_ours(facts):
        return []
    _sort_by_scale(facts)
    if BORE in facts.concepts:
        raise undefined(Text("instrument-refuse-bore"), _shown(instrument, abs(facts.need(READING)))[:1])
    typed = _typed(facts, instrument)
    if typed.is_inside and (instrument is not Instrument.CALIPER or KINDRED in facts.concepts):
        raise undefined(Text("instrument-refuse-inside"), _shown(instrument, typed.value))
    setting = settle(typed)
    if facts.peek(SPAN) and facts.peek(SPAN)[0].value == setting.span:
        facts.one(SPAN)
    if typed.is_by_scales:
        facts.says("verdict")  # «кромка прошла отметку 11,5» asks for none
    _add_notes(facts, typed, setting)
    return [setting]


def _owner_of_scales(facts: Facts) -> Instrument:
    if facts.says(SMALL_HAND):
        return Instrument.DIAL
    if not facts.says(VERNIER):
        return Instrument.MICROMETER
    return Instrument.PROTRACTOR if facts.says("unit.degree") else Instrument.CALIPER


def _is_ours(facts: Facts) -> bool:
    readings, has_scales = facts.peek(READING), bool(facts.peek(LINE) or facts.peek(FINE))
    if len(readings) > 1 and "measurements.runout" in facts.concepts:
        return False
    if BORE in facts.concepts:  # a range, or a toleranced size, is no reading
        return len(readings) == 1
    if len(readings) == 1 and not has_scales and decimals(readings[0].value) != 2:
        after = facts.message.tokens[readings[0].end : readings[0].end + 1]
        return not any("instruments.micrometer" in each.concepts for each in after)  # «21 микрометр»
    if (
        len(readings) > 1
        and not has_scales
        and all(abs(each.value - readings[0].value) < 1 for each in readings)
    ):
        return not facts.says("measured", "measurements.readings")  # a series
    return len(readings) < 4 and (has_scales or bool(readings or facts.peek(LIMITS) or facts.peek(DIVISION)))


def _sort_by_scale(facts: Facts) -> None:
    """Where the nearest word misleads as to the scale that a figure is read from."""
    figures = [fact for fact in facts.facts if fact.field.name in (READING.name, LINE.name)]
    # «12,5 на стебле 16 на барабане», or «малая стрелка на 3, большая на 45»
    step = 1 if figures and _scale_beside(facts, figures[-1], 1) else -1
    for fact in figures if len(figures) > 1 else ():
        if scale := _scale_beside(facts, fact, step):
            fact.field = READING if scale in (MAIN, SMALL_HAND) else FINE if fact.value % 1 else LINE
    # «ноль нониуса между 22 и 23»
    for ends in facts.peek(LIMITS):
        if 0 < ends.value[1] - ends.value[0] <= 1:
            _retag(ends, READING, ends.value[0])
    lines, readings = facts.peek(LINE), facts.peek(READING)
    # «24 нониус 0,05», «стебель 12 барабан 0,16»: the word goes with the fraction after it
    if len(lines) == len(readings) == 1 and readings[0].first - 1 in lines[0].label_tokens:
        fraction = readings[0]
        if 0 < fraction.value < 1:
            is_division = fraction.value <= COARSEST_DIVISION and THIMBLE not in lines[0].label
            fraction.field = DIVISION if is_division else FINE
            _retag(lines[0], READING, Decimal(lines[0].value))
    # «ноль нониуса прошёл 22 деления, совпал 5-й штрих»
    if len(lines) > 1 and not readings:
        main = min(lines, key=lambda each: (MAIN not in each.lead, COINCIDE in each.lead))
        _retag(main, READING, Decimal(main.value))


def _scale_beside(facts: Facts, fact: Fact[Any], step: int) -> str:
    """The scale that a preposition ties the figure to: after it or, with a step of -1, before it."""
    tokens = facts.message.tokens
    beside = tokens[fact.end : fact.end + 4] if step > 0 else tokens[: fact.first][:-4:-1]
    named = (each for each in beside if each.concepts or not each.text.isalpha())
    words = [each.concepts for each in named if not each.has(("of", "filler", "copula", LINES))]
    is_tied = len(words) > 1 and "preposition" in words[0]
    scales = {MAIN, THIMBLE, SMALL_HAND, BIG_HAND, "instruments.big", *([VERNIER] if step > 0 else [])}
    return min(words[1] & scales, default="") if is_tied else ""


def _typed(facts: Facts, instrument: Instrument) -> Typed:
    figures = _figures(facts, instrument)
    division = _division(facts, instrument, figures)
    line = facts.value(LINE)
    worth = facts.value(FINE) if line is None else None
    if instrument is Instrument.DIAL and not figures and line is not None:
        figures, line = [line * HUNDREDTH], None
    if not figures and line is not None and facts.peek(LINE)[0].label == {VERNIER}:
        figures, line = [Decimal(line)], None  # «нониус 24» names the instrument
    if not figures:
        raise _no_reading(facts, instrument, division, has_scale=line is not None or worth is not None)
    is_by_scales = line is not None or worth is not None
    if is_by_scales and Setting(instrument, ZERO).has_thimble:
        figures = _with_half(facts, sorted(figures, reverse=True))
    if len(figures) > 1:
        raise ambiguous(Text("instrument-refuse-several"), (_shown(instrument, each)[0] for each in figures))
    signs = {each.sign for each in facts.peek(READING)}
    if "±" in signs and figures[0]:
        both = (Setting(instrument, sign * figures[0], is_deviation=True) for sign in (1, -1))
        raise ambiguous(Text("instrument-refuse-sign"), (near for each in both for near in nearest(each)))
    jaws = facts.value(JAWS)
    return Typed(
        *(instrument, figures[0], division),
        line=None if line is None else int(line),
        worth=worth,
        is_on_scale=any(SCALE in each.lead for each in facts.peek(READING)),
        is_signed=any(signs),
        model=facts.value(MODEL) or 0,
        limits=facts.value(LIMITS),
        is_inside=jaws is not None or _is_inside(facts, instrument),
        jaws=jaws,
    )


def _with_half(facts: Facts, figures: list[Decimal]) -> list[Decimal]:
    """The sleeve's half millimetre may be given apart. It is added, unless it is said to be hidden."""
    marks = [each for each in facts.peek(FINE) if each.value == PITCH and not each.is_used]
    facts.use(*marks)
    if figures[1:] not in ([], [PITCH]) or figures[0] % 1:
        return figures
    is_named = facts.says(HALF) and not any(HALF in each.lead for each in facts.peek(READING))
    is_seen = (marks or figures[1:] or is_named) and not facts.says("instruments.hidden")
    return [figures[0] + PITCH] if is_seen else figures[:1]


def _figures(facts: Facts, instrument: Instrument) -> list[Decimal]:
    readings = facts.all(READING)
    if instrument is Instrument.PROTRACTOR:
        return _angles(facts, readings)
    values = [Decimal(each.value) for each in readings]
    units = [each.unit for each in readings]
    if "unit.degree" in units:
        raise unreadable(Text("instrument-refuse-angle"), _shown(instrument, values[0]))
    is_sum = (
        len(values) == 2 and values[1] < 1 and readings[1].gap.strip() in ("и", "and") and not values[0] % 1
    )
    if is_sum or units[1:] == [LINES]:  # «6 мм и 28 соток», «2 оборота и 37 делений»
        return [values[0] + values[1].copy_sign(values[0])]
    return list(dict.fromkeys(values))


def _angles(facts: Facts, readings: list[Fact[Decimal]]) -> list[Decimal]:
    """A figure with no sign is degrees or, straight after whole degrees, minutes."""
    angles: list[Decimal] = []
    for fact in readings:
        value = Decimal(fact.value)
        if fact.unit:
            angles.append(value)
        elif angles and fact.gap == " " and not angles[-1] % DEGREE and not decimals(value):
            angles[-1] += value * MINUTE
        else:
            angles.append(value * (MINUTE if len(readings) > 1 and value in (2, 5) else DEGREE))
            _check_fraction(facts, fact, value)
    return angles


def _check_fraction(facts: Facts, fact: Fact[Decimal], degrees: Decimal) -> None:
    typed, places = facts.message.quote(fact.first, fact.end), -int(degrees.as_tuple().exponent)
    minutes = degrees % 1 * 100
    if places == 2 and 0 <= minutes < 60:
        meant = int(degrees) * DEGREE + minutes * MINUTE, degrees * DEGREE
        readings = (_shown(Instrument.PROTRACTOR, each)[0] for each in meant)
        raise ambiguous(Text("instrument-refuse-decimal", typed=typed), readings)
    if places:
        angle = Number(degrees * DEGREE, Setting(Instrument.PROTRACTOR, ZERO).style)
        facts.notes.append(Text("instrument-note-degrees", typed=typed, angle=angle))


def _division(facts: Facts, instrument: Instrument, figures: list[Decimal]) -> Decimal | None:
    """It may stand with no name of its own, and is then taken out of the other figures."""
    known, blank = divisions_of(instrument), Setting(instrument, ZERO)
    lines = facts.peek(LINE)
    counted = {blank.span / each: each for each in known}
    if len(lines) > 1:  # «нониус на 20 делений, совпал 7-й штрих»
        whole = max(lines, key=lambda each: each.value)
        if division := counted.get(Decimal(whole.value)):
            _retag(whole, DIVISION, division, "unit.mm")
    if stated := facts.one(DIVISION):
        return stated.value * MINUTE if blank.is_angle and not stated.unit else stated.value
    bare = next((each for each in reversed(figures) if each in known), None)
    if bare and len(figures) > 1:
        figures.remove(bare)
        return bare
    return None


def _retag(fact: Fact[Any], field: Field[Decimal], value: Decimal, unit: str = "") -> None:
    fact.field, fact.value, fact.unit = field, value, unit


def _is_inside(facts: Facts, instrument: Instrument) -> bool:
    """A hole's depth, and a bush's outside, are not measured with the jaws in it."""
    is_of_hole = facts.says("hole") and not facts.says("loose", "outer", "depth")
    return facts.says("inner") or (is_of_hole and instrument is Instrument.CALIPER)


def _no_reading(
    facts: Facts, instrument: Instrument, division: Decimal | None, has_scale: bool
) -> MissingError:
    if has_scale:
        return MissingError(READING, Text("instrument-refuse-no-main"))
    example = with_division(instrument, ZERO, division)
    limits = facts.value(LIMITS)
    value = sum(limits) * example.unit / 2 if limits else 24 * example.unit + 7 * example.division
    return MissingError(
        READING, Text("instrument-refuse-no-reading"), nearest(replace(example, value=value))[:1]
    )


def _add_notes(facts: Facts, typed: Typed, setting: Setting) -> None:
    if setting.vernier and typed.division is None and typed.line is None:
        division = amount(setting.division, setting.plain_style)
        facts.notes.append(Text("instrument-note-division", division=division))
    if KINDRED in facts.concepts:
        facts.notes.append(Text("instrument-note-kindred"))
    if typed.is_inside and typed.jaws is None and not (typed.is_by_scales or typed.is_on_scale):
        key = "instrument-note-inside" if setting.jaws else "instrument-note-knife-jaws"
        facts.notes.append(Text(key, value=amount(setting.value, setting.style), jaws=amount(setting.jaws)))
        facts.alternatives += (
            nearest(replace(setting, value=setting.value + setting.jaws)) if setting.jaws else []
        )


def _shown(instrument: Instrument, value: Decimal) -> list[Phrase]:
    return nearest(with_division(instrument, value))


_LINEAR = (Instrument.CALIPER, Instrument.MICROMETER, Instrument.DEPTH)
_LENGTHS = Declaration(
    name="length",
    cues=(
        *(f"instruments.{each}" for each in _LINEAR),
        *(KINDRED, BORE, VERNIER, f"{MAIN} {THIMBLE}", f"{MAIN} {VERNIER}", (INSTRUMENT,)),
        (INSTRUMENT, "measured measurements.readings"),
    ),
    fields=(DIVISION, LIKELY_DIVISION, SPAN, READING, LINE, FINE, LIMITS, JAWS, CLASS, INSTRUMENT),
    notations=(Notation(MODEL_OPENS, _model),),
    build=partial(_build, instruments=_LINEAR),
    knows=f"tool {SCALE}",
    asks={"division": "reading.division*"},
)
_ANGLES = replace(
    _LENGTHS,
    name="angle",
    cues=("instruments.protractor", VERNIER),
    fields=(ANGLE_DIVISION, LIKELY_MINUTES, ANGLE_READING, LINE, ANGLE_FINE, LIMITS, INSTRUMENT),
    build=partial(_build, instruments=(Instrument.PROTRACTOR,)),
)
_DIAL = replace(
    _LENGTHS,
    name="dial",
    cues=("instruments.dial", SMALL_HAND),
    fields=(DIVISION, DIAL_READING, LINE, LIMITS, INSTRUMENT),
    build=partial(_build, instruments=(Instrument.DIAL,)),
)
DECLARATIONS = (_LENGTHS, _ANGLES, _DIAL)

"""From what was typed to a setting that the instrument can show, or the reason why it cannot."""

from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from core.quantity import ZERO, Number, amount
from core.refusal import ambiguous, undefined
from core.text import Phrase, Text, listed
from core.topics.instruments.request import JAWS, LARGEST, Instrument, Setting, designate, divisions_of

WIDEST_JAWS = 50


@dataclass(frozen=True, slots=True)
class Typed:
    """Lengths are in millimetres, and angles in seconds of arc."""

    instrument: Instrument
    value: Decimal  # the size or, with a line or its worth, the main scale's part
    division: Decimal | None = None
    line: int | None = None  # of the fine scale
    worth: Decimal | None = None  # what the fine scale adds
    is_on_scale: bool = False  # it is what the scales show, without the jaws
    is_signed: bool = False
    model: int = 0  # of a caliper: ШЦ-I to ШЦ-III
    limits: tuple[Decimal, Decimal] | None = None
    is_inside: bool = False
    jaws: Decimal | None = None

    @property
    def is_by_scales(self) -> bool:
        return self.line is not None or self.worth is not None


def settle(typed: Typed) -> Setting:
    setting = with_division(typed.instrument, typed.value + (typed.worth or 0), typed.division, typed.model)
    if typed.is_by_scales:
        _check_main(typed, setting)
    if typed.line is not None:
        setting = _with_line(typed, typed.line, setting)
    jaws = _jaws(typed, setting)
    setting = replace(
        setting,
        value=setting.value + jaws if typed.is_by_scales or typed.is_on_scale else setting.value,
        jaws=jaws,
        is_deviation=typed.is_signed and typed.instrument is Instrument.DIAL,
    )
    _check(setting, typed)
    return setting


def with_division(
    instrument: Instrument, value: Decimal, stated: Decimal | None = None, model: int = 0
) -> Setting:
    """With no division stated, the model's usual one, or the first that can show the value."""
    known = divisions_of(instrument)
    if stated is None:
        usual = known[:1] if model == 1 else known[1:] if model else known
        return Setting(instrument, value, next((each for each in usual if not value % each), min(usual)))
    if stated not in known:
        setting = with_division(instrument, value)
        choice = listed((amount(each, setting.plain_style) for each in known), "; ")
        raise undefined(Text("instrument-refuse-division", known=choice), nearest(setting))
    return Setting(instrument, value, known[known.index(stated)])


def _check_main(typed: Typed, setting: Setting) -> None:
    if typed.value % setting.span:
        message = Text("instrument-refuse-main", span=amount(setting.span, setting.plain_style))
        raise undefined(message, nearest(replace(setting, value=typed.value // setting.span * setting.span)))


def _with_line(typed: Typed, line: int, main: Setting) -> Setting:
    is_known = typed.division is not None or typed.model == 1
    divisions = [main.division] if is_known else divisions_of(typed.instrument)
    readings = [
        replace(main, value=main.value + line * each, division=each)
        for each in divisions
        if 0 <= line < main.span / each
    ]
    if not readings:
        last = main.span / min(divisions) - 1
        raise undefined(Text("instrument-refuse-line", line=line, last=Number(last)))
    if len(divisions) > 1 and line:
        raise ambiguous(Text("instrument-refuse-which-vernier"), map(designate, readings))
    return readings[0]


def _jaws(typed: Typed, setting: Setting) -> Decimal:
    if not typed.is_inside:
        return ZERO
    if typed.jaws is None:
        return ZERO if typed.model == 1 else JAWS
    if not 0 <= typed.jaws <= WIDEST_JAWS or typed.jaws % setting.division:
        message = Text("instrument-refuse-jaws", most=WIDEST_JAWS)
        raise undefined(message, nearest(replace(setting, jaws=JAWS)))
    return typed.jaws


def _limits(setting: Setting) -> tuple[Decimal, Decimal]:
    largest = LARGEST[setting.instrument]
    return (1 - largest, largest - 1) if setting.is_deviation else (setting.jaws, largest)


def _check(setting: Setting, typed: Typed) -> None:
    value, style = amount(setting.value, setting.plain_style), setting.plain_style
    low, high = _limits(setting)
    if typed.limits:
        least, most = (limit * setting.unit for limit in typed.limits)
        if not least <= abs(setting.value) <= most:
            message = Text(
                "instrument-refuse-own", value=value, low=Number(least, style), high=amount(most, style)
            )
            raise undefined(message, nearest(setting))
    if ZERO <= setting.value < setting.jaws:
        message = Text("instrument-refuse-narrow", value=value, jaws=amount(setting.jaws))
        raise undefined(message, nearest(replace(setting, jaws=ZERO)))
    if not low <= setting.value <= high:
        message = Text(
            "instrument-refuse-range", value=value, low=Number(low, style), high=amount(high, style)
        )
        unsigned = setting if setting.is_deviation else replace(setting, value=abs(setting.value))
        raise undefined(message, nearest(unsigned))
    if setting.value % setting.division:
        finer = with_division(setting.instrument, setting.value).division
        others = [replace(setting, division=finer)] if not setting.value % finer else []
        message = Text("instrument-refuse-between", value=value, division=amount(setting.division, style))
        raise undefined(message, [*map(designate, others), *nearest(setting)])


def nearest(setting: Setting) -> list[Phrase]:
    """The readings on either side of the value, or the value itself if the instrument can show it."""
    low, high = _limits(setting)
    steps = min(max(setting.value, low), high) / setting.division
    counts = dict.fromkeys(steps.to_integral_value(way) for way in (ROUND_FLOOR, ROUND_CEILING))
    return [designate(replace(setting, value=count * setting.division)) for count in counts]

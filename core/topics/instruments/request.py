"""An instrument set to a size, and the scales it has."""

from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from math import ceil

from core.quantity import ANGLE, MM, ZERO, Number, Style, aligned
from core.text import Phrase, Text, spaced

DEGREE, MINUTE = Decimal(3600), Decimal(60)
HUNDREDTH = Decimal("0.01")
PITCH = Decimal("0.5")  # of a micrometer's screw
TRAVEL = 25  # of a micrometer's screw
JAWS = Decimal(10)  # both stepped jaws together, unless the request says otherwise
SLIDER_MARGIN = 2  # main divisions between a slider's edge and its vernier


class Instrument(StrEnum):
    CALIPER = "caliper"
    MICROMETER = "micrometer"
    DEPTH = "depth"
    PROTRACTOR = "protractor"
    DIAL = "dial"


@dataclass(frozen=True, slots=True)
class Vernier:
    """`divisions` of it span `length` divisions of the main scale."""

    divisions: int
    module: int  # how many main divisions one of its own falls just short of
    numerals: tuple[int, ...]  # evenly spaced from its first line to its last

    @property
    def length(self) -> int:
        return self.module * self.divisions - 1


# By instrument and division. The first that can show a reading is the default.
VERNIERS = {
    (Instrument.CALIPER, Decimal("0.1")): Vernier(10, 2, (0, 5, 10)),
    (Instrument.CALIPER, Decimal("0.05")): Vernier(20, 2, (0, 25, 50, 75, 100)),
    (Instrument.CALIPER, Decimal("0.02")): Vernier(50, 1, tuple(range(11))),
    (Instrument.PROTRACTOR, 2 * MINUTE): Vernier(30, 1, tuple(range(0, 61, 10))),
    (Instrument.PROTRACTOR, 5 * MINUTE): Vernier(12, 2, tuple(range(0, 61, 15))),
}
LARGEST = {
    Instrument.CALIPER: Decimal(2000),
    Instrument.MICROMETER: Decimal(300),
    Instrument.DEPTH: Decimal(150),
    Instrument.PROTRACTOR: 320 * DEGREE,
    Instrument.DIAL: Decimal(10),
}


def divisions_of(instrument: Instrument) -> list[Decimal]:
    return [division for owner, division in VERNIERS if owner is instrument] or [HUNDREDTH]


@dataclass(frozen=True, slots=True)
class Setting:
    instrument: Instrument
    value: Decimal  # the size measured: millimetres, or seconds of arc
    division: Decimal = HUNDREDTH
    jaws: Decimal = ZERO  # what a caliper's jaws add inside a hole
    is_deviation: bool = False  # a dial's reading is counted from where it was set to zero

    @property
    def vernier(self) -> Vernier | None:
        return VERNIERS.get((self.instrument, self.division))

    @property
    def has_thimble(self) -> bool:
        return self.instrument in (Instrument.MICROMETER, Instrument.DEPTH)

    @property
    def is_angle(self) -> bool:
        return self.instrument is Instrument.PROTRACTOR

    @property
    def unit(self) -> Decimal:
        """What the main scale counts."""
        return DEGREE if self.is_angle else Decimal(1)

    @property
    def span(self) -> Decimal:
        """The main scale's step, which the fine scale divides."""
        return PITCH if self.has_thimble else self.unit

    @property
    def range_start(self) -> int:
        """The lower limit of the micrometer, or the depth rod, that reaches this size."""
        return max(0, ceil(self.value / TRAVEL) - 1) * TRAVEL

    @property
    def offset(self) -> Decimal:
        """The size less what the scales show: the jaws, a depth rod, or minus a dial's preload."""
        if self.instrument is Instrument.DEPTH:
            return Decimal(self.range_start)
        return Decimal(-max(1, ceil(-self.value))) if self.is_deviation else self.jaws

    @property
    def shown(self) -> Decimal:
        return self.value - self.offset

    @property
    def whole(self) -> int:
        return int(self.shown // self.unit)

    @property
    def line(self) -> int:
        """The line of the vernier, thimble or dial that is read, counted from its zero."""
        return int(self.shown % self.span / self.division)

    @property
    def style(self) -> Style:
        return ANGLE if self.is_angle else aligned(Style("mm", self.is_deviation), self.division)

    @property
    def plain_style(self) -> Style:
        return ANGLE if self.is_angle else MM

    def key(self, name: str) -> str:
        """The key of a step that holds a length or an angle."""
        return f"reading.{name}_arcsec" if self.is_angle else f"reading.{name}"


def designate(setting: Setting) -> Phrase:
    return spaced(
        Text(f"instrument-word-{setting.instrument}"),
        "±0" if setting.is_deviation and not setting.value else Number(setting.value, setting.style),
        Text("instrument-word-vernier", division=Number(setting.division, setting.plain_style))
        if setting.vernier
        else "",
        Text("instrument-word-inside", jaws=Number(setting.jaws)) if setting.jaws else "",
    )

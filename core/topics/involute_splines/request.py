"""What can be asked about an involute spline, and how it is written."""

from dataclasses import dataclass, field, replace
from decimal import Decimal

from core.quantity import Number
from core.text import Phrase, Text, listed, spaced
from core.topics.fits.api import Part
from core.topics.splines.request import PARTS, Fit

STANDARD = "ГОСТ 6033-80"


@dataclass(frozen=True, slots=True)
class FlankClass:
    """The class of a space's width or a tooth's thickness. Its degree comes first: `9H`, `8f`."""

    part: Part
    degree: int
    letter: str  # in lower case for hubs too

    @classmethod
    def named(cls, name: str) -> "FlankClass":
        return cls(Part.HOLE if name[-1].isupper() else Part.SHAFT, int(name[:-1]), name[-1].lower())

    def __str__(self) -> str:
        return f"{self.degree}{self.letter.upper() if self.part is Part.HOLE else self.letter}"


def flank_fit(name: str) -> tuple[FlankClass, ...]:
    return tuple(map(FlankClass.named, name.split("/")))


@dataclass(frozen=True, slots=True)
class InvoluteRequest:
    diameter: Decimal
    module: Decimal
    centring: str = "flanks"  # or "outer" or "inner", which have a `fit`
    fit: Fit = field(default_factory=Fit)
    flanks: tuple[FlankClass, ...] = ()  # the hub's first
    teeth: int | None = None  # None: take it from the table

    @property
    def parts(self) -> tuple[Part, ...]:
        shown = {zone.part for zone in self.fit.classes} | {zone.part for zone in self.flanks}
        return tuple(part for part in PARTS if part in shown) or PARTS

    @property
    def has_classes(self) -> bool:
        return bool(self.fit or self.flanks)

    def only(self, part: Part) -> "InvoluteRequest":
        flanks = tuple(zone for zone in self.flanks if zone.part is part)
        return replace(self, fit=self.fit.only(part), flanks=flanks)


def marking(request: InvoluteRequest) -> Phrase:
    """`50×2×9H/9g`, `50×H7/g6×2` or `50×2×H7/g6`"""
    module, fit = Number(request.module), str(request.fit)
    middle: list[Phrase] = [fit, module] if request.centring == "outer" else [module, fit]
    return listed([Number(request.diameter), *middle, "/".join(map(str, request.flanks))], "×")


def designate(request: InvoluteRequest) -> Phrase:
    return spaced(marking(request), "" if request.teeth is None else f"z={request.teeth}", STANDARD)


def title(request: InvoluteRequest) -> Phrase:
    return marking(request) if request.has_classes else Text("involute-title", sizes=marking(request))

"""What can be asked about a straight-sided spline, and how it is written."""

from dataclasses import dataclass, replace
from decimal import Decimal

from core.quantity import Number
from core.text import Phrase, Text, glued, listed, spaced
from core.topics.fits.api import Part, ToleranceClass

SIZES = ("d", "D", "b")  # in the order of the designation
PARTS = (Part.HOLE, Part.SHAFT)  # the hub is the hole
JOINTS = ("sliding", "fixed")


@dataclass(frozen=True, slots=True)
class Fit:
    """The classes on one size. Either may be absent."""

    hole: ToleranceClass | None = None
    shaft: ToleranceClass | None = None

    @classmethod
    def of(cls, *classes: ToleranceClass) -> "Fit":
        by_part = {zone.part: zone for zone in classes}
        return cls(by_part.get(Part.HOLE), by_part.get(Part.SHAFT))

    @classmethod
    def named(cls, name: str) -> "Fit":
        return cls.of(*map(ToleranceClass.named, name.split("/")))

    @property
    def classes(self) -> tuple[ToleranceClass, ...]:
        return tuple(zone for zone in (self.hole, self.shaft) if zone)

    def only(self, *parts: Part) -> "Fit":
        return Fit.of(*(zone for zone in self.classes if zone.part in parts))

    def __bool__(self) -> bool:
        return bool(self.classes)

    def __str__(self) -> str:
        return "/".join(map(str, self.classes))


@dataclass(frozen=True, slots=True)
class SplineRequest:
    centring: str  # one of `SIZES`; empty when only the sizes are wanted
    teeth: int
    inner: Decimal
    outer: Decimal
    width: Decimal | None = None  # None: take it from the series
    fits: tuple[Fit, ...] = (Fit(), Fit(), Fit())  # on d, D and b
    joint: str = ""  # one of `JOINTS`: fill in the missing fits for such a joint
    part: Part | None = None  # a part alone, where no class shows which

    def fit(self, size: str) -> Fit:
        return self.fits[SIZES.index(size)]

    @property
    def parts(self) -> tuple[Part, ...]:
        shown = {zone.part for fit in self.fits for zone in fit.classes}
        return tuple(part for part in PARTS if part in shown) or ((self.part,) if self.part else PARTS)

    def only(self, part: Part) -> "SplineRequest":
        fits = tuple(fit.only(part) for fit in self.fits)
        return replace(self, fits=fits, part=None if any(fits) else part)


def marking(request: SplineRequest) -> Phrase:
    """`d-8×36H7/g6×42×7D9/h9`"""
    sizes = zip((request.inner, request.outer, request.width), request.fits, strict=True)
    written = [glued(Number(size), str(fit)) for size, fit in sizes if size is not None]
    return listed([request.centring, listed([str(request.teeth), *written], "×")], "-")


def designate(request: SplineRequest) -> Phrase:
    return spaced(
        "" if request.centring else Text("spline-word"),
        Text(f"spline-word-{request.part}") if request.part else "",
        marking(request),
        Text(f"spline-word-{request.joint}") if request.joint else "",
    )

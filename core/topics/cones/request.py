"""What can be asked about an angle or a cone, and how it is written."""

from dataclasses import dataclass
from decimal import Decimal
from typing import TypeAlias

from core.quantity import ANGLE, Number, Style
from core.text import Phrase, Text, glued, spaced
from core.topics.fits.api import ToleranceClass

SIGNED_ANGLE = Style("angle", signed=True)


@dataclass(frozen=True, slots=True)
class AngleRequest:
    """An angle with a degree of accuracy or with deviations. Angles are in seconds of arc."""

    degree: int | None = None
    length: Decimal | None = None  # of the shorter side
    nominal: Decimal | None = None
    side: str = ""  # the zone lies above (+) or below (−) the nominal angle; otherwise astride it
    deviations: tuple[Decimal, Decimal] | None = None


@dataclass(frozen=True, slots=True)
class ConeRequest:
    large: Decimal | None = None  # also the nominal diameter of the classes
    small: Decimal | None = None
    length: Decimal | None = None
    taper: tuple[Decimal, Decimal] | None = None  # 1:7 is (1, 7)
    angle: Decimal | None = None
    classes: tuple[ToleranceClass, ...] = ()
    degree: int | None = None
    base: Decimal | None = None  # the base distance of the joint, Zpf


Request: TypeAlias = AngleRequest | ConeRequest


def designate(request: Request) -> Phrase:
    degree = "" if request.degree is None else f"AT{request.degree}"
    length = _labelled("L=", request.length)
    if isinstance(request, AngleRequest):
        tolerance = written_deviations(*request.deviations) if request.deviations else request.side + degree
        return spaced(Text("cone-word-angle"), _labelled("", request.nominal, ANGLE), tolerance, length)
    return spaced(
        Text("cone-word-cone"),
        _labelled("Ø", request.large),
        "/".join(map(str, request.classes)),
        _labelled("d=", request.small),
        glued(Number(request.taper[0]), ":", Number(request.taper[1])) if request.taper else "",
        _labelled("", request.angle, ANGLE),
        degree,
        length,
        _labelled("Zpf=", request.base),
    )


def written_deviations(upper: Decimal, lower: Decimal) -> Phrase:
    if upper == -lower:
        return glued("±", Number(upper, ANGLE))
    return spaced(*(Number(each, SIGNED_ANGLE) for each in (upper, lower) if each))


def _labelled(label: str, value: Decimal | None, style: Style | None = None) -> Phrase:
    return "" if value is None else glued(label, Number(value, style or Style()))

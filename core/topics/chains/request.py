"""What can be asked about a chain, and how it is written."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeAlias

from core.quantity import ANGLE, ZERO, Number, rounded
from core.text import Phrase, Text, glued, listed, spaced
from core.topics.fits.api import Deviations, Part, ToleranceClass, look_like_micrometres, written_deviations

MOST_LINKS = 10
USUAL_RISK = Decimal("0.27")  # per cent of a normal distribution beyond ±3σ
RATIO_STEP = Decimal("0.0001")
LAWS = {"normal": 9, "simpson": 6, "uniform": 3}  # 1/λ², where λ = 2σ/T
# A closing link can be smaller than its own deviations, so only figures this large can be micrometres.
FEWEST_MICROMETRES = 4

Zone: TypeAlias = ToleranceClass | Deviations


@dataclass(frozen=True, slots=True)
class Size:
    nominal: Decimal
    zone: Zone | None = None


@dataclass(frozen=True, slots=True)
class ChainLink:
    number: int
    nominal: Decimal
    increases: bool
    zone: Zone | None = None  # None if the design problem is to find it
    angle: Decimal = ZERO  # to the closing link, in seconds of arc

    @property
    def name(self) -> str:
        return f"A{self.number}"

    @property
    def key(self) -> str:
        return f"link{self.number}"

    @property
    def cosine(self) -> Decimal:
        return rounded(Decimal(math.cos(math.radians(self.angle / 3600))), RATIO_STEP)

    @property
    def projection(self) -> Decimal:
        """What the link adds to the closing link."""
        return self.nominal * self.cosine * (1 if self.increases else -1)


@dataclass(frozen=True, slots=True)
class ChainRequest:
    links: tuple[ChainLink, ...]
    required: Size | None = None  # the closing link that is wanted
    by_probability: bool = False
    risk: Decimal = USUAL_RISK
    law: str = "normal"
    equal_tolerances: bool = False  # otherwise one grade
    adjusting: int | None = None  # the number of the adjusting link, if it is named

    @property
    def free_links(self) -> tuple[ChainLink, ...]:
        return tuple(link for link in self.links if link.zone is None)

    @property
    def is_design(self) -> bool:
        return bool(self.free_links)


def closing_nominal(links: Iterable[ChainLink]) -> Decimal:
    links = tuple(links)
    exact = sum((link.projection for link in links), ZERO)
    return rounded(exact) if any(link.angle for link in links) else exact


def into_metal(link: ChainLink, grade: str) -> ToleranceClass:
    """An increasing link is toleranced as a basic hole, a decreasing one as a basic shaft."""
    return ToleranceClass(Part.HOLE if link.increases else Part.SHAFT, "h", grade)


def are_micrometres(nominal: Decimal, *deviations: Decimal) -> bool:
    """Whether deviations with no unit are too large for millimetres."""
    return max(map(abs, deviations)) >= FEWEST_MICROMETRES and look_like_micrometres(nominal, *deviations)


def designate(request: ChainRequest) -> Phrase:
    """`цепь 0,2(+0,25) = +50 −3 −43,8 −3`"""
    links, required = request.links, request.required
    is_named = [link.number for link in links] != list(range(1, len(links) + 1))
    terms = (
        glued("+" if link.increases else "−", f"{link.name}=" if is_named else "", written_link(link))
        for link in links
    )
    closing = spaced(written_size(required.nominal, required.zone), "=") if required else ""
    return listed([spaced(Text("chain-word-chain"), closing, *terms), *_settings(request)], "; ")


def _settings(request: ChainRequest) -> list[Phrase]:
    return [
        Text("chain-word-probability") if request.by_probability else "",
        Text("chain-word-risk", risk=Number(request.risk)) if request.risk != USUAL_RISK else "",
        Text(f"chain-word-{request.law}") if request.law != "normal" else "",
        Text("chain-word-equal") if request.equal_tolerances else "",
        Text("chain-word-adjusting", name=f"A{request.adjusting}") if request.adjusting else "",
    ]


def written_link(link: ChainLink) -> Phrase:
    return glued(written_size(link.nominal, link.zone), written_angle(link))


def written_angle(link: ChainLink) -> Phrase:
    return glued("∠", Number(link.angle, ANGLE)) if link.angle else ""


def written_size(nominal: Decimal, zone: Zone | None) -> Phrase:
    """Deviations stand in brackets, or their signs would read as further links."""
    if isinstance(zone, Deviations):
        figures = written_deviations(max(nominal, Decimal(FEWEST_MICROMETRES)), zone)
        return glued(Number(nominal), "(", figures, ")")
    return glued(Number(nominal), str(zone) if zone else "")

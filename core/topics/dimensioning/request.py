"""A stepped shaft, and how the request to dimension it is written."""

from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from typing import TypeAlias

from core.quantity import Number
from core.text import Phrase, Text, glued, listed

Span: TypeAlias = tuple[int, int]  # two faces of a shaft, counted from 0 at its left end


class Method(StrEnum):
    CHAIN = "chain"
    BASELINE = "baseline"
    COMBINED = "combined"


@dataclass(frozen=True, slots=True)
class Shaft:
    """A stepped shaft whose lengths are to be dimensioned."""

    method: Method
    steps: tuple[Decimal, ...]  # from left to right
    deviation: Decimal | None = None  # ± on every size that is held
    from_right: bool = False
    reference: Span | None = None
    is_closed: bool = False  # one size too many, and no asterisk on it

    @property
    def overall(self) -> Span:
        return 0, len(self.steps)


def designate(shaft: Shaft) -> Phrase:
    parts: list[Phrase] = [
        Text(f"drawing-write-{shaft.method}"),
        Text("drawing-write-steps", steps=listed(map(Number, shaft.steps), "; ")),
        glued("±", Number(shaft.deviation)) if shaft.deviation else "",
        Text("drawing-write-right") if shaft.from_right else "",
        Text("drawing-write-closed") if shaft.is_closed else "",
    ]
    if shaft.reference == shaft.overall:
        parts.append(Text("drawing-write-reference-overall"))
    elif shaft.reference:
        parts.append(Text("drawing-write-reference-step", step=shaft.reference[1]))
    return listed(parts)

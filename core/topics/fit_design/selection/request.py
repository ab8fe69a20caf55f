"""The requirement, and how it is written."""

from dataclasses import dataclass
from decimal import Decimal

from core.quantity import Number
from core.text import Phrase, Text, glued, listed, spaced
from core.topics.fit_design.joint import range_words
from core.topics.fits.api import Part, ToleranceClass


@dataclass(frozen=True, slots=True)
class Selection:
    size: Decimal
    least: Decimal  # clearances; a negative one is an interference
    most: Decimal
    basis: Part | None = None
    fixed: ToleranceClass | None = None  # a part that is already chosen


EXAMPLE = Selection(Decimal(40), Decimal("0.02"), Decimal("0.08"))


def designate(request: Selection) -> Phrase:
    size = spaced(glued("Ø", Number(request.size)), str(request.fixed or ""))
    basis = Text(f"design-word-basis-{request.basis}") if request.basis else ""
    wanted = range_words(request.least, request.most)
    return listed([spaced(Text("design-word-select"), size), wanted, basis])

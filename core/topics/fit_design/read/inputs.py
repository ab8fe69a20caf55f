"""The inputs that several of the problems have."""

from collections.abc import Callable, Collection
from itertools import pairwise

from core.notation.numbers import LETTER
from core.reading import Facts, Field, Notation, offered
from core.refusal import ambiguous
from core.text import Phrase, Text
from core.topics.fit_design.joint import PARTS, as_each_part
from core.topics.fits.api import FitRequest, Part, take_classes

CLASS_OPENS = rf"(?<![{LETTER}])[{LETTER}]{{1,2}}[0-9]"
# Terms that a statement about any joint may have.
JOINT_TERMS = "clearance interference transition hole_basis shaft_basis system"
_SMALL_WORDS = frozenset({"filler", "link", "of"})

BASIS = Field(
    "basis",
    ", {}",
    tuple((Text(f"fit-system-{part}"), f"{part} basis") for part in PARTS),
    options={f"{part}_basis": part for part in PARTS},
    prompt="design-form-compose-basis",
)
FIT = Field(
    "fit",
    " {}",
    offered("H7/js6", "H7/k6", "H7/m6", "H7/n6"),
    shape=Notation(CLASS_OPENS, take_classes),
    prompt="design-form-probability-fit",
)


def says_together(facts: Facts, first: Collection[str], second: Collection[str]) -> bool:
    """Whether a word of the first concepts leads straight to one of the second."""
    words = (each.concepts for each in facts.message.tokens if each.concepts.isdisjoint(_SMALL_WORDS))
    return any(not one.isdisjoint(first) and not other.isdisjoint(second) for one, other in pairwise(words))


def require_part(request: FitRequest, designate: Callable[[FitRequest], Phrase]) -> None:
    if request.members[0].part is Part.SIZE:
        raise ambiguous(Text("design-which-part"), map(designate, as_each_part(request)))

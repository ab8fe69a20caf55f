"""The one reader of every topic. docs/reading.md describes it.

text ─ spell ─▶ tokens ─ bind ─▶ facts and a question ─ match ─▶ requests, a missing input, unread tokens

These are the names that a topic declares its inputs with.
"""

from core.reading.declaration import Declaration, Field, Parts, offered
from core.reading.facts import Fact, Facts, MissingError, TwiceError
from core.reading.shapes import (
    ANGLE,
    COUNT,
    LENGTH,
    LENGTH_UNITS,
    PLAIN_FIGURE,
    SIGNED_LENGTH,
    Either,
    Figure,
    Notation,
    Range,
    Shape,
)

__all__ = [
    "ANGLE",
    "COUNT",
    "LENGTH",
    "LENGTH_UNITS",
    "PLAIN_FIGURE",
    "SIGNED_LENGTH",
    "Declaration",
    "Either",
    "Fact",
    "Facts",
    "Field",
    "Figure",
    "MissingError",
    "Notation",
    "Parts",
    "Range",
    "Shape",
    "TwiceError",
    "offered",
]

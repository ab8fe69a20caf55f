"""An instrument's model, such as `ШЦ-II-250-0,05` or `МК-50-1`."""

import re
from dataclasses import dataclass
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.numbers import number
from core.quantity import ZERO
from core.topics.instruments.request import TRAVEL, Instrument

MODEL_OPENS = "(?i:шц|мк|гм|ич)"
_CALIPER = r"(?i:шц)[ -]?(I{1,3}|i{1,3}|[123])(?![.,]?[0-9A-Za-z])(?:-([0-9]{3,4})(?:-(0[.,][0-9]+))?)?"
# The end of the range, and perhaps the class. With no figure after it, it is the reading.
_SCREW = (
    r"(?i:(мк)|гм)(?:-?| (?=[0-9]+(?:-[12] | [1-9])))([1-6]?[05]0|[12]?[27]5)(?:-[12])?(?=[ ,:][^\n]*[0-9])"
)
_DIAL = r"(?i:ич)[ -]?10(?=[ ,:][^\n]*[0-9])"
_LONGEST_SHORT_FRAME = 300  # larger micrometers have a range of 100 mm


@dataclass(frozen=True, slots=True)
class Model:
    instrument: Instrument
    type: int = 0  # of a caliper: ШЦ-I to ШЦ-III
    limits: tuple[Decimal, Decimal] | None = None
    division: Decimal | None = None


def take_model(cursor: Cursor) -> Model | None:
    if re.search("[0-9] ?$", cursor.text[: cursor.position]) and cursor.peek(r"(?i:мк)(?![ -]?[0-9]+-)"):
        return None  # microns
    if match := cursor.take(_CALIPER):
        return Model(
            Instrument.CALIPER,
            int(match[1]) if match[1].isdigit() else len(match[1]),
            (ZERO, number(match[2])) if match[2] else None,
            number(match[3]) if match[3] else None,
        )
    if match := cursor.take(_SCREW):
        end = number(match[2])
        if not match[1]:
            return Model(Instrument.DEPTH, limits=(ZERO, end))
        return Model(
            Instrument.MICROMETER, limits=(end - (TRAVEL if end <= _LONGEST_SHORT_FRAME else 100), end)
        )
    if cursor.take(_DIAL):
        return Model(Instrument.DIAL)
    return Model(Instrument.MICROMETER) if cursor.take("(?i:мк)(?![а-я])") else None

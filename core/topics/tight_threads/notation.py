"""The deviations of one diameter, as they are copied from a handbook."""

import re
from dataclasses import dataclass
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.numbers import MICROMETRES, MILLIMETRES, WHOLE_NUMBER, number

_FIGURE = rf"[-+]? ?{WHOLE_NUMBER}"
_UNITS = {"um": MICROMETRES, "mm": MILLIMETRES}
_UNIT = rf"(?: ?(?:{MICROMETRES}|{MILLIMETRES}))?"
_PAIR = rf"\(? ?({_FIGURE}){_UNIT}(?:(?: ?[/;]|,| и| and)? ?({_FIGURE}))?(?: ?\))?{_UNIT}"


@dataclass(frozen=True, slots=True)
class TypedDeviations:
    figures: tuple[Decimal, ...]  # one or two
    units: frozenset[str]


def take_deviations(cursor: Cursor) -> TypedDeviations | None:
    """`+85 0`, `(+0,07/-0,03) мм`, `+140`"""
    if not (match := cursor.take(_PAIR)):
        return None
    units = frozenset(unit for unit, pattern in _UNITS.items() if re.search(pattern, match[0]))
    return TypedDeviations(tuple(number(each) for each in match.groups() if each), units)

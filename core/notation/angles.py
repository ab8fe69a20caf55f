"""Angles as people type them. They are kept in seconds of arc."""

import re
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.numbers import NUMBER, number
from core.refusal import unreadable
from core.text import Text

_DEGREES = rf"({NUMBER}) ?(?:°|(?i:град[а-я]*|deg[a-z]*)\.?)"
_MINUTES = rf"({NUMBER}) ?(?:'(?!')|(?i:мин[а-я]*|min[a-z]*)\.?)"
_SECONDS = rf"""({NUMBER}) ?(?:"|''|(?i:сек[а-я]*|sec[a-z]*)\.?)"""
# Each part is optional, but the look-ahead demands one.
ANGLE = rf"(?={_DEGREES}|{_MINUTES}|{_SECONDS})(?:{_DEGREES})?(?: ?{_MINUTES})?(?: ?{_SECONDS})?"

# In `30°10 30°14` the sign of minutes is left out.
_BARE_MINUTES = r"""[0-9]+°[0-9]{1,2}(?![0-9.,]*(?: ?['"°]| ?[мmсs][иiеe])|[.,]?[0-9])"""


def take_angle(cursor: Cursor) -> Decimal | None:
    # `max 0,08 min 0,02` has no minutes of arc.
    is_minimum = cursor.peek(rf"{NUMBER} (?i:min|мин)") and re.search(
        "(?i)max|макс|мин(?:им)|minim", cursor.text
    )
    match = None if is_minimum else cursor.take(f"{_BARE_MINUTES}|{ANGLE}")
    if not match:
        return None
    written = match[0].strip()
    if any(int(part) >= 60 for part in re.findall(r"[°'] ?([0-9]+)", written)):
        raise unreadable(Text("read-sixty"))
    return arcseconds(written)


def arcseconds(text: str) -> Decimal | None:
    """A cleaned text that is one angle. Bare figures are degrees, then minutes, then seconds.

    >>> arcseconds("12°30'"), arcseconds("12 30"), arcseconds("12,5°"), arcseconds("2 мин")
    (Decimal('45000'), Decimal('45000'), Decimal('45000.0'), Decimal('120'))
    """
    match = re.fullmatch(ANGLE, text) or re.fullmatch(
        rf"({NUMBER})[ °]*(?:(?<=[ °])([0-9]+)'?)?(?: ([0-9]+))?", text
    )
    if not match:
        return None
    parts = zip(match.groups()[-3:], (3600, 60, 1), strict=True)
    return sum((number(part) * factor for part, factor in parts if part), Decimal(0))

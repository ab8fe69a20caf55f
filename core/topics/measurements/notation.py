"""One figure of a request as typed: a reading, an angle with its limits, a size with its tolerance."""

import re
from dataclasses import dataclass
from decimal import Decimal

from core.notation.angles import ANGLE, arcseconds
from core.notation.cursor import Cursor
from core.notation.numbers import DIAMETER, MICROMETRES, MILLIMETRES, WHOLE_NUMBER, number
from core.quantity import ZERO
from core.refusal import unreadable
from core.text import Text
from core.topic import Reading
from core.topics.fits.read import take_fit
from core.topics.fits.request import FitRequest
from core.topics.fits.tokens import take_class, take_deviations, take_part, take_size
from core.topics.measurements import words
from core.topics.measurements.request import AngleLimits

# In `30°10 30°14` the sign of minutes is left out.
_ANGLE = rf"[0-9]+°[0-9]{{1,2}}(?![0-9.,]*(?: ?['\"°]| ?[мmсs][иiеe])|[.,]?[0-9])|{ANGLE}"
_LENGTH = (
    rf"(?P<diameter>{DIAMETER})?(?P<sign>(?<![0-9])[-+])?"
    rf"(?P<digits>(?>[0-9]+\.[0-9]+)(?!\.[0-9])|{WHOLE_NUMBER})"
    rf"(?: ?(?:(?P<um>{MICROMETRES})|(?P<mm>{MILLIMETRES})|(?P<divisions>{words.DIVISIONS})))?"
)
_GENERAL = r"(?i:(?:iso|исо) ?2768|(?:гост|gost) ?30893(?:\.1)?)-? ?[^\W\d]{1,2}\b"


@dataclass(frozen=True, slots=True)
class Figure:
    value: Decimal  # as typed; an angle in seconds of arc
    unit: str  # mm, um, divisions, angle, or empty if none was typed
    is_diameter: bool = False


def take_figure(cursor: Cursor) -> Figure | None:
    if (angle := _take_angle(cursor)) is not None:
        return Figure(angle, "angle")
    match = cursor.take(_LENGTH)
    if not match:
        if cursor.take(r"[0-9]+(?:[.,][0-9]+){2,}"):
            raise unreadable(Text("series-run-together"))
        return None
    if re.match("0[0-9]", match["digits"]):  # the tail of `20, 02`
        raise unreadable(Text("series-run-together"))
    unit = next((name for name in ("um", "mm", "divisions") if match[name]), "")
    return Figure(number((match["sign"] or "") + match["digits"]), unit, bool(match["diameter"]))


def _take_angle(cursor: Cursor) -> Decimal | None:
    is_minimum = cursor.peek(rf"{WHOLE_NUMBER} (?i:min|мин)") and re.search("(?i)max|макс", cursor.text)
    match = None if is_minimum else cursor.take(_ANGLE)  # `max 0,08 min 0,02` has no minutes of arc
    if not match:
        return None
    written = match[0].strip()
    if any(int(part) >= 60 for part in re.findall(r"[°'] ?([0-9]+)", written)):
        raise unreadable(Text("series-sixty"))
    return arcseconds(written)


def take_angle_limits(cursor: Cursor) -> AngleLimits | None:
    """`30° ±10'`, `30° +10' -5'`"""
    ahead = cursor.fork()
    nominal = _take_angle(ahead)
    deviations: list[Decimal] = []
    while nominal is not None and len(deviations) < 2 and (sign := ahead.take(r"/? ?([-+±])(?= ?[0-9])")):
        value = _take_angle(ahead)
        if value is None:
            cursor.follow(ahead)
            raise unreadable(Text("series-angle-deviation"))
        deviations += {"+": [value], "-": [-value], "±": [value, -value]}[sign[1]]
    if nominal is None or not deviations:
        return None
    cursor.follow(ahead)
    pair = [*deviations, ZERO][:2]
    return AngleLimits(nominal, max(pair), min(pair))


def take_limits(cursor: Cursor, may_be_signed: bool) -> Reading[FitRequest] | None:
    """A size with its tolerance. The reader of fits is shown no more, or it would take the readings too."""
    ahead = cursor.fork()
    is_named = bool(ahead.take(rf"{words.SIZE}:?"))
    start = ahead.position
    is_named = bool(take_part(ahead)) or is_named
    size = take_size(ahead)
    # In `d8=20,02 d9=20,04` d9 is a label, but in `20 d9 = 19,9` it is a class.
    is_labelled = cursor.text[max(0, cursor.position - 2) : cursor.position].strip().endswith("=")
    if size is None or (ahead.peek(words.LABEL) and (is_labelled or ahead.peek(r".[0-4] ?[=:]"))):
        return None
    if take_class(ahead, spaced=False):
        if (mate := ahead.fork()).take("/") and take_class(mate):
            ahead.follow(mate)
    elif not ahead.take(_GENERAL):
        # `20 -0,05` is a size, but `0,01 -0,02` and `12 -4` are two readings of an indicator.
        is_size = ahead.peek(r"±|\(|(?:0 )?[-+] ?0[.,]") and size >= 1 and may_be_signed
        if not ((is_named or is_size) and take_deviations(ahead)):
            return None
    cursor.follow(ahead)
    return take_fit(Cursor(cursor.text[: ahead.position], start))

"""How tapers, degrees of accuracy, an angle's deviations and a cone's classes are written."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import TypeAlias

from core.notation.angles import ANGLE, arcseconds
from core.notation.cursor import Cursor
from core.notation.numbers import BY, MILLIMETRES, WHOLE_NUMBER, number
from core.quantity import ZERO
from core.reading import PLAIN_FIGURE, Shape
from core.reading.shapes import Found
from core.reading.tokens import Message
from core.topics.fits.api import TypedClass, take_class

Pair: TypeAlias = tuple[Decimal, Decimal]

_DEVIATIONS = rf"± ?{ANGLE}|[-+] ?{ANGLE}(?: ?/? ?(?:[-+] ?{ANGLE}|0(?![0-9.,°])))?"
_AFTER_A_SIZE = re.compile(rf"(?<![A-Za-zДд=:0-9.,])(?<!= )[0-9.,]+(?: ?{MILLIMETRES})? ?\Z")


def take_ratio(cursor: Cursor) -> Pair | None:
    """`1:7`, `7/24`, `1 к 10`"""
    match = cursor.take(
        rf"[◁▷<>]? ?({WHOLE_NUMBER}) ?(?:[:/]|(?<![0-9]{{2}})(?<=1) ?(?:к|in|to)) ?({WHOLE_NUMBER})"
    )
    return match and (number(match[1]), number(match[2]))


def take_fraction(cursor: Cursor) -> Pair | None:
    """`0,05` or `5%`"""
    if match := cursor.take(rf"({WHOLE_NUMBER}) ?%"):
        return number(match[1]), Decimal(100)
    match = cursor.take(r"(0[.,][0-9]+)(?![0-9]| ?°)")
    return match and (number(match[1]), Decimal(1))


class BareDegrees(Shape[Decimal]):
    """A figure with no unit is an angle only straight after the word: not in «угол конуса D=50»."""

    def find(self, message: Message) -> Iterator[tuple[int, Found[Decimal]]]:
        for index, found in PLAIN_FIGURE.found_in(message).items():
            before = [token for token in message.tokens[max(0, index - 2) : index] if token.text != "="]
            if before and before[-1].has(("angle", "cones.alpha", "cones.half")):
                yield index, found


def take_sizes(cursor: Cursor) -> list[Decimal] | None:
    """`50×40×100`"""
    match = cursor.take(rf"Ø?({WHOLE_NUMBER}){BY}Ø?({WHOLE_NUMBER})(?:{BY}({WHOLE_NUMBER}))?")
    return [number(each) for each in match.groups() if each] if match else None


def take_degree(cursor: Cursor) -> tuple[int, str] | None:
    """`AT8`, `-AT8`, `±AT8/2`: the degree, and the side on which its zone lies. English `at 20` is none."""
    match = cursor.take(
        r"([-+±])? ?(?!at |At )(?i:[aа][tт]) ?[-=]? ?([0-9]{1,3})(?![.,]?[0-9])(?: ?/ ?2(?![0-9]))?"
    )
    return match and (int(match[2]), {"+": "+", "-": "−"}.get(match[1], ""))


def take_deviations(cursor: Cursor) -> Pair | None:
    """`±10'` or `+10' -5'`, the upper first."""
    is_dash = cursor.peek("- ") and not cursor.peek(rf"- {ANGLE} ?/? ?[-+0]")
    if is_dash or not (match := cursor.take(_DEVIATIONS)):
        return None
    found = []
    for sign, angle in re.findall(r"([-+±]) ?([^-+/]+)", re.sub(r"[ /]+0$", "", match[0])):
        value = arcseconds(angle.strip()) or ZERO
        found += {"+": [value], "-": [-value], "±": [value, -value]}[sign]
    pair = [*found, ZERO][:2]
    return max(pair), min(pair)


def take_classes(cursor: Cursor) -> tuple[TypedClass, ...] | None:
    """`D9` and `d8` are diameters, unless a slash follows or the size has just been given."""
    follows_size = _AFTER_A_SIZE.search(cursor.text[max(0, cursor.position - 30) : cursor.position])
    first = take_class(cursor, spaced=False)
    if not first or not first.is_standard or cursor.peek("[:°=]"):
        return None
    ahead = cursor.fork()
    has_mate = ahead.take("[/-]") or (first.readings[0] == "h" and not ahead.peek("[DdДд]"))
    if has_mate and (second := take_class(ahead)) and second.is_standard:
        cursor.follow(ahead)
        return first, second
    may_be_symbol = first.readings[0] in ("d", "z", "x") or first.letters in "фФ"
    return None if may_be_symbol and not follows_size else (first,)

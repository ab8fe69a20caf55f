"""A key's sizes as its designation gives them, and the fits that may be written beside it."""

import re
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.letters import latin_readings
from core.notation.numbers import BY, LETTER, MILLIMETRES, TIMES, WHOLE_NUMBER, number
from core.standards import table

_CLASS = rf"[{LETTER}]{{1,2}}[0-9]{{1,2}}"
FIT = rf"({_CLASS})(?: ?/ ?({_CLASS}))?(?![0-9{LETTER}]|[.,×][0-9]| ?=)"
_MARKING = (
    rf"(?i:b{TIMES}h(?:{TIMES}l)? ?[=:]? ?)?(?:([0-9]) ?- ?)?"
    rf"({WHOLE_NUMBER}){BY}({WHOLE_NUMBER})(?:{BY}({WHOLE_NUMBER}))?(?: ?{MILLIMETRES})?"
)
_SHAFT_CLASS = re.compile(r"(?i)(?:[e-hkmnprsu]|js)[5-9]")


def take_marking(cursor: Cursor) -> list[Decimal | None] | None:
    """`2-18×11×100`: the form, width, height and length."""
    match = cursor.take(_MARKING)
    return [number(each) if each else None for each in match.groups()] if match else None


def joint_of(fit: re.Match[str]) -> str | None:
    """The joint that a slot's class or fit, such as `N9/h9`, belongs to."""
    slot, key = (_spellings(name) for name in (fit[1], fit[2] or "h9"))
    for row in table("key/joints").where(key="parallel"):
        is_slot = slot & {row.text("shaft_slot").lower(), row.text("hub_slot").lower()}
        if is_slot and "h9" in key and fit[0].strip() != "h9":
            return row.text("joint")
    return None


def is_hub_fit(fit: re.Match[str]) -> bool:
    return bool(fit[2] or _SHAFT_CLASS.fullmatch(fit[1]))


def _spellings(name: str) -> set[str]:
    letters = name.rstrip("0123456789")
    return {reading + name[len(letters) :] for reading in latin_readings(letters)[:1]}

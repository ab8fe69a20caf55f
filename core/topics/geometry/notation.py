"""What stands in a frame's cells: the value with the sign of its zone, the portion, marks and datums."""

import re
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.numbers import BY, LETTER, MICROMETRES, MILLIMETRES, TIMES, WHOLE_NUMBER, number

_ALONE = rf"(?![{LETTER}0-9])"
_MM = rf"(?: ?{MILLIMETRES})?"
_ZONES = {
    "half_width": "[TТtт] ?/ ?2(?![.,]?[0-9])",
    "width": "[TТtт]",
    "radius": "[Rr]",
    "diameter": "[ØфФDd]",
}
# The letter of `T = 0,05`, `X 0,03` or `D 40` names that figure.
_CAPITALS = (
    rf"(?![XYХУLDДФ] ?[-+]?[0-9])(?!ОТ|НА|ПО|НЕ|ДО|ММ|MM|TO|OF|OD|ID|OK)[A-ZА-Я]{{1,2}}{_ALONE}(?! ?=|')"
)
# A small letter is a datum only where nothing else follows: otherwise it is `а`, `в`, `с` or `a`.
_SMALL = r"(?:аб|ab|[a-fа-е])(?= ?(?:$|[-/,;?()¦\n]|\.(?! ?[0-9])|(?:и |and )?[a-fа-е]\b))"
_LETTERS = rf"(?:{_CAPITALS}|{_SMALL})"
_MORE = rf"(?:(?: ?[-/,] ?| и | И | and | )(?![MМ]\b(?<![-/] .)(?<= .)){_LETTERS}){{0,5}}"

# A capital that opens a sentence is a word, and some others are marks or the signs of zones.
DATUMS_OPEN = r"(?:(?<=[^.!?¦] |.[^\s.!?¦'])|(?<=пов\. ))(?![IMМPSRTТ] )[A-ZА-Яa-fа-е]"
AFTER_A_FIGURE = r"(?:(?<=[0-9])|(?<=[0-9] )|(?<=мм|mm)|(?<=мм |mm ))"


def take_zone(cursor: Cursor) -> str | None:
    return next((zone for zone, sign in _ZONES.items() if cursor.take(rf"{sign}(?![{LETTER}])")), None)


def take_value(cursor: Cursor) -> tuple[Decimal, str] | None:
    """`R0,1`, `T/2 0,1`, `SØ0,1`, `T = 0,1`, or the figure of `0,1M`; with its zone."""
    is_sphere = cursor.take("S(?=[ØR])")
    zone = "" if cursor.take("[TТ] ?=") else take_zone(cursor) or ""
    if not (match := cursor.take(rf"({WHOLE_NUMBER})(?: ?({MICROMETRES})|{_MM})")):
        return None
    if is_sphere:
        zone = "sphere_radius" if zone == "radius" else "sphere"
    return number(match[1]).scaleb(-3 if match[2] else 0), zone


def take_sides(cursor: Cursor, link: str = TIMES) -> list[Decimal] | None:
    """`100`, `100×50 мм`"""
    match = cursor.take(rf"(?:/ ?)?({WHOLE_NUMBER}){_MM}(?:{link}({WHOLE_NUMBER}){_MM})?")
    return [number(side) for side in match.groups() if side] if match else None


def take_portion(cursor: Cursor) -> list[Decimal] | None:
    """What follows «на»: not a tolerance, a degree or an angle."""
    if metres := cursor.take(rf"({WHOLE_NUMBER}) ?[мm]{_ALONE}"):
        return [number(metres[1]) * 1000]
    is_length = cursor.peek(
        rf"[1-9][0-9]*(?: ?{MILLIMETRES}|{BY}[1-9])|(?>[2-9][0-9]|[0-9]{{3,}})(?! ?[°сc]|\w)"
    )
    return take_sides(cursor, rf"(?:{BY})(?=[1-9])") if is_length else None


def take_mark(cursor: Cursor) -> str | None:
    """Cleaning turns Ⓜ, Ⓟ and Ⓢ into plain letters."""
    match = cursor.take(r"\(([MМмmPРpрSs])\)|(?<![^\W0-9])([MМмmPS])(?![0-9a-zа-я]| [0-9]| ?=)(?=M\b|\W|$)")
    return (match[1] or match[2]).upper().translate(str.maketrans("МР", "MP")) if match else None


def take_datums(cursor: Cursor, first: str = _LETTERS) -> str | None:
    """`А-Б` is `АБ`, `А и Б` is `А Б`, and the walls of `A/B/C` stay."""
    match = cursor.take(first + _MORE)
    return re.sub(" ?- ?", "", re.sub(" и | И | and |, ?", " ", match[0].strip())).upper() if match else None


def take_named_datums(cursor: Cursor) -> str | None:
    """After the word for a datum, any letter is one."""
    return take_datums(cursor, rf"(?:{_LETTERS}|[A-ZА-Яb-dабгд]{_ALONE})")

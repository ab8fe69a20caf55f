"""How an involute spline is written: `50×2×9H/9g`, `50×H7/g6×2`, `i50×2×H7/g6`."""

import re
from dataclasses import dataclass, field
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.letters import latin_readings
from core.notation.numbers import LETTER, MILLIMETRES, TIMES, WHOLE_NUMBER, number
from core.refusal import unreadable
from core.text import Phrase, Text
from core.topics.fits.api import Part
from core.topics.involute_splines.request import FlankClass
from core.topics.splines.notation import CLASSES, owners

_FLANK = rf"[0-9]{{1,2}}(?![xXхХ])[{LETTER}]"
_FLANK_END = rf"(?![0-9]|(?![xXхХ])[{LETTER}])"
_LOOSE_FLANK = rf"[0-9]{{1,2}} ?[{LETTER}]"  # next to a stroke a space cannot mislead
_FLANKS = rf"(?:{_LOOSE_FLANK} ?/ ?{_LOOSE_FLANK}|{_FLANK}(?: ?{_FLANK})?){_FLANK_END}"
_SIZE = rf"({WHOLE_NUMBER})(?: ?{MILLIMETRES})?"


@dataclass(slots=True)
class Designation:
    sizes: list[Decimal]  # D, m and z, as far as they go
    place: str = ""  # the diameter that the fit's place names: D before the module, d after it
    fits: list[str] = field(default_factory=list)
    flanks: list[str] = field(default_factory=list)


def take_designation(cursor: Cursor) -> Designation | None:
    is_inner = cursor.take("i")
    if not (first := cursor.take(rf"Ø? ?{_SIZE}")):
        return None
    typed = Designation([number(first[1])])
    while True:
        if flanks := cursor.take(rf"{TIMES}({_FLANKS})"):
            typed.flanks.append(flanks[1])
        elif fit := cursor.take(rf"{TIMES}({CLASSES})") or cursor.take(rf"({CLASSES})(?={TIMES})"):
            typed.fits.append(fit[1])
            typed.place = "d" if is_inner or len(typed.sizes) > 1 else "D"
        elif size := cursor.take(rf"(?:{TIMES}|на ){_SIZE}"):
            typed.sizes.append(number(size[1]))
        else:
            return typed if len(typed.sizes) > 1 or typed.fits or typed.flanks else None


def take_flanks(cursor: Cursor) -> str | None:
    match = cursor.take(_FLANKS)
    return match and match[0].strip()


def read_flanks(text: str, part: Part | None, notes: list[Phrase]) -> tuple[FlankClass, ...]:
    typed = re.findall(rf"([0-9]+) ?([{LETTER}])", text)
    if not all(latin_readings(letter) for _, letter in typed):
        raise unreadable(Text("spline-bad-class", name=text))
    parts = [Part.HOLE if letter.isupper() else Part.SHAFT for _, letter in typed]
    pairs = zip(typed, owners(parts, part), strict=True)
    zones = (FlankClass(owner, int(degree), latin_readings(letter)[0]) for (degree, letter), owner in pairs)
    flanks = tuple(sorted(zones, key=lambda zone: zone.part))
    if (written := "/".join(map(str, flanks))) != "/".join(map("".join, typed)):
        notes.append(Text("spline-note-read-as", typed=text, read=written))
    return flanks

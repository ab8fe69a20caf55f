"""Reading one size of a chain. In `60 -0,74 -20` the first minus starts a deviation, the second a link."""

from dataclasses import dataclass, field
from decimal import Decimal

from core.notation.angles import ANGLE, arcseconds
from core.notation.cursor import Cursor
from core.notation.numbers import LETTER, MICROMETRES, MILLIMETRES, NUMBER, WHOLE_NUMBER, number
from core.quantity import ZERO
from core.text import Phrase, Text
from core.topics.chains.request import Size, Zone, are_micrometres
from core.topics.chains.words import ANGLE_WORD, NAME
from core.topics.fits.api import (
    Deviations,
    Part,
    ToleranceClass,
    TypedDeviations,
    take_class,
    take_deviations,
)

_FIGURE = (
    rf"(?P<figure>[+-] ?{WHOLE_NUMBER}|0(?:[.,]0+)?(?![.,]?[0-9]))"
    rf"(?: ?(?:(?P<um>{MICROMETRES})|(?P<mm>{MILLIMETRES})))?"
)
# No class A is finer than grade 9, so A0 to A8 can only name links.
_LINK_NAME = r"[AaАа](?:[0-8оo](?![0-9])|[0-9]+ ?[=: ] ?[0-9AА?])"
# A figure that has a tolerance of its own is a link.
_OWN_ZONE = rf"(?!{_LINK_NAME})[{LETTER}]{{1,2}}[0-9]|±|\( ?[-+±0]"


@dataclass(slots=True)
class SizeReader:
    cursor: Cursor
    links_stand_apart: bool  # spaces or words part the links, so a figure that touches a size belongs to it
    is_worded: bool  # words give the directions, so `60 -1` need not be two links
    is_wary: bool  # take for a deviation only what can hardly be a link
    notes: list[Phrase] = field(default_factory=list)

    def take(self, stands_alone: bool) -> Size | None:
        """A size that `stands_alone` is no term of a sum, so signed figures after it are its deviations."""
        match = self.cursor.take(rf"Ø? ?({WHOLE_NUMBER})(?: ?{MILLIMETRES})?")
        if not match:
            return None
        nominal = number(match[1])
        zone: Zone | None = self._class() or self._deviations(nominal, stands_alone)
        self.cursor.take(MILLIMETRES)
        return Size(nominal, zone)

    def take_angle(self) -> Decimal:
        match = self.cursor.take(rf"(?:{ANGLE_WORD} ?)?(?P<angle>{ANGLE})") or self.cursor.take(
            rf"{ANGLE_WORD} ?(?P<angle>{NUMBER})"
        )
        return (arcseconds(match["angle"].strip()) or ZERO) if match else ZERO

    def _class(self) -> ToleranceClass | None:
        cursor = self.cursor
        if cursor.text.startswith(" ", cursor.position) and cursor.peek(
            rf"{_LINK_NAME}|{NAME}(?: ?[=:]| [0-9])"
        ):
            return None
        typed = take_class(cursor)
        if not typed:
            return None
        zone = ToleranceClass(typed.part, typed.readings[0], typed.grade)
        if not typed.letters.isascii() or typed.letters.lower() != zone.letter:
            self.notes.append(Text("read-as", typed=str(typed), meant=str(zone)))
        return zone

    def _deviations(self, nominal: Decimal, stands_alone: bool) -> Deviations | None:
        if self.cursor.peek(r"±|\("):
            typed = take_deviations(self.cursor)
        else:
            typed = self._loose_deviations(nominal, stands_alone)
        if not typed:
            return None
        unit = typed.unit
        if not unit and are_micrometres(nominal, typed.upper, typed.lower):
            unit = "um"
            self.notes.append(Text("chain-note-micrometres"))
        scale = 1000 if unit == "um" else 1
        return Deviations(Part.SIZE, typed.upper / scale, typed.lower / scale)

    def _loose_deviations(self, nominal: Decimal, stands_alone: bool) -> TypedDeviations | None:
        start = self.cursor.position
        for lead in ("", "/? ?"):
            ahead = self.cursor.fork()
            match = ahead.take(lead + _FIGURE)
            if not match or ahead.peek(_OWN_ZONE):
                break
            in_micrometres = match["um"] or ahead.peek(rf"/ ?[+-]? ?{NUMBER} ?{MICROMETRES}")
            if not (stands_alone or in_micrometres or self._is_deviation(match[0], match["figure"], nominal)):
                break
            self.cursor.follow(ahead)
        return take_deviations(Cursor(self.cursor.text[start : self.cursor.position]))

    def _is_deviation(self, typed: str, figure: str, nominal: Decimal) -> bool:
        value, touches = abs(number(figure)), " " not in typed
        if self.is_wary:
            return touches and value < 1
        belongs = (touches and self.links_stand_apart) or (self.is_worded and " " not in figure)
        return value < 1 or (belongs and value < nominal / 10)

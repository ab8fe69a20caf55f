"""What a bearing's number says (ГОСТ 3189), and its row of the catalogue."""

import re
from dataclasses import dataclass
from decimal import Decimal

from core.standards import Row, table

TABLES = ("bearing/sizes", "bearing/sizes_tapered_old", "bearing/sizes_tapered")
SMALL_BORES = {"00": 10, "01": 12, "02": 15, "03": 17}
# By the fourth digit from the right.
TYPES = (
    *("ball", "ball_self_aligning", "roller_cylindrical", "roller_spherical", "needle", "roller_wound"),
    *("ball_angular", "roller_tapered", "thrust_ball", "thrust_roller"),
)
# By the third digit from the right.
SERIES = {
    "1": "extra_light",
    "2": "light",
    "3": "medium",
    "4": "heavy",
    "5": "light_wide",
    "6": "medium_wide",
    "7": "extra_light",
    "8": "super_light",
    "9": "super_light",
}
# Seals, shields, ribs and a contact angle leave a series' boundary sizes as they are.
_REDESIGNED = r"(?:50|60|80|150|160|180|36|46|66|12|32|42|92|102)([1-6][0-9]{2})"


@dataclass(frozen=True, slots=True)
class BearingNumber:
    text: str
    is_iso: bool = False

    @classmethod
    def likeliest(cls, text: str) -> "BearingNumber":
        """ГОСТ's, unless only ISO lists it."""
        gost, iso = cls(text), cls(text, is_iso=True)
        return iso if iso.row and not gost.row else gost

    @property
    def own_row(self) -> Row | None:
        column = "iso" if self.is_iso else "gost"
        return _find(column, re.sub(r"^N[A-Z]+", "N", self.text))

    @property
    def row(self) -> Row | None:
        """Its own row, or that of another design with the same boundary sizes."""
        if (own := self.own_row) or self.is_iso:
            return own
        if design := re.fullmatch(_REDESIGNED, self.text):
            return _find("gost", design[1]) or _find("gost", "2" + design[1])
        return _find("gost", self.text + "A")

    @property
    def is_ambiguous(self) -> bool:
        """ГОСТ 32205 has cylindrical rollers, ISO 32205 tapered ones."""
        gost, iso = BearingNumber(self.text).row, BearingNumber(self.text, is_iso=True).row
        return bool(gost and iso and gost is not iso)

    @property
    def digits(self) -> str:
        """The ГОСТ number, with the zeros that are not written; empty if there is none to decode."""
        if self.is_iso:
            text = row.text("gost") if (row := self.row) else ""
        else:
            # Bores under 10 mm are coded otherwise, and 608 is one of ISO's.
            is_small = re.fullmatch(r"[0-9]{1,2}|6[0-9]{2}|[0-9]*0[0-9]{2}", self.text.rstrip("A"))
            text = "" if is_small else self.text
        return text.rstrip("A").zfill(4) if text else ""

    @property
    def type(self) -> str | None:
        if re.fullmatch(r"51[1-4][0-9]{2}", self.text):
            return "thrust_ball"  # the ISO series that is met most
        return TYPES[int(self.digits[-4])] if self.digits else None

    @property
    def bore(self) -> Decimal | None:
        """
        >>> BearingNumber("213").bore, BearingNumber("1000903").bore
        (Decimal('65'), Decimal('17'))
        """
        code = self.digits[-2:]
        return Decimal(SMALL_BORES.get(code) or 5 * int(code)) if code else None


def _find(column: str, text: str) -> Row | None:
    rows = (table(name).row(None, **{column: text}) for name in TABLES)
    return next(filter(None, rows), None)

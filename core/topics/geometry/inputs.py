"""The inputs of a frame, and the notations that give them."""

from decimal import Decimal
from typing import Any

from core.notation.cursor import Cursor
from core.notation.numbers import LETTER, NUMBER, TIMES, number
from core.quantity import MICROMETRE
from core.reading import (
    ANGLE,
    COUNT,
    LENGTH,
    Either,
    Field,
    Figure,
    Notation,
    Parts,
    offered,
)
from core.text import Text
from core.topics.fits.api import GRADE_NOTATION, take_sized
from core.topics.geometry import notation
from core.topics.geometry.kinds import KINDS

_UNITS = {"unit.mm": Decimal(1), "unit.um": MICROMETRE}
_FIGURE = Either(Figure(_UNITS), Figure(_UNITS, signed=True))
NAMES = {f"geometry.{kind}": kind for kind in KINDS if kind != "total_runout"}
# Everyday words, which name a kind only where no term does.
HINTS = {
    "geometry.place": "position",
    "geometry.parallel": "parallelism",
    "geometry.square": "perpendicularity",
    "geometry.coaxial": "coaxiality",
}

KIND = Field(
    "kind",
    shape=Notation("// ?0", lambda cursor: cursor.take("//") and "parallelism"),
    options=NAMES | HINTS,
    is_bare=True,
    is_list=True,
)
DIRECTION = Field("direction", options={f"geometry.{way}": way for way in ("radial", "face", "given")})
# A figure under 1 mm is a tolerance. Any other is a size, unless there is no tolerance and no degree.
VALUE = Field(
    "value",
    " {}",
    offered("0,01", "0,02", "0,05", "0,1", "Ø0,1", "T0,1"),
    shape=_FIGURE,
    labels=("tolerance", "deviation", "diameter", "radius", "error", "measured", *NAMES),
    is_bare=True,
    is_list=True,
    within=lambda value: value < 1,
    goes_with="degree",
)
SIZE = Field(
    "size",
    " {}",
    shape=_FIGURE,
    labels=("nominal", "size", "diameter", "hole", "shaft", "tolerance", "deviation", "radius"),
    is_bare=True,
    is_list=True,
    within=lambda size: size >= 1,
)
DEGREE = Field(
    "degree",
    " degree {}",
    offered(*map(str, range(4, 12))),
    shape=COUNT,
    labels=("geometry.degree",),
    within=lambda degree: degree < 20,
    prompt="geometry-form-value-degree",
)
EXTENT = Field(
    "extent",
    "/{}",
    offered("50", "100", "100×100"),
    is_optional=True,
    shape=LENGTH,
    labels=("geometry.portion", "length", "width", "height"),
    options={"geometry.metre": Decimal(1000)},
    within=lambda side: side >= 1,
)
ZONE = Field(
    "zone",
    options={f"geometry.{zone}": zone for zone in ("diametral", "radial_terms")}
    | {"geometry.round_zone": "diameter"},
)
MARK = Field(
    "dependent",
    " {}",
    ((Text("geometry-dependence-dependent"), "(M)"),),
    is_optional=True,
    options={
        "geometry.dependent": "M",
        "fits.most_material": "M",
        "geometry.independent": "S",
        "geometry.projected": "P",
    },
)
DATUM = Field(
    "datum",
    " {}",
    offered("А", "Б", "АБ", "А | Б"),
    is_optional=True,
    shape=Notation(notation.DATUMS_OPEN, notation.take_datums),
    labels=("geometry.datum",),
    is_bare=True,
    is_list=True,
)
INCLINE = Field("incline", shape=ANGLE, labels=("angle",), is_bare=True)
CLASS: Field[object] = Field("class")  # of the size; it gives no tolerance of form


def _value(cursor: Cursor) -> Parts | None:
    """With the mark after it, or the M of `0,1 M` would be metres."""
    if not (found := notation.take_value(cursor)):
        return None
    parts: Parts = [(VALUE, found[0]), (ZONE, found[1]), (MARK, notation.take_mark(cursor))]
    return [(field, said) for field, said in parts if said or field is VALUE]


def _size_with_class(cursor: Cursor) -> Parts | None:
    found = take_sized(cursor)
    return found and [(SIZE, found[0]), (CLASS, found[1])]


def _by_english_degree(cursor: Cursor) -> Parts | None:
    """The figures of `100 degree 7` and `7th degree` are no angles."""
    if both := cursor.take(rf"({NUMBER}) deg(?:ree)?(?: of accuracy)? ([0-9]{{1,2}})\b(?![.,][0-9]| ?mm)"):
        return [(SIZE, number(both[1])), (DEGREE, int(both[2]))]
    degree = cursor.take(r"(1[0-6]|[0-9])(?:th|st|nd|rd)? degree\b")
    return degree and [(DEGREE, int(degree[1]))]


def _each(field: Field[Any], found: list[Decimal] | str | None) -> Parts | None:
    return [(field, each) for each in ([found] if isinstance(found, str) else found or [])] or None


NOTATIONS = (
    Notation(f"[{LETTER}]", lambda at: _each(DATUM, notation.take_named_datums(at)), after="geometry.datum"),
    Notation("[ØRT]", lambda at: _each(ZONE, notation.take_zone(at)), after="zone geometry.sphere"),
    Notation("[(MМмmPS]", lambda at: _each(MARK, notation.take_mark(at))),
    Notation(
        rf"{notation.AFTER_A_FIGURE}/ ?[0-9]|{NUMBER}(?: ?мм)?{TIMES}[0-9]",
        lambda at: _each(EXTENT, notation.take_sides(at)),
    ),
    Notation(
        "[0-9]", lambda at: _each(EXTENT, notation.take_portion(at)), after="geometry.along geometry.portion"
    ),
    Notation(rf"(?:S[ØR]|[RrTТtт]) ?[0-9/]|[TТ] ?=|0[.,][0-9]+(?:[{LETTER}]{{1,2}}| [MМмm])\b", _value),
    Notation(r"[1-9][0-9.,]* ?(?:[A-Za-zНК]{1,2}[0-9]|[-+±]0)", _size_with_class),
    Notation(rf"{NUMBER}[a-z]* deg", _by_english_degree),
    GRADE_NOTATION,
)

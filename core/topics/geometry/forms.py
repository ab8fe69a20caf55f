from collections.abc import Callable
from dataclasses import replace
from typing import Any

from core.notation.cursor import Cursor
from core.reading import Notation
from core.text import Text
from core.topic import Field, Form
from core.topics.geometry.inputs import DATUM, DEGREE, EXTENT, KIND, MARK, SIZE, VALUE
from core.topics.geometry.kinds import KINDS, kind_name
from core.topics.geometry.notation import take_mark, take_named_datums, take_sides, take_value

_TYPED = {"section_profile": "longitudinal profile", "intersection": "intersection of axes"}
_KINDS = {kind: (kind_name(kind), _TYPED.get(kind, kind.replace("_", " "))) for kind in KINDS}
_TABULATED = (
    *(choice for kind, choice in _KINDS.items() if KINDS[kind].table),
    *((Text(f"geometry-kind-runout-{way}"), f"{way} runout") for way in ("radial", "face")),
)


def _cell(field: Field[Any], take: Callable[[Cursor], object]) -> Field[Any]:
    """A step that takes a whole cell of the frame, such as `Ø0,1` or `100×100`."""
    return replace(field, shape=Notation(r"\S", take), within=None, is_list=False)


FORMS = (
    Form(
        "frame",
        "geometry",
        (
            replace(KIND, choices=tuple(_KINDS.values())),
            _cell(VALUE, take_value),
            _cell(EXTENT, take_sides),
            _cell(MARK, take_mark),
            _cell(DATUM, take_named_datums),
        ),
        ("coaxiality", "Ø0,1", "", "(M)", "А"),
    ),
    Form(
        "value",
        "geometry",
        (replace(KIND, choices=_TABULATED), replace(SIZE, is_list=False), DEGREE),
        ("flatness", "100", "7"),
    ),
)

"""What can be asked about an involute spline."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from core.notation.cursor import Cursor
from core.quantity import Number
from core.reading import ANGLE, COUNT, LENGTH, Declaration, Facts, Field, Notation, Parts, offered
from core.reading.facts import TwiceError
from core.refusal import ambiguous, undefined, unreadable
from core.text import Text
from core.topics.involute_splines.notation import read_flanks, take_designation, take_flanks
from core.topics.involute_splines.request import InvoluteRequest, designate, flank_fit
from core.topics.involute_splines.tables import standard_sizes, teeth_cell
from core.topics.splines.notation import FIT_SHAPE, SURFACE_WORDS, read_fit
from core.topics.splines.read import CENTRING, QUESTIONS, missing, named_part, said_centring, surface_after
from core.topics.splines.request import Fit

EXAMPLES = ("50×2×9H/9g ГОСТ 6033-80", "50×H7/g6×2 ГОСТ 6033-80")
CENTRINGS = {"d": "inner", "D": "outer", "b": "flanks", "": ""}
FEWEST_MODULES = 4  # in a diameter; `шлицы 8×36` are straight-sided

DIAMETER: Field[Decimal] = Field(
    "diameter",
    " D={}",
    offered("30", "40", "50", "60", "80"),
    shape=LENGTH,
    labels=("diameter", "capital diameter", "nominal", "outer", "outer splines.teeth", "shaft", "hole"),
    is_bare=True,
    prompt="involute-form-flanks-diameter",
)
MODULE: Field[Decimal] = Field(
    "module",
    " m={}",
    offered("1.25", "2", "3", "5"),
    shape=LENGTH,
    labels=("involute_splines.module", "involute_splines.module splines.teeth"),
    is_bare=True,
    prompt="involute-form-flanks-module",
)
TEETH: Field[Any] = Field(
    "teeth",
    shape=COUNT,
    labels=("splines.z", "splines.teeth", "number splines.teeth", "number splines.spline"),
    goes_with="diameter",
)
# The manuals give this too, though it follows from the others.
SMALL = Field("small", shape=LENGTH, labels=("small diameter", "inner", "involute_splines.pitch"))
FLANKS = Field("flanks", shape=Notation("[0-9]", take_flanks), is_bare=True, is_list=True)
FIT = Field(
    "fit",
    " {}",
    shape=FIT_SHAPE,
    labels=(*SURFACE_WORDS["d"], *SURFACE_WORDS["D"]),
    is_bare=True,
    is_list=True,
)
PROFILE = Field("profile", shape=ANGLE, labels=("angle",), within=lambda angle: angle == 30 * 3600)
PLACE: Field[str] = Field("place")


def _designation(cursor: Cursor) -> Parts | None:
    if not (typed := take_designation(cursor)):
        return None
    parts: Parts = list(zip((DIAMETER, MODULE, TEETH), typed.sizes, strict=False))
    parts += [*((FIT, each) for each in typed.fits), *((FLANKS, each) for each in typed.flanks)]
    return None if len(typed.sizes) > 3 else [*parts, (PLACE, typed.place)]


def _build(facts: Facts) -> list[InvoluteRequest]:
    if not facts.says("involute_splines.involute", "involute_splines.standard") and not _is_unmistakable(
        facts
    ):
        return []
    diameter, module, teeth, small = map(facts.value, (DIAMETER, MODULE, TEETH, SMALL))
    if diameter is None and small is not None and "small" in facts.peek(SMALL)[0].label:
        diameter, small = small, None
        facts.notes.append(Text("spline-note-read-as", typed="d", read="D"))
    if teeth is not None and teeth % 1:
        raise undefined(Text("involute-whole-teeth"), EXAMPLES)
    facts.all(PROFILE)  # every spline of the standard has this one
    part, place = named_part(facts), _place(facts)
    request = InvoluteRequest(
        diameter or Decimal(0),
        module or Decimal(0),
        place or "flanks",
        read_fit(_classes(facts, FIT), part, facts.notes),
        read_flanks(_classes(facts, FLANKS), part, facts.notes),
        None if teeth is None else int(teeth),
    )
    if diameter is None or module is None:
        offers = [
            designate(replace(request, module=each)) for size, each in standard_sizes() if size == diameter
        ]
        raise missing(DIAMETER if diameter is None else MODULE, Text("involute-incomplete"), offers, EXAMPLES)
    if small is not None:
        facts.notes.append(Text("involute-note-d", size=Number(small)))
    request = _centred(request, CENTRINGS[said_centring(facts)] or place)
    if part and len(request.parts) == 2:
        only = Text("spline-note-part", part=part.value)
        facts.notes.append(only if request.has_classes else Text("involute-note-both"))
        request = request.only(part)
    return [request]


def _is_unmistakable(facts: Facts) -> bool:
    """With no word at all, only the standard's own layout, and for a plain fit only its own sizes."""
    diameters, modules, flanks = facts.peek(DIAMETER), facts.peek(MODULE), facts.peek(FLANKS)
    if facts.says("splines.spline"):
        if flanks or any(each.label for each in modules):
            return True
        has_two = diameters and modules and not facts.peek(TEETH) and modules[0].is_formal
        return bool(has_two) and diameters[0].value > FEWEST_MODULES * modules[0].value
    if not (diameters and modules and (modules[0].is_formal or modules[0].label)):
        return False
    if flanks:
        return flanks[0].value[0] not in "3456"  # these grades are a thread's
    return any(each.value for each in facts.peek(PLACE)) and bool(
        teeth_cell(diameters[0].value, modules[0].value)
    )


def _classes(facts: Facts, field: Field[str]) -> str:
    """The hub's class and the shaft's may be given apart, but not in two designations."""
    found = facts.peek(field)
    if len(found) == 2 and not any(each.is_formal or "/" in each.value for each in found):
        return "/".join(facts.values(field))
    if len({each.value for each in found}) > 1:
        raise TwiceError(facts.quote(found[0]), facts.quote(found[-1]), facts.message.text)
    return next(iter(facts.values(field)), "")


def _place(facts: Facts) -> str:
    """The diameter that the fit is on, by its place in the designation or by the words beside it."""
    places = facts.values(PLACE)
    for fit in facts.peek(FIT):
        places += [name for name, words in SURFACE_WORDS.items() if fit.label.intersection(words)]
        places.append(surface_after(facts, fit))
    return CENTRINGS[next(filter(None, places), "")]


def _centred(request: InvoluteRequest, said: str) -> InvoluteRequest:
    if not request.fit:
        if said in ("inner", "outer"):
            offer = replace(request, centring=said, fit=Fit.named("H7/g6").only(*request.parts))
            raise unreadable(Text("involute-needs-fit"), [designate(offer)])
        return request
    if said == "flanks":
        offer = replace(request, centring=said, fit=Fit(), flanks=request.flanks or flank_fit("9H/9g"))
        raise unreadable(Text("involute-needs-flanks"), [designate(offer)])
    if not said:
        readings = (designate(replace(request, centring=each)) for each in ("outer", "inner"))
        raise ambiguous(Text("involute-which-diameter"), readings)
    return replace(request, centring=said)


DECLARATION = Declaration(
    name="involute",
    cues=(
        *("involute_splines.involute", "involute_splines.standard", "splines.spline"),
        *((DIAMETER, MODULE, FLANKS), (DIAMETER, MODULE, FIT)),
    ),
    fields=(CENTRING, DIAMETER, MODULE, TEETH, SMALL, FLANKS, FIT, PROFILE),
    notations=(Notation("i? ?Ø? ?[0-9]", _designation),),
    build=_build,
    knows="transition",
    asks=QUESTIONS
    | {
        "involute_splines.pitch": "spline.pitch_diameter",
        "involute_splines.base": "spline.base_diameter",
        "involute_splines.shift": "spline.shift",
        "involute_splines.tip": "spline.shaft_tip spline.hub_tip",
        "splines.root diameter": "spline.shaft_root spline.hub_root",
        "width": "spline.thickness",
        "width deviation": "flank.*.upper flank.*.lower",
        "width limit": "flank.*.max flank.*.min",
        "width limit deviation": "flank.*.upper flank.*.lower",
        "width tolerance": "flank.*.total",
    },
)

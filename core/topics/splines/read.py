"""What can be asked about a straight-sided spline."""

import re
from dataclasses import replace
from decimal import Decimal
from typing import Any

from core.notation.cursor import Cursor
from core.quantity import Number
from core.reading import (
    COUNT,
    LENGTH,
    Declaration,
    Fact,
    Facts,
    Field,
    MissingError,
    Notation,
    Parts,
    offered,
)
from core.refusal import Cause, ambiguous, undefined, unreadable
from core.standards import table
from core.text import Phrase, Text, lines
from core.topics.fits.api import QUESTIONS as FIT_QUESTIONS
from core.topics.fits.api import Part
from core.topics.splines.notation import (
    CLASSES,
    FIT_SHAPE,
    SURFACE_WORDS,
    Centring,
    first_surface,
    read_fit,
    take_designation,
)
from core.topics.splines.request import JOINTS, SIZES, Fit, SplineRequest, designate, marking
from core.topics.splines.series import resized, series_row
from core.topics.splines.settle import COARSEST_CENTRING_GRADE, settle_centring, settle_part
from core.topics.splines.solve import CENTRINGS

EXAMPLES = ("d-8×36H7/f7×42×7D9/h9",)
MOST_TEETH = 24  # in words; a larger figure beside «шлицев» is a diameter
MOST_OFFERS = 6
WIDEST_RATIO = Decimal("1.3")  # of D to d


def of_teeth(*labels: str) -> tuple[str, ...]:
    """In «ширина шлица 7» the nearest word would otherwise count the teeth."""
    return tuple(label + noun for label in labels for noun in ("", " splines.teeth", " splines.spline"))


def _size(name: str, symbol: str, label: str) -> Field[Decimal]:
    labels = of_teeth(*SURFACE_WORDS[symbol], label)
    return Field(name, f" {symbol}={{}}", shape=LENGTH, labels=labels, prompt=f"spline-form-limits-{name}")


def _fit(name: str, symbol: str) -> Field[str]:
    return Field(name, shape=FIT_SHAPE, labels=SURFACE_WORDS[symbol])


CENTRING = Field(
    "centring",
    " centred on {}",
    tuple((label, size) for size, label in CENTRINGS.items()),
    shape=Centring(),
    labels=("inner", "outer"),  # «наружное центрирование»
    is_bare=True,
    is_list=True,
)
TEETH: Field[Any] = Field(
    "teeth",
    " z={}",
    offered("6", "8", "10", "16", "20"),
    shape=COUNT,
    labels=("splines.z", "splines.teeth", "splines.spline", "number splines.teeth", "number splines.spline"),
    options={f"splines.{teeth}": teeth for teeth in (6, 8, 10)},
    within=lambda teeth: teeth <= MOST_TEETH,
    prompt="spline-form-limits-teeth",
)
INNER = _size("inner", "d", "small diameter")
OUTER = _size("outer", "D", "capital diameter")
WIDTH = replace(_size("width", "b", "width splines.flanks"), goes_with="outer")
DIAMETER = Field(
    "diameter", shape=LENGTH, labels=of_teeth("diameter", "shaft", "hole"), is_bare=True, is_list=True
)
FITS = {"d": _fit("innerfit", "d"), "D": _fit("outerfit", "D"), "b": _fit("widthfit", "b")}
LOOSE_FIT = Field("fit", shape=FIT_SHAPE, is_bare=True, is_list=True)
JOINT = Field(
    "joint",
    " {}",
    tuple((Text(f"spline-link-{joint}"), joint) for joint in JOINTS),
    options={f"splines.{joint}": joint for joint in JOINTS},
)
SERIES = Field("series", options={f"splines.{name}": name for name in ("light", "medium", "heavy")})
FIGURES = {"z": TEETH, "d": INNER, "D": OUTER, "b": WIDTH}


def _designation(cursor: Cursor) -> Parts | None:
    if not (typed := take_designation(cursor)):
        return None
    teeth, stray = typed.items[0]
    if typed.centring and (teeth % 1 or stray) and len(typed.items) > 2:
        raise undefined(Text("spline-bad-teeth", teeth=Number(teeth)), EXAMPLES)
    if teeth % 1 or stray:
        return None
    parts: Parts = [(CENTRING, typed.centring)] if typed.centring else []
    are_diameters = len(typed.items) == 2 and teeth < typed.items[1][0] < teeth * WIDEST_RATIO
    for name, (size, classes) in zip("dD" if are_diameters else "zdDb", typed.items, strict=False):
        parts += [(FIGURES[name], size), *([(FITS[name], classes)] if classes else [])]
    return parts


def _lettered_fit(cursor: Cursor) -> Parts | None:
    match = cursor.take(rf"([dDb])(?: ?[-:=] ?| )({CLASSES})")
    return match and [(FITS[match[1]], match[2])]


DESIGNATION = Notation(r"(?:[dDbBдДвВбБь] ?-? ?)?Ø?[0-9]", _designation)


def _build(facts: Facts) -> list[SplineRequest]:
    if not facts.says("splines.spline", "splines.straight", "splines.standard") and not _is_unmistakable(
        facts
    ):
        return []
    sizes = _sizes(facts)
    centring, part = said_centring(facts), named_part(facts)
    request = SplineRequest(
        centring, 0, Decimal(0), Decimal(0), sizes.get("b"), joint=facts.value(JOINT) or ""
    )
    request = _sized(facts, request, sizes)
    request = replace(request, fits=_fits(facts, request, part))
    if request.fit("b") and request.width is None:  # a fit is written after its size
        if not (row := series_row(request.teeth, request.inner, request.outer)):
            raise MissingError(WIDTH, Text("spline-needs-width"), EXAMPLES)
        request = resized(request, row)
    return [settle_part(settle_centring(request, facts.notes), part, facts.notes)]


def _is_unmistakable(facts: Facts) -> bool:
    """With no word for it, a spline has a letter and a dash, or standard sizes and something more."""
    if not facts.peek(TEETH):
        return facts.says("splines.how_many")
    centrings = facts.peek(CENTRING)
    if any(each.is_formal and "-" in facts.quote(each)[:3] for each in centrings):
        return True
    row = series_row(*(facts.peek(field)[0].value for field in (TEETH, INNER, OUTER)))
    return bool(row and (centrings or facts.peek(WIDTH) or facts.peek(JOINT)))


def said_centring(facts: Facts) -> str:
    found = facts.peek(CENTRING)
    if any(each.is_formal for each in found) and "splines.centring" not in facts.concepts:
        found = [each for each in found if each.is_formal]  # «зазоры по ширине» is the question
    facts.use(*found)
    said = list(dict.fromkeys(each.value for each in found))
    if len(said) > 1:
        raise unreadable(Text("spline-two-centrings", one=said[0], other=said[1]))
    return said[0] if said else ""


def named_part(facts: Facts) -> Part | None:
    """The one part that is spoken of. In a question it only says which figures are wanted."""
    is_hub, is_shaft = facts.says("hole", "splines.hub"), facts.says("shaft")
    is_question = facts.says("find") and "/" in facts.message.text
    if is_hub == is_shaft or is_question or "clearance" in facts.concepts:
        return None
    return Part.HOLE if is_hub else Part.SHAFT


def missing(
    field: Field[Any], message: Phrase, offers: list[Phrase], examples: tuple[str, ...]
) -> MissingError:
    """Asks for the field, and offers the standard splines that have the figures typed."""
    error = MissingError(field, lines(message, Text(field.prompt)), offers[:MOST_OFFERS] or examples)
    error.cause = Cause.AMBIGUOUS if offers else error.cause
    return error


def _sizes(facts: Facts) -> dict[str, Decimal]:
    """Of two diameters that are not called inner and outer, the smaller is the inner."""
    sizes = {
        name: Decimal(size) for name, field in FIGURES.items() if (size := facts.value(field)) is not None
    }
    diameters = [each for each in facts.peek(DIAMETER) if each.value not in sizes.values()]
    facts.use(*(each for each in facts.peek(DIAMETER) if each not in diameters and each.label))
    free = [name for name in "Dd" if name not in sizes]
    if len(diameters) == 1 and len(free) == 2 and not table("spline/series").row(D=diameters[0].value):
        free.reverse()
    for name, fact in zip(free, sorted(diameters[: len(free)], key=lambda each: -each.value), strict=False):
        sizes[name] = fact.value
        facts.use(fact)
    return sizes


def _sized(facts: Facts, request: SplineRequest, sizes: dict[str, Decimal]) -> SplineRequest:
    """The series give a size that is left out, if only one of their rows has the others."""
    lacking = [FIGURES[name] for name in "Ddz" if name not in sizes]
    if not lacking:
        return replace(request, teeth=int(sizes["z"]), inner=sizes["d"], outer=sizes["D"])
    guesses = [sizes]
    if any(each.is_formal for each in facts.peek(TEETH)):  # two figures may be any two
        guesses += [dict(zip(names, sizes.values(), strict=False)) for names in ("dD", "Db", "zD")]
    elif len(sizes) == 1 and facts.peek(DIAMETER):
        guesses += [{name: size} for name in "dD" for size in sizes.values()]
    rows = dict.fromkeys(row for guess in guesses if guess for row in table("spline/series").where(**guess))
    series = facts.value(SERIES)
    standard = [resized(request, row) for row in rows if series in (None, row.text("series"))]
    if len(standard) != 1 or len(sizes) + bool(series) < 2:
        raise missing(lacking[0], Text("spline-incomplete"), list(map(designate, standard)), EXAMPLES)
    facts.notes.append(Text("spline-note-series", sizes=marking(replace(standard[0], centring=""))))
    return standard[0]


def _fits(facts: Facts, request: SplineRequest, part: Part | None) -> tuple[Fit, ...]:
    typed = {name: fact for name, field in FITS.items() if (fact := facts.one(field))}
    # In `8×36×40 H7/f7 центрирование по d` the fit that stands apart is the centring one.
    is_worded = request.centring == "d" and not any(each.is_formal for each in facts.peek(CENTRING))
    if is_worded and typed.keys() == {"D"} and facts.quote(typed["D"]).endswith(f" {typed['D'].value}"):
        typed = {"d": typed["D"]}
    fits = {name: read_fit(typed[name].value if name in typed else "", part, facts.notes) for name in SIZES}
    for fact in facts.all(LOOSE_FIT):
        fit = read_fit(fact.value, part, facts.notes)
        name = _place_of(facts, fact, fit, request)
        fits[name] = merged(fits[name], fit, name)
    return tuple(fits.values())


def merged(one: Fit, other: Fit, name: str) -> Fit:
    """The hub's class and the shaft's may be given apart."""
    if Fit.of(*one.classes, *other.classes) != Fit.of(*other.classes, *one.classes):
        raise unreadable(Text("spline-twice", name=name))
    return Fit.of(*one.classes, *other.classes)


def surface_after(facts: Facts, fact: Fact[str]) -> str:
    """«H7/f7 по внутреннему диаметру»"""
    tokens = facts.message.tokens[fact.end :]
    return first_surface(tokens)[1] if tokens and "preposition" in tokens[0].concepts else ""


def _place_of(facts: Facts, fact: Fact[str], fit: Fit, request: SplineRequest) -> str:
    """The size that a fit follows or is said to be on. Failing that, a diameter's hub is always H."""
    sizes = dict(zip(SIZES, (request.inner, request.outer, request.width), strict=True))
    for before in (each for each in facts.facts if each.end <= fact.first and not each.is_formal):
        name = next((name for name in SIZES if sizes[name] == before.value), "")
        if name and facts.between(before, fact).strip() in ("", "("):
            return name
    if name := surface_after(facts, fact):
        return name
    if fit.hole and fit.hole.letter != "h":
        return "b"
    if fit.hole and fit.hole.rank > COARSEST_CENTRING_GRADE:
        return "d" if request.centring == "D" or not fit.shaft else "D"
    if not request.centring:
        readings = (
            replace(request, centring=name, fits=tuple(fit if each == name else Fit() for each in SIZES))
            for name in SIZES
        )
        raise ambiguous(Text("spline-which-centring"), map(designate, readings))
    return request.centring


# Those of a plain fit are asked of each surface.
QUESTIONS = {words: re.sub(r"[^\s|]+", r"*.\g<0>", keys) for words, keys in FIT_QUESTIONS.items()} | {
    "splines.how_many": "spline.teeth",
    "number": "spline.teeth",
}
DECLARATION = Declaration(
    name="spline",
    cues=("splines.spline", "splines.straight", "splines.standard", (INNER, OUTER)),
    fields=(CENTRING, TEETH, INNER, OUTER, WIDTH, DIAMETER, *FITS.values(), LOOSE_FIT, JOINT, SERIES),
    notations=(DESIGNATION, Notation("[dDb][-:= ]", _lettered_fit)),
    build=_build,
    knows="transition",
    asks=QUESTIONS
    | {
        "width": "spline.width",
        "width tolerance": "b.hole.tolerance b.shaft.tolerance",
        "width limit": "b.*.max b.*.min",
        "width deviation": "b.*.upper b.*.lower",
        "width limit deviation": "b.*.upper b.*.lower",
        "inner diameter": "spline.inner",
        "outer diameter": "spline.outer",
        "splines.series": "spline.series",
        "splines.root diameter": "spline.root",
        "splines.chamfer": "spline.chamfer",
        "radius": "spline.radius",
    },
)

"""What can be asked about an angle or a cone."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from core.notation.angles import take_angle
from core.notation.cursor import Cursor
from core.notation.numbers import LETTER, WHOLE_NUMBER, number
from core.quantity import ANGLE as IN_DEGREES
from core.quantity import Number, decimals
from core.reading import (
    ANGLE,
    COUNT,
    LENGTH,
    SIGNED_LENGTH,
    Declaration,
    Either,
    Fact,
    Facts,
    Field,
    MissingError,
    Notation,
    Parts,
    offered,
)
from core.reading.facts import TwiceError
from core.refusal import RefusalError, undefined, unreadable
from core.text import Text, glued, listed
from core.topics.cones import notation
from core.topics.cones.notation import Pair
from core.topics.cones.request import AngleRequest, ConeRequest, Request, designate
from core.topics.fits.api import QUESTIONS, Part, ToleranceClass, TypedClass, TypedMember, settle

ANGLE_EXAMPLE = designate(AngleRequest(8, Decimal(30)))
CONE_EXAMPLE = designate(ConeRequest(Decimal(50), Decimal(40), Decimal(100)))
OF_CONES = ("cones.cone", "cones.taper", "cones.slope", "cones.slide", "cones.base")

_ANGLE = Either(ANGLE, notation.BareDegrees())
_RATIO = Either(
    Notation("[◁▷<>0-9]", notation.take_ratio),
    Notation("[0-9]", notation.take_fraction, after="cones.taper cones.slope cones.ratio"),
)

LARGE = Field(
    "large",
    " D={}",
    shape=LENGTH,
    labels=("capital diameter", "cones.large", "cones.large diameter", "greatest"),
)
SMALL = Field(
    "small", " d={}", shape=LENGTH, labels=("small diameter", "cones.small", "cones.small diameter", "least")
)
SIZE = Field(
    "diameter",
    " Ø{}",
    shape=LENGTH,
    labels=("diameter",),
    is_bare=True,
    is_list=True,
    prompt="cone-form-fit-diameter",
)
CONE_LENGTH = Field(
    "length",
    " L={}",
    shape=LENGTH,
    labels=("length", "height", "depth", "cones.side", "cones.away", "length angle", "cones.side angle"),
)
JOINT_LENGTH = Field("joint_length", shape=LENGTH, labels=("cones.joint", "length fit"))
BASE = Field(
    "base", " Zpf={}", is_optional=True, shape=SIGNED_LENGTH, labels=("cones.base", "cones.distance")
)
TAPER = Field(
    "taper",
    " C={}",
    offered("1:3", "1:5", "1:7", "1:10", "1:20", "1:50"),
    shape=_RATIO,
    labels=(
        "cones.taper",
        "cones.ratio",
        "cones.taper cones.ratio",
        "cones.cone",
        "angle cones.slope cones.cone",
    ),
    is_bare=True,
    is_list=True,
)
SLOPE = Field("slope", shape=_RATIO, labels=("cones.slope", "cones.slope cones.cone"))
NOMINAL = Field(
    "nominal", " {}", is_optional=True, shape=_ANGLE, labels=("angle", "cones.alpha"), is_bare=True
)
HALF_ANGLE = Field(
    "half_angle",
    shape=_ANGLE,
    labels=("cones.half", "cones.half angle", "cones.slope", "cones.slope angle", "cones.slide"),
)
DEGREE = Field(
    "degree",
    " AT{}",
    offered("6", "7", "8", "9", "10", "12"),
    shape=COUNT,
    labels=("cones.degree", "cones.at", "accuracy", "cones.degree accuracy", "accuracy grade"),
    within=lambda degree: degree < 20,
)
SIDE: Field[str] = Field("side", goes_with="deviations")
DEVIATIONS = Field("deviations", shape=Notation("[-+±]", notation.take_deviations), is_bare=True)
CLASSES = Field(
    "classes",
    " {}",
    offered("H7/js7", "H7/k7", "H8/h8", "H7/s7"),
    shape=Notation(f"[{LETTER}]{{1,2}}[0-9]", notation.take_classes),
    is_bare=True,
    is_list=True,
)
SHAPES: tuple[Field[Any], ...] = (TAPER, SLOPE, NOMINAL, HALF_ANGLE)


def _degree(cursor: Cursor) -> Parts | None:
    found = notation.take_degree(cursor)
    return found and [(DEGREE, found[0]), (SIDE, found[1])]


def _double_angle(cursor: Cursor) -> Parts | None:
    """Turners write the whole angle as 2α."""
    angle = take_angle(cursor) if cursor.take("2 ?[αaа] ?=") else None
    return [(NOMINAL, angle)] if angle else None


def _chained_sizes(cursor: Cursor) -> Parts | None:
    return list(zip((SIZE, SIZE, CONE_LENGTH), notation.take_sizes(cursor) or (), strict=False)) or None


def _glued_classes(cursor: Cursor) -> Parts | None:
    """`15H7/js7`"""
    size = cursor.take(WHOLE_NUMBER)
    classes = notation.take_classes(cursor)
    return [(SIZE, number(size[0])), (CLASSES, classes)] if size and classes else None


def _build(facts: Facts) -> list[Request]:
    if _follows_a_fit(facts):
        return []
    is_named = facts.says(*OF_CONES, "cones.conical")
    has_shape = _has(facts, TAPER, SLOPE, HALF_ANGLE)
    has_size = _has(facts, LARGE, SMALL, CLASSES, BASE) or any(each.label for each in facts.peek(SIZE))
    if not is_named and not has_shape:
        return [] if has_size and not facts.peek(DEGREE) else [_angle(facts)]
    # Without a shape, the tolerance of a cone's angle is that of any angle.
    is_shapeless = _has(facts, DEGREE) and not _has(facts, NOMINAL, SIZE)
    if not has_shape and not has_size and (is_shapeless or _has(facts, DEVIATIONS)):
        facts.notes.append(Text("cone-note-as-angle"))
        return [_angle(facts)]
    return [_cone(facts)]


def _has(facts: Facts, *fields: Field[Any]) -> bool:
    return any(map(facts.peek, fields))


def _follows_a_fit(facts: Facts) -> bool:
    """A fit, and a cone on the next line, are two requests."""
    classes, tokens = facts.peek(CLASSES), facts.message.tokens
    if not classes or classes[0] is not next(each for each in facts.facts if each.field is not SIZE):
        return False
    after = tokens[classes[0].end : classes[0].end + 2]
    is_named_before = any("cones.cone" in token.concepts for token in tokens[: classes[0].first])
    return (
        len(after) == 2
        and after[0].text in ";\n"
        and "cones.cone" in after[1].concepts
        and not is_named_before
    )


def _seconds(facts: Facts, fact: Fact[Decimal]) -> Decimal:
    if fact.unit == "unit.degree" or fact.is_formal:
        return fact.value
    facts.notes.append(Text("read-as", typed=Number(fact.value), meant=Number(fact.value * 3600, IN_DEGREES)))
    return fact.value * 3600


def _angle(facts: Facts) -> AngleRequest:
    degree, deviations, length = facts.value(DEGREE), facts.value(DEVIATIONS), facts.value(CONE_LENGTH)
    nominal, bare = facts.one(NOMINAL), [each for each in facts.peek(SIZE) if not each.label]
    if deviations and degree is not None:
        raise unreadable(Text("cone-angle-needs-one"), [ANGLE_EXAMPLE])
    if not deviations and degree is None:
        raise MissingError(DEGREE, Text("cone-angle-needs-one"), [ANGLE_EXAMPLE])
    if length is None and bare and (nominal or not deviations):
        facts.use(last := bare.pop())
        length = last.value
        facts.notes.append(Text("read-as", typed=Number(length), meant=glued("L = ", Number(length))))
    if not nominal and bare and not bare[-1].unit:
        facts.use(nominal := bare[-1])
    seconds = _seconds(facts, nominal) if nominal else None
    request = AngleRequest(degree, length, seconds, facts.value(SIDE) or "", deviations)
    if length is None and degree is not None:
        example = designate(replace(request, length=Decimal(30)))
        raise MissingError(CONE_LENGTH, Text("cone-needs-length"), [example])
    return request


def _cone(facts: Facts) -> ConeRequest:
    if facts.peek(DEVIATIONS):
        raise unreadable(Text("cone-no-deviations"), [ANGLE_EXAMPLE])
    if facts.all(JOINT_LENGTH):
        facts.notes.append(Text("cone-note-joint-length"))
    if side := facts.value(SIDE):
        facts.notes.append(Text("read-ignored", words=side))
    taper, angle = _shape(facts)
    has_shape = bool(taper) or angle is not None
    large, small, length = _sizes(facts, has_shape)
    classes = _classes(facts, large)
    request = ConeRequest(large, small, length, taper, angle, classes, facts.value(DEGREE), facts.value(BASE))
    if not has_shape and None in (large, small, length):
        example = designate(replace(request, taper=(Decimal(1), Decimal(10))))
        absent = [
            field for field, size in ((LARGE, large), (SMALL, small), (CONE_LENGTH, length)) if size is None
        ]
        raise MissingError(
            absent[0] if len(absent) == 1 and not classes else TAPER, Text("cone-needs-taper"), [example]
        )
    if request.degree is not None and length is None and None in (large, small):
        example = designate(replace(request, length=large or Decimal(30)))
        raise MissingError(CONE_LENGTH, Text("cone-needs-length"), [example])
    return request


def _shape(facts: Facts) -> tuple[Pair | None, Decimal | None]:
    """The taper or the angle. A slope is half of either."""
    given = [fact for field in SHAPES for fact in facts.all(field)]
    if not given:
        return None, None
    fact = given[0]
    if other := next((each for each in given if each.value != fact.value), None):
        error = TwiceError(facts.quote(fact), facts.quote(other), facts.message.text)
        error.message = Text("cone-twice", words=facts.quote(other))
        raise error
    is_of_slide = fact.field is NOMINAL and not fact.label and facts.says("cones.slide")
    factor = 2 if fact.field in (SLOPE, HALF_ANGLE) or is_of_slide else 1
    if factor == 2:
        facts.notes.append(Text("cone-note-doubled", slope=facts.message.quote(fact.first, fact.end)))
    if fact.field in (NOMINAL, HALF_ANGLE):
        return None, _seconds(facts, fact) * factor
    rise, run = fact.value[0] * factor, fact.value[1]
    if not rise or not run:
        raise undefined(Text("cone-no-taper"))
    return ((Decimal(1), run / rise) if decimals(run / rise) <= 4 else (rise, run)), None


def _sizes(facts: Facts, has_shape: bool) -> tuple[Decimal | None, Decimal | None, Decimal | None]:
    """Both diameters and the length. Of three bare figures the last is the length."""
    large, small, length = map(facts.value, (LARGE, SMALL, CONE_LENGTH))
    named = [each for each in (large, small) if each is not None]
    others = [each for each in facts.all(SIZE) if not (each.label and each.value in named)]
    sizes = [each.value for each in others]
    if not has_shape and len(named + sizes) == 1 and (fact := facts.one(CLASSES)) and _is_diameter(fact):
        facts.discard(fact)
        sizes.append(Decimal(fact.value[0].grade))
    if not has_shape and length is None and len(named + sizes) == 3 and not others[-1].label:
        length = sizes.pop()
    # Beside a taper, a second bare figure could as well be the length.
    is_doubtful = has_shape and small is None and len(named + sizes) == 2 and others and _is_bare(others[-1])
    if is_doubtful or len(named + sizes) > 2:
        raise unreadable(Text("cone-unlabelled", words=Number(sizes[-1])), [CONE_EXAMPLE])
    typed = large, small
    if len(named + sizes) == 2:
        small, large = sorted(named + sizes)
    elif sizes or (small is not None and _has(facts, CLASSES, BASE)):
        large, small = (named + sizes)[0], None
    if typed != (large, small) and (typed != (None, None) or small is not None):
        written = (
            glued(name, Number(each))
            for name, each in (("D = ", large), ("d = ", small), ("L = ", length))
            if each
        )
        facts.notes.append(Text("cone-note-sizes", sizes=listed(written, "; ")))
    return large, small, length


def _is_diameter(fact: Fact[tuple[TypedClass, ...]]) -> bool:
    """`Ø30 d10 L=100` has no other shape."""
    return [each.letters for each in fact.value] == ["d"]


def _is_bare(size: Fact[Decimal]) -> bool:
    return not (size.label or size.gap.strip() in ("и", "and", "до", "to"))


def _classes(facts: Facts, size: Decimal | None) -> tuple[ToleranceClass, ...]:
    found = facts.all(CLASSES)
    typed = list(dict.fromkeys(zone for fact in found for zone in fact.value))
    if not typed:
        return ()
    if len(typed) > 2:
        raise TwiceError(facts.quote(found[0]), facts.quote(found[-1]), facts.message.text)
    if size is None:
        raise MissingError(SIZE, Text("cone-needs-diameter"))
    parts = [part for word, part in (("inner", Part.HOLE), ("outer", Part.SHAFT)) if facts.says(word)]
    word = parts[0] if len(parts) == len(typed) == 1 else None
    try:
        settled = settle(size, [TypedMember(each, word) for each in typed])
    except RefusalError as refusal:  # its readings are plain fits, which would lose the cone
        raise RefusalError(refusal.cause, Text("cone-which-class")) from refusal
    facts.notes += [note for note in settled.notes if getattr(note, "key", "") != "fit-note-by-sound"]
    return settled.request.classes


_TOLERANCES = "angle.tolerance_urad angle.tolerance_arcsec angle.linear angle.diametral"
DECLARATION = Declaration(
    name="cone",
    cues=(
        *OF_CONES,
        *(("cones.conical", TAPER), ("cones.conical", CONE_LENGTH), ("cones.conical", NOMINAL)),
        *(("cones.ratio", TAPER), ("angle", TAPER), (TAPER, CLASSES), (TAPER, DEGREE), (SIDE,)),
        *(
            ("angle", NOMINAL),
            ("angle", DEGREE),
            ("angle", DEVIATIONS),
            (NOMINAL, DEVIATIONS),
            ("angle tolerance", CONE_LENGTH),
        ),
    ),
    fields=(LARGE, SMALL, SIZE, CONE_LENGTH, JOINT_LENGTH, BASE, *SHAPES, DEGREE, DEVIATIONS, CLASSES),
    notations=(
        Notation("[-+±]? ?[AaАа][TtТт]", _degree),
        Notation("2 ?[αaа]", _double_angle),
        Notation("Ø?[0-9]", _chained_sizes),
        Notation(f"(?!1к)[0-9.,]+[{LETTER}]", _glued_classes),
    ),
    build=_build,
    knows="cones.standard grade transition",
    asks=QUESTIONS
    | {
        "cones.taper": "cone.taper",
        "angle": "cone.angle_arcsec",
        "cones.slope": "cone.half_angle_arcsec",
        "cones.slope angle": "cone.half_angle_arcsec",
        "cones.half angle": "cone.half_angle_arcsec",
        "cones.slide": "cone.half_angle_arcsec",
        "cones.slide angle": "cone.half_angle_arcsec",
        "unit.degree": "cone.angle_arcsec cone.half_angle_arcsec",
        "cones.slide unit.degree": "cone.half_angle_arcsec",
        "cones.slope unit.degree": "cone.half_angle_arcsec",
        "cones.large": "cone.large",
        "cones.small": "cone.small",
        "capital diameter": "cone.large",
        "small diameter": "cone.small",
        "length": "cone.length",
        "grade": "cone.grade",
        "cones.degree": "angle.nearest_degree",
        "cones.base": "base.max base.min",
        "limit": "*.max *.min|angle.max_arcsec angle.min_arcsec",
        "cones.base limit": "base.max base.min",
        "cones.base tolerance": "base.tolerance",
        "cones.axial": "*.axial.upper *.axial.lower",
        "cones.axial deviation": "*.axial.upper *.axial.lower",
        "cones.axial tolerance": "*.axial.tolerance",
        "angle tolerance": _TOLERANCES,
        "angle limit": "angle.max_arcsec angle.min_arcsec",
        "angle greatest": "angle.max_arcsec",
        "angle least": "angle.min_arcsec",
        "angle deviation": "angle.upper_arcsec angle.lower_arcsec",
        "cones.linear": "angle.linear",
        "cones.radian": "angle.tolerance_urad",
    },
)

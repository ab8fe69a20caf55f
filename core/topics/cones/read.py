"""From the figures as typed to a request about an angle or a cone."""

import re
from decimal import Decimal

from core.notation.angles import arcseconds
from core.notation.cursor import Cursor
from core.notation.numbers import number
from core.quantity import ANGLE, ZERO, Number, decimals
from core.refusal import RefusalError, no_table, undefined, unreadable
from core.text import Phrase, Text, glued, spaced
from core.topic import Reading
from core.topics.cones.request import AngleRequest, ConeRequest, Request, designate
from core.topics.cones.tokens import Typed, gather
from core.topics.fits.api import Part, ToleranceClass, TypedMember, settle

ANGLE_EXAMPLE = designate(AngleRequest(8, Decimal(30)))
CONE_EXAMPLE = designate(ConeRequest(Decimal(50), Decimal(40), Decimal(100)))
_OF_ANGLES = {"degree", "length", "angle", "deviations"}


def read(text: str, start: int) -> Reading[Request] | None:
    cursor = Cursor(text, start)
    typed = gather(cursor)
    subject = _subject(typed)
    is_of_key = "cone" not in typed.words and "slope" in typed.values and re.search(r"(?i)шпон|\bkey", text)
    if not subject or is_of_key:
        return None
    notes: list[Phrase] = []
    try:
        if typed.repeated:
            raise unreadable(Text("cone-twice", words=typed.repeated))
        if subject == "angle":
            return Reading(cursor.position, (_angle(typed, notes),), notes=tuple(notes))
        return Reading(cursor.position, (_cone(typed, notes),), notes=tuple(notes))
    except RefusalError as refusal:
        return Reading(cursor.position, refusal=refusal)


def _subject(typed: Typed) -> str | None:
    values, has_size = typed.values, bool(typed.diameters or typed.classes)
    if not (any(values.values()) or has_size or typed.bare):
        return None
    fits_an_angle = values.keys() <= _OF_ANGLES and not has_size
    if "cone" in typed.words:
        # Without a shape, the tolerance of a cone's angle is that of any angle.
        is_shapeless = fits_an_angle and "degree" in values and "angle" not in values and not typed.bare
        return "angle" if is_shapeless or (fits_an_angle and "deviations" in values) else "cone"
    if typed.is_marked or ("taper" in values and ("degree" in values or "angle" in typed.words)):
        return "cone"
    return "angle" if fits_an_angle and {"at", "angle"} & typed.words else None


def _figure(typed: Typed, name: str) -> Decimal | None:
    return number(typed.values[name]) if name in typed.values else None


def _degree(typed: Typed) -> int | None:
    return int(typed.values["degree"]) if "degree" in typed.values else None


def _taken_as(figure: str, *meant: Phrase) -> Text:
    return Text("read-as", typed=figure, meant=glued(*meant))


def _angle(typed: Typed, notes: list[Phrase]) -> AngleRequest:
    length, nominal = _figure(typed, "length"), arcseconds(typed.values.get("angle", ""))
    deviations = _deviations(typed.values["deviations"]) if "deviations" in typed.values else None
    if (deviations is None) == ("degree" not in typed.values):
        raise unreadable(Text("cone-angle-needs-one"), [ANGLE_EXAMPLE])
    for figure in reversed(typed.bare):
        if length is None and (nominal is not None or not deviations):
            length = number(figure)
            notes.append(_taken_as(figure, "L = ", Number(length)))
        elif nominal is None:
            nominal = number(figure) * 3600
            notes.append(_taken_as(figure, Number(nominal, ANGLE)))
        else:
            raise unreadable(Text("cone-unlabelled", words=figure), [ANGLE_EXAMPLE])
    if "cone" in typed.words:
        notes.append(Text("cone-note-as-angle"))
    side = {"+": "+", "-": "−"}.get(typed.side, "")
    return AngleRequest(_degree(typed), length, nominal, side, deviations)


def _deviations(text: str) -> tuple[Decimal, Decimal]:
    found = []
    for sign, angle in re.findall(r"([-+±]) ?([^-+/]+)", re.sub(r"[ /]+0$", "", text)):
        value = arcseconds(angle.strip()) or ZERO
        found += {"+": [value], "-": [-value], "±": [value, -value]}[sign]
    pair = [*found, ZERO][:2]
    return max(pair), min(pair)


def _cone(typed: Typed, notes: list[Phrase]) -> ConeRequest:
    values = typed.values
    if "morse" in values:
        raise no_table(Text("cone-morse"), [CONE_EXAMPLE])
    if "deviations" in values:
        raise unreadable(Text("cone-no-deviations"), [ANGLE_EXAMPLE])
    if "joint_length" in values:
        notes.append(Text("cone-note-joint-length"))
    if typed.side in ("+", "-"):
        notes.append(Text("read-ignored", words=typed.side))
    taper, angle = _shape(typed, notes)
    large, small, length = _sizes(typed, bool(taper) or angle is not None, notes)
    classes = _classes(typed, large, notes)
    return ConeRequest(large, small, length, taper, angle, classes, _degree(typed), _figure(typed, "base"))


def _shape(typed: Typed, notes: list[Phrase]) -> tuple[tuple[Decimal, Decimal] | None, Decimal | None]:
    """The taper or the angle. A slope is half of either."""
    given = [name for name in ("taper", "slope", "angle", "half_angle") if name in typed.values]
    if not given:
        return None, None
    if len(given) > 1:
        raise unreadable(Text("cone-twice", words=typed.values[given[1]]))
    text, factor = typed.values[given[0]], 2 if given[0] in ("slope", "half_angle") else 1
    if factor == 2:
        notes.append(Text("cone-note-doubled", slope=text))
    if (angle := arcseconds(text)) is not None and given[0].endswith("angle"):
        return None, angle * factor
    rise, run, *_ = *map(number, re.split("[:/к]", text)), Decimal(1)
    if not rise or not run:
        raise undefined(Text("cone-no-taper"))
    rise *= factor
    return ((Decimal(1), run / rise) if decimals(run / rise) <= 4 else (rise, run)), None


def _sizes(
    typed: Typed, has_shape: bool, notes: list[Phrase]
) -> tuple[Decimal | None, Decimal | None, Decimal | None]:
    """Both diameters and the length."""
    length, bare, diameters = _figure(typed, "length"), list(typed.bare), list(typed.diameters)
    is_guessed = len(bare) + len(diameters) > 1 and bool(bare)
    if (
        not has_shape
        and len(diameters) + len(bare) == 1
        and [each.letters for each in typed.classes] == ["d"]
    ):
        diameters.append(("small", typed.classes.pop().grade))  # `Ø30 d10 L=100`
        is_guessed = True
    if not has_shape and length is None and bare and len(bare) + len(diameters) == 3:
        length = number(bare.pop())
    if len(bare) + len(diameters) > 2 or (has_shape and len(bare) > 1):
        extra = bare[-1] if bare else diameters[-1][1]
        raise unreadable(Text("cone-unlabelled", words=extra), [CONE_EXAMPLE])
    if has_shape and bare and diameters and diameters[0][0] != "small":
        raise unreadable(Text("cone-unlabelled", words=bare[0]), [CONE_EXAMPLE])
    named = [(name, number(figure)) for name, figure in (*diameters, *(("size", each) for each in bare))]
    if len(named) == 2:
        small, large = sorted(value for _, value in named)
        if is_guessed or ("small", large) in named or ("small", small) not in named:
            sizes = spaced("D =", glued(Number(large), ";"), "d =", Number(small))
            rest = glued("; L = ", Number(length)) if length is not None else ""
            notes.append(Text("cone-note-sizes", sizes=glued(sizes, rest)))
        return large, small, length
    if not named:
        return None, None, length
    name, size = named[0]
    if name == "small" and not typed.classes and "base" not in typed.values:
        return None, size, length
    if name == "small":
        notes.append(Text("cone-note-sizes", sizes=glued("D = ", Number(size))))
    return size, None, length


def _classes(typed: Typed, size: Decimal | None, notes: list[Phrase]) -> tuple[ToleranceClass, ...]:
    if not typed.classes:
        return ()
    if size is None:
        raise unreadable(Text("cone-needs-diameter"))
    parts = [part for word, part in (("inner", Part.HOLE), ("outer", Part.SHAFT)) if word in typed.words]
    word = parts[0] if len(parts) == len(typed.classes) == 1 else None
    try:
        settled = settle(size, [TypedMember(each, word) for each in typed.classes])
    except RefusalError as refusal:  # its readings are plain fits, which would lose the cone
        raise RefusalError(refusal.cause, Text("cone-which-class")) from refusal
    notes += [note for note in settled.notes if getattr(note, "key", "") != "fit-note-by-sound"]
    return settled.request.classes

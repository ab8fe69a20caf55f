"""The grammar of sizes and fits.

[part] size tolerance [/ [part] [size] tolerance] [= measured …]
[part] class [/ class] size
[part] size ISO 2768-m
"""

import re
from dataclasses import replace
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.letters import latin_readings
from core.notation.numbers import DIAMETER, LETTER, MICROMETRES, MILLIMETRES, WHOLE_NUMBER, WORD_END, number
from core.quantity import Number
from core.refusal import Cause, RefusalError, ambiguous, undefined, unreadable
from core.text import Text, glued
from core.topic import Reading
from core.topics.fits.notation import (
    CLASS_AHEAD,
    TypedClass,
    TypedDeviations,
    TypedMember,
    take_class,
    take_deviations,
)
from core.topics.fits.request import FitRequest, GeneralTolerance, Part, designate
from core.topics.fits.settle import settle

HOLE_WORD = rf"(?i:отверсти[а-я]+|отв|втулк[а-я]+|hole|bore){WORD_END}\.?"
SHAFT_WORD = rf"(?i:вал(?:а|у|е|ом)?|shaft){WORD_END}"
PART_WORD = rf"(?:(?P<hole>{HOLE_WORD})|{SHAFT_WORD})"
SIZE = rf"(?:(?i:размер[а-я]*|size) ?)?(?:{DIAMETER})?(?P<size>{WHOLE_NUMBER})(?: ?{MILLIMETRES})?"
_NAMED_DEVIATION = (
    r"[,;\n]? ?(?:(?P<symbol>(?i:e[si]))"
    r"|(?i:(?P<upper>верхнее|upper)|нижнее|lower)(?: (?i:отклонение|deviation))?)"
    rf" ?[=:]? ?(?P<figure>[+-]? ?{WHOLE_NUMBER})(?: ?(?:(?P<um>{MICROMETRES})|(?P<mm>{MILLIMETRES})))?"
)

MOST_MEASURED = 20
_GENERAL = r"(?:(?i:по|per) )?(?i:(?:iso|исо) ?2768(?:-1)?|(?:гост|gost) ?30893(?:\.1)?(?:-2002)?|2768)"
_EDGE = rf"(?i:фаск[а-я]+|радиус[а-я]*|chamfer|radius){WORD_END}|R(?= ?[0-9])"
_ANGLE = rf"(?i:угол|угла|angle){WORD_END}"
_MEASURED_WORD = (
    r"(?i:измер[а-я]+|замер[а-я]*|факт[а-я]*\.?|действительн[а-я]+|получил[а-я]+|measured|actual)"
)
_CLASS_WORD = r"(?i:(?:[сc] |with )?(?:посадк[а-я]+|пол[ея]м? допуска|допуск(?:ом)?|fit|class|tolerance)):?"
# Words that may lead up to a measured size. Any other word may bring a length or a depth.
_LEAD_UP = (
    rf"(?:[,;:]? ?(?:{_MEASURED_WORD}|(?i:если|оно?|его|размер|раве?н[оа]?|по|показ[а-я]+|намер[а-я]+"
    r"|вышел|вышло|оказал[а-я]+|состав[а-я]+|(?:микрометр|штангенциркул|нутромер)[а-я]*"
    rf"|if|it|is|size|reads|shows)){WORD_END})+ ?[:=]?"
)
_EQUALS = rf"[,;]? ?(?:=|{_MEASURED_WORD}(?: (?i:размер[а-я]*|size))? ?[:=]?)\n?"
_VALUE = (
    rf"((?>[0-9]+\.[0-9]+)(?!\.[0-9])|{WHOLE_NUMBER})"
    rf"(?!{CLASS_AHEAD}| ?[+±-] ?[0-9]| ?{_GENERAL})(?: ?{MILLIMETRES})?"  # not the size of a next request
)
_LABEL = rf"[,;\n]? ?(?:(?P<symbol>[Dd])[rдi]?|{PART_WORD}) ?= ?"


def read(text: str, start: int) -> Reading[FitRequest] | None:
    for grammar in (_general, _size_first, _class_first):
        cursor = Cursor(text, start)
        try:
            if reading := grammar(cursor):
                return reading
        except RefusalError as refusal:
            return Reading(cursor.position, refusal=refusal)
    return None


def take_fit(cursor: Cursor) -> Reading[FitRequest] | None:
    """A size or a fit inside a longer request, such as a gauge's. Raises if it cannot be read."""
    start = cursor.position + cursor.text.startswith(" ", cursor.position)
    reading = read(cursor.text, start)
    if reading:
        cursor.position = reading.end
        if reading.refusal:
            raise reading.refusal
    return reading


def _size_first(cursor: Cursor) -> Reading[FitRequest] | None:
    negative = cursor.text[cursor.position - 1 : cursor.position] in ("", " ", "\n") and cursor.take(
        r"-(?=[0-9])"
    )
    word = take_part(cursor)
    size = take_size(cursor)
    if size is None:
        return None
    word = word or take_part(cursor)
    cursor.take(rf"[-,\n]?(?: ?{_CLASS_WORD})?(?= ?[{LETTER}]{{1,2}}[0-9])")
    first = _member(cursor, word)
    if not first:
        _refuse_missing_grade(cursor, size)
        return None
    if negative and isinstance(first.tolerance, TypedClass):
        size = -size
    elif negative:
        return None
    second = _second_member(cursor, size, first)
    if not second and not word and not cursor.peek(rf"{PART_WORD}:? ?(?:{DIAMETER})?[0-9]"):
        first = replace(first, word=take_part(cursor))
    return _finish(cursor, size, [first, second] if second else [first])


def _member(cursor: Cursor, word: Part | None, spaced: bool = True) -> TypedMember | None:
    if named := take_named_deviations(cursor):
        return TypedMember(named[0], word or named[1])
    if typed := take_class(cursor, spaced):
        has_drawn = cursor.peek(r"\(|(?<= )[+±-]0[.,]")
        return TypedMember(typed, word, take_deviations(cursor) if has_drawn else None)
    deviations = take_deviations(cursor)
    return TypedMember(deviations, word) if deviations else None


def _second_member(cursor: Cursor, size: Decimal, first: TypedMember) -> TypedMember | None:
    ahead = cursor.fork()
    slash = ahead.take("/")
    link = slash or ahead.take(rf"[-,;:\n]|(?:и|and|с|with){WORD_END}(?= )")
    word = take_part(ahead)
    if word and word is first.word:
        return None
    sized = ahead.fork()
    own_size = take_size(sized)
    second = _member(sized, word) if own_size is not None else None
    if second:
        if slash and own_size != size and (word or first.word):
            cursor.follow(sized)
            raise undefined(Text("fit-sizes-differ"))
        is_mate = own_size == size and bool(slash or (word and first.word))
        ahead = sized
    else:
        second = _member(ahead, word, spaced=bool(slash))
        joint = link[0].strip(" ") if link else ""
        is_mate = second is not None and bool(
            slash or second.word not in (None, first.word) or _is_bare_mate(first, second, joint)
        )
    if not is_mate:
        return None
    cursor.follow(ahead)
    return second


def _is_bare_mate(first: TypedMember, second: TypedMember, link: str) -> bool:
    """Whether a class with no slash before it completes a fit, as in `H7k6` but not in `H7, M12`."""
    one, other = first.tolerance, second.tolerance
    if not (isinstance(one, TypedClass) and isinstance(other, TypedClass)):
        return False
    if link == "-":
        return True
    might_be_thread = other.readings == ["m"] and other.part is Part.HOLE
    if might_be_thread:
        return not link and abs(int(one.grade) - int(other.grade)) <= 1
    return other.is_standard and (not link or one.part is not other.part)


def _class_first(cursor: Cursor) -> Reading[FitRequest] | None:
    word = take_part(cursor)
    first = take_class(cursor, spaced=False)
    if not first or not first.is_standard:
        return None
    ahead = cursor.fork()
    ahead.take("[/-]")
    second = take_class(ahead, spaced=False)
    if second and second.is_standard and not first.readings == second.readings == ["m"]:
        cursor.follow(ahead)
    else:
        second = None
    typed = [TypedMember(first, word), *([TypedMember(second)] if second else [])]
    sized = cursor.fork()
    sized.take(rf",|(?i:для|на|при|at|for){WORD_END}")
    might_be_thread = not second and first.readings == ["m"]
    size = None if might_be_thread and not sized.peek(DIAMETER) else take_size(sized)
    if size is not None and not sized.peek(CLASS_AHEAD):
        cursor.follow(sized)
        return _finish(cursor, size, typed)
    if might_be_thread or not cursor.peek(rf"(?![{LETTER}])"):
        return None
    example = glued("Ø30 ", "/".join(str(member.tolerance) for member in typed))
    raise unreadable(Text("fit-needs-size", example=example), [example])


def _refuse_missing_grade(cursor: Cursor, size: Decimal) -> None:
    """`30 H` is a designation with no grade; `30 штук` is no designation."""
    if letter := cursor.take(r"([A-HJ-Zb-hj-z]|js|JS|Н)(?=$|[/\n])"):
        example = glued("Ø", Number(size), f" {letter[1]}7")
        raise unreadable(Text("fit-needs-grade", example=example), [example])


def _finish(cursor: Cursor, size: Decimal, typed: list[TypedMember]) -> Reading[FitRequest]:
    labelled = _take_labelled(cursor)
    measured = () if labelled else _take_measured(cursor, size)
    settled = settle(size, typed, () if len(typed) == 2 else measured)
    request = settled.request
    requests: tuple[FitRequest, ...] = (request,)
    if labelled and not request.is_fit:
        requests = (replace(request, measured=sum(labelled.values(), ())),)
    elif labelled:
        checks = (
            FitRequest(size, (each,), labelled[each.part])
            for each in request.members
            if each.part in labelled
        )
        requests = (request, *checks)
    elif measured and request.is_fit:
        readings = (FitRequest(size, (member,), measured) for member in request.members)
        raise ambiguous(Text("fit-which-part"), map(designate, readings))
    return Reading(cursor.position, requests, notes=settled.notes, alternatives=settled.alternatives)


def _take_measured(cursor: Cursor, size: Decimal) -> tuple[Decimal, ...]:
    ahead = cursor.fork()
    announced = ahead.take(_EQUALS)
    if announced and ahead.peek(_VALUE):
        cursor.follow(ahead)
        return _take_values(cursor)
    ahead = cursor.fork()
    ahead.take(_LEAD_UP)
    if not (first := ahead.peek(_VALUE)) or abs(number(first[1]) - size) > size / 10:
        return ()
    cursor.follow(ahead)
    return _take_values(cursor)


def _take_labelled(cursor: Cursor) -> dict[Part, tuple[Decimal, ...]]:
    """`D=30,01 d=29,99`: the measured hole and the measured shaft."""
    found: dict[Part, tuple[Decimal, ...]] = {}
    while (label := (ahead := cursor.fork()).take(_LABEL)) and (values := _take_values(ahead)):
        part = Part.HOLE if label["hole"] or label["symbol"] == "D" else Part.SHAFT
        found[part] = found.get(part, ()) + values
        cursor.follow(ahead)
    if sum(map(len, found.values())) > MOST_MEASURED:
        raise _too_many_values()
    return found


def _take_values(cursor: Cursor) -> tuple[Decimal, ...]:
    values: list[Decimal] = []
    while match := cursor.take(rf"(?:[,;/\n]|и|and)? ?{_VALUE}" if values else _VALUE):
        values.append(number(match[1]))
        if re.match("0[0-9]", match[1]) or cursor.take(MICROMETRES):  # `30, 015`; `15 мкм`
            raise unreadable(Text("fit-odd-measured"))
    if len(values) > MOST_MEASURED:
        raise _too_many_values()
    return tuple(values)


def _too_many_values() -> RefusalError:
    return RefusalError(Cause.TOO_LARGE, Text("fit-too-many-values", most=MOST_MEASURED))


def _general(cursor: Cursor) -> Reading[FitRequest] | None:
    if "2768" not in cursor.text and "30893" not in cursor.text:
        return None
    angle, edge, word = cursor.take(_ANGLE), cursor.take(_EDGE), take_part(cursor)
    size = None if cursor.peek(_GENERAL) else take_size(cursor)
    angle = cursor.take("°") or angle
    if not cursor.take(_GENERAL):
        return None
    # The second letter of `mK` is the class for form and position.
    letter = cursor.take(rf"-? ?([{LETTER}])[HKLНК]?{WORD_END}")
    size = take_size(cursor) if size is None else size
    if angle:
        raise unreadable(Text("fit-general-no-angles"))
    if size is None or not letter:
        raise unreadable(Text("fit-general-no-angles"), ["50 ISO 2768-m"])
    accuracy = (latin_readings(letter[1]) or [letter[1]])[0]
    member = GeneralTolerance(Part.SIZE if edge else word or Part.SIZE, accuracy, bool(edge))
    request = FitRequest(size, (member,), _take_measured(cursor, size))
    return Reading(cursor.position, (request,))


def take_part(cursor: Cursor) -> Part | None:
    word = cursor.take(rf"{PART_WORD}:?")
    return word and (Part.HOLE if word["hole"] else Part.SHAFT)


def take_size(cursor: Cursor) -> Decimal | None:
    match = cursor.take(SIZE)
    return number(match["size"]) if match else None


def take_named_deviations(cursor: Cursor) -> tuple[TypedDeviations, Part | None] | None:
    """`ES=+0,025 EI=0` or `нижнее −0,2 верхнее +0,1`, and the part that the symbols name."""
    ahead = cursor.fork()
    named = {
        bool(match["upper"] or (match["symbol"] or "").lower() == "es"): match
        for _ in range(2)
        if (match := ahead.take(_NAMED_DEVIATION))
    }
    if len(named) < 2:
        return None
    cursor.follow(ahead)
    pair = named[True], named[False]
    units = {"um" if each["um"] else "mm" for each in pair if each["um"] or each["mm"]}
    upper, lower = (number(each["figure"]) / (1000 if len(units) > 1 and each["um"] else 1) for each in pair)
    if upper < lower:
        raise unreadable(Text("fit-upper-below-lower"))
    symbols = "".join(each["symbol"] or "" for each in pair)
    part = {"ESEI": Part.HOLE, "esei": Part.SHAFT}.get(symbols)
    return TypedDeviations(upper, lower, min(units, default="")), part

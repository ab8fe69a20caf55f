"""The grammar of a whole bearing: a keyword and, in any order, its number, sizes, class, seats and duty."""

from dataclasses import replace

from core.notation.cursor import Cursor
from core.notation.numbers import LETTER, MILLIMETRES, TIMES, WHOLE_NUMBER, WORD_END, number
from core.notation.statement import IS, PLAIN_WORD
from core.refusal import ambiguous, unreadable
from core.text import Text
from core.topic import Reading
from core.topics.bearings.catalogue import BearingNumber
from core.topics.bearings.read_duty import VALUE, take_duty
from core.topics.bearings.request import Bearing, BearingRequest, Ring, designate
from core.topics.bearings.settle import Typed, settle_p_class, settled
from core.topics.bearings.tokens import (
    KEYWORD,
    OLDER_NAMES,
    TAPERED,
    checked_accuracy,
    take_accuracy,
    take_zone,
)
from core.topics.fits.api import Part, take_class
from core.topics.fits.older_read import SHAFT_WORD

MOST_ITEMS = 60
MOST_BEFORE_KEYWORD = 8

_MM = rf"(?: ?{MILLIMETRES})?"
_BOX = rf"[Øф]? ?({WHOLE_NUMBER}){TIMES}({WHOLE_NUMBER})(?:{TIMES}({WHOLE_NUMBER}))?{_MM}"
_SIZES = {
    # `d9` is a shaft, `d40` a bore.
    "bore": r"d(?= ?=| ?[1-9][2-9]| ?[2-9][0-9]| ?[0-9]{3})"
    r"|(?i:внутренни[йм](?: диаметр(?:ом)?)?(?: d)?|bore)|[Øф]",
    "outside": r"D(?= ?=| ?[1-9][2-9]| ?[2-9][0-9]| ?[0-9]{3})"
    r"|(?i:(?:наружн|внешн)[иы][йм](?: диаметр(?:ом)?)?(?: d)?|outside)",
    "width": r"(?i:[bв](?= ?=)|ширин[а-я]+(?: [bв])?|width)",
    "chamfer": r"r(?= ?=)|(?i:(?:фаск[а-я]+|радиус)(?: r)?|chamfer)",
}
_NUMBER = (
    r"(?:(?:№|No\.?|#|(?i:номер)) ?)?(?:(?P<system>(?i:iso|исо|гост|gost)) ?)?"
    r"(?:(?P<clearance>[1-9])?(?P<accuracy>[0-9]) ?- ?)?"
    r"(?P<letters>(?i:N(?:UP|U|J|F)?) ?(?=[0-9]{3}))?(?P<digits>[0-9]{1,7})(?![.,]?[0-9])"
    rf"(?P<strong>[AaАа](?![{LETTER}=]))?"
)
_SUFFIX = (
    r"(?:[-/.]? ?(?:(?i:2?RS[1HR]?|2?RZ|2?Z|ZZ|DDU|LLU|C[2-5]|ECP|E|TN9)|[АКЕ]{0,2}С[0-9]{1,2})"
    rf"|(?<=[0-9])[БГДЕКЛУШЮ]{{1,3}})(?![{LETTER}0-9=])"
)
_HOUSING_WORD = rf"(?i:корпус[а-я]*|отверсти[а-я]+|отв\.?|housing){WORD_END}"
_CITATION = (
    r"(?i:гост|gost) ?(?:520|333|831|3189|3325|5720|7242|8328|8338|8882|27365|28428)(?:-[0-9]+)?(?![0-9])"
)
# Words of a problem's statement that change nothing in the calculation.
_FILLER = (
    r"(?i:(?:шариков|роликов|радиальн|однорядн|посадк|диаметр|кол[ье]ц|размер|материал|наружн|внутренн|выб[ои]?р|подобр|установл|нагруж)"
    r"[а-я]*|качения|пол[ея] допуск[а-я]+|сталь|чугун|для|на|по|при|в|с|и"
    r"|ball|roller|rolling|radial|fits?|with|and|on|in)"
)
_GAP = r"[,;:.()\n]|-(?= )"
_CONE = r"(?i:конус|cone)"  # its angle is no angle of contact
_SPEED = rf"n ?= ?{WHOLE_NUMBER}(?: ?(?:об/мин|rpm))?"


def read_bearing(cursor: Cursor) -> Reading[BearingRequest] | None:
    typed, ahead, has_keyword = Typed(), cursor.fork(), False
    if not _may_start(cursor):
        return None
    for _ in range(MOST_ITEMS):
        if ahead.take(KEYWORD):
            if typed.is_identified and ahead.peek(rf"(?:{_BOX}|{_NUMBER})(?! ?(?i:кл|[кk][нn]|%))"):
                break  # the next bearing
            if not has_keyword:
                cursor.follow(ahead)
            has_keyword = typed.is_named = True
        elif _take_item(ahead, typed, cursor):
            cursor.follow(ahead)
            typed.ignored += typed.skipped
            typed.skipped.clear()
        elif not (ahead.take(rf"{_GAP}|{_FILLER}{WORD_END}|{PLAIN_WORD}") or _skip_word(ahead, typed)):
            break
    if not typed.is_named or not (typed.is_identified or typed.seats or "radial" in typed.duty):
        return None
    if not typed.is_identified:
        if typed.seats and ahead.peek("[0-9Ø]"):
            return None
        raise unreadable(Text("bearing-needs-number"), ["bearing 205 H7 k6", "bearing 25×52 H7 k6"])
    if typed.ignored:
        typed.notes.append(Text("read-ignored", words=" ".join(typed.ignored)[:60]))
    is_doubtful = settle_p_class(typed)
    bearing = settled(typed)
    others = (designate(replace(bearing, accuracy="6", housing=None)),) if is_doubtful else ()
    return Reading(cursor.position, (bearing,), notes=tuple(typed.notes), alternatives=others)


def _skip_word(cursor: Cursor, typed: Typed) -> bool:
    """Step over a word of the statement, unless it begins a line and so perhaps another request."""
    if not (typed.is_named and typed.is_identified) or cursor.text[cursor.position - 1] == "\n":
        return False
    word = cursor.take(rf"{_SPEED}|(?!{_CONE})[{LETTER}]++(?![0-9]| ?=)")
    typed.skipped += [word[0].strip()] if word else []
    return bool(word)


def _may_start(cursor: Cursor) -> bool:
    """At a number with its class, or a few words before the keyword on the same line."""
    near = rf"(?:[^ \n]{{1,20}} ){{0,{MOST_BEFORE_KEYWORD}}}{KEYWORD}"
    return bool(cursor.peek(rf"[02456]-[0-9]{{3}}|{near}"))


def _take_item(cursor: Cursor, typed: Typed, reached: Cursor) -> bool:
    """`reached` is moved on before a refusal, so that the refusal covers what caused it."""
    before = reached.position
    reached.position = len(cursor.text[: cursor.position] + cursor.text[cursor.position :].partition("\n")[0])
    is_taken = bool(
        cursor.take(_CITATION)
        or ((accuracy := take_accuracy(cursor)) and typed.add({"accuracy": accuracy}))
        or (cursor.take(TAPERED) and typed.add({"is_tapered": True}))
        or (
            (typed.is_named or typed.is_identified)
            and typed.add(take_duty(cursor, typed.notes), is_duty=True)
        )
        # After an unknown word, a size or a number may as well be that word's.
        or (not typed.skipped and (_take_sizes(cursor, typed) or _take_number(cursor, typed)))
        or _take_seat(cursor, typed)
    )
    reached.position = before
    return is_taken


def _take_sizes(cursor: Cursor, typed: Typed) -> bool:
    if box := cursor.take(_BOX):
        named = zip(("bore", "outside", "width"), box.groups(), strict=True)
        return typed.add({name: number(text) for name, text in named if text})
    if cursor.peek("[Øф]") and typed.is_identified:
        return False  # the size of a fit that follows
    for name, label in _SIZES.items():
        if match := cursor.take(rf"(?:{label}){IS}{VALUE}{_MM}"):
            return typed.add({name: number(match["value"])})
    return False


def _take_number(cursor: Cursor, typed: Typed) -> bool:
    match = None if "number" in typed.found else cursor.peek(_NUMBER)
    if not match or (len(match["digits"]) < 3 and (typed.is_identified or not typed.is_named)):
        return False
    cursor.position = match.end()
    text = (match["letters"] or "").strip().upper() + match["digits"] + ("A" if match["strong"] else "")
    gost, iso = BearingNumber(text), BearingNumber(text, is_iso=True)
    system = (match["system"] or "").lower()
    is_iso = bool(system in ("iso", "исо") or match["letters"] or (not system and iso.row and not gost.row))
    if gost.is_ambiguous and not (system or match["accuracy"]):
        raise ambiguous(
            Text("bearing-which-system", number=text), [designate(Bearing(n)) for n in (gost, iso)]
        )
    typed.add({"number": iso if is_iso else gost})
    if match["accuracy"]:
        typed.add({"accuracy": checked_accuracy(match["accuracy"])})
        typed.is_named = typed.is_named or bool(gost.own_row and not match["clearance"])
        if match["clearance"]:
            typed.notes.append(Text("bearing-note-clearance", group=match["clearance"]))
    elif not (system or is_iso) and len(text) == 4 and text[0] in "27":
        typed.notes.append(Text("bearing-note-gost", number=text))
    while suffix := cursor.take(_SUFFIX):
        typed.notes.append(Text("bearing-note-suffix", suffix=suffix[0].strip("-/. ")))
    if is_iso and (grade := cursor.take(r"[-/]? ?[PР]([02456])(?![0-9]| ?/)")):
        typed.add({"accuracy": grade[1]})
        typed.notes.append(Text("bearing-note-iso-class", accuracy=grade[1]))
    return True


def _take_seat(cursor: Cursor, typed: Typed) -> bool:
    """`k6`, `вал k6`, `L0/k6`, `H7/l0`, or a ring's zone with a deviation of its own."""
    if stated := cursor.take(rf"[Ll][02456oо] ?= ?-? ?{WHOLE_NUMBER}{_MM}"):
        typed.notes.append(Text("bearing-note-stated", typed=stated[0].strip()))
        return True
    ahead = cursor.fork()
    word = ahead.take(rf"(?:(?P<shaft>{SHAFT_WORD})|{_HOUSING_WORD}){IS}")
    part = word and (Part.SHAFT if word["shaft"] else Part.HOLE)
    if zone := take_zone(ahead, OLDER_NAMES[Ring.INNER]):
        part = Part.SHAFT
    if zone or typed.seats:
        ahead.take("/")
    seat = take_class(ahead, spaced=False)
    if typed.skipped and not part:
        return False
    if not seat or (seat.letters in ("M", "М") and int(seat.grade) > 8):  # a thread
        return False
    cursor.follow(ahead)
    if not zone and ahead.take("/") and (zone := take_zone(ahead, OLDER_NAMES[Ring.OUTER])):
        part = Part.HOLE
        cursor.follow(ahead)
    typed.seats.append((seat, part))
    typed.zones += [zone.accuracy] if zone and zone.accuracy else []
    return True

"""The pieces that both grammars share: the keyword, an accuracy class, a ring's zone and a seat."""

from dataclasses import dataclass

from core.notation.cursor import Cursor
from core.notation.numbers import LETTER, WORD_END
from core.refusal import undefined
from core.text import Phrase, Text
from core.topics.bearings.request import ACCURACIES, Ring
from core.topics.fits.api import Part, ToleranceClass, TypedClass

KEYWORD = rf"(?i:(?:шарико|ролико)?подш[иы]пн[а-я]*|подш|bearings?){WORD_END}"
TAPERED = rf"(?i:коническ[а-я]+|taper(?:ed)?){WORD_END}"
_CLASS_WORD = rf"(?i:класс[а-я]*|кл\.?|class){WORD_END}(?: ?(?i:точности))?"
_CLASS_NAMES = {
    "нулев": "0",
    "нормальн": "0",
    "normal": "0",
    "шест": "6",
    "пят": "5",
    "четверт": "4",
    "втор": "2",
}
_IN_WORDS = rf"(?i:({'|'.join(_CLASS_NAMES)})[а-я]*)"
_DIGIT = r"[0-9](?![.,]?[0-9])"
_ZONE_END = rf"(?![{LETTER}0-9]|[.,][0-9])"


@dataclass(frozen=True, slots=True)
class TypedZone:
    text: str
    accuracy: str | None  # the older names KB and hb do not say it


def take_accuracy(cursor: Cursor) -> str | None:
    match = cursor.take(
        rf"{_CLASS_WORD} ?[:=-]? ?(?:[PР]?({_DIGIT})(?!-[0-9]{{3}})|{_IN_WORDS})"
    ) or cursor.take(rf"(?:({_DIGIT})(?:-?(?:го|ого|й|ой|ый))?|{_IN_WORDS}) ?{_CLASS_WORD}")
    return checked_accuracy(match[1] or _CLASS_NAMES[match[2].lower()]) if match else None


def checked_accuracy(name: str) -> str:
    if name not in ACCURACIES:
        raise undefined(Text("bearing-no-class", name=name), ["bearing 6-205"])
    return name


def take_zone(cursor: Cursor, older: str) -> TypedZone | None:
    """`L0` or `l0` with a zero or a letter o, or the `older` name."""
    match = cursor.take(rf"(?:[Ll]([02456oOоО])|(?i:{older})){_ZONE_END}")
    if not match:
        return None
    return TypedZone(match[0].strip(), match[1] and (match[1] if match[1].isdigit() else "0"))


OLDER_NAMES = {Ring.INNER: "[kк][bв]", Ring.OUTER: "hb"}


def settle_class(typed: TypedClass, part: Part, notes: list[Phrase]) -> ToleranceClass:
    """The class as that of this part, with a note if its letter had to be read otherwise."""
    zone = ToleranceClass(part, typed.readings[0], typed.grade)
    is_plain = typed.letters.lower() == zone.letter or (
        not typed.letters.isascii() and len(typed.readings) == 1
    )
    if typed.part is not part or not is_plain:
        notes.append(Text("bearing-note-read-as", typed=str(typed), name=str(zone)))
    return zone

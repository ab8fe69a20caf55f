"""How splines are written: `d-8×36H7/g6×42×7D9/h9`, and the fits and centring that both kinds share."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.numbers import BY, LETTER, MILLIMETRES, TIMES, WHOLE_NUMBER, number
from core.reading import Notation, Shape
from core.reading.shapes import Found
from core.reading.tokens import Kind, Message, Token
from core.refusal import unreadable
from core.text import Phrase, Text
from core.topics.fits.api import Part, ToleranceClass, TypedClass
from core.topics.splines.request import PARTS, Fit

# An x here is a multiplication sign: no spline has the fundamental deviation x.
_LETTERS = rf"(?![xXхХ])[{LETTER}]{{1,2}}"
_GRADE = r"[0-9]{1,2}(?![0-9]|[.,][0-9])"
_NO_CLASS = r"(?<![0-9])(?:[zZbmмфФ][0-9]|[dDдД](?!1[01])[0-9]{2})"  # `z8`, `D42` and `m2` are sizes
_CLASS = rf"(?!{_NO_CLASS}){_LETTERS}{_GRADE}"
CLASSES = rf"(?:{_LETTERS} ?{_GRADE} ?/ ?{_LETTERS} ?{_GRADE}|{_CLASS}(?: ?{_CLASS})?)"
_ITEM = rf"Ø?({WHOLE_NUMBER})(?: ?{MILLIMETRES})?(?:(?:{TIMES}| ?)\(?({CLASSES})\)?)?"
_DESIGNATION = (
    r"(?:(?P<letter>[dDbBдД]|[вВбБь](?! [0-9])) ?-? ?)?"
    rf"(?P<items>{_ITEM}(?:(?:{BY}| ?- ?| ){_ITEM}){{1,3}})"
)
_LEADS_FIGURE = re.compile(r"[^,;.0-9]*[0-9]+(?![0-9]| ?[×xх])")
_ENDS_IN_FIT = re.compile(rf"(?<![0-9×xх]){CLASSES} $")

SURFACE_WORDS = {
    "d": ("inner", "splines.minor"),
    "D": ("outer", "splines.major"),
    "b": ("splines.flanks", "width"),
}
# With the diameters, the space and the tooth of an involute spline.
_SURFACE_LETTERS = {"d": "d д Da df", "D": "D Д Df da", "b": "b B б Б в В ь e е s"}


@dataclass(frozen=True, slots=True)
class Designation:
    centring: str
    items: list[tuple[Decimal, str]]  # z, d, D and b as far as they go, each with its classes


def take_designation(cursor: Cursor) -> Designation | None:
    if not (match := cursor.take(_DESIGNATION)):
        return None
    items = [(number(size), classes) for size, classes in re.findall(_ITEM, match["items"])]
    sizes = [size for size, _ in items[:3]]
    # Figures with no sign between them are a designation only in its own order.
    if not re.match(_ITEM + BY, match["items"]) and (len(sizes) < 3 or sizes != sorted(sizes)):
        return None
    return Designation(surface_named(match["letter"] or ""), items)


def take_classes(cursor: Cursor) -> str | None:
    match = cursor.take(CLASSES)
    return match and match[0].strip()


FIT_SHAPE = Notation(rf"(?<![0-9])[{LETTER}]{{1,2}} ?[0-9]", take_classes)


def surface_named(letters: str) -> str:
    return next((name for name, each in _SURFACE_LETTERS.items() if letters in each.split()), "")


def first_surface(tokens: Sequence[Token]) -> tuple[int, str]:
    """The surface that the first few words name, by a term or by its letter, and how many words that took."""
    for count, token in enumerate(tokens[:6], 1):
        by_word = (name for name, words in SURFACE_WORDS.items() if not token.concepts.isdisjoint(words))
        is_preposition = token.text == "в" and token is not tokens[-1]
        if surface := next(by_word, "" if is_preposition else surface_named(token.text)):
            return count, surface
        if token.kind is Kind.FIGURE or token.text in ",;?\n¦" or "and" in token.concepts:
            break
    return 0, ""


class Centring(Shape[str]):
    """«центрирование по внутреннему диаметру», `major diameter centred`, or just «по D»."""

    def find(self, message: Message) -> Iterator[tuple[int, Found[str]]]:
        tokens, is_named = message.tokens, "splines.centring" in message.concepts
        for index, token in enumerate(tokens):
            if ("splines.centring" if is_named else "splines.on") not in token.concepts:
                continue
            count, surface = first_surface(tokens[index + 1 : None if is_named else index + 3])
            is_label = _LEADS_FIGURE.match(message.text, token.end)
            if is_named and not surface:
                surface = first_surface(tokens[:index][::-1])[1]
            # «по b D9/h9» and «D9/h9 по b» say where a fit is, and nothing of the centring.
            if surface and (is_named or not (is_label or _ENDS_IN_FIT.search(message.text, 0, token.start))):
                is_shared = is_label or len(tokens[index + count].text) < 3  # with the figure that follows
                yield index, Found(index + 1 + (0 if is_shared else count), surface, rank=1)


def owners(by_case: list[Part], named: Part | None) -> list[Part]:
    """Whose the classes are. Of two the hub's is first; a lone one goes by the part named, or by its case."""
    if len(by_case) == 2 and by_case[0] is by_case[1]:
        return list(PARTS)
    return [named] if len(by_case) == 1 and named else by_case


def read_fit(text: str, part: Part | None, notes: list[Phrase]) -> Fit:
    """One class or two."""
    typed = [TypedClass(*found) for found in re.findall(rf"([{LETTER}]+) ?([0-9]+)", text)]
    if not all(each.readings for each in typed):
        raise unreadable(Text("spline-bad-class", name=text))
    pairs = zip(typed, owners([each.part for each in typed], part), strict=True)
    fit = Fit.of(*(ToleranceClass(owner, each.readings[0], each.grade) for each, owner in pairs))
    if str(fit) != "/".join(map(str, typed)).replace("Js", "JS"):
        notes.append(Text("spline-note-read-as", typed=text.strip(), read=str(fit)))
    return fit

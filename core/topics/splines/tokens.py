"""The words and classes that both kinds of spline are written with."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from core.notation.cursor import Cursor
from core.notation.numbers import LETTER, WORD_END
from core.notation.statement import PLAIN_WORD
from core.refusal import RefusalError, unreadable
from core.solution import Request
from core.text import Phrase, Text
from core.topic import Reading
from core.topics.fits.api import Part, ToleranceClass, TypedClass
from core.topics.splines.request import PARTS, Fit

MOST_TOKENS = 24

KEYWORD = rf"(?i:шлиц[а-я]*|spline[sd]?){WORD_END}"
FILLER = rf"(?i:соединени[а-я]+|посадк[а-я]+|для|с|и|joint|fits?|for|with|and|a){WORD_END}|{PLAIN_WORD}"
PART = (
    r"(?i:(?P<hole>втулк[а-я]+|отверсти[а-я]+|ступиц[а-я]+|hub|hole)|вал(?:а|у|е|ом)?|shaft)"
    rf"{WORD_END}"
)
CENTRED = r"(?i:(?:центр[а-я]*\.?|cent(?:e?r|re)[a-z]*):?(?: (?:по|on|by)(?: the)?)?|по|on) ?"
INNER = r"(?i:внутр[а-я]*\.?|inner|minor)(?i: диаметр[а-я]*| diameter)?"
OUTER = r"(?i:(?:наружн|внешн)[а-я]*\.?|outer|major)(?i: диаметр[а-я]*| diameter)?"
FLANKS = r"(?i:боков[а-я]*(?: (?:сторон|поверхност)[а-я]*)?(?: зубьев| шлицев)?|ширине|flanks?|sides?|width)"

# An x here is a multiplication sign: no spline has the fundamental deviation x.
_LETTERS = rf"(?![xXхХ])[{LETTER}]{{1,2}}"
_GRADE = r"[0-9]{1,2}(?![0-9]|[.,][0-9])"
_CLASS = _LETTERS + _GRADE
CLASSES = rf"(?:{_LETTERS} ?{_GRADE} ?/ ?{_LETTERS} ?{_GRADE}|{_CLASS}(?: ?{_CLASS})?)"


@dataclass(frozen=True, slots=True)
class Token:
    kind: str
    match: re.Match[str]
    follows_break: bool


def scan(text: str, start: int, patterns: Mapping[str, str], repeatable: tuple[str, ...]) -> list[Token]:
    """The pieces of one request, in any order. A piece that comes twice starts the next request."""
    cursor, tokens = Cursor(text, start), list[Token]()
    while len(tokens) < MOST_TOKENS:
        gap = cursor.take(r"[,;:()\n-]{1,3}") if tokens else None
        found = next(((kind, hit) for kind, each in patterns.items() if (hit := cursor.take(each))), None)
        if not found:
            break
        tokens.append(Token(*found, bool(gap and re.search("[,;\n]", gap[0]))))
        if found[0] not in repeatable and any(token.kind == found[0] for token in tokens[:-1]):
            tokens = _without_next_request(tokens)
            break
    return tokens


def _without_next_request(tokens: list[Token]) -> list[Token]:
    """The words since the last comma or line break belong to the next request too."""
    for index in range(len(tokens) - 1, 0, -1):
        if tokens[index].follows_break:
            return tokens[:index]
        if re.search("[0-9]", tokens[index - 1].match[0]):
            break
    return tokens[:-1]


def follows_standard(text: str, start: int, standard: str) -> bool:
    """The calculator takes a leading standard for an aside, but here it names the kind of spline."""
    return bool(re.search(rf"{standard}(?:-80)?[ ,:]*$", text[:start]))


def reading_of(
    tokens: list[Token], build: Callable[[list[Token], list[Phrase]], Request]
) -> Reading[Request]:
    """The request that `build` makes of the tokens, with the notes it adds, or its refusal."""
    end = tokens[-1].match.end()
    notes: list[Phrase] = []
    try:
        return Reading(end, (build(tokens, notes),), notes=tuple(notes))
    except RefusalError as refusal:
        return Reading(end, refusal=refusal)


def first(tokens: list[Token], kind: str) -> re.Match[str] | None:
    return next((token.match for token in tokens if token.kind == kind), None)


def named_part(tokens: list[Token]) -> Part | None:
    word = first(tokens, "part")
    return word and (Part.HOLE if word["hole"] else Part.SHAFT)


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

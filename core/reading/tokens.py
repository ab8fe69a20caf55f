"""A message as figures, words and signs, each word with the concepts that it stands for."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto
from typing import Any

from core.notation.citation import CITATION
from core.notation.numbers import LETTER
from core.reading import lacking
from core.reading.meaning import meaning
from core.reading.vocabulary import NO_CONCEPTS, Concepts, symbol_key, vocabulary
from core.refusal import Cause, RefusalError
from core.text import Text

MOST_WORK = 800  # bounds the time that a hostile message takes; a series of 100 readings needs 550
BOUNDARY = " ¦ "  # between a request and its follow-up; no grammar reads across it
FUNCTION_WORDS = frozenset(
    {"filler", "link", "at_most", "at_least", "of", "preposition", "with", "and", "find"}
)


class Kind(Enum):
    FIGURE = auto()
    WORD = auto()  # also a symbol, or a phrase of several words
    SIGN = auto()
    STANDARD = auto()
    ASIDE = auto()  # figures that are plainly no data: the number of a problem, the scale of a drawing
    REMARK = auto()  # likely no data either, but named as unread: a test's options, a lathe's model
    LACKING = auto()  # a designation that no topic calculates


@dataclass(slots=True, eq=False)
class Token:
    kind: Kind
    text: str
    start: int
    end: int
    concepts: Concepts = NO_CONCEPTS
    meant: str = ""  # the word that it was taken for, if it is misspelt
    is_quiet: bool = False  # a letter or two, such as the H of `H7`, which call no topic on their own

    def has(self, concepts: Iterable[str]) -> bool:
        """Whether it stands for any of them."""
        return not self.concepts.isdisjoint(concepts)

    def named(self, prefix: str) -> str:
        """What follows the prefix in its concept of that kind: `mm` for `unit.`"""
        return min(
            (each.removeprefix(prefix) for each in self.concepts if each.startswith(prefix)), default=""
        )

    def is_glued_to(self, following: "Token") -> bool:
        return self.kind is Kind.WORD and self.end == following.start

    @property
    def opens_nothing(self) -> bool:
        """Whether no designation of ours starts with it. `№205` may yet be a bearing."""
        return self.kind in (Kind.REMARK, Kind.LACKING) or (
            self.kind is Kind.ASIDE and self.text[0].isdigit()
        )

    @property
    def is_grammar(self) -> bool:
        """Whether it only holds a sentence together, or means nothing to us."""
        return not self.concepts or not self.concepts.isdisjoint(FUNCTION_WORDS)

    @property
    def is_term(self) -> bool:
        """Whether it is a word of the trade that may change what is asked."""
        return bool(self.concepts) and vocabulary().plain.isdisjoint(self.concepts)

    @property
    def value(self) -> Decimal | None:
        """None for figures that ran together or lost their head: `1,2,3`, the `025` of `30 025`."""
        match = _SOUND_FIGURE.fullmatch(self.text)
        return Decimal(match[1].replace(",", ".")) if match else None


class Message:
    def __init__(self, text: str) -> None:
        """The text has been through `signs.clean`."""
        self.text = text
        self.tokens = _joined(text, _atoms(text))
        self.figures = dict(_figures(self.tokens))  # each one's index, by that of its sign if it has one
        self.concepts: Concepts = NO_CONCEPTS.union(*[token.concepts for token in self.tokens])
        self.found: dict[object, dict[int, Any]] = {}  # what each shape has read, kept for the next topic
        self.work = len(self.figures)  # spent on it so far, in figures read or bound

    def named_folders(self, first: int = 0, end: int | None = None) -> set[str]:
        """Those of the topics whose terms it has."""
        wakes = vocabulary().wakes
        concepts = (each for token in self.tokens[first:end] if not token.is_quiet for each in token.concepts)
        return {folder for concept in concepts for folder in wakes.get(concept, ())}

    def spend(self, work: int) -> None:
        self.work += work
        if self.work > MOST_WORK:
            raise RefusalError(Cause.TOO_LARGE, Text("read-too-much"))

    def quote(self, first: int, end: int) -> str:
        return self.text[self.tokens[first].start : self.tokens[end - 1].end]


_ORDINAL = r"(?:-?(?:го|му|ого|ому|ый|ой|ий|ом|ая|ую|th|st|nd|rd)|-[яемх]|-?й)\b"
_SOUND_FIGURE = re.compile(rf"((?:0|[1-9][0-9]*)(?:[.,][0-9]+)?)(?:{_ORDINAL})?")
_ASIDE = (
    r"(?im:^[0-9]{1,2}(?:\)|\. )|(?<=[ ;])(?:10|[1-9])\)(?= ?[^\s.,;)])"
    r"|(?:№|No\.?|#|вариант[а-я]*|вар\.?|зада(?:ч|ни)[а-я]*|пример|упражнение|variant|task|problem|exercise"
    r"|\b(?:таблиц[а-я]|табл\.|строк[а-я]|рис\.|рисун[а-я]+|стр\.|страниц[а-я]|вопрос|билет|table|row|fig\.|page"
    r"|question))"
    r"(?: ?№)? ?(?>[0-9]+)"
    r"(?:(?:\.[0-9]+)*[.:)](?![0-9])"
    r"|(?![.,][0-9]| ?[A-Za-zНК]{1,2}[0-9]| ?[-+±] ?0))"  # unless it is the size
    r"|[(\[][0-9]{1,2} (?:marks?|points?|pts|балл[а-я]*)[)\]]"
    r"|(?:через|in) [0-9]+ (?:мин|min)[a-zа-я]*"
    r"|(?:масштаб[а-я]*|scale(?: of)?) [0-9]+ ?: ?[0-9]+"
    r"|[0-9]+ ?(?:[×xх]|отв\.?|отверсти[яй]|шт\.?) ?(?=[MМØф] ?[0-9]))"
)
_REMARK = (
    r"(?<=\?[ \n])(?:[а-дa-eА-ДA-E]\) ?[-+±]?[0-9.,]+(?: ?[а-яa-zμ]{2,3})?[ ,;.\n]*){2,}$"
    r"|(?:(?<=[Нн]а )|(?<=станке ))[0-9]{1,2}[АБВЕКМ](?:19|[2-9][0-9])[0-9]?\b"
    r"|^Q ?[0-9]{1,2}[.:)](?![0-9])"
)
_GENERAL = r"(?i:(?:(?:гост|gost|iso|исо|din) ?)+(?:2768|30893)|2768(?=-))(?:[-.][12](?![0-9]))?(?:-2002)?"
_EXTREME = r"(?i:max|min|мах|макс|мин|нб|нм)"
_ATOM = re.compile(
    rf"(?P<ASIDE>{_ASIDE})|(?P<REMARK>{_REMARK})"
    rf"|(?P<STANDARD>{CITATION}|{_GENERAL})|(?P<LACKING>{lacking.NOTATION})"
    rf"|(?P<FIGURE>[0-9]+\.[0-9]+(?![.0-9]?[0-9])|[0-9]+(?:[.,][0-9]+)*(?:{_ORDINAL})?)"
    rf"|(?P<WORD>(?!кнм|кНм|knm)[{LETTER}][{LETTER}]??(?=_?{_EXTREME}(?![{LETTER}]))"  # the S of `Smax`
    rf"|[{LETTER}]{{1,2}}[0-9]{{1,2}}(?= ?=)"  # a name such as `d1`, whose figure is no quantity
    rf"|[{LETTER}μ]+)"
    r"|(?P<SIGN>[^ _])"
)
_KINDS = Kind.__members__
_STANDARD_NUMBER = re.compile(r"(?:[0-9]\.)?[0-9]{3,}")
_AFTER_A_LETTER = re.compile(rf" ?(?:[=:]|[-+]? ?[0-9]|_?{_EXTREME}(?![{LETTER}]))")
_BEFORE_EQUALS = re.compile(r" ?=")
_WITHOUT = ("без", "without")
_FILLER = frozenset({"filler"})
_LONGEST_SYMBOL = 5  # atoms, as in `[σ]см`


def _figures(tokens: list[Token]) -> Iterator[tuple[int, int]]:
    for index, token in enumerate(tokens):
        if token.kind is Kind.FIGURE:
            is_signed = index and tokens[index - 1].text in "+-±" and token.value is not None
            yield index - bool(is_signed), index


def _atoms(text: str) -> list[Token]:
    return [Token(_KINDS[match.lastgroup or ""], match[0], *match.span()) for match in _ATOM.finditer(text)]


def _joined(text: str, atoms: list[Token]) -> list[Token]:
    """The atoms with their concepts, and with those of one phrase or symbol made one token."""
    tokens, index = list[Token](), 0
    while index < len(atoms):
        token, end = atoms[index], index + 1
        if token.kind is Kind.WORD or token.kind is Kind.SIGN:
            end = _name(text, atoms, index)
            if tokens and tokens[-1].text.lower() in _WITHOUT and token.is_term:
                token.concepts = _FILLER  # «без шпонки» is not about keys
        elif token.kind is Kind.STANDARD and (number := _STANDARD_NUMBER.search(token.text)):
            token.concepts = vocabulary().standards.get(number[0], NO_CONCEPTS)
        elif token.kind is Kind.LACKING:
            token.concepts = frozenset({lacking.concept_of(token.text)})
        tokens.append(token)
        index = end
    return tokens


def _name(text: str, atoms: list[Token], index: int) -> int:
    """Give the atom its concepts, and stretch it over its phrase or symbol. Returns where that ends."""
    token = atoms[index]
    end, concepts = index + 1, NO_CONCEPTS
    if token.kind is Kind.WORD:
        word = meaning(token.text)
        concepts, token.meant = word.concepts, word.meant
        if word.opens_phrase:
            end, concepts = _phrase(atoms, index) or (end, concepts)
    symbol_end, symbol = _symbol(text, atoms, index, is_word=bool(concepts))
    if symbol and symbol_end >= end:
        concepts, end = (concepts - _FILLER | symbol if symbol_end == end else symbol), symbol_end
    if end > index + 1:
        token.kind, token.end = Kind.WORD, atoms[end - 1].end
        token.text = text[token.start : token.end]
    token.concepts = concepts
    if concepts and token.kind is Kind.WORD and len(token.text) < 3:
        touches_figure = (
            text[token.end : token.end + 1].isdigit() or text[token.start - 1 : token.start].isdigit()
        )
        is_short = touches_figure or len(token.text) == 1 or token.text[-1].isdigit()
        token.is_quiet = is_short and not (_BEFORE_EQUALS.match(text, token.end) and token.text.isalpha())
    return end


def _phrase(atoms: list[Token], index: int) -> tuple[int, Concepts] | None:
    """The longest phrases that start here. A hyphen inside one counts for a space."""
    rest = [place for place in range(index, min(index + 8, len(atoms))) if atoms[place].text != "-"]
    end, found = 0, NO_CONCEPTS
    second = meaning(atoms[rest[1]].text).keys if len(rest) > 1 else NO_CONCEPTS
    for first in meaning(atoms[index].text).keys:
        for keys, concepts in vocabulary().phrases.get(first, {}).items():
            if keys[1] not in second or len(keys) > len(rest) or (last := rest[len(keys) - 1]) + 1 < end:
                continue
            if all(
                key in meaning(atoms[place].text).keys for key, place in zip(keys[1:], rest[1:], strict=False)
            ):
                end, found = last + 1, concepts | found if last + 1 == end else concepts
    return (end, found) if found else None


def _symbol(text: str, atoms: list[Token], index: int, is_word: bool) -> tuple[int, Concepts]:
    """The longest symbol that starts here. One letter is a symbol only before its figure."""
    known, name, found = vocabulary(), "", (index, NO_CONCEPTS)
    for place in range(index, min(index + _LONGEST_SYMBOL, len(atoms))):
        atom = atoms[place]
        if name and atom.kind is Kind.FIGURE and atom.start > atoms[place - 1].end:
            break
        name += symbol_key(atom.text)
        if name not in known.symbol_starts:
            break
        if name.endswith("=") and name in known.symbols:  # a symbol only before `=`, which stays a sign
            found = place, known.symbols[name] | (found[1] if found[0] == place else NO_CONCEPTS)
        elif name in known.symbols:
            found = place + 1, known.symbols[name]
    token = atoms[index]
    if found[0] == index + 1 and len(token.text) == 1 and token.kind is Kind.WORD:
        is_everyday = is_word and token.text.islower() and token.text in "авскуоиa"
        is_ending = text[token.start - 1 : token.start] == "'"  # "what's 30 H7"
        if is_ending or not (_BEFORE_EQUALS if is_everyday else _AFTER_A_LETTER).match(text, token.end):
            return index, NO_CONCEPTS
    return found

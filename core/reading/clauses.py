"""The figures and designations of a stretch of text, each with the words around it that may name it."""

from dataclasses import dataclass, field
from typing import Any

from core.reading.declaration import concept_set
from core.reading.shapes import Found, Shape
from core.reading.tokens import FUNCTION_WORDS, Kind, Message, Token
from core.reading.vocabulary import NO_CONCEPTS, Concepts

PARTS = concept_set("hole shaft")
QUALIFIERS = concept_set("greatest least upper lower outer inner")
GRAMMAR = FUNCTION_WORDS | concept_set("opening of_part capital small")
# The figure after one of these is that quantity or nothing, even where the word is welcome.
QUANTITIES = concept_set(
    "length width height depth radius angle pitch "
    "tolerance deviation clearance interference grade error division"
)
_BREAKS = concept_set("preposition with and")
_SAID_OF_A_SIZE = concept_set("tolerance deviation clearance interference error")
_CLAUSE_ENDS = frozenset(",;.!?\n/()¦")
_SENTENCE_ENDS = frozenset(";!?\n¦")


@dataclass(slots=True, eq=False)
class Value:
    """Tokens that one or more shapes read. The lists hold indexes of tokens, the nearest first."""

    first: int
    end: int
    found: dict[Shape[Any], Found[Any]]
    near: list[int] = field(default_factory=list)  # the words of its own phrase, before it
    far: list[int] = field(default_factory=list)  # the words before those, back to the last value
    after: list[int] = field(default_factory=list)
    lead: Concepts = NO_CONCEPTS  # of the near words, and of those left unsaid: «наименьший [зазор] 10»
    gap: str = ""
    part: str = ""
    subject: str = ""


def values_in(message: Message, shapes: tuple[Shape[Any], ...], first: int, end: int) -> list[Value]:
    values = _read(message, shapes, first, end)
    tokens, start, lead = message.tokens, first, NO_CONCEPTS
    for place, value in enumerate(values):
        if value.first > start:
            _look_back(tokens, value, start)
            if place and "copula" in message.concepts:
                _take_the_subject(tokens, values[place - 1], value)
            value.lead = _with_unsaid(tokens, value, lead)
        if place:
            value.gap = message.text[tokens[start - 1].end : tokens[value.first].start]
        _look_ahead(tokens, value, values[place + 1].first if place + 1 < len(values) else end)
        start, lead = value.end, value.lead
    if not PARTS.isdisjoint(message.concepts):
        _find_parts(tokens, values, first)
        if "respectively" in message.concepts:
            _match_up(tokens, values, first)
    return values


def concepts_at(tokens: list[Token], places: list[int]) -> Concepts:
    return NO_CONCEPTS.union(*[tokens[place].concepts for place in places])


def _read(message: Message, shapes: tuple[Shape[Any], ...], first: int, end: int) -> list[Value]:
    """Left to right; at each place the longest reading wins."""
    whole = shapes[0].at(message, first) if first in shapes[0].starts(message) else None
    if whole and whole.end == end and whole.rank:  # a bare designation, which nothing can outdo
        return [Value(first, end, {shapes[0]: whole})]
    starts = [(shape, places) for shape in shapes if (places := shape.starts(message))]
    values: list[Value] = []
    for index in sorted({index for _, places in starts for index in places if first <= index < end}):
        if values and index < values[-1].end:
            continue
        here = {
            shape: found
            for shape, places in starts
            if index in places and (found := shape.at(message, index))
        }
        if not here:
            continue
        best = max([(each.end, each.rank) for each in here.values()])
        if len(here) > 1:
            here = {shape: each for shape, each in here.items() if (each.end, each.rank) == best}
        if best[0] > end:
            break  # the stretch ends inside it
        values.append(Value(index, best[0], here))
    return values


def _look_back(tokens: list[Token], value: Value, start: int) -> None:
    words, has_term = value.near, False
    for place in range(value.first - 1, start - 1, -1):
        token = tokens[place]
        is_stop = token.text in _SENTENCE_ENDS or (token.text == "." and _ends_sentence(tokens, place))
        if is_stop or token.kind is Kind.FIGURE:
            if value.near or token.text != "\n":  # a label may have its figure on the next line
                break
        elif token.text in _CLAUSE_ENDS:
            words = value.far if token.text in ",/" or (has_term and token.text == "(") else words
        elif token.has(_BREAKS):
            # «допуск на изготовление 0,03» is one phrase, but «натяг для 40» and «паз на валу 42» are two.
            has_noun = any("of" not in tokens[each].concepts for each in value.near)
            is_inside = has_noun and not has_term and "and" not in token.concepts
            words = words if is_inside else value.far
        elif "link" in token.concepts and has_term and not token.text.isascii():
            words = value.far
        elif token.concepts or token.kind is Kind.WORD:
            words.append(place)
            has_term = has_term or not token.is_grammar
            if "opening" in token.concepts and not tokens[place - 1].text.endswith(("ым", "им")):
                words = value.far  # «допуск вала диаметром 40»


def _take_the_subject(tokens: list[Token], before: Value, value: Value) -> None:
    """In «допуск вала диаметром 40 равен 25» the tolerance is the second figure."""
    between = tokens[before.end : value.first]
    if not all(each.kind is Kind.WORD and each.is_grammar and not each.has(_BREAKS) for each in between):
        return
    words = before.near + before.far
    noun = next((at for at, place in enumerate(words) if tokens[place].has(_SAID_OF_A_SIZE)), None)
    is_own = noun == 0 and bool(before.near)
    if noun is None or is_own or not any("copula" in each.concepts for each in between):
        return
    subject = words[noun:]
    value.near += [place for place in words[:noun] if tokens[place].has(PARTS)] + subject
    before.near = [place for place in before.near if place not in subject]
    before.far = [place for place in before.far if place not in subject]
    before.lead = concepts_at(tokens, before.near)


def _ends_sentence(tokens: list[Token], place: int) -> bool:
    """The stop of an abbreviation such as «отв.» ends nothing."""
    return tokens[place + 1].text[0].isupper() and len(tokens[place - 1].text) > 4


def _look_ahead(tokens: list[Token], value: Value, end: int) -> None:
    for place in range(value.end, min(end, value.end + 3)):
        token = tokens[place]
        if token.kind is Kind.WORD and token.concepts.isdisjoint(_BREAKS) and "find" not in token.concepts:
            value.after.append(place)
        elif token.text != "-" or place > value.end:
            break


def _with_unsaid(tokens: list[Token], value: Value, before: Concepts) -> Concepts:
    """«наибольший зазор 50, наименьший 10» and «допуск отверстия 42, вала 20» leave a noun unsaid."""
    lead = concepts_at(tokens, value.near)
    terms = concepts_at(tokens, [place for place in value.near if not tokens[place].is_grammar]) - GRAMMAR
    if (terms or not lead.isdisjoint(("at_most", "at_least"))) and terms <= QUALIFIERS:
        return lead | (before - QUALIFIERS - GRAMMAR)
    if "of_part" in lead and terms <= PARTS and all(tokens[place].is_grammar for place in value.far):
        return lead | (before - PARTS - GRAMMAR)
    return lead


def _find_parts(tokens: list[Token], values: list[Value], first: int) -> None:
    before = [_part_word(tokens, value.near) for value in values]
    after = [_part_word(tokens, value.after[:2]) for value in values]
    claimed = set(before)
    # In `25 H7 hole 25 g6 shaft` each word follows its size.
    all_follow = bool(values) and claimed - {None} < set(after) - {None}
    subject, start = "", first
    for value, led, followed in zip(values, before, after, strict=True):
        subject = _part(tokens, _part_word(tokens, list(range(value.first - 1, start - 1, -1)))) or subject
        if all_follow or (led is None and followed not in claimed):
            value.part = _part(tokens, followed)
        else:
            value.part = _part(tokens, led)
        value.subject = subject = value.part or subject
        start = value.end


def _match_up(tokens: list[Token], values: list[Value], first: int) -> None:
    """«отверстие и вал имеют размеры 80+0,03 и 80-0,02 соответственно»"""
    if len(values) < 2:
        return
    named = [_part(tokens, place) for place in range(first, values[-2].first) if tokens[place].has(PARTS)]
    if set(named[-2:]) == PARTS:
        for value, part in zip(values[-2:], named[-2:], strict=True):
            value.part = value.subject = part


def _part_word(tokens: list[Token], places: list[int]) -> int | None:
    place = next((place for place in places if not PARTS.isdisjoint(tokens[place].concepts)), None)
    # «отверстие под палец 20» is a hole.
    is_purpose = place is not None and place > 1 and tokens[place - 1].text == "под"
    return place - 2 if place and is_purpose and tokens[place - 2].has(PARTS) else place


def _part(tokens: list[Token], place: int | None) -> str:
    return "" if place is None else min(tokens[place].concepts & PARTS)

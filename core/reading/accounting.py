"""What a declaration left unread. This is what makes a silent misread hard."""

import re
from dataclasses import dataclass

from core.notation.numbers import LETTER
from core.reading.clauses import QUALIFIERS, QUANTITIES
from core.reading.facts import Fact, Facts
from core.reading.meaning import meaning
from core.reading.tokens import Kind, Message, Token
from core.reading.vocabulary import Concepts, vocabulary

# What it costs a match to leave one token unread.
FIGURE = 2.0
UNANSWERED = 2.0
TOPICS_TERM = 1.9
SHARED_TERM = 1.0
UNKNOWN_WORD = 0.1
TERSE = 4  # words: with no more than these, each one must matter

_BEFORE_THE_ASKED = QUALIFIERS | {"filler", "of", "limit", "copula"}
_RUNS_ON = re.compile(
    rf"[{LETTER}0-9]| ?[/=±+×](?![ \n]*(?:[{LETTER}]{{3}}|[?;]))| ?-? ?[0-9]|-[{LETTER}]{{1,2}}\b"
)
_RUNS_INTO = re.compile(r"(?:[0-9][ .,/×=^-]{0,3}|(?<![^\s])[.,]|[A-Za-z]|[+±] ?|(?<!\S)-)$")


@dataclass(frozen=True, slots=True)
class Unread:
    index: int
    cost: float


def unread_in(
    facts: Facts, known: Concepts, tolerated: Concepts, taken: set[int], first: int, end: int
) -> list[Unread]:
    """The tokens that are neither `taken` nor of a concept that is plain, `known` or heeded.

    A `tolerated` one may describe the request, but is unread where it is what is asked for.
    """
    tokens = facts.message.tokens
    found = []
    for index in range(first, end):
        if index in taken:
            continue
        token = tokens[index]
        concepts = token.concepts
        if token.kind is Kind.FIGURE:
            found.append(Unread(index, FIGURE))
        elif token.kind is Kind.REMARK:
            found.append(Unread(index, UNKNOWN_WORD))
        elif not concepts:
            if token.kind is Kind.WORD and (cost := _cost_of_unknown(tokens, index, first, end)):
                found.append(Unread(index, cost))
        elif not (_is_plain(token) or token.has(known) or token.has(facts.heeded)):
            if token.has(QUANTITIES) and _is_asked(tokens[first:index]):
                found.append(Unread(index, UNANSWERED))
            elif not token.has(tolerated):
                found.append(Unread(index, _cost_of_term(token, tokens[index + 1 : end])))
    return found


def _is_plain(token: Token) -> bool:
    """«зазор» is an everyday word to the topic of chains, which does not make it one to the others."""
    plain = vocabulary().plain
    return token.has(plain) and QUANTITIES & token.concepts <= plain


def _cost_of_term(term: Token, rest: list[Token]) -> float:
    if any("." not in concept for concept in term.concepts):
        return SHARED_TERM
    # In «допуск соосности 0,02» the figure is misread if the word is lost.
    return FIGURE if rest and rest[0].kind is Kind.FIGURE else TOPICS_TERM


def _is_asked(before: list[Token]) -> bool:
    """Whether the word after these is what «найти наибольший» or "how much" asks for."""
    word = next((each for each in reversed(before) if not each.has(_BEFORE_THE_ASKED)), None)
    return word is not None and "find" in word.concepts


def _cost_of_unknown(tokens: list[Token], index: int, first: int, end: int) -> float:
    token = tokens[index]
    if token.text[-1].isdigit():
        return FIGURE
    beside = tokens[max(first, index - 1) : min(end, index + 2)]
    if len(token.text) <= 3 and token.text.isascii() and any(each.kind is Kind.FIGURE for each in beside):
        return UNKNOWN_WORD
    is_terse = (
        end - first < 40
        and sum(len(each.text) > 2 and each.kind is Kind.WORD for each in tokens[first:end]) <= TERSE
    )
    return UNKNOWN_WORD if is_terse and meaning(token.text).may_be_term else 0


def quoted(message: Message, unread: list[Unread], taken: set[int]) -> list[str]:
    """Neighbours are quoted as one, and a figure with its sign, its unit and the term before it."""
    tokens, spans = message.tokens, list[list[int]]()
    for each in unread:
        first, end = each.index, each.index + 1
        if tokens[first].kind is Kind.FIGURE:
            while first and first - 1 not in taken and _leads(tokens[first - 1], tokens[first]):
                first -= 1
            end += end < len(tokens) and bool(tokens[end].named("unit.") or "percent" in tokens[end].concepts)
        if spans and first <= spans[-1][1]:
            spans[-1][1] = max(end, spans[-1][1])
        else:
            spans.append([first, end])
    return list(dict.fromkeys(message.quote(first, end) for first, end in spans))


def _leads(token: Token, following: Token) -> bool:
    if token.kind is Kind.SIGN:
        return token.text in "+-±=Ø×" or (token.text in "/:" and token.end == following.start)
    is_term = token.kind is Kind.WORD and not token.is_grammar
    return token.end == following.start or (is_term and following.kind is not Kind.WORD)


def stray_beside(message: Message, fact: Fact[object], taken: set[int], first: int, end: int) -> str:
    """A figure or sign that touches a designation is a part of it that we failed to read."""
    tokens, text = message.tokens, message.text
    stop = _free_until(tokens, taken, range(fact.end, end))
    if stop is not None:
        after = text[tokens[fact.end - 1].end : tokens[stop].end]
        is_link = stop + 1 < end and stop == fact.end and tokens[stop].text in "/=+×"
        if not is_link and _RUNS_ON.match(after):
            return after.strip().partition("\n")[0]
    stop = _free_until(tokens, taken, range(fact.first - 1, first - 1, -1))
    if stop is not None and tokens[fact.first].kind is Kind.FIGURE:
        before = text[tokens[stop].start : tokens[fact.first].start]
        is_link = stop > first and stop == fact.first - 1 and tokens[stop].kind is Kind.SIGN
        if not is_link and _RUNS_INTO.search(before):
            return before.split()[-1]
    return ""


def _free_until(tokens: list[Token], taken: set[int], places: range) -> int | None:
    """The last of the places before one that is accounted for."""
    last = None
    for place in places[:6]:
        if place in taken or tokens[place].kind in (Kind.ASIDE, Kind.REMARK, Kind.STANDARD):
            break
        last = place
    return last

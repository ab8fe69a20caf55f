"""What is asked: the words that name no given, turned into keys of the solution."""

from collections.abc import Collection, Iterator
from fnmatch import fnmatchcase

from core.reading.clauses import GRAMMAR, PARTS, QUALIFIERS
from core.reading.matching import Match
from core.reading.tokens import Kind
from core.reading.vocabulary import Concepts

_STOPS = frozenset(",;.!?\n()¦")


def asked_keys(match: Match, keys: Collection[str]) -> list[str]:
    """In `asks`, a key may hold `*`, and those after `|` stand in where none before it exists."""
    found: list[str] = []
    for phrase in questions(match):
        suited = [words for words in match.declaration.ask_sets if words <= phrase]
        for words in suited:
            if not any(words < other for other in suited):
                found += _of_part(_matching(match.declaration.ask_sets[words], keys), phrase & PARTS)
    return list(dict.fromkeys(found))


def questions(match: Match) -> list[Concepts]:
    has_free_words = len(match.taken) < match.end - match.first
    return list(_completed(list(_phrases(match)))) if has_free_words else []


def _phrases(match: Match) -> Iterator[Concepts]:
    """The terms of each run of free words. Cues ask nothing unless there is a word of asking."""
    tokens = match.facts.message.tokens[match.first : match.end]
    is_question = any("find" in token.concepts or token.text == "?" for token in tokens)
    words = {fact.first for fact in match.facts.facts if fact.field.options and fact.label}
    terms: set[str] = set()
    describes = False  # «вал с допуском h7»
    for index, token in enumerate(tokens, match.first):
        is_given = index in match.taken and not (is_question and index in words)
        if is_given or token.text in _STOPS or "and" in token.concepts or token.kind is Kind.FIGURE:
            if terms:
                yield frozenset(terms | (token.concepts & PARTS))
            terms, describes = set(), False
        elif "with" in token.concepts or "find" in token.concepts:
            describes = "with" in token.concepts
        elif not describes and (is_question or token.concepts.isdisjoint(match.cues)):
            terms |= token.concepts - GRAMMAR
    if terms:
        yield frozenset(terms)


def _completed(phrases: list[Concepts]) -> Iterator[Concepts]:
    """«наибольший и наименьший зазоры», «размеры отверстия и вала»: neighbours share a noun."""
    for place, phrase in enumerate(phrases):
        if phrase <= QUALIFIERS and place + 1 < len(phrases):
            yield phrase | (phrases[place + 1] - QUALIFIERS)
        elif phrase <= PARTS and place and not phrases[place - 1].isdisjoint(PARTS):
            yield phrase | (phrases[place - 1] - PARTS)
        else:
            yield phrase


def _matching(patterns: str, keys: Collection[str]) -> list[str]:
    for group in patterns.split("|"):
        if found := [key for key in keys if any(fnmatchcase(key, each) for each in group.split())]:
            return found
    return []


def _of_part(keys: list[str], parts: Concepts) -> list[str]:
    return [key for key in keys if key.partition(".")[0] in parts] or keys

"""A message that changes the last request: «а для 40?», «а если вал p6», «намерил 24,95», «калибры»."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from core.reading.binding import bind
from core.reading.declaration import Declaration
from core.reading.facts import Fact, Facts
from core.reading.matching import (
    CLEAN,
    Callers,
    Match,
    Subject,
    concepts_of,
    lacked,
    may_be_called,
    settle,
    stray_in,
)
from core.reading.pipeline import Spelling, read, spellings
from core.reading.question import questions
from core.reading.tokens import BOUNDARY, Message
from core.reading.vocabulary import NO_CONCEPTS

_SIZES = ("size", "diameter")
LEFT_BEHIND = 0.01  # the share of its cost that an unread token of the last request keeps


def follow_up(last: str, text: str, callers: Callers) -> Spelling | None:
    """The last request as the text changes it. None unless all of the text is read, and changes something."""
    found, before = [], read(last, callers).matches[-1:]
    for spelling in spellings(text):
        message = Message(last + BOUNDARY + spelling.message.text)
        cut = 1 + next(index for index, token in enumerate(message.tokens) if token.start > len(last))
        matches = [
            match
            for topic in callers(message)
            for declaration in topic.declarations
            if may_be_called(declaration, message.concepts)
            for match in _changed(message, topic, declaration, cut, before)
        ]
        if matches:
            best = min(
                matches,
                key=lambda match: (match.cost, bool(match.refusal), match.rank, len(match.facts.notes)),
            )
            found.append(Spelling(message, spelling.notes, [best], lacked(message, best)))
    return min(found, key=lambda each: (each.cost, len(each.matches[0].facts.notes)), default=None)


def _changed(
    message: Message, topic: Subject, declaration: Declaration[Any], cut: int, before: list[Match]
) -> Iterator[Match]:
    """`before` is how the last request read on its own."""
    end = len(message.tokens)
    old, old_refused = bind(message, declaration, 0, cut - 1)
    if all(each.topic is not topic for each in before):  # a measured size is no roughness
        old = [fact for fact in old if fact.is_formal or fact.label or fact.field.name in _SIZES]
    new, refused = bind(message, declaration, cut, end)
    for kept in _ways_to_keep(old, new):
        facts = Facts(message, [replace(fact) for fact in (*kept, *new)], message.concepts)
        match = Match(topic, declaration, facts, 0, end, NO_CONCEPTS)
        if old_refused or not settle(match, refused):
            continue
        outdated = {place for fact in old if fact not in kept for place in range(fact.first, fact.end)}
        left_behind = [each for each in match.unread if each.index < cut]
        match.cost -= sum(
            each.cost * (1 if each.index in outdated else 1 - LEFT_BEHIND) for each in left_behind
        )
        match.unread = [each for each in match.unread if each.index >= cut]
        match.first = cut
        match.taken = {place for place in match.taken if place >= cut}
        is_called = not match.cues.isdisjoint(concepts_of(message, cut, end))
        is_asked = any(words <= phrase for phrase in questions(match) for words in declaration.ask_sets)
        builds_on_last = bool(match.cues) and not is_called
        builds_on_last |= any(fact.is_used and fact.first < cut for fact in facts.facts)
        # «это отверстие» has no figure and asks nothing.
        is_other = any(
            each.declaration is declaration and match.requests and each.requests != match.requests
            for each in before
        )
        if (
            sum(each.cost for each in match.unread) < CLEAN
            and builds_on_last
            and not stray_in(match)
            and (match.taken or is_called or is_asked or is_other)
        ):
            yield match
            if not match.refusal:
                return


def _ways_to_keep(old: list[Fact[Any]], new: list[Fact[Any]]) -> list[list[Fact[Any]]]:
    """A new fact replaces an old one. A bare fraction is first tried as one more: a measured size."""
    replaced = {fact.field.name for fact in new}
    kept = [
        fact
        for fact in old
        if fact.field.goes_with not in replaced and not any(_replaces(each, fact) for each in new)
    ]
    is_one_more = all(not fact.label and isinstance(fact.value, Decimal) and fact.value % 1 for fact in new)
    return [old, kept] if new and is_one_more else [kept]


def _replaces(new: Fact[Any], old: Fact[Any]) -> bool:
    slot = new.field.slot
    return new.field.name == old.field.name and (
        not slot or slot(new) is None or slot(old) in (None, slot(new))
    )

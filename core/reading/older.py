"""A topic may instead give a function that reads its requests from a place in the text."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic

from core.notation.cursor import Cursor
from core.reading.declaration import Declaration, Field, Parts
from core.reading.facts import Facts
from core.reading.matching import Subject, lacked
from core.reading.shapes import Notation
from core.reading.splitting import requests_in
from core.reading.tokens import Message
from core.refusal import RefusalError
from core.solution import Request
from core.text import Phrase


@dataclass(frozen=True, slots=True)
class Reading(Generic[Request]):
    """What a reader made of the text up to `end`. More than one request means more than one answer."""

    end: int
    requests: tuple[Request, ...] = ()
    refusal: RefusalError | None = None
    notes: tuple[Phrase, ...] = ()  # how the input was reinterpreted
    alternatives: tuple[Phrase, ...] = ()  # less likely readings, offered as buttons


_READING: Field[Reading[Any]] = Field("reading")


def as_declaration(name: str, read: Callable[[str, int], Reading[Request] | None]) -> Declaration[Request]:
    def take(cursor: Cursor) -> Parts | None:
        reading = read(cursor.text, cursor.position)
        if not reading:
            return None
        cursor.position = reading.end
        return [(_READING, reading)]

    def build(facts: Facts) -> tuple[Request, ...]:
        fact = facts.peek(_READING)[0]
        facts.use(fact)
        if fact.value.refusal:
            facts.facts = [fact]
            raise fact.value.refusal
        facts.notes += fact.value.notes
        facts.alternatives += fact.value.alternatives
        return fact.value.requests

    notation = Notation(r"\S", take)
    return Declaration(name=name, cues=((_READING,),), fields=(), notations=(notation,), build=build)


def read_from(topic: Subject, text: str, start: int) -> Reading[Any] | None:
    """The topic's first request from `start` on, as such a function would give it."""
    message = Message(text[start:])
    found = requests_in(message, lambda *_, **__: [topic])
    if not found or not found[0].has_figures:
        return None
    match, facts = found[0], found[0].facts
    refusal = lacked(message, match) or match.refusal
    end = start + message.tokens[match.end - 1].end
    return Reading(
        end, () if refusal else tuple(match.requests), refusal, tuple(facts.notes), tuple(facts.alternatives)
    )

"""How a message was read, for whoever adds words. It speaks in the names of the code and of `words.toml`."""

from collections.abc import Iterator

from core.reading.facts import MissingError
from core.reading.matching import Callers, Match, matches
from core.reading.pipeline import Spelling
from core.reading.question import questions
from core.reading.tokens import Token


def explanation(reading: Spelling, callers: Callers) -> Iterator[str]:
    message = reading.message
    yield f"text: {message.text!r}"
    yield "tokens:"
    yield from (f"  {_token(token)}" for token in message.tokens)
    topics = callers(message)
    yield f"topics: {' '.join(topic.name for topic in topics)}"
    for match in reading.matches:
        yield from _match("match", match)
    chosen = {(match.declaration, match.first, match.end) for match in reading.matches}
    for match in matches(message, topics, 0, len(message.tokens)):
        if (match.declaration, match.first, match.end) not in chosen:
            yield from _match("passed over", match)


def _token(token: Token) -> str:
    typo = f" (for {token.meant})" if token.meant else ""
    return f"{token.text!r:24} {token.kind.name.lower():9}{' '.join(sorted(token.concepts))}{typo}".rstrip()


def _match(heading: str, match: Match) -> Iterator[str]:
    cues = f", cues {' '.join(sorted(match.cues))}" if match.cues else ""
    yield f"{heading}: {match.topic.name}/{match.declaration.name}, cost {match.cost:g}{cues}"
    for fact in match.facts.facts:
        how = "designation" if fact.is_formal else " ".join(sorted(fact.label)) or "bare"
        marks = [how, *filter(None, [fact.unit, fact.part]), *([] if fact.is_used else ["not used"])]
        yield f"  {fact.field.name} = {match.facts.quote(fact)!r} ({', '.join(marks)})"
    for question in questions(match):
        yield f"  asks: {' '.join(sorted(question))}"
    if match.unread:
        yield f"  unread: {', '.join(match.unread_words)}"
    if isinstance(match.refusal, MissingError):
        yield f"  missing: {match.refusal.field.name}"
    elif match.refusal:
        yield f"  refused: {match.refusal.cause}"

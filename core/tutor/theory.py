"""A section's theory: its card, its terms and its concept questions. The words live in `locales`."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain
from random import Random

from core.reading.inflection import stem_of
from core.reading.meaning import nearest_word
from core.tutor.exercise import Ask, Exercise, Kind, Option
from core.tutor.skills import THEORY

MOST_WORDS = 4  # in the name of a term
SHORTEST_TYPO = 5  # letters of a stem


@dataclass(frozen=True, slots=True)
class Term:
    names: tuple[str, ...]  # the first is the heading
    definition: str


@dataclass(frozen=True, slots=True)
class Concept:
    question: str
    right: str
    wrong: tuple[str, ...]
    why: str


@dataclass(frozen=True, slots=True)
class Theory:
    section: str
    title: str
    card: str
    example: str  # a request, whose picture illustrates the card
    terms: tuple[Term, ...]
    concepts: tuple[Concept, ...]

    def about(self, stems: Sequence[str]) -> "Theory":
        """With only the questions that hold one of these stems, if any does."""
        chosen = tuple(
            each
            for each in self.concepts
            if any(stem.casefold() in each.question.casefold() for stem in stems)
        )
        return replace(self, concepts=chosen or self.concepts)


def concept_exercise(theory: Theory, random: Random, avoid: Iterable[str] = ()) -> Exercise:
    """A concept question, if possible one whose text is not among those to `avoid`."""
    seen = set(avoid)
    concept = random.choice(
        [each for each in theory.concepts if each.question not in seen] or theory.concepts
    )
    labels = random.sample([concept.right, *concept.wrong], len(concept.wrong) + 1)
    options = tuple(Option(label, str(place)) for place, label in enumerate(labels, 1))
    ask = Ask(
        "concept",
        "",
        (str(labels.index(concept.right) + 1),),
        concept.right,
        options,
        explanation=concept.why,
    )
    return Exercise(f"{THEORY}.{theory.section}", Kind.CONCEPT, 1, concept.question, (ask,))


_ASKING = re.compile(
    r"^(?:(?:а|что|чем|такое|это|значит|означает|называют|называется|объясни|определение|расскажи|про|о|за"
    r"|what|s|is|are|does|an?|the|define|explain|meaning|of) )+"
)
_TRAILING = re.compile(r" (?:это|что|такое|mean|means)\b")  # unless it is part of the term: `arithmetic mean`


def find_term(text: str, theories: Iterable[Theory]) -> tuple[Theory, Term] | None:
    """The term that a message such as `что такое натяг?` asks about."""
    if re.search(r"^\W*[0-9]", text):  # no term starts with a figure, and most designations do
        return None
    asked = _ASKING.sub("", " ".join(re.findall(r"\w+", text.casefold())))
    terms = [(theory, term) for theory in theories for term in theory.terms]
    typed = [_stems(asked), _stems(_TRAILING.sub("", asked))]
    matches = (
        (theory, term)
        for wanted in chain(typed, (_respelt(each, terms) for each in typed if len(each) <= MOST_WORDS))
        for theory, term in terms
        if wanted and wanted in map(_stems, term.names)
    )
    return next(matches, None)


def _respelt(stems: frozenset[str], terms: list[tuple[Theory, Term]]) -> frozenset[str]:
    known = sorted({stem for _, term in terms for name in term.names for stem in _stems(name)})
    return frozenset(
        stem if stem in known or len(stem) < SHORTEST_TYPO else nearest_word(stem, known) or stem
        for stem in stems
    )


def distinct_terms(text: str, theories: Iterable[Theory]) -> list[Term]:
    """Those of the mentioned terms that have a word of their own in the text, in its order."""
    words = [stem for word in re.findall(r"\w+", text) for stem in _stems(word)]
    places: dict[Term, int] = {}
    taken: set[str] = set()
    for term in mentioned_terms(text, theories):
        own = max((stems for stems in map(_stems, term.names) if stems <= set(words)), key=len) - taken
        if own:
            places[term] = min(map(words.index, own))
            taken |= own
    return sorted(places, key=places.__getitem__)


def mentioned_terms(text: str, theories: Iterable[Theory]) -> list[Term]:
    """The terms whose names stand among a text's words, the longest names first."""
    words = _stems(text)
    lengths = {
        term: max((len(stems) for stems in map(_stems, term.names) if stems <= words), default=0)
        for theory in theories
        for term in theory.terms
    }
    return sorted(filter(lengths.get, lengths), key=lambda term: -lengths[term])


@lru_cache(maxsize=4096)
def _stems(name: str) -> frozenset[str]:
    """Words without their endings or order: `поля допусков` is `поле допуска`."""
    words = re.findall(r"\w+", name.casefold().replace("ё", "е"))
    return frozenset(stem_of(word.removesuffix("s") if len(word) > 3 else word) for word in words)

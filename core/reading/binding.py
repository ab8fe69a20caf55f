"""Giving each figure its field, from the label, unit and part nearest to it. Order does not matter."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from core.reading.clauses import QUALIFIERS, QUANTITIES, Value, concepts_at, values_in
from core.reading.declaration import Declaration, Field, concept_set
from core.reading.facts import Fact
from core.reading.shapes import COUNT, LENGTH_UNITS, Figure, Found
from core.reading.tokens import Kind, Message, Token
from core.reading.vocabulary import NO_CONCEPTS, Concepts
from core.refusal import RefusalError

# A label made only of these yields to any other: «наибольший размер вала 44,975».
VAGUE = concept_set("size diameter hole shaft part capital small number")
_TOKENS_TO_A_FIGURE = 12  # that take as long to pass over as one figure takes to bind
_OF_A_FIT = concept_set("clearance interference")
_COUNTED = concept_set("counted times")


def bind(
    message: Message, declaration: Declaration[Any], first: int, end: int
) -> tuple[list[Fact[Any]], list[tuple[Value, RefusalError]]]:
    """The facts of the tokens from `first` to `end`, and the designations that were refused outright."""
    binder = _Binder(message, declaration)
    values = values_in(message, declaration.shapes, first, end)
    message.spend(2 + len(values) + (end - first) // _TOKENS_TO_A_FIGURE)
    binder.bind_figures(values)
    if not message.concepts.isdisjoint(declaration.options):
        binder.bind_words(values, first, end)
    return sorted(binder.facts, key=lambda fact: fact.first), binder.refused


class _Binder:
    def __init__(self, message: Message, declaration: Declaration[Any]) -> None:
        self.tokens = message.tokens
        self.declaration = declaration
        self.facts: list[Fact[Any]] = []
        self.refused: list[tuple[Value, RefusalError]] = []
        self.takers: dict[Value, list[Field[Any]]] = {}  # the fields that each unbound value would suit
        self.bound: dict[Value, Field[Any]] = {}
        self.spent: set[int] = set()  # words that are already a label
        self.before: dict[Value, Value] = {}
        self.next: dict[Value, Value] = {}

    def bind_figures(self, values: list[Value]) -> None:
        for value in values:
            self._sort(value)
        if not self.takers:
            return
        self.next = dict(pairwise(values))
        self.before = {value: before for before, value in self.next.items()}
        rules: tuple[Callable[[Value], object], ...] = (
            self._as_a_count,
            self._by_a_near_label,
            lambda value: self._by_label(value, value.near, value.lead, may_be_vague=True),
            lambda value: (not value.near and self._in_a_list(value)) or self._by_a_label_after(value),
            lambda value: self._in_a_list(value) or self._as_bare(value),
            lambda value: self._by_label(value, value.near + value.far) or self._in_a_list(value),
            self._by_unit,
        )
        for rule in rules:
            for value in [each for each, fields in self.takers.items() if fields]:
                rule(value)

    def bind_words(self, values: list[Value], first: int, end: int) -> None:
        inside = {
            place for value in values if value not in self.takers for place in range(value.first, value.end)
        }
        options = self.declaration.options
        self.facts += (
            Fact(each, each.options[concept], place, place + 1, label=frozenset({concept}))
            for place in range(first, end)
            if place not in inside and not self._is_one_of_two(place)
            for concept in sorted(self.tokens[place].concepts & options.keys())
            for each in options[concept]
        )

    def _is_one_of_two(self, place: int) -> bool:
        """«левая или правая?» says neither."""
        options = self.declaration.options
        if not self.tokens[place].has(options):
            return False
        fields = {each for concept in self.tokens[place].concepts for each in options.get(concept, ())}
        return any(
            0 <= other < len(self.tokens)
            and self.tokens[(place + other) // 2].text.lower() in ("или", "or")
            and any(self.tokens[other].has(each.options) for each in fields)
            for other in (place - 2, place + 2)
        )

    def _sort(self, value: Value) -> None:
        """A designation is its own facts; anything else waits for a field."""
        for shape, found in value.found.items():
            if isinstance(found.value, RefusalError):
                self.refused.append((value, found.value))
                return
            if shape in self.declaration.notations:
                for field, said in found.value:
                    self._add(value, field, found, said).is_formal = True
                return
        is_counted, glued = self._is_counted(value), self._glued_letter(value)
        self.takers[value] = [
            field
            for field in self.declaration.fields
            if field.shape in value.found
            and (not field.within or field.within(value.found[field.shape].value))
            and (not is_counted or not _COUNTED.isdisjoint(field.labels))
            and (not glued or value.found[field.shape].rank or any(map(glued.has, field.label_sets)))
        ]

    def _glued_letter(self, value: Value) -> Token | None:
        """The H of `H7`, whose figure only a field of that name may take; but not the d of `d30`."""
        if not value.near or self.tokens[value.first].kind is not Kind.FIGURE:
            return None
        word = self.tokens[value.near[0]]
        is_glued = word.is_glued_to(self.tokens[value.first]) and len(word.text) < 3
        return word if is_glued and not word.has(("diameter", "preposition")) else None

    def _add(self, value: Value, field: Field[Any], found: Found[Any], said: object) -> Fact[Any]:
        fact = Fact(field, said, value.first, value.end, found.unit, found.sign)
        fact.lead, fact.part, fact.subject, fact.gap = value.lead, value.part, value.subject, value.gap
        self.facts.append(fact)
        return fact

    def _take(self, value: Value, field: Field[Any], label: Concepts = NO_CONCEPTS, *words: int) -> bool:
        assert field.shape
        found = value.found[field.shape]
        fact = self._add(value, field, found, found.value)
        fact.label, fact.label_tokens = label, words
        self.spent.update(words)
        self.bound[value] = field
        del self.takers[value]
        return True

    def _by_label(
        self, value: Value, words: list[int], unsaid: Concepts = NO_CONCEPTS, may_be_vague: bool = False
    ) -> bool:
        """The label with a word nearest to the value, and of those the fullest."""
        words = [place for place in words if place not in self.spent]
        if not words:
            return False
        said = concepts_at(self.tokens, words) | unsaid
        suited = []
        for order, field in enumerate(self.takers[value]):
            for label in field.label_sets:
                if label <= said and (may_be_vague or not label <= VAGUE):
                    own = [place for place in words if self.tokens[place].has(label)]
                    if own and label <= VAGUE and self.tokens[own[0]].has(QUANTITIES):
                        continue  # `TD` is the hole's, but is not the hole
                    distance = words.index(own[0]) if own else len(words)
                    suited.append((distance, -len(label), order, field, label, own))
        if not suited:
            return False
        *_, field, label, own = min(suited, key=lambda each: each[:3])
        if "find" not in value.lead and own and own[0] in value.near:  # the rest of its name asks nothing
            own += [place for place in value.near if place not in own and self._is_qualifier(place)]
        return self._take(value, field, label, *own)

    def _is_qualifier(self, place: int) -> bool:
        concepts = self.tokens[place].concepts
        return place not in self.spent and bool(concepts) and concepts <= QUALIFIERS | {"limit", "deviation"}

    def _by_a_near_label(self, value: Value) -> bool:
        # In «найти допуск вала 40» the tolerance is what is asked, and only the last noun may be a label.
        if "find" in value.lead and len(value.near) > 1:
            last = next((at for at, place in enumerate(value.near) if not self._is_qualifier(place)), 0)
            return self._by_label(value, value.near[: last + 1])
        return self._by_label(value, value.near, value.lead)

    def _by_a_label_after(self, value: Value) -> bool:
        return not self._leads_on(value) and self._by_label(value, value.after, may_be_vague=True)

    def _leads_on(self, value: Value) -> bool:
        """Whether the words after it lead straight into the next figure."""
        following = self.next.get(value)
        if not following or not value.after or value.after[0] not in following.near[:2]:
            return False
        nearest = following.near[0]  # in «5 граней призма 90» the next figure has a name of its own
        return nearest == value.after[0] or not self.tokens[nearest].is_term

    def _as_a_count(self, value: Value) -> bool:
        """«8 шлицев», «14 квалитет»: unless the word leads a count of its own, as in «10 квалитет 7»."""
        if COUNT not in value.found or not value.after or not (takers := self.takers[value]):
            return False
        following = self.next.get(value)
        rivals = self.takers.get(following, []) if following and self._leads_on(value) else []
        self.takers[value] = [field for field in takers if field.shape is COUNT and field not in rivals]
        if self._by_label(value, value.after[:1]):
            return True
        self.takers[value] = takers
        return False

    def _in_a_list(self, value: Value) -> bool:
        field = self.bound.get(self.before.get(value, value))
        if not field or not field.is_list or field not in self.takers[value]:
            return False
        between = range(self.before[value].end, value.first)
        if any(map(self._ends_a_list, between)) or "." in value.gap:
            return False
        return not self._loses_sign(value, field) and self._take(value, field)

    def _ends_a_list(self, place: int) -> bool:
        token, following = self.tokens[place : place + 2]
        is_grammar = token.is_grammar or token.named("ordinal.") or token.named("numeral.")
        return not is_grammar or (token.is_glued_to(following) and following.kind is Kind.FIGURE)

    def _loses_sign(self, value: Value, field: Field[Any]) -> bool:
        """In `+0,02 0, 45 мм` the last figure is no deviation."""
        if not isinstance(field.shape, Figure) or not field.shape.signed or not field.labels:
            return False
        last, this = self.before[value].found[field.shape], value.found[field.shape]
        return bool(last.sign or last.value == 0) and not this.sign and this.value != 0

    def _as_bare(self, value: Value) -> bool:
        if self._is_anothers(value):
            return False
        # In «шпонка 25, шпонка 40» the second word starts another request.
        called = value.lead & self.declaration.cue_concepts
        if called and any(
            not fact.label and not fact.field.is_list and called & fact.lead for fact in self.facts
        ):
            return False
        filled = {fact.field.name for fact in self.facts}
        free = (field for field in self.takers[value] if field.is_list or field.name not in filled)
        field = next((field for field in free if field.is_bare), None)
        return field is not None and self._take(value, field)

    def _by_unit(self, value: Value) -> bool:
        for field in self.takers[value]:
            unit = value.found[field.shape].unit if field.shape else ""
            if unit and unit not in LENGTH_UNITS:
                return self._take(value, field)
        return False

    def _is_counted(self, value: Value) -> bool:
        return value.after[:1] == [value.end] and self.tokens[value.end].has(_COUNTED)

    def _is_anothers(self, value: Value) -> bool:
        """Whether the word before it names something that this declaration has no field for."""
        if not value.near or value.near[0] in self.spent:
            return False
        if any(found.rank or found.sign for found in value.found.values()):
            return False  # a notation or a sign says by itself what it is
        word, declaration = self.tokens[value.near[0]], self.declaration
        if word.is_glued_to(self.tokens[value.first]) and len(word.text) < 3:
            return not word.has(("diameter", "preposition"))  # the 7 of `H7`
        if not value.lead.isdisjoint(_OF_A_FIT) and _OF_A_FIT.isdisjoint(declaration.label_concepts):
            return value.lead.isdisjoint(VAGUE)  # «зазор не меньше 20», but not «с зазором вал 20»
        is_known = any(map(word.has, (declaration.concepts, declaration.tolerated, declaration.options)))
        is_known = is_known or "tool" in word.concepts  # «по микрометру 13,988» names no quantity
        return (word.has(QUANTITIES) and not word.is_quiet) or (word.is_term and not is_known)

"""Whether a text typed on its own is a value of a field."""

import re
from typing import Any

from core.notation.signs import clean
from core.reading.clauses import values_in
from core.reading.declaration import Field
from core.reading.pipeline import spellings
from core.reading.shapes import Figure
from core.reading.tokens import Kind
from core.reading.vocabulary import symbol_key
from core.refusal import RefusalError


def as_input(field: Field[Any], typed: str) -> str | None:
    """The text to write into the request, or None if the field cannot have it."""
    if not (field.shape or field.options) or any(typed == text for _, text in field.choices):
        return typed
    message = spellings(clean(typed))[0].message
    if not message.concepts.isdisjoint(field.options):
        return message.text
    if not field.shape:
        return None
    if isinstance(field.shape, Figure) and (glued := re.match(r"([^\W\d]{1,2})[0-9]", message.text)):
        # `М12` may repeat the letter of the pattern `M{}`, but `H7` is no figure.
        is_own = symbol_key(field.pattern).upper().endswith(symbol_key(glued[1]).upper() + "{}")
        if is_own or "diameter" in message.tokens[0].concepts:
            return as_input(field, message.text[len(glued[1]) :])
        return None
    # A notation that waits for its word gets it from the pattern.
    before, _, after = field.pattern.partition("{}")
    for lead, tail in (("", ""), (clean(before + "x")[:-1], after)):
        whole = spellings(clean(lead + message.text + tail))[0].message
        values = values_in(whole, (field.shape,), 0, len(whole.tokens))
        found = [value.found[field.shape].value for value in values]
        taken = {place for value in values for place in range(value.first, value.end)}
        figures = {place for place, token in enumerate(whole.tokens) if token.kind is Kind.FIGURE}
        is_sound = all(
            not isinstance(each, RefusalError) and (not field.within or field.within(each)) for each in found
        )
        if found and is_sound and figures <= taken and (len(found) == 1 or field.is_list):
            return message.text
    return None

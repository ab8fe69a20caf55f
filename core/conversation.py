"""A message read in the light of the one before it.

>>> continued("H8/f7", "50").answers[0].values["shaft.max"]
'49.975'
>>> continued("Ø30 H7/k6", "а если вал p6").answers[0].values["fit.kind"]
'interference'
"""

import re
from dataclasses import dataclass

from core.calculator import Answer, NothingFoundError, answer, answer_after
from core.reading import MissingError
from core.reading.checking import as_input
from core.refusal import RefusalError
from core.solution import Solution
from core.standards import Edition

_HAS_WORDS = re.compile(r"[^\W\d]{3}|^\W*[аa]\s|\?")


@dataclass(frozen=True, slots=True)
class Exchange:
    text: str  # the request that was answered, with all that earlier messages gave of it
    answers: list[Answer]
    builds_on_last: bool = False


def continued(last: str, text: str, edition: Edition = Edition.CURRENT) -> Exchange:
    """The text gives what the request `last` was missing, or changes that request, or is a new one."""
    fresh = Exchange(text, answer(text, edition))
    first = fresh.answers[0]
    if not last:
        return fresh
    is_open = isinstance(first, NothingFoundError | MissingError)
    if (is_open or _is_a_bare_size(first)) and (missing := missing_in(answer(last, edition)[0])):
        return _filled(last, missing, text, edition) or fresh
    if not is_open and not (_is_marked(text) or isinstance(first, RefusalError)):
        return fresh
    changed = answer_after(last, text, edition)
    if not changed or (isinstance(changed[0], RefusalError) and not is_open):
        return fresh
    if isinstance(first, MissingError) and not _HAS_WORDS.search(text):
        # A bare `H8/f7` is as likely a new request, so the size is asked for, with the last one to hand.
        if isinstance(changed[0], Solution):
            first.suggestions = (changed[0].designation,)
        return fresh
    return Exchange(f"{last}; {text}", changed, builds_on_last=True)


def missing_in(result: Answer) -> MissingError | None:
    if isinstance(result, NothingFoundError):
        return result.missing
    return result if isinstance(result, MissingError) else None


def with_input(request: str, missing: MissingError, typed: str) -> str:
    return f"{request}; {missing.field.pattern.format(typed).strip(' ,;')}"


def _is_a_bare_size(result: Answer) -> bool:
    """A whole request as it is, but also what a gauge or an instrument may be waiting for."""
    return isinstance(result, Solution) and result.topic in ("fit", "thread")


def _is_marked(text: str) -> bool:
    return bool(re.match(r"(?i)\W*(?:а|и|теперь|and|now|what about|what if)\s", text))


def _filled(last: str, missing: MissingError, text: str, edition: Edition) -> Exchange | None:
    """None if the text brings the request no further."""
    typed = as_input(missing.field, text) if missing.field.shape or missing.field.options else None
    for request in [*([with_input(last, missing, typed)] if typed else []), f"{last}; {text}"]:
        first, *more = answers = answer(request, edition)
        still = missing_in(first)
        is_stuck = isinstance(first, NothingFoundError) or (still and still.field.name == missing.field.name)
        if not more and not is_stuck and not (isinstance(first, Solution) and first.doubts):
            return Exchange(request, answers, builds_on_last=True)
    return None

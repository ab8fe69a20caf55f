"""A message read in the light of the one before it.

>>> continued("H8/f7", "50").answers[0].values["shaft.max"]
'49.975'
>>> continued("Ø30 H7/k6", "а если вал p6").answers[0].values["fit.kind"]
'interference'
"""

import re
from dataclasses import dataclass
from decimal import Decimal

from core.calculator import Answer, NothingFoundError, answer, answer_after, understand
from core.notation.signs import clean
from core.quantity import decimals
from core.reading import MissingError
from core.reading.checking import as_input
from core.reading.editing import edited
from core.reading.talk import talk_in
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
    if corrected := edited(last, clean(text)):
        return Exchange(corrected, answer(corrected, edition), builds_on_last=True)
    is_open = isinstance(first, NothingFoundError | MissingError)
    if (is_open or _is_a_bare_size(first)) and (missing := missing_in(answer(last, edition)[0])):
        return fresh if is_open and _starts_anew(text) else _filled(last, missing, text, edition) or fresh
    if isinstance(first, Solution) and first.topic == "series" and not _is_marked(text):
        return _checked_against(last, text, edition) or fresh
    if not _is_marked(text) and (isinstance(first, Solution) or _starts_anew(text)):
        return fresh
    before = answer(last, edition)
    changed = answer_after(last, text, edition) or _after_solved(before[0], text, edition)
    if not changed or (isinstance(changed[0], RefusalError) and not is_open):
        return fresh
    if isinstance(first, MissingError) and not _HAS_WORDS.search(text):
        # A bare `H8/f7` is as likely a new request, so the size is asked for, with the last one to hand.
        if isinstance(changed[0], Solution):
            first.suggestions = (changed[0].designation,)
        return fresh
    is_compared = (talk := talk_in(text)) and talk.intent == "difference"
    return Exchange(f"{last}; {text}", [*before, *changed] if is_compared else changed, builds_on_last=True)


def _starts_anew(text: str) -> bool:
    """A size together with other figures is another problem, however little of it is given yet."""
    try:
        facts = [fact for match in understand(text).matches[:1] for fact in match.facts.facts]
    except RefusalError:
        return True
    figures = {fact.first for fact in facts if not fact.field.options}
    sizes = (fact.value for fact in facts if fact.field.name == "size" and fact.label)
    return len(figures) > 1 and any(isinstance(size, Decimal) and decimals(size) < 2 for size in sizes)


def _checked_against(last: str, text: str, edition: Edition) -> Exchange | None:
    """After a size, «намерил 24,95 и 24,96» asks for verdicts and not for their mean."""
    changed = answer_after(last, text, edition)
    is_checked = all(
        isinstance(each, Solution)
        and each.topic == "fit"
        and not each.unread
        and all(abs(value - each.request.size) < 1 for value in each.request.measured)
        for each in changed
    )
    return Exchange(f"{last}; {text}", changed, builds_on_last=True) if changed and is_checked else None


def _after_solved(before: Answer, text: str, edition: Edition) -> list[Answer]:
    """Other topics know the size that some givens came to, and not the givens."""
    restated = before.restated if isinstance(before, Solution) else ""
    return answer_after(restated, text, edition) if restated else []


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
        is_same = still and still.field.name == missing.field.name
        is_one_value = missing.field.shape or missing.field.options  # else any one more figure is progress
        is_stuck = isinstance(first, NothingFoundError) or (
            still and is_same and (is_one_value or still.message == missing.message)
        )
        if not more and not is_stuck and not (isinstance(first, Solution) and first.doubts):
            return Exchange(request, answers, builds_on_last=True)
    return None

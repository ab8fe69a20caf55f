"""What can be asked about thread gauges."""

from dataclasses import replace

from core.reading import Declaration, Facts, MissingError
from core.refusal import ambiguous, no_table
from core.text import Text
from core.topics.fits.api import Part
from core.topics.gauges.read import CUES, KIND, QUESTIONS, checked_part
from core.topics.gauges.request import asking_for_gauges
from core.topics.thread_gauges.request import designate
from core.topics.threads import request as threads
from core.topics.threads.inputs import CLASS, THREAD_FIELDS, THREAD_NOTATIONS
from core.topics.threads.request import ThreadClass, ThreadRequest
from core.topics.threads.settle import is_thread, is_tight, thread, thread_size

USUAL_NUT, USUAL_BOLT = ThreadClass.named("6H"), ThreadClass.named("6g")


def _build(facts: Facts) -> list[ThreadRequest]:
    if not is_thread(facts):
        return []
    if is_tight(facts):
        raise no_table(Text("thread_gauge-tight"), [threads.designate(thread_size(facts))])
    with asking_for_gauges():
        whole = thread(facts)
    request = _narrowed(whole, checked_part(facts))
    if request != whole:
        facts.alternatives.append(designate(whole))
    if facts.says("gauges.snap"):
        facts.notes.append(Text("thread_gauge-note-snap"))
    return [request]


def _narrowed(request: ThreadRequest, part: Part | None) -> ThreadRequest:
    """To the part that the named gauge can check."""
    usual = {
        Part.HOLE: replace(request, nut=USUAL_NUT, bolt=None),
        Part.SHAFT: replace(request, nut=None, bolt=USUAL_BOLT),
    }
    if not request.classes:
        examples = [designate(each) for own, each in usual.items() if part in (None, own)]
        raise MissingError(CLASS, Text("thread_gauge-needs-class", example=examples[0]), examples)
    if not part:
        return request
    chosen = replace(request, bolt=None) if part is Part.HOLE else replace(request, nut=None)
    if not chosen.classes:
        raise ambiguous(Text("thread_gauge-wrong-part"), map(designate, (request, usual[part])))
    return chosen


DECLARATION = Declaration(
    name="thread_gauge",
    cues=(*CUES, "gauges.ring"),
    fields=(*THREAD_FIELDS, KIND),
    notations=THREAD_NOTATIONS,
    build=_build,
    knows="threads.thread verdict tool clearance",
    asks=QUESTIONS,
    carries=True,
)

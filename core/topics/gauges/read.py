"""The grammar of plain gauges: a size or a fit, with the word for a gauge before or after it."""

from dataclasses import replace

from core.notation.cursor import Cursor
from core.notation.numbers import LETTER
from core.quantity import Number
from core.refusal import RefusalError, ambiguous, unreadable
from core.text import Phrase, Text, glued
from core.topic import Reading
from core.topics.fits.api import FitRequest, Part, designate_fit
from core.topics.fits.older_read import take_fit, take_part, take_size
from core.topics.gauges.words import Asked, gauges_for, take_asked, take_opening, take_words


def designate(request: FitRequest) -> Phrase:
    return gauges_for(designate_fit(request))


def read(text: str, start: int) -> Reading[FitRequest] | None:
    cursor = Cursor(text, start)
    try:
        asked = take_asked(cursor, take_fit)
        if not asked:
            cursor = Cursor(text, start)
            _refuse_bare_size(cursor)
            return None
        if asked.kinds == {"ring"}:  # with no other word, it is a bearing's
            return None
        request = _chosen(asked)
    except RefusalError as refusal:
        return Reading(cursor.position, refusal=refusal)
    notes = asked.reading.notes
    if any(each.measured for each in asked.reading.requests):
        notes += (Text("gauge-note-measured"),)
    if "check" in asked.kinds and request.members[-1].part is Part.HOLE:
        notes += (Text("gauge-note-no-checks"),)
    others = tuple(map(gauges_for, asked.reading.alternatives))
    whole = replace(asked.reading.requests[0], measured=())
    if whole.is_fit and not request.is_fit:
        others += (designate(whole),)
    more = _take_list(cursor) if asked.internal == asked.external else []
    notes += tuple(note for each in more for note in each.notes if note not in notes)
    requests = (request, *(each.requests[0] for each in more))
    return Reading(cursor.position, requests, notes=notes, alternatives=others)


def _take_list(cursor: Cursor) -> list[Reading[FitRequest]]:
    """The classes and fits that follow under the same keyword: `калибры 20 H8/e8, 44 H9/d9`."""
    found = []
    while (ahead := cursor.fork()).take(r"[,;\n]|и |and "):
        try:
            reading = take_fit(ahead)
        except RefusalError:
            break
        if not reading or take_words(ahead.fork()):
            break
        if any(each.measured or len(each.classes) < len(each.members) for each in reading.requests):
            break
        found.append(reading)
        cursor.follow(ahead)
    return found


def _refuse_bare_size(cursor: Cursor) -> None:
    kinds = take_opening(cursor) - {"ring"}
    part = take_part(cursor)
    size = take_size(cursor) if kinds else None
    if size is not None and not cursor.peek(rf"[{LETTER}:×]"):
        names = ["H7"] if "plug" in kinds or part is Part.HOLE else ["h6"] if part or "snap" in kinds else []
        examples = [gauges_for(glued("Ø", Number(size), " ", name)) for name in names or ["H7", "h6"]]
        raise unreadable(Text("gauge-needs-class", example=examples[0]), examples)


def _chosen(asked: Asked[FitRequest]) -> FitRequest:
    """The parts that the named gauge can check."""
    request = replace(asked.reading.requests[0], measured=())
    first = request.members[0]
    either = [replace(request, members=(replace(first, part=part),)) for part in (Part.HOLE, Part.SHAFT)]
    if asked.internal == asked.external:
        if first.part is Part.SIZE:
            raise ambiguous(Text("gauge-which-part"), map(designate, either))
        return request
    wanted = Part.HOLE if asked.internal else Part.SHAFT
    if first.part is Part.SIZE:
        return either[asked.external]
    if members := tuple(member for member in request.members if member.part is wanted):
        return replace(request, members=members)
    raise ambiguous(Text("gauge-wrong-part"), map(designate, either))

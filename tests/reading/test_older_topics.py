"""A topic written as a function of a text and a place keeps working beside the declared ones."""

from core.notation.cursor import Cursor
from core.reading.pipeline import read
from core.topic import Reading, Topic
from core.topics import TOPICS


def _read(text, start):
    cursor = Cursor(text, start)
    hardness = cursor.take(r"HRC ?([0-9]+)")
    return Reading(cursor.position, (int(hardness[1]),)) if hardness else None


HARDNESS = Topic(name="hardness", read=_read, designate=str, solve=lambda *_: None, summarise=str)


def test_a_reading_function_takes_its_place_among_the_declarations():
    reading = read("30 H7, HRC 45", lambda *stretch: [*TOPICS.called_by(*stretch), HARDNESS])
    assert [match.topic.name for match in reading.matches] == ["fit", "hardness"]
    assert reading.matches[1].requests == (45,)


def test_a_declared_topic_has_a_reading_function():
    reading = TOPICS["grade"].read("и ещё 30 IT7", 6)
    assert (reading.end, reading.requests[0].grade) == (12, "7")

"""What `/privacy` erases is gone from the bytes of the database and of its log."""

import pytest

from bot.dialogue import Event
from bot.dialogue.messages import WEB
from storage import Database
from tests.support.college import College, Person
from tests.support.teaching import assign, found_class, join

NAME, TELEGRAM_ID = "Д'Артаньянова Ядвига", 7654321987


def traces(folder):
    stored = b"".join(file.read_bytes() for file in folder.glob("test.db*"))
    return [each for each in ("Артаньянова", str(TELEGRAM_ID)) if each.encode() in stored]


async def erase(person):
    await person.act("erase")
    return await person.college.dialogue.handle(
        Event(person.account, person.chat, action=person.last.action("удалить всё"))
    )


@pytest.mark.parametrize("has_left", [False, True])
@pytest.mark.parametrize("channel", [WEB, "telegram"])
async def test_no_trace_stays_once_the_last_notices_have_left(college, tmp_path, channel, has_left):
    teacher, student = Person(college, f"{channel}:100"), college.person(TELEGRAM_ID)
    class_id, code = await found_class(teacher)
    await join(student, code, NAME)
    await join(college.person(2), code, "Борисов Борис")
    task = await assign(teacher, class_id)
    for action in (f"roster {class_id}", f"task {task}", f"gradebook {class_id} csv"):
        await teacher.event(action=action)
    if has_left:
        await student.act(f"leave {class_id} yes")
        assert await college.query("SELECT count(*) FROM members") == [(2,)]
    assert len(traces(tmp_path)) == 2
    await erase(student)
    notice = await teacher.read()
    await college.wait(seconds=1)
    assert traces(tmp_path) == []
    assert (NAME in notice.text) == (channel == "telegram")
    assert has_left or channel == "telegram" or "удалил свои данные" in notice.text


async def test_the_file_is_scrubbed_even_if_the_bot_stops_first(tmp_path):
    async with Database.open(tmp_path / "test.db") as database:
        await erase(College(database).person(TELEGRAM_ID))
    async with Database.open(tmp_path / "test.db") as database:
        college = College(database)
        assert "удалены" in (await college.person(TELEGRAM_ID).read()).text
        await college.wait(seconds=1)
        assert traces(tmp_path) == []

"""What `/privacy` erases is gone from the bytes of the database and of its log."""

import sqlite3
from contextlib import closing

import pytest

from bot.dialogue import Event
from bot.dialogue.messages import WEB
from storage import Database, classes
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


@pytest.mark.parametrize("name", ["а", ".", "text", "Ваш ключ"])
async def test_an_odd_name_does_not_wipe_the_teachers_chat(college, student, name):
    teacher = Person(college, f"{WEB}:100")
    _, code = await found_class(teacher)
    await teacher.act("recovery")
    await join(student, code, name)
    before = await college.query("SELECT id FROM transcript")
    await erase(student)
    assert set(before) <= set(await college.query("SELECT id FROM transcript"))


async def test_a_name_does_not_outlive_its_class(college, student, tmp_path):
    teacher = Person(college, f"{WEB}:100")
    class_id, code = await found_class(teacher)
    await join(student, code, NAME)
    await teacher.act(f"roster {class_id}")
    async with college.database.transaction() as db:
        await classes.delete(db, class_id)
    await erase(student)
    assert "Артаньянова" not in traces(tmp_path)


async def test_a_backup_that_is_reading_puts_off_the_scrub_without_repeating_it(college, tmp_path):
    student = college.person(TELEGRAM_ID)
    await student.say("/help")
    with closing(sqlite3.connect(tmp_path / "test.db")) as reader:
        reader.executescript("BEGIN; SELECT * FROM users")
        await erase(student)
        await student.read()
        sizes = set()
        for _ in range(3):
            await college.wait(seconds=1)
            sizes.add((tmp_path / "test.db-wal").stat().st_size)
    await college.wait(seconds=1)
    assert len(sizes) == 1 and traces(tmp_path) == []

"""Small files that unfold into far too much. Each is refused, and this process never holds it."""

import io
import zipfile

import openpyxl
import psutil
import pytest

from bot.dialogue.messages import Upload
from bot.documents import uploads
from tests.support.teaching import found_class


def workbook(part, change):
    book, saved, changed = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    book.active.append(["Вопрос", "Ответ"])
    book.active.append(["Допуск?", "21"])
    book.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, change(source.read(name)) if name == part else source.read(name))
    return changed.getvalue()


HEAVY = {
    "dotted key.toml": lambda: b"a." * 40_000 + b"a = 1",
    "styles.xlsx": lambda: workbook(
        "xl/styles.xml", lambda xml: xml.replace(b"</cellXfs>", b"<xf/>" * 1_500_000 + b"</cellXfs>")
    ),
}


@pytest.mark.parametrize("name", HEAVY)
async def test_a_heavy_file_is_refused(college, name):
    teacher, before = college.person(100), psutil.Process().memory_info().rss
    await found_class(teacher)
    heard = await teacher.event(upload=Upload(name, HEAVY[name]()))
    # Python 3.15 refuses so long a key by itself.
    assert "слишком много памяти или времени" in heard.text or "ошибка в записи TOML" in heard.text
    assert psutil.Process().memory_info().rss - before < 100 * 2**20
    assert not [each for each in psutil.Process().children() if uploads.__name__ in each.cmdline()]


async def test_a_slow_file_is_refused_and_the_next_is_read(college, monkeypatch):
    teacher, upload = college.person(100), Upload("a.csv", "Вопрос;Ответ\nДопуск?;21".encode())
    await found_class(teacher)
    with monkeypatch.context() as patch:
        patch.setattr(uploads, "MOST_SECONDS", 0)
        assert "слишком много памяти или времени" in (await teacher.event(upload=upload)).text
    assert "Допуск?" in (await teacher.event(upload=upload)).text


async def test_nobody_but_a_teacher_has_a_file_read(student, monkeypatch):
    monkeypatch.delattr(uploads, "_read_apart")
    assert "преподавател" in (await student.event(upload=Upload("a.toml", b"a = 1"))).text

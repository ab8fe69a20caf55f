"""What Windows, Notepad, a spreadsheet, an old system or an HTTPS proxy does differently."""

import mimetypes
import socket
import sqlite3
from contextlib import asynccontextmanager
from pathlib import PurePosixPath, PureWindowsPath

import httpx
import pytest

from bot.cli import main
from bot.own_tables import data_folder
from bot.settings import load_settings
from core.standards.checking import TableError, checked_table
from storage.backups import uri_of
from tests.support.channels import until


@pytest.mark.parametrize("name", [".env", ".env.txt"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
def test_a_settings_file_as_notepad_saves_it(host, monkeypatch, encoding, name):
    monkeypatch.delenv("KVALITET_DATA")
    monkeypatch.setenv("KVALITET_SEND_RATE", "7")
    text = "# Настройки бота\r\nKVALITET_DATA=Данные\r\nKVALITET_PORT=9000\r\nKVALITET_SEND_RATE=5\r\n"
    (host.parent / name).write_bytes(text.encode(encoding))
    settings = load_settings()
    assert (settings.data.name, settings.port, settings.send_rate) == ("Данные", 9000, 7)
    assert data_folder() == settings.data and "port" in settings.model_fields_set


def test_an_old_sqlite_is_named_before_anything_is_written(host, monkeypatch, capsys):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 31, 1))
    monkeypatch.setattr("bot.serve.start_logging", lambda _: None)
    assert main([]) == 1 and "3.35 or later" in capsys.readouterr().err and not host.exists()


@pytest.mark.parametrize(
    ("file", "uri"),
    [
        (PureWindowsPath(r"\\nas\share\a b.db"), "file:////nas/share/a%20b.db"),
        (PureWindowsPath(r"C:\copies\50%?.db"), "file:///C:/copies/50%25%3F.db"),
        (PurePosixPath("/mnt/nas/#1.db"), "file:///mnt/nas/%231.db"),
    ],
)
def test_a_backups_address_has_no_host(file, uri):
    assert uri_of(file) == uri


HEAD = "# standard: ГОСТ 16093-2004\n# trust: confirmed\n"


@pytest.mark.parametrize(
    "table",
    [
        "Таблица 2. Длины свинчивания, мм;;;;\nover;to;pitch;shortest;longest\n11,2;22,4;1;3,8;11",
        "Длины, мм\n\nover;to;pitch;shortest;longest;Примечание\n11,2;22,4;1;3,8;11;сверено, с. 5",
        "note,over,to,pitch,shortest,longest,\nchecked,11.2,22.4,1,3.8,11,see p. 5",
        "over,to,pitch,shortest,longest,remarks\n11.2,22.4,1,3.8,11",
    ],
)
def test_a_table_may_have_a_title_and_remarks(table):
    (row,) = checked_table("thread/engagement", HEAD + table).rows
    assert [row.text(each) for each in ("over", "shortest", "longest")] == ["11.2", "3.8", "11"]
    assert len(row.table.columns) == 5


@pytest.mark.parametrize("error", ["#REF!", "#N/A", "#ЗНАЧ!", "#DIV/0!", "#####"])
def test_a_row_that_starts_with_a_spreadsheets_error_is_no_comment(error):
    rows = f"over,to,pitch,shortest,longest\n11.2,22.4,1,3.8,11\n{error},22.4,2,8,24"
    with pytest.raises(TableError):
        checked_table("thread/engagement", HEAD + rows)


def test_a_slip_in_an_added_column_of_figures_is_no_remark():
    rows = "over,to,pitch,shortest,longest,more\n11.2,22.4,1,3.8,11,5\n11.2,22.4,2,8,24,6O"
    with pytest.raises(TableError):
        checked_table("thread/engagement", HEAD + rows)


@asynccontextmanager
async def browser(running, **settings):
    with socket.create_server(("127.0.0.1", 0)) as placeholder:
        port = placeholder.getsockname()[1]
    async with (
        running(token=None, port=port, **settings) as task,
        httpx.AsyncClient(base_url=f"http://127.0.0.1:{port}", trust_env=False) as client,
    ):
        await until(lambda: task.dialogue.venue.links)
        yield client


async def test_the_script_is_a_script_whatever_the_system_thinks(running, monkeypatch):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_: ("text/plain", None))
    async with browser(running) as client:
        types = [(await client.get(f"/static/chat.{each}")).headers["Content-Type"] for each in ("js", "css")]
    assert [each.partition(";")[0] for each in types] == ["text/javascript", "text/css"]


@pytest.mark.parametrize(
    ("header", "other", "is_limited"),
    [
        ("X-Forwarded-For", "198.51.100.1, 2001:db8:0:1::1", False),
        ("X-Forwarded-For", "198.51.100.1, 2001:db8::2", True),
        (None, "198.51.100.1", True),
    ],
)
async def test_limits_go_by_the_client_that_a_trusted_header_names(running, header, other, is_limited):
    """The addresses are only the text of a header."""

    async def guess(forwarded):
        client.cookies.clear()
        await client.get("/")
        await client.post(
            "/api/send", json={"text": "/join 1111 2222"}, headers={"X-Forwarded-For": forwarded}
        )
        return "Слишком много" in (await client.get("/api/messages")).json()["messages"][-1]["html"]

    async with browser(running, client_header=header) as client:
        assert [await guess("2001:db8::1") for _ in range(61)][-2:] == [False, True]
        assert await guess(other) == is_limited

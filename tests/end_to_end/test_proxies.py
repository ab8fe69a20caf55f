"""A proxy that cuts or stalls a handshake, and the signs by which an operator would know."""

import os
import ssl
import time
from urllib.parse import urlsplit

import pytest
import trustme

from bot.cli import main
from bot.telegram import transport
from tests.support.bot_api import ApiError, BotApi
from tests.support.channels import until
from tests.support.phone import Phone
from tests.support.proxies import CUT, STALL, proxy_to


@pytest.fixture
def api(monkeypatch):
    """Behind TLS, so that an HTTP proxy is asked to CONNECT."""
    authority, served, trusted = (
        trustme.CA(),
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER),
        ssl.create_default_context(),
    )
    authority.issue_cert("127.0.0.1").configure_cert(served)
    authority.configure_trust(trusted)
    monkeypatch.setattr(transport, "_certificates", lambda: trusted)
    with BotApi(tls=served) as server:
        yield server


@pytest.mark.parametrize("fault", [CUT, STALL], ids=["cut", "stalled"])
@pytest.mark.parametrize("scheme", ["http", "socks5"])
async def test_a_broken_handshake_is_got_over(api, running, monkeypatch, scheme, fault):
    monkeypatch.setattr(transport, "DEADLINE", 1.5)
    with proxy_to(urlsplit(api.url).port) as proxy:
        async with running(proxy=proxy.url(scheme)):
            await until(lambda: api.called("getUpdates") and len(api.called("setMyCommands")) == 4)
            proxy.break_down(fault, fault)
            Phone(api, 1).send("/help")
            await until(lambda: api.sent and not proxy.faults)
            Phone(api, 1).send("30 H7")
            await until(lambda: api.sent[-1].upload)
        await until(lambda: not proxy.clients)  # no socket is left open


async def test_a_name_that_telegram_cannot_resolve_yet_is_waited_for(api, running, capsys):
    reason = "Bad Request: bad webhook: Failed to resolve host: Temporary failure in name resolution"
    api.faults["setWebhook"].append(ApiError(400, reason))
    async with running(webhook_url="https://bot.example.test/hook", webhook_listen="127.0.0.1:0"):
        await until(lambda: api.webhook)
    assert "Trying again" in capsys.readouterr().err


async def test_the_menu_is_set_after_a_passing_error(api, running):
    api.faults["setMyCommands"].append(ApiError(502, "Bad Gateway"))
    async with running():
        await until(lambda: len(api.called("setMyCommands")) == 4)


def leave_signs(folder, **ages):
    folder.mkdir(exist_ok=True)
    for name, seconds in ages.items():
        (folder / name).touch()
        os.utime(folder / name, (time.time() - seconds,) * 2)


def test_health_fails_when_polling_is_stuck_but_not_when_it_only_fails(host, capsys):
    leave_signs(host, alive=1, polling=30, polled=5000)
    assert main(["health"]) == 0
    leave_signs(host, polling=200)
    assert main(["health"]) == 1 and "no progress for 200 s" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("ages", "status"),
    [
        ({"polled": 600}, 0),
        ({"alive": 1, "polled": 600, "began": 5}, 0),
        ({"alive": 1, "polled": 600, "began": 900}, 1),
        ({"alive": 1, "began": 900}, 1),
    ],
)
def test_the_doctor_says_when_the_last_poll_succeeded(api, host, monkeypatch, capsys, ages, status):
    monkeypatch.setenv("KVALITET_TOKEN", api.token)
    monkeypatch.setenv("KVALITET_API_URL", api.url)
    leave_signs(host, **ages)
    assert main(["doctor"]) == status
    assert ("The last poll that succeeded" in capsys.readouterr().out) == ("polled" in ages)


async def test_a_running_bot_leaves_those_signs(api, running, tmp_path):
    async with running():
        await until(lambda: (tmp_path / "polled").exists() and (tmp_path / "polling").exists())

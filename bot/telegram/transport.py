"""HTTP to the Bot API that no proxy can hang.

httpcore has no time-out on a SOCKS handshake, and its pool loses a connection for good when TLS is cut after
CONNECT. So each call has a deadline and a client to itself, and a client that fails is thrown away.
"""

import asyncio
import json
import ssl
from contextlib import suppress
from functools import cache
from typing import Any

import httpx
from telegram.error import NetworkError, TimedOut
from telegram.request import BaseRequest, HTTPXRequest

DEADLINE = 40.0  # seconds for a whole call, a long poll included
QUIET_SECONDS = 15.0  # with not a byte sent or received
MOST_IDLE = 32


class Transport(BaseRequest):
    def __init__(self, proxy: str | None) -> None:
        self._proxy = proxy
        self._idle = [_Client(proxy)]  # one at once, since that checks the proxy's address

    @property
    def read_timeout(self) -> float:
        return QUIET_SECONDS

    async def initialize(self) -> None:
        """Clients are made as they are needed."""

    async def shutdown(self) -> None:
        while self._idle:
            await self._idle.pop().discard()

    async def do_request(self, url: str, method: str, *args: Any, **kwargs: Any) -> tuple[int, bytes]:
        client = self._idle.pop() if self._idle else _Client(self._proxy)
        try:
            async with asyncio.timeout(DEADLINE):
                status, body = await client.do_request(url, method, *args, **kwargs)
        except BaseException as error:
            await client.discard()
            if isinstance(error, TimeoutError):
                raise TimedOut from None
            raise
        if len(self._idle) < MOST_IDLE:
            self._idle.append(client)
        else:
            await client.discard()
        if method == "GET" and status == 200:  # a file
            return status, body
        # The library would take a relay's or a filter's own 403 for "blocked", and its 404 for a wrong token.
        if not (own_status := _telegrams_status(body)):
            raise NetworkError(f"Something other than the Bot API answered {status}")
        return own_status, body


class _Client(HTTPXRequest):
    def __init__(self, proxy: str | None) -> None:
        self._socket: Any = None
        super().__init__(
            1,
            read_timeout=QUIET_SECONDS,
            write_timeout=QUIET_SECONDS,
            connect_timeout=10,
            media_write_timeout=QUIET_SECONDS,
            proxy=proxy,
            httpx_kwargs={"verify": _certificates(), "event_hooks": {"request": [self._prepare]}},
        )

    async def _prepare(self, request: httpx.Request) -> None:
        await request.aread()  # or each piece of a form is written on its own
        request.extensions["trace"] = self._note_socket

    async def _note_socket(self, event: str, details: dict[str, Any]) -> None:
        if event.endswith("connect_tcp.complete"):
            self._socket = details["return_value"]

    async def discard(self) -> None:
        """httpcore would leave open the socket of a handshake that never ended."""
        with suppress(OSError, httpx.HTTPError):
            await self.shutdown()
            if self._socket:
                await self._socket.aclose()


@cache
def _certificates() -> ssl.SSLContext:
    return httpx.create_ssl_context()


def _telegrams_status(body: bytes) -> int | None:
    """A relay may not pass it on. None if the answer is not Telegram's at all."""
    try:
        answer = json.loads(body.decode(errors="replace"))
    except ValueError:
        return None
    if not isinstance(answer, dict) or "ok" not in answer:
        return None
    if answer["ok"]:
        return 200 if "result" in answer else None
    code = answer.get("error_code")
    return code if isinstance(code, int) and code >= 400 else None

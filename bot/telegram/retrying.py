import asyncio
import logging
import sqlite3
from collections.abc import Awaitable, Callable
from time import monotonic
from typing import TypeVar

from telegram.error import TelegramError

from bot.telegram.connection import is_passing, pause_after, pauses

PATIENCE = 5.0  # seconds in which a call may be tried again while its user waits
Result = TypeVar("Result")

log = logging.getLogger(__name__)


async def despite_the_network(call: Callable[[], Awaitable[Result]]) -> Result:
    """Repeat a call after a passing error, for a few seconds."""
    waits, last_moment = pauses(), monotonic() + PATIENCE
    while True:
        try:
            return await call()
        except TelegramError as error:
            pause = pause_after(error, next(waits))
            if not is_passing(error) or monotonic() + pause > last_moment:
                raise
            await asyncio.sleep(pause)


async def despite_the_disk(work: Callable[[], Awaitable[Result]]) -> Result:
    """Repeat a transaction until a full or locked disk lets it through."""
    waits = pauses()
    while True:
        try:
            return await work()
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_ERROR:  # our own SQL is at fault, and will stay so
                raise
            log.error("The database cannot be written (%s); trying again", error.sqlite_errorname)
            await asyncio.sleep(next(waits))

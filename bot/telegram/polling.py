"""Long polling. An update is confirmed, by the next offset, only once it is in the inbox."""

import asyncio
import logging
from contextlib import suppress
from typing import Any

from telegram import Bot
from telegram.error import Conflict, EndPointNotFound, InvalidToken, RetryAfter, TelegramError

from bot.dialogue import Venue
from bot.pulse import POLL_ENDED, POLL_SUCCEEDED, POLLING_BEGAN, Pulse
from bot.telegram.connection import pauses, seconds_to_wait
from bot.telegram.events import UPDATE_KINDS
from bot.telegram.inbox import Inbox
from bot.terminal import FatalError, complain
from core.text import Text

POLL_SECONDS = 25
BATCH = 100  # the most updates that Telegram sends at once
CATCH_UP_SECONDS = 1
HEAD_START = 0.003  # seconds for the updates to be handled before the next poll is made

log = logging.getLogger(__name__)


async def poll(bot: Bot, inbox: Inbox, venue: Venue, pulse: Pulse) -> None:
    offset, waits, has_webhook = None, pauses(), False
    pulse.beat(POLLING_BEGAN)
    while True:
        pulse.beat(POLL_ENDED)
        await inbox.has_room()
        try:
            if has_webhook:
                await bot.delete_webhook()
            updates = await _fetch(bot, offset, POLL_SECONDS if venue.is_telegram_heard else 0)
        except (InvalidToken, EndPointNotFound):  # the latter is what `do_api_request` makes of a 401
            raise FatalError(Text("cli-bad-token")) from None
        except RetryAfter as error:
            await asyncio.sleep(seconds_to_wait(error))
        except TelegramError as error:
            venue.is_telegram_heard = False
            has_webhook = isinstance(error, Conflict) and "webhook" in error.message.lower()
            if isinstance(error, Conflict) and not has_webhook:
                complain(Text("cli-second-poller"))
            log.warning("No updates could be fetched (%s); trying again", type(error).__name__)
            await asyncio.sleep(next(waits))
        else:
            pulse.beat(POLL_SUCCEEDED)
            await inbox.accept(updates)
            # After a quiet week ids may start again lower, and an old offset would discard them.
            offset = updates[-1]["update_id"] + 1 if updates else None
            waits, has_webhook = pauses(), False
            await asyncio.sleep(HEAD_START)
            if not venue.is_telegram_heard and len(updates) < BATCH:
                with suppress(TimeoutError):
                    await asyncio.wait_for(inbox.catch_up(), CATCH_UP_SECONDS)
                venue.is_telegram_heard = True


async def _fetch(bot: Bot, offset: int | None, seconds: int) -> list[dict[str, Any]]:
    """As plain JSON: if `get_updates` tripped over one of them, it would lose the batch at every try."""
    parameters = {"offset": offset, "timeout": seconds, "allowed_updates": UPDATE_KINDS}
    updates: list[dict[str, Any]] = await bot.do_api_request(
        "getUpdates", parameters, read_timeout=POLL_SECONDS + 10
    )
    return updates

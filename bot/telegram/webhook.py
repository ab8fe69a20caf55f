"""Updates by webhook. One is acknowledged only once it is in the inbox."""

import asyncio
import json
import logging
import secrets

from telegram import Bot
from telegram.error import BadRequest, InvalidToken, TelegramError
from tornado.web import Application, HTTPError, RequestHandler

from bot.dialogue import Venue
from bot.listening import listening
from bot.settings import Settings
from bot.telegram.connection import pause_after, pauses
from bot.telegram.events import UPDATE_KINDS
from bot.telegram.inbox import Inbox
from bot.terminal import FatalError, complain, tell
from core.text import Text

SECRET_HEADER = "X-Telegram-Bot-Api-Secret-Token"
MOST_BODY = 1_000_000
SETTLE_SECONDS = 5  # for Telegram to deliver what it has been holding
CHECK_EVERY = 60  # seconds

log = logging.getLogger(__name__)


class Hook(RequestHandler):
    def initialize(self, inbox: Inbox, secret: str) -> None:
        self._inbox, self._secret = inbox, secret

    async def post(self) -> None:
        if not secrets.compare_digest(
            self.request.headers.get(SECRET_HEADER, "").encode(), self._secret.encode()
        ):
            raise HTTPError(403)
        try:
            update = json.loads(self.request.body)
        except ValueError:
            raise HTTPError(400) from None
        await self._inbox.has_room()
        await self._inbox.accept([update])


async def listen(bot: Bot, inbox: Inbox, venue: Venue, settings: Settings) -> None:
    assert settings.webhook_url
    secret = (
        settings.webhook_secret.get_secret_value() if settings.webhook_secret else secrets.token_urlsafe(32)
    )
    application = Application([("/.*", Hook, {"inbox": inbox, "secret": secret})])
    host, _, port = settings.webhook_listen.rpartition(":")
    setting = "KVALITET_WEBHOOK_LISTEN"
    async with listening(application, host.strip("[]"), int(port), MOST_BODY, setting, setting) as bound:
        await _register(bot, settings.webhook_url, secret)
        tell(Text("cli-webhook-listening", address=f"{host}:{bound}"))
        await asyncio.sleep(SETTLE_SECONDS)
        venue.is_telegram_heard = True
        await _keep_registered(bot, settings.webhook_url, secret)


async def _keep_registered(bot: Bot, url: str, secret: str) -> None:
    """A copy that polls with the same token deletes the webhook, and Telegram would never tell us."""
    while True:
        await asyncio.sleep(CHECK_EVERY)
        try:
            is_ours = (await bot.get_webhook_info()).url == url
        except InvalidToken:
            raise FatalError(Text("cli-bad-token")) from None
        except TelegramError as error:
            log.warning("The webhook could not be checked (%s)", type(error).__name__)
        else:
            if not is_ours:
                complain(Text("cli-second-poller"))
                await _register(bot, url, secret)


async def _register(bot: Bot, url: str, secret: str) -> None:
    for attempt, pause in enumerate(pauses()):
        try:
            await bot.set_webhook(url, allowed_updates=UPDATE_KINDS, secret_token=secret)
        except InvalidToken:
            raise FatalError(Text("cli-bad-token")) from None
        except BadRequest as error:
            if "resolve" not in error.message.lower():
                raise FatalError(Text("cli-webhook-refused", reason=error.message)) from None
            if attempt == 0:  # Telegram's DNS may fail for a moment, or not know a new name yet
                complain(Text("cli-webhook-unresolved", reason=error.message))
            await asyncio.sleep(pause)
        except TelegramError as error:
            log.warning("The webhook was not set (%s); trying again", type(error).__name__)
            await asyncio.sleep(pause_after(error, pause))
        else:
            return

"""Reaching the Bot API, and saying plainly when that fails."""

import asyncio
import logging
import re
from collections.abc import Iterator
from datetime import timedelta
from itertools import product
from urllib.parse import urlsplit

from httpx import InvalidURL
from telegram import Bot, BotCommand, BotCommandScopeAllGroupChats, BotCommandScopeAllPrivateChats
from telegram.error import BadRequest, InvalidToken, NetworkError, RetryAfter, TelegramError

from bot.dialogue import routes
from bot.settings import Settings
from bot.telegram.transport import Transport
from bot.terminal import FatalError, complain
from core.text import Text
from locales import DEFAULT_LANGUAGE, LANGUAGES, Translator

LONGEST_PAUSE = 15.0  # with the deadline of a call, under a minute from a fault to recovery

log = logging.getLogger(__name__)


def make_bot(settings: Settings) -> Bot:
    token = settings.token.get_secret_value().strip() if settings.token else ""
    if not re.fullmatch(r"[0-9]+:[A-Za-z0-9_-]+", token):
        raise FatalError(Text("cli-bad-token"))
    root = settings.api_url.rstrip("/")
    return Bot(
        token,
        base_url=f"{root}/bot",
        base_file_url=f"{root}/file/bot",
        request=_transport(settings),
        get_updates_request=_transport(settings),
    )


def _transport(settings: Settings) -> Transport:
    try:
        return Transport(settings.proxy)
    except (ValueError, InvalidURL):  # with no proxy of ours, httpx takes the system's
        raise FatalError(Text("cli-bad-system-proxy")) from None


def pauses() -> Iterator[float]:
    """Ever longer waits between tries."""
    pause = 0.5
    while True:
        yield pause
        pause = min(2 * pause, LONGEST_PAUSE)


def seconds_to_wait(error: RetryAfter) -> float:
    wait = error.retry_after
    return wait.total_seconds() if isinstance(wait, timedelta) else wait


def is_passing(error: TelegramError) -> bool:
    """The library counts a refusal among the network's errors."""
    return isinstance(error, NetworkError | RetryAfter) and not isinstance(error, BadRequest)


def pause_after(error: TelegramError, usual: float) -> float:
    return seconds_to_wait(error) if isinstance(error, RetryAfter) else usual


async def connect(bot: Bot, settings: Settings) -> None:
    """Return once the API answers. A wrong token is fatal; a network that is down is waited for."""
    for attempt, pause in enumerate(pauses()):
        try:
            await bot.initialize()
        except InvalidToken:
            raise FatalError(Text("cli-bad-token")) from None
        except TelegramError:
            if attempt == 0:
                complain(Text("cli-unreachable", host=urlsplit(settings.api_url).hostname or ""))
            await asyncio.sleep(pause)
        else:
            return


async def publish_menus(bot: Bot) -> None:
    menus = (
        (BotCommandScopeAllPrivateChats(), routes.MENU),
        (BotCommandScopeAllGroupChats(), routes.GROUP_MENU),
    )
    for pause in pauses():
        try:
            for language, (scope, names) in product(LANGUAGES, menus):
                say = Translator(language).plain
                commands = [BotCommand(name, say(Text(f"chat-command-{name}"))) for name in names]
                await bot.set_my_commands(commands, scope, None if language == DEFAULT_LANGUAGE else language)
        except TelegramError as error:
            log.warning("The command menu was not updated (%s)", type(error).__name__)
            if not is_passing(error):
                return
            await asyncio.sleep(pause_after(error, pause))
        else:
            return

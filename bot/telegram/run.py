import asyncio
import os
import warnings
from datetime import timedelta

from bot.dialogue import Dialogue
from bot.dialogue.messages import TELEGRAM
from bot.pulse import Pulse
from bot.settings import Settings
from bot.telegram.connection import connect, make_bot, publish_menus
from bot.telegram.inbox import Inbox
from bot.telegram.outbox import Outbox
from bot.telegram.polling import poll
from bot.telegram.retrying import despite_the_disk
from bot.telegram.webhook import listen
from bot.terminal import tell
from core.text import Text
from storage import cache, inbox

# Telegram drops an update after a day, and may reuse its id after a quiet week.
REMEMBER_UPDATES = timedelta(days=2)
TIDY_EVERY = 600  # seconds


async def run_telegram(settings: Settings, dialogue: Dialogue) -> None:
    os.environ.setdefault("PTB_TIMEDELTA", "true")  # the library's coming form of `retry_after`
    warnings.filterwarnings("ignore", message=".*do_api_request.*")
    bot = make_bot(settings)
    dialogue.venue.is_telegram_heard = False
    try:
        await despite_the_disk(lambda: _tidy(dialogue))
        await connect(bot, settings)
        tell(Text("cli-telegram-running", name=bot.username))
        dialogue.venue.links[TELEGRAM] = bot.link
        outgoing = Outbox(bot, dialogue, settings.send_rate)
        incoming = Inbox(bot, dialogue, outgoing, settings.api_files)
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(publish_menus(bot))
            tasks.create_task(outgoing.run())
            tasks.create_task(incoming.run())
            if settings.webhook_url:
                tasks.create_task(listen(bot, incoming, dialogue.venue, settings))
            else:
                tasks.create_task(poll(bot, incoming, dialogue.venue, Pulse(settings.data)))
            while True:
                await asyncio.sleep(TIDY_EVERY)
                await despite_the_disk(lambda: _tidy(dialogue))
    finally:
        await bot.shutdown()


async def _tidy(dialogue: Dialogue) -> None:
    async with dialogue.database.transaction() as db:
        await inbox.forget_before(db, dialogue.clock() - REMEMBER_UPDATES)
        await cache.trim(db)

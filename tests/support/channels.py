"""For tests that run the channels in their own process."""

import asyncio
from datetime import UTC, datetime, timedelta

from bot.dialogue import Chat, Reply
from bot.dialogue.messages import REPLY
from storage import outbox


async def until(condition, seconds=20):
    async with asyncio.timeout(seconds):
        while not (found := condition()):
            await asyncio.sleep(0.01)
    return found


async def queue(database, text, age=timedelta(), **more):
    body = REPLY.dump_json(Reply(Chat("telegram:1"), text, **more)).decode()
    async with database.transaction() as db:
        await outbox.add(db, "telegram:1", body, False, datetime.now(UTC) - age)

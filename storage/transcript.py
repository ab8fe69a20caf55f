"""The browser chat's history. Telegram keeps its own."""

import html
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass

from storage.database import Transaction

KEPT = 200  # messages a chat
SHORTEST_NAME = 3  # letters; a shorter one names nobody, and is a word in many messages
_RECOVERY_KEY = re.compile(r"<code>(?:[0-9]{4} ?){6}</code>")  # it cannot be shown again


@dataclass(frozen=True, slots=True)
class Said:
    id: int
    is_own: bool  # the user's own words
    body: str


async def add(db: Transaction, chat: str, body: str, is_own: bool = False) -> None:
    await db.run("INSERT INTO transcript (chat, is_own, body) VALUES (?, ?, ?)", chat, is_own, body)
    await db.run(
        "DELETE FROM transcript WHERE chat = ?1"
        " AND id <= (SELECT id FROM transcript WHERE chat = ?1 ORDER BY id DESC LIMIT 1 OFFSET ?2)",
        chat,
        KEPT,
    )


async def since(db: Transaction, chat: str, after: int) -> list[Said]:
    rows = await db.all("SELECT * FROM transcript WHERE chat = ? AND id > ? ORDER BY id", chat, after)
    return [Said(row["id"], bool(row["is_own"]), row["body"]) for row in rows]


async def body(db: Transaction, chat: str, said_id: int) -> str | None:
    row = await db.one("SELECT body FROM transcript WHERE chat = ? AND id = ? AND NOT is_own", chat, said_id)
    return row["body"] if row else None


async def remove(db: Transaction, chat: str, said_id: int) -> None:
    await db.run("DELETE FROM transcript WHERE chat = ? AND id = ?", chat, said_id)


async def forget_name(db: Transaction, class_id: int, name: str) -> None:
    """Remove the messages that hold it, such as registers, from the chats of the class's teachers."""
    if sum(map(str.isalpha, name)) < SHORTEST_NAME:
        return
    rows = await db.all(
        "SELECT id, is_own, body FROM members JOIN accounts USING (user_id) JOIN transcript ON chat = account"
        " WHERE class_id = ? AND is_teacher AND instr(body, ?)",
        class_id,
        max(re.findall(r"\w+", name), key=len),
    )
    whole = re.compile(rf"(?<!\w){re.escape(name)}(?!\w)")
    for row in rows:
        texts = _texts(row["body"] if row["is_own"] else json.loads(row["body"]))
        if any(map(whole.search, texts)) and not _RECOVERY_KEY.search(row["body"]):
            await db.run("DELETE FROM transcript WHERE id = ?", row["id"])


def _texts(value: object) -> Iterator[str]:
    """Each string of a reply, also as it would be out of HTML or CSV."""
    if isinstance(value, str):
        yield from (value, html.unescape(value), value.replace('""', '"'))
    elif isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _texts(each)

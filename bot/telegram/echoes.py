"""Updates that say nothing new: an edit that leaves the text as it was, and the rest of an album."""

import hashlib
from datetime import datetime, timedelta
from typing import Any

from telegram import Message

from storage import Transaction, inbox
from storage.inbox import Marks

EDITABLE_FOR = timedelta(days=2)  # an older message is "edited" only by a reaction


def marks_of(update: dict[str, Any]) -> Marks:
    """Read without trusting the update's shape."""
    message = update.get("message") or update.get("edited_message")
    if not isinstance(message, dict) or not isinstance(message.get("chat"), dict):
        return Marks()
    subject = message["chat"].get("id"), message.get("media_group_id") or message.get("message_id")
    text = message.get("text") or message.get("caption")
    return Marks(_hash(subject), _hash(text) if text else None)


def _hash(value: object) -> str:
    return hashlib.blake2b(ascii(value).encode(), digest_size=8).hexdigest()


async def is_echo(db: Transaction, received_id: int, message: Message, is_edit: bool, now: datetime) -> bool:
    wordings = await inbox.wordings_on_its_subject(db, received_id)
    own = wordings.get(received_id)
    earlier = [each for place, each in wordings.items() if place < received_id]
    if not is_edit:
        # An album's caption may be on any of its photos.
        return not own and bool(earlier or any(wordings.values()))
    if not (message.text or message.caption):
        return True
    if last := next(filter(None, reversed(earlier)), None):
        return last == own
    return now - message.date > EDITABLE_FOR

"""Clearing the file of what was erased. Deleted rows live on in the log, and in the slack of pages."""

from datetime import datetime
from time import monotonic

from storage import cache
from storage.database import Database, Transaction

_WANTED = "scrub"  # in the cache: the last of the messages that were on their way at an erasure
TIME_SHARE = 0.01  # the most that rewriting the file may take, since everything else waits for it
QUICK = 0.1  # seconds, within which a rewrite is not worth putting off


async def want(db: Transaction, now: datetime) -> None:
    """Call it last in the erasing transaction."""
    last = await db.one("SELECT coalesce(max(id), 0) AS id FROM outbox")
    await cache.put(db, _WANTED, str(last["id"] if last else 0), now)


class Scrubber:
    """Scrubs after an erasure, and again once the farewell and the teachers' notices have left."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._done: tuple[float, bool] | None = None
        self._rests_until = 0.0

    async def scrub_if_wanted(self) -> None:
        async with self._database.statements() as db:
            wanted = await db.one(
                "SELECT stored_at, EXISTS (SELECT 1 FROM outbox WHERE id <= CAST(value AS INTEGER)) AS waits"
                " FROM cache WHERE key = ?",
                _WANTED,
            )
            if not wanted or (state := (wanted["stored_at"], bool(wanted["waits"]))) == self._done:
                return
            if (started := monotonic()) < self._rests_until:
                return
            await db.run(
                "DELETE FROM unreachable WHERE chat NOT GLOB '*:-*'"  # a group is nobody's account
                " AND chat NOT IN (SELECT account FROM accounts)"
            )
            await db.run("VACUUM")
            checkpoint = await db.one("PRAGMA wal_checkpoint(TRUNCATE)")
            took = monotonic() - started
            self._rests_until = started + took / TIME_SHARE if took > QUICK else 0
            if checkpoint and not checkpoint["busy"]:  # as when a backup is reading
                self._done = state
                if not wanted["waits"]:
                    await db.run("DELETE FROM cache WHERE key = ?", _WANTED)

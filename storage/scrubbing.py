"""Clearing the file of what was erased. Deleted rows live on in the log, and in the slack of pages."""

import sqlite3
from datetime import datetime
from time import monotonic

from storage import cache
from storage.database import Database, Transaction

_WANTED = "scrub"  # in the cache: the last of the messages that were on their way at an erasure
TIME_SHARE = 0.01  # the most that rewriting the file may take, since everything else waits for it
QUICK = 0.5  # seconds, within which a rewrite is not worth putting off


async def want(db: Transaction, now: datetime) -> None:
    """Call it last in the erasing transaction."""
    last = await db.one("SELECT coalesce(max(id), 0) AS id FROM outbox")
    await cache.put(db, _WANTED, str(last["id"] if last else 0), now)


class Scrubber:
    """Scrubs after an erasure, and again once the farewell and the teachers' notices have left."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._done: tuple[object, ...] | None = None
        self._rewritten: tuple[object, ...] | None = None
        self._rests_until = 0.0

    async def scrub_if_wanted(self) -> None:
        async with self._database.statements() as db:
            wanted = await db.one(
                "SELECT stored_at, EXISTS (SELECT 1 FROM outbox WHERE id <= CAST(value AS INTEGER)) AS waits"
                " FROM cache WHERE key = ?",
                _WANTED,
            )
        if not wanted or (state := tuple(wanted)) == self._done:
            return
        if state != self._rewritten and not await self._rewrite():
            return
        self._rewritten = state
        checkpoint = await self._database.slowly("PRAGMA wal_checkpoint(TRUNCATE)")
        if checkpoint and not checkpoint["busy"]:  # as it is while a backup reads
            self._done = state
            if not wanted["waits"]:
                async with self._database.statements() as db:
                    sql = "DELETE FROM cache WHERE key = ? AND stored_at = ?"
                    await db.run(sql, _WANTED, wanted["stored_at"])

    async def _rewrite(self) -> bool:
        """False if it must wait: for its share of the time, or for another process."""
        if monotonic() < self._rests_until:
            return False
        async with self._database.statements() as db:
            await db.run(
                "DELETE FROM unreachable WHERE chat NOT GLOB '*:-*'"  # a group is nobody's account
                " AND chat NOT IN (SELECT account FROM accounts)"
            )
        started = monotonic()
        try:
            await self._database.slowly("VACUUM")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise
            return False
        finally:
            took = monotonic() - started
            self._rests_until = started + took / TIME_SHARE if took > QUICK else 0
        return True

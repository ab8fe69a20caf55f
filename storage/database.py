"""The connection and its transactions."""

import asyncio
import sqlite3
from collections.abc import AsyncIterator, Iterable, Mapping
from concurrent.futures import Executor, ThreadPoolExecutor, wait
from contextlib import asynccontextmanager, closing
from datetime import UTC, datetime
from pathlib import Path
from time import monotonic
from typing import TypeAlias

from storage.schema import migrate

FILE_NAME = "kvalitet.db"
LOCK_SECONDS = 5.0
CHANGES_TO_A_CHECKPOINT = 1000  # rows

Value: TypeAlias = str | int | float | bytes | datetime | None


class Transaction:
    """Queries that take effect together or not at all. Moments are stored as Unix time."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection

    async def all(self, sql: str, *values: Value) -> list[sqlite3.Row]:
        """Another process's lock is waited for here, and not in SQLite, which would stop the event loop."""
        give_up_at = monotonic() + LOCK_SECONDS
        while True:
            try:
                return self._connection.execute(sql, _plain(values)).fetchall()
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY or monotonic() > give_up_at:
                    raise
            await asyncio.sleep(0.02)

    async def one(self, sql: str, *values: Value) -> sqlite3.Row | None:
        return next(iter(await self.all(sql, *values)), None)

    async def run(self, sql: str, *values: Value) -> None:
        await self.all(sql, *values)

    async def insert(self, sql: str, *values: Value) -> int:
        (row,) = await self.all(f"{sql} RETURNING id", *values)
        return int(row["id"])

    async def update(self, table: str, row_id: int, columns: Mapping[str, Value]) -> None:
        """The names of the table and its columns come from the code, never from a user."""
        assignments = ", ".join(f"{name} = ?" for name in columns if name != "id")
        values = (value for name, value in columns.items() if name != "id")
        await self.run(f"UPDATE {table} SET {assignments} WHERE id = ?", *values, row_id)

    async def run_many(self, sql: str, rows: Iterable[tuple[Value, ...]]) -> None:
        self._connection.executemany(sql, list(map(_plain, rows)))


def _plain(values: Iterable[Value]) -> list[Value]:
    return [value.timestamp() if isinstance(value, datetime) else value for value in values]


class Database:
    """One connection, on which transactions take turns. None of them may wait for the network.

    A query, and a commit to the log, take less time than a trip to another thread, so they run on the event
    loop. What waits for the disk, such as moving the log into the file, goes through `slowly`.
    """

    def __init__(self, connection: sqlite3.Connection, thread: Executor) -> None:
        self._connection = connection
        self._thread = thread
        self._turn = asyncio.Lock()
        self._changes_saved = 0

    @classmethod
    @asynccontextmanager
    async def open(cls, file: Path) -> AsyncIterator["Database"]:
        await asyncio.to_thread(migrate, file)
        connection = sqlite3.connect(file, isolation_level=None, check_same_thread=False)
        with closing(connection), ThreadPoolExecutor(1, "database") as thread:
            connection.row_factory = sqlite3.Row
            connection.executescript(
                "PRAGMA foreign_keys = ON; PRAGMA synchronous = NORMAL; PRAGMA secure_delete = ON;"
                " PRAGMA wal_autocheckpoint = 0; PRAGMA busy_timeout = 0;"
            )
            yield cls(connection, thread)

    @asynccontextmanager
    async def statements(self) -> AsyncIterator[Transaction]:
        """For reads, and writes that each stand alone."""
        await asyncio.sleep(0)  # nothing else here need yield, and a loop of queries must not hog the rest
        if self._connection.total_changes > self._changes_saved + CHANGES_TO_A_CHECKPOINT:
            self._changes_saved = self._connection.total_changes
            await self.slowly("PRAGMA wal_checkpoint(PASSIVE)")
        async with self._turn:
            yield Transaction(self._connection)

    @asynccontextmanager
    async def transaction(self) -> AsyncIterator[Transaction]:
        async with self.statements() as db:
            await db.run("BEGIN IMMEDIATE")
            try:
                yield db
                self._connection.commit()
            except BaseException:
                self._connection.rollback()
                raise

    async def slowly(self, sql: str) -> sqlite3.Row | None:
        async with self._turn:
            done = self._thread.submit(lambda: self._connection.execute(sql).fetchone())
            try:
                row: sqlite3.Row | None = await asyncio.wrap_future(done)
                return row
            finally:
                wait([done])  # if this was cancelled, the connection is not free until it ends


def moment(stored: float) -> datetime:
    return datetime.fromtimestamp(stored, UTC)

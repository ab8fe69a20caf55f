"""A bounded store of things that may be forgotten."""

from datetime import datetime

from storage.database import Transaction

KEPT = 50_000


async def get(db: Transaction, key: str, stored_after: datetime | None = None) -> str | None:
    row = await db.one(
        "SELECT value FROM cache WHERE key = ? AND stored_at > coalesce(?, -1)", key, stored_after
    )
    return row["value"] if row else None


async def delete(db: Transaction, key: str) -> None:
    await db.run("DELETE FROM cache WHERE key = ?", key)


async def put(db: Transaction, key: str, value: str, now: datetime) -> None:
    await db.run("REPLACE INTO cache VALUES (?, ?, ?)", key, value, now)


async def forget(db: Transaction, prefix: str, value: str) -> None:
    await db.run("DELETE FROM cache WHERE key GLOB ? AND value = ?", f"{prefix}*", value)


async def trim(db: Transaction, kept: int = KEPT) -> None:
    await db.run(
        "DELETE FROM cache WHERE key IN (SELECT key FROM cache ORDER BY stored_at DESC LIMIT -1 OFFSET ?)",
        kept,
    )

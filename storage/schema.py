"""Bringing a database file up to this release's format, and keeping other processes off it."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

MIGRATIONS = sorted((Path(__file__).parent / "migrations").glob("[0-9]*.sql"))
BACKUPS = "backups"


class NewerDatabaseError(Exception):
    """The file was written by a later release, and has been left untouched."""


class InUseError(Exception):
    """Another process is running on this data."""


def version_of(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def migrate(file: Path) -> None:
    """Each migration is one transaction, and a copy is kept of the file as it was."""
    with closing(sqlite3.connect(file, isolation_level=None)) as connection:
        version = version_of(connection)
        if version > len(MIGRATIONS):
            raise NewerDatabaseError(version)
        if 0 < version < len(MIGRATIONS):
            copy_database(connection, file.parent / BACKUPS / f"before-format-{version + 1}.db")
        connection.execute("PRAGMA journal_mode = WAL")
        for number, script in enumerate(MIGRATIONS[version:], version + 1):
            connection.executescript(
                f"BEGIN; {script.read_text('utf-8')} PRAGMA user_version = {number}; COMMIT;"
            )


def copy_database(source: sqlite3.Connection, target: Path) -> None:
    """A consistent copy in a single file."""
    with whole_or_not_at_all(target) as partial, closing(sqlite3.connect(partial)) as copy:
        source.backup(copy)
        copy.execute("PRAGMA journal_mode = DELETE")


@contextmanager
def whole_or_not_at_all(target: Path) -> Iterator[Path]:
    """Yields a private file to write, which then takes the target's name."""
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(target.name + ".part")
    try:
        partial.unlink(missing_ok=True)
        partial.touch(0o600)
        yield partial
        partial.replace(target)
    finally:
        partial.unlink(missing_ok=True)


@contextmanager
def sole_use(folder: Path) -> Iterator[None]:
    """SQLite's own lock works on every system, and goes when the process does, however it dies."""
    with closing(sqlite3.connect(folder / "kvalitet.lock", timeout=1, isolation_level=None)) as lock:
        try:
            lock.executescript("PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise InUseError from None
            raise
        yield

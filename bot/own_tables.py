"""The operator's own tables: `tables/<folder>/<file>.csv` in the data folder."""

import os
from pathlib import Path

from platformdirs import user_data_path

from bot.env_file import env_file_values
from bot.terminal import FatalError
from core.text import Text


def default_data_folder() -> Path:
    return user_data_path("kvalitet", appauthor=False)


def data_folder() -> Path:
    """As in `Settings`, whose import would take longer than the whole of `kvalitet ask`."""
    folder = os.environ.get("KVALITET_DATA") or env_file_values().get("KVALITET_DATA")
    try:
        return Path(folder).expanduser() if folder else default_data_folder()
    except RuntimeError as error:
        raise FatalError(Text("cli-bad-data", folder=folder or "", reason=str(error))) from None


def load_own_tables(data: Path) -> list[str]:
    """Put them in place of the built-in ones, and return their names. A faulty one is fatal."""
    files = sorted(file for file in (data / "tables").rglob("*") if file.suffix.lower() == ".csv")
    return [_load(file, file.relative_to(data / "tables").with_suffix("").as_posix()) for file in files]


def _load(file: Path, name: str) -> str:
    from bot.documents.decoding import NotTextError, decoded
    from core.standards.checking import TableError, checked_table
    from core.standards.table import use

    try:
        use(checked_table(name, decoded(file.read_bytes())))
    except (TableError, NotTextError, OSError) as error:
        cause = error.message if isinstance(error, TableError) else Text("cli-table-unreadable")
        raise FatalError(Text("cli-bad-file", file=str(file), cause=cause)) from None
    return name

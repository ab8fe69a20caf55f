"""The `.env` file, in any encoding that Notepad saves."""

import io
from pathlib import Path

from bot.terminal import FatalError
from core.text import Text

NAMES = (".env", ".env.txt")  # Notepad adds the second ending unasked


def env_file_values() -> dict[str, str]:
    """By their names in capitals."""
    if not (file := next(filter(Path.is_file, map(Path, NAMES)), None)):
        return {}
    from dotenv import dotenv_values

    from bot.documents.decoding import NotTextError, decoded

    try:
        values = dotenv_values(stream=io.StringIO(decoded(file.read_bytes())))
    except NotTextError:
        raise FatalError(Text("cli-env-encoding")) from None
    except OSError as error:
        raise FatalError(Text("cli-cannot-read", file=str(file), reason=error.strerror or "")) from None
    return {name.upper(): value for name, value in values.items() if value}

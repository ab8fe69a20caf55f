"""Signs of life for `health` and `doctor`, which run in another process. Each is the time of a file."""

import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

HEARTBEAT = "alive"  # the timed work, which needs the database, has succeeded
POLLING_BEGAN = "began"
POLL_ENDED = "polling"  # a poll has come to an end, in whatever way
POLL_SUCCEEDED = "polled"


@dataclass(frozen=True, slots=True)
class Pulse:
    folder: Path

    def beat(self, sign: str) -> None:
        with suppress(OSError):
            (self.folder / sign).touch()

    def seconds_since(self, sign: str) -> float | None:
        try:
            return time.time() - (self.folder / sign).stat().st_mtime
        except OSError:
            return None

    def stop(self) -> None:
        for sign in (HEARTBEAT, POLL_ENDED):
            (self.folder / sign).unlink(missing_ok=True)

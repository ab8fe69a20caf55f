"""A process that renders diagrams, so that the bot has the use of a second core. It ends with its input."""

import logging
import pickle
import subprocess
import sys
from contextlib import suppress

from pydantic import TypeAdapter

from bot.documents.spawning import spawn
from core.figures.shapes import Drawing

_DRAWING = TypeAdapter(Drawing)  # several times as quick as pickling its shapes

log = logging.getLogger(__name__)


class Painter:
    """For one thread at a time."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        with suppress(OSError):
            self._running()

    def _running(self) -> subprocess.Popen[bytes]:
        self._process = self._process or spawn(__name__, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        return self._process

    def render(self, drawing: Drawing) -> bytes | None:
        """None if the process has died or would not start. The next drawing starts another."""
        try:
            process = self._running()
            assert process.stdin and process.stdout
            pickle.dump(_DRAWING.dump_json(drawing), process.stdin)
            process.stdin.flush()
            png: bytes = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            log.warning("The process that draws has failed")
            self.close()
            return None
        return png

    def kill(self) -> None:
        """From any thread: it ends a `render` that hangs."""
        if process := self._process:
            process.kill()

    def close(self) -> None:
        if self._process:
            with suppress(OSError), self._process:
                self.kill()
        self._process = None


def _be_the_painter() -> None:
    from core.figures.render import render

    with suppress(EOFError, KeyboardInterrupt):
        while True:
            pickle.dump(render(_DRAWING.validate_json(pickle.load(sys.stdin.buffer))), sys.stdout.buffer)
            sys.stdout.buffer.flush()


if __name__ == "__main__":
    _be_the_painter()

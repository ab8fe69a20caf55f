"""A process that renders diagrams, so that the bot has the use of a second core. It ends with its input."""

import logging
import pickle
import subprocess
import sys
from contextlib import suppress

from pydantic import TypeAdapter

from bot.documents.helpers import start_helper
from core.figures.shapes import Drawing

_DRAWING = TypeAdapter(Drawing)  # several times as quick as pickling its shapes

log = logging.getLogger(__name__)


class Painter:
    """For one thread at a time."""

    def __init__(self) -> None:
        self._process = self._started()

    @staticmethod
    def _started() -> subprocess.Popen[bytes]:
        return start_helper(__name__, stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def render(self, drawing: Drawing) -> bytes | None:
        """None if the process has died, whether of this drawing or not. Another takes its place."""
        assert self._process.stdin and self._process.stdout
        try:
            pickle.dump(_DRAWING.dump_json(drawing), self._process.stdin)
            self._process.stdin.flush()
            png: bytes = pickle.load(self._process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            log.warning("The process that draws has ended; starting another")
            self.close()
            self._process = self._started()
            return None
        return png

    def close(self) -> None:
        with suppress(OSError), self._process:
            self._process.kill()


def _be_the_painter() -> None:
    from core.figures.render import render

    with suppress(EOFError, KeyboardInterrupt):
        while True:
            pickle.dump(render(_DRAWING.validate_json(pickle.load(sys.stdin.buffer))), sys.stdout.buffer)
            sys.stdout.buffer.flush()


if __name__ == "__main__":
    _be_the_painter()

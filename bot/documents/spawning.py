"""Starting one of our own modules as a process."""

import os
import subprocess
import sys
from pathlib import Path
from typing import IO

_PACKAGES = Path(__file__).parents[2]


def spawn(
    module: str, *arguments: str, stdin: IO[bytes] | int, stdout: IO[bytes] | int
) -> subprocess.Popen[bytes]:
    """It imports what this process would, and nothing from the working folder."""
    return subprocess.Popen(
        [sys.executable, "-P", "-m", module, *arguments],
        stdin=stdin,
        stdout=stdout,
        stderr=subprocess.DEVNULL,  # a traceback may quote what a user wrote
        env={**os.environ, "PYTHONPATH": os.pathsep.join([str(_PACKAGES), *sys.path[1:]])},
    )

"""The corpus in `tests/reading/wordings`: a file a topic, all of it model-written. A line is one of

wording → formal request [&& another] [? the keys asked] [~ what is left unread]
wording → !the cause of its refusal, or !missing and the field asked for
last request ⇒ follow-up → formal request

In a wording, `⏎` is a line break, and ` | ` parts clauses that may come in any order.
"""

from dataclasses import dataclass
from pathlib import Path

FOLDER = Path(__file__).parents[1] / "reading" / "wordings"


@dataclass(frozen=True)
class Wording:
    topic: str
    last: str
    clauses: tuple[str, ...]
    meant: str
    asked: tuple[str, ...]
    unread: str

    @property
    def text(self):
        return ", ".join(self.clauses)


def _wording(topic, line):
    typed, _, rest = line.replace("⏎", "\n").partition(" → ")
    last, _, typed = typed.rpartition(" ⇒ ")
    rest, _, unread = rest.partition(" ~ ")
    meant, _, asked = rest.partition(" ? ")
    return Wording(topic, last, tuple(typed.split(" | ")), meant, tuple(asked.split()), unread)


WORDINGS = [
    _wording(file.stem, line)
    for file in sorted(FOLDER.glob("*.txt"))
    for line in file.read_text("utf-8").splitlines()
    if line and not line.startswith("#")
]

from dataclasses import dataclass
from decimal import Decimal

from core.quantity import Number
from core.text import Phrase, glued


@dataclass(frozen=True, slots=True)
class GradeRequest:
    size: Decimal
    grade: str


def designate(request: GradeRequest) -> Phrase:
    return glued(Number(request.size), f" IT{request.grade}")

from core.quantity import amount
from core.solution import Solution
from core.text import Phrase, Text, bold, lines
from core.topics.grades.request import GradeRequest
from core.working import row_title


def summarise(solution: Solution[GradeRequest]) -> Phrase:
    step = solution["size.tolerance"]
    assert step.source
    return lines(
        bold(solution.designation),
        Text("grade-line", tolerance=step.shown, millimetres=amount(step.value)),
        Text("grade-line-interval", interval=row_title(step.source.row)),
    )

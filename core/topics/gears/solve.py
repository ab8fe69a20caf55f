from core.topics.gears.accuracy import solve_accuracy
from core.topics.gears.inspection import solve_inspection
from core.topics.gears.request import Accuracy, Request
from core.worksheet import Worksheet


def solve(request: Request, sheet: Worksheet) -> None:
    if isinstance(request, Accuracy):
        solve_accuracy(request, sheet)
    else:
        solve_inspection(request, sheet)

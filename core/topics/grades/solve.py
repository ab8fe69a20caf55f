from core.quantity import UM
from core.topics.fits.api import FitRequest, Part, ToleranceClass, designate_fit, grade_cell, refuse_undefined
from core.topics.grades.request import GradeRequest
from core.worksheet import Worksheet


def solve(request: GradeRequest, sheet: Worksheet) -> None:
    basic = [
        FitRequest(request.size, (ToleranceClass(part, "h", request.grade),))
        for part in (Part.HOLE, Part.SHAFT)
    ]
    refuse_undefined(basic[0], sheet.edition)
    cell = grade_cell(request.size, request.grade, sheet.edition)
    assert cell
    sheet.section("size").look_up("tolerance", "fit-step-it", f"IT{request.grade}", cell, UM)
    for each in basic:
        sheet.link(str(each.members[0]), designate_fit(each))

from core.quantity import Number
from core.text import Text, glued
from core.topics.fits.api import ToleranceClass, exists
from core.topics.keys.catalogue import check, standard_lengths
from core.topics.keys.joint import SLOTS, write_depths, write_joint
from core.topics.keys.request import JOINTS, KeyRequest, Kind, changed
from core.topics.keys.sizes import write_length, write_sizes
from core.topics.keys.strength import write_strength
from core.worksheet import Worksheet


def solve(request: KeyRequest, sheet: Worksheet) -> None:
    check(request)
    sheet.fact("key.kind", request.kind.value)
    sheet.fact("key.form", str(request.form))
    part = sheet.section("", Text("key-part-sizes"))
    sizes = write_sizes(part, request)
    length = write_length(part, request, sizes)
    if request.load:
        length = write_strength(sheet, request, request.load, sizes, length)
    if not length and sizes.row and sizes.row.cell("l_min"):
        lengths = standard_lengths(sizes.row)
        sheet.note(Text("key-note-no-length", least=Number(lengths[0]), most=Number(lengths[-1])))
    if request.has_fits:
        write_joint(sheet, request, sizes, length)
    elif request.kind is Kind.TAPER:
        write_depths(sheet, sizes)
    if request.load:
        sheet.link(Text("key-link-fits"), changed(request, load=None, length=length and length.value))
    elif request.has_fits:
        _link_fits(sheet, request)


def _link_fits(sheet: Worksheet, request: KeyRequest) -> None:
    solution = sheet.solution
    width = solution["key.b"]
    for name in dict.fromkeys(solution.facts[f"{slot}.width.class"] for slot in SLOTS):
        if exists(width.value, ToleranceClass.named(str(name))):
            fit = glued(width.figure, f" {name}/h9")
            sheet.link(fit, fit)
    for joint in JOINTS:
        if joint != solution.facts["joint"] and (joint != "free" or request.kind is not Kind.WOODRUFF):
            sheet.link(Text(f"key-link-{joint}"), changed(request, joint=joint))

from core.quantity import Number, amount
from core.solution import Solution
from core.text import Phrase, Text, bold, glued, lines, paragraphs
from core.topics.instruments.request import TRAVEL, Setting
from core.topics.instruments.solve import HALF, LINE, OFFSETS, fine_scale
from core.working import in_figures


def heading(solution: Solution[Setting]) -> Phrase:
    setting = solution.request
    return glued(Text(f"instrument-name-{setting.instrument}"), ": ", solution[setting.key("value")].shown)


def summarise(solution: Solution[Setting]) -> Phrase:
    setting, instrument = solution.request, solution.request.instrument
    whole, fraction, value, division = (
        solution[setting.key(name)] for name in ("whole", "fraction", "value", "division")
    )
    scales: Phrase = ""
    if vernier := setting.vernier:
        length = amount(vernier.length * setting.unit, setting.plain_style)
        scales = Text("instrument-reply-length", count=vernier.divisions, length=length)
    elif setting.has_thimble:
        scales = Text(
            f"instrument-reply-range-{instrument}", low=setting.range_start, high=setting.range_start + TRAVEL
        )
    sums = [solution[key] for key in ("reading.scale", value.key) if key in solution]
    return paragraphs(
        lines(bold(heading(solution)), Text("instrument-reply-division", division=division.shown), scales),
        lines(
            Text(f"instrument-reply-whole-{instrument}", whole=whole.shown),
            Text(f"instrument-reply-half-{'yes' if solution[HALF].value else 'no'}")
            if HALF in solution
            else "",
            Text(
                f"instrument-reply-{fine_scale(setting)}",
                line=Number(solution[LINE].value),
                fraction=fraction.shown,
            ),
            offset_line(setting),
        ),
        lines(
            *(glued(in_figures(step.formula, step.style), " = ", step.shown) for step in sums if step.formula)
        ),
    )


def offset_line(setting: Setting) -> Phrase:
    """What must be known beyond the scales, if anything."""
    if not setting.offset:
        return ""
    return Text(f"instrument-reply-{OFFSETS[setting.instrument]}", offset=amount(abs(setting.offset)))

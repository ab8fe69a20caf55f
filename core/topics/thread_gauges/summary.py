"""The short reply."""

from core.quantity import DEVIATION_MM, Number
from core.solution import Solution
from core.text import Phrase, Text, bold, lines, paragraphs, spaced
from core.topics.gauges.sides import side_lines
from core.topics.thread_gauges.sizes import GAUGES, PITCH_DIAMETERS
from core.topics.thread_gauges.solve import SIDES
from core.topics.threads.request import ThreadClass, ThreadRequest, designate


def title(request: ThreadRequest) -> Phrase:
    return Text("gauge-title", designation=designate(request))


def summarise(solution: Solution[ThreadRequest]) -> Phrase:
    gauges = (_gauge_lines(solution, zone) for zone in solution.request.classes)
    return paragraphs(lines(bold(title(solution.request)), Text("thread_gauge-line-unit")), *gauges)


def _gauge_lines(solution: Solution[ThreadRequest], zone: ThreadClass) -> Phrase:
    gauge, name = GAUGES[zone.part], spaced(Text(f"thread-part-{zone.part}"), str(zone))
    smallest, largest = (solution[f"{PITCH_DIAMETERS[zone.part]}.{end}"].figure for end in ("min", "max"))
    request = solution.request
    own = ThreadRequest(request.diameter, request.pitch, zone, None, request.lead, request.left_hand)
    return lines(
        bold(Text(f"thread_gauge-part-{gauge}")),
        Text("gauge-line-limits", name=name, min=smallest, max=largest),
        *(
            lines(side_lines(solution, f"{gauge}.{side}"), _crest_line(solution, gauge, side))
            for side in SIDES
        ),
        Text("gauge-line-marking", marking=designate(own)),
    )


def _crest_line(solution: Solution[ThreadRequest], gauge: str, side: str) -> Phrase:
    """The diameter over the crests, as on the drawing."""
    diameter, ends = ("major", ("max", "min")) if gauge == "plug" else ("minor", ("min", "max"))
    drawn, other = (solution[f"{gauge}.{side}.{diameter}.{end}"] for end in ends)
    size = spaced(drawn.figure, Number(other.value - drawn.value, DEVIATION_MM))
    return Text(f"thread_gauge-line-{diameter}", size=size)

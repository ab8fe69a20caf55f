from core.quantity import Number
from core.solution import Solution
from core.text import Phrase, Text, bold, glued, lines, listed, paragraphs
from core.topics.dimensioning import spans
from core.topics.dimensioning.request import Shaft, Span


def summarise(solution: Solution[Shaft]) -> Phrase:
    shaft = solution.request

    def figure(span: Span) -> Phrase:
        return glued(Number(spans.length(shaft, span)), "*" if span == shaft.reference else "")

    def outcome(span: Span) -> Phrase:
        key = f"{spans.key(shaft, span)}.deviation"
        deviation = glued(" ±", solution[key].figure) if key in solution else ""
        size = glued(spans.symbol(shaft, span), " = ", Number(spans.length(shaft, span)), deviation)
        return Text("drawing-line-overall" if span == shaft.overall else "drawing-line-step", size=bold(size))

    heading = lines(bold(Text(f"drawing-write-{shaft.method}")), Text(f"drawing-how-{shaft.method}"))
    sizes = lines(
        Text("drawing-line-steps", steps=listed(map(Number, shaft.steps), "; ")),
        Text("drawing-line-base", side=solution.decision("base").shown) if "base" in solution else "",
        Text("drawing-line-drawn", sizes=bold(listed(map(figure, spans.drawn(shaft)), "; "))),
        Text("drawing-line-deviation", value=Number(shaft.deviation)) if shaft.deviation else "",
        Text("drawing-footnote") if shaft.reference else "",
    )
    if shaft.is_closed:
        return paragraphs(heading, sizes, Text("drawing-why-closed"))
    return paragraphs(
        heading, sizes, lines(Text("drawing-line-resulting"), *map(outcome, spans.resulting(shaft)))
    )

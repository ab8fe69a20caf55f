from core.figures.canvas import SMALL, Canvas, Spot
from core.solution import Solution
from core.text import Text, listed
from core.topics.instruments.dial_figure import draw_dial
from core.topics.instruments.request import Setting
from core.topics.instruments.summary import heading, offset_line
from core.topics.instruments.thimble_figure import draw_thimble
from core.topics.instruments.vernier_figure import draw_vernier


def draw(solution: Solution[Setting], canvas: Canvas) -> None:
    setting = solution.request
    if setting.vernier:
        draw_vernier(setting, setting.vernier, canvas)
    elif setting.has_thimble:
        draw_thimble(setting, canvas)
    else:
        draw_dial(setting, canvas)
    canvas.title(heading(solution))
    division = solution[setting.key("division")]
    stamp = Text(
        "instrument-reply-division", division="?" if division.key in canvas.hidden else division.shown
    )
    spot = Spot(canvas.width / 2, 50 if canvas.question else 86)
    canvas.label(listed([stamp, offset_line(setting)], " · "), spot, size=SMALL, within=canvas.width - 30)

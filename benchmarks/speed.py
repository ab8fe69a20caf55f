"""Every speed figure of the operator's page: `python -m benchmarks.speed [PART …]`."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import college_size, load, reading
from benchmarks.bench import fresh_fit, typical
from benchmarks.pyplot_diagram import pyplot_png
from core.calculator import solve
from core.figures.render import render
from core.views import picture
from locales import Translator
from tests.support.process import Kvalitet

OFFERED = 105  # requests a second: above the target of 100, which an exact 100 could never show


def _ms(value):
    return f"{value * 1000:.3g} ms"


def pictures():
    def ours():
        return render(picture(solve(fresh_fit()), Translator()))

    yardstick, own = typical(lambda: pyplot_png(solve(fresh_fit())), 30), typical(ours, 100)
    largest = max(len(ours()) for _ in range(16)) // 1000
    yield f"A fresh diagram: {_ms(own)}, at most {largest} KB"
    yield f"The like by pyplot: {_ms(yardstick)}, {yardstick / own:.1f} times as long"
    reply, yardstick = load.fresh_reply_seconds(lambda: pyplot_png(solve(fresh_fit())))
    yield f"A whole fresh reply: {_ms(reply)}; {yardstick / reply:.1f} times faster than pyplot's picture"


def solving():
    yield f"Reading and solving a fit: {_ms(typical(lambda: solve(fresh_fit()), 5000))}"
    yield f"A statement of 300 characters: {_ms(reading.statement_seconds())}"
    longest, text = reading.worst()
    yield f"The worst message: {_ms(longest)}, for {text[:40]!r}…"
    with TemporaryDirectory() as folder:
        run = Kvalitet(Path(folder)).run
        yield f"kvalitet ask from a cold start: {_ms(typical(lambda: run('ask', fresh_fit()), 10))}"
        in_words = typical(lambda: run("ask", reading.STATEMENT.format(65)), 10)
        yield f"The same for the statement: {_ms(in_words)}"


def under_load():
    replies, p95 = load.steady_load(OFFERED)
    yield f"Load of {OFFERED} requests a second: {replies:.1f} replies a second, p95 {_ms(p95)}"
    yield f"30 students at once: the last is answered in {load.class_at_once():.2f} s"


def size():
    answers, timings = college_size.compare()
    for name, (small, large) in timings.items():
        yield f"{name}, {answers:,} answers stored: {_ms(large)}, {large / small:.2f} times a tenth's"


def memory():
    yield f"Memory after each 2,500 of 10,000 look-ups: {', '.join(map(str, load.memory_megabytes()))} MB"


if __name__ == "__main__":
    parts = {part.__name__: part for part in (pictures, solving, under_load, size, memory)}
    for name in sys.argv[1:] or parts:
        for line in parts[name]():
            print(line, flush=True)

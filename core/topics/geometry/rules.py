"""What a frame may not say, and what it may but had better not."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import cache

from core.quantity import Number, amount
from core.refusal import RefusalError, ambiguous, no_table, undefined
from core.standards import Cell, table
from core.text import Phrase, Text, listed
from core.topics.geometry.kinds import KINDS, RUNOUTS, TWO_WAY
from core.topics.geometry.request import Frame, designate, name, prefix

DEGREES = range(1, 17)
TABLES = ("flat", "round", "orientation", "diametral", "radial")
SMALLEST, LARGEST, LONGEST = Decimal("0.0001"), Decimal(16), Decimal(10000)
MOST_DATUMS = 3
USUAL_VALUE, USUAL_SIZE, USUAL_DEGREE = Decimal("0.02"), Decimal(50), 7


def check(frame: Frame) -> None:
    def refusal(message: Text, nearest: Frame) -> RefusalError:
        return undefined(message, [designate(nearest)])

    kind = KINDS[frame.kind]
    if any(each is not None and not SMALLEST <= each <= LARGEST for each in (frame.value, frame.overall)):
        message = Text("geometry-refuse-value", least=Number(SMALLEST), most=amount(LARGEST))
        raise refusal(message, replace(frame, value=USUAL_VALUE, overall=None))
    if any(not 1 <= side <= LONGEST for side in frame.extent):
        message = Text("geometry-refuse-extent", most=amount(LONGEST))
        raise refusal(message, replace(frame, extent=(Decimal(100),), overall=None))
    if frame.overall and frame.value and frame.overall <= frame.value:
        raise refusal(Text("geometry-refuse-overall"), replace(frame, overall=None))
    if kind.group == "form" and frame.datums:
        message = Text("geometry-refuse-form-datum", kind=name(frame))
        raise refusal(message, replace(frame, datums=(), has_dependent_datum=False))
    if (frame.is_dependent or frame.has_dependent_datum) and not kind.may_depend:
        message = Text("geometry-refuse-dependent", kind=name(frame))
        raise refusal(message, replace(frame, is_dependent=False, has_dependent_datum=False))
    if frame.is_projected and kind.group != "location":
        raise refusal(Text("geometry-refuse-projected"), replace(frame, is_projected=False))
    if frame.kind == "total_runout" and frame.direction == "given":
        raise undefined(Text("geometry-refuse-total"), [designate(replace(frame, kind="runout"))])


def tabulated(frame: Frame) -> Cell:
    """The tolerance for the frame's size and degree."""
    if frame.kind in RUNOUTS and not frame.direction:
        readings = (designate(replace(frame, direction=each)) for each in ("radial", "face"))
        raise ambiguous(Text("geometry-refuse-direction"), readings)
    if not frame.table:
        example = designate(replace(frame, value=USUAL_VALUE))
        raise no_table(Text("geometry-refuse-no-degrees", kind=name(frame)), [example])
    source = table(f"geometry/{frame.table}")
    cell = source.cell(str(frame.degree), frame.size)
    if not cell:
        most = source.rows[-1].to
        nearest = replace(frame, size=most if frame.size else source.rows[0].to, extent=())
        raise undefined(Text("geometry-refuse-range", most=amount(most)), [designate(nearest)])
    return cell


def remarks(frame: Frame) -> Iterator[Phrase]:
    kind = KINDS[frame.kind]
    if kind.needs_datum and not frame.datums:
        yield Text("geometry-note-no-datum")
    if frame.zone == "plain" and frame.kind in TWO_WAY:
        yield Text("geometry-note-no-zone", signs=listed(map(prefix, kind.zones[:2]), ", "))
    elif frame.zone not in ("plain", *kind.zones):
        usual = prefix(kind.zones[0]) if kind.zones else Text("geometry-prefix-plain")
        yield Text("geometry-note-odd-zone", sign=prefix(frame.zone), usual=usual)
    if frame.value and frame.value not in _series() and frame.value > _series()[0]:
        below = max(each for each in _series() if each < frame.value)
        above = min(each for each in _series() if each > frame.value)
        yield Text("geometry-note-series", below=Number(below), above=amount(above))


@cache
def _series() -> list[Decimal]:
    """Every value that the tables use."""
    rows = (row for each in TABLES for row in table(f"geometry/{each}").rows)
    return sorted({LARGEST, *(row[str(degree)].value for row in rows for degree in DEGREES)})

"""«какой процент соединений будет с натягом у 65 H7/n6»"""

from core.notation.cursor import Cursor
from core.quantity import DEVIATION, ZERO, amount
from core.reading import Declaration, Facts, MissingError, Notation, Parts
from core.refusal import unreadable
from core.text import Text
from core.topics.bearings.request import ACCURACIES, Ring, RingFit
from core.topics.bearings.rings import ring_cell
from core.topics.fit_design.probability import Probability, designate
from core.topics.fit_design.read.inputs import FIT, JOINT_TERMS
from core.topics.fits.api import (
    SIZE,
    SIZED_FIELDS,
    SIZED_NOTATIONS,
    ZONE,
    Deviations,
    FitRequest,
    Part,
    TypedMember,
    groups_of,
    missing_size,
    nominal,
    settled,
    take_class,
)

EXAMPLE = Probability(FitRequest.of(30, "H7", "k6"))


def _inner_ring_fit(cursor: Cursor) -> Parts | None:
    """`L0/k6` apart from its size, where L0 is no class of fits."""
    ring, _, seat = take_class(cursor), cursor.take("/"), take_class(cursor)
    return [(ZONE, TypedMember(ring)), (ZONE, TypedMember(seat))] if ring and seat else None


def _build(facts: Facts) -> list[Probability]:
    size = nominal(facts)
    groups = groups_of(facts, size)
    if not groups:
        if facts.says("clearance", "interference", "transition", "fit"):
            raise MissingError(FIT, suggestions=[designate(EXAMPLE)])
        return []
    if not size:
        raise missing_size(groups)
    fits = [settled(facts, size.value, group) for group in groups]
    if all(fit.is_fit for fit in fits):
        return [Probability(_with_ring(facts, fit)) for fit in fits]
    if len(facts.peek(SIZE)) > 1 or not facts.says("probability", "clearance", "interference"):
        return []
    raise unreadable(Text("design-needs-fit"), [designate(EXAMPLE)])


def _with_ring(facts: Facts, fit: FitRequest) -> FitRequest:
    """The zones L0 and l0 are a bearing's rings, which enter by their deviations."""
    for zone in fit.classes:
        ring = Ring.INNER if zone.part is Part.HOLE else Ring.OUTER
        is_ring = zone.letter == "l" and zone.grade in ACCURACIES
        if is_ring and (lower := ring_cell(RingFit(ring, fit.size, zone.grade))):
            facts.notes.append(Text("design-note-ring", name=str(zone), lower=amount(lower.value, DEVIATION)))
            fit = fit.having(Deviations(zone.part, ZERO, lower.value))
    return fit


DECLARATION = Declaration(
    name="probability",
    cues=("probability", "percent", "fit_design.share clearance", "fit_design.share interference"),
    fields=SIZED_FIELDS,
    notations=(*SIZED_NOTATIONS, Notation("L[0-9] ?/", _inner_ring_fit)),
    build=_build,
    carries=True,
    knows=f"{JOINT_TERMS} measured bearings.bearing",
    asks={
        "percent": "fit.*_percent",
        "fit_design.share": "fit.*_percent",
        "keys.sigma": "fit.sigma",
        "clearance": "fit.clearance_percent",
        "interference": "fit.interference_percent",
        "clearance greatest": "fit.probable_s_max",
        "clearance least": "fit.probable_s_min",
        "clearance limit": "fit.probable_s_*",
        "interference greatest": "fit.probable_n_max",
        "interference least": "fit.probable_n_min",
        "interference limit": "fit.probable_n_*",
        "clearance fit_design.most": "fit.mean",
        "interference fit_design.most": "fit.mean",
        "clearance mean": "fit.mean",
        "interference mean": "fit.mean",
    },
)

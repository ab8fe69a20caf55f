"""What a designation leaves to be inferred: its centring, and whose its classes are."""

from dataclasses import replace

from core.refusal import ambiguous
from core.text import Phrase, Text
from core.topics.fits.api import Part
from core.topics.splines.request import PARTS, SIZES, Fit, SplineRequest, designate

COARSEST_CENTRING_GRADE = 8


def settle_centring(request: SplineRequest, notes: list[Phrase]) -> SplineRequest:
    """The precise fit shows the centring when the letter is missing or a phone changed its case."""
    precise = [size for size in "dD" if _is_precise(request.fit(size))]
    if request.centring in ("d", "D") and precise and not request.fit(request.centring):
        notes.append(Text("spline-note-recentred", typed=request.centring, read=precise[0]))
        return replace(request, centring=precise[0])
    if request.centring or not (request.joint or any(request.fits)):
        return request
    if len(precise) != 1:
        readings = [designate(replace(request, centring=size)) for size in precise or SIZES]
        if not precise and any(request.fits):
            readings.reverse()  # with no precise diameter the flanks are the likeliest
        raise ambiguous(Text("spline-which-centring"), readings)
    notes.append(Text("spline-note-centring", read=precise[0]))
    return replace(request, centring=precise[0])


def _is_precise(fit: Fit) -> bool:
    return any(zone.rank <= COARSEST_CENTRING_GRADE for zone in fit.classes)


def settle_part(request: SplineRequest, part: Part | None, notes: list[Phrase]) -> SplineRequest:
    is_joint = any(len(fit.classes) == 2 for fit in request.fits)
    if part:
        if is_joint:
            notes.append(Text("spline-note-part", part=part.value))
        return request.only(part)
    if not is_joint and any(request.fits) and request.parts == PARTS:
        readings = (
            replace(request, fits=tuple(_as_part(fit, each) for fit in request.fits)) for each in PARTS
        )
        raise ambiguous(Text("spline-which-part"), map(designate, readings))
    return request


def _as_part(fit: Fit, part: Part) -> Fit:
    return Fit.of(*(replace(zone, part=part) for zone in fit.classes))

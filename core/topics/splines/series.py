"""What ГОСТ 1139 lists: the sizes of the three series and the fits."""

from dataclasses import replace
from decimal import Decimal

from core.standards import Row, table
from core.topics.fits.api import CLEARANCE_LETTERS, ToleranceClass
from core.topics.splines.request import JOINTS, SIZES, Fit, SplineRequest

# Our choice among the standard's preferred fits: a sure clearance to slide, the tightest to stay put.
USUAL_FITS = {
    ("d", "sliding"): {"d": "H7/f7", "b": "F10/f9"},
    ("d", "fixed"): {"d": "H7/js6", "b": "F8/js7"},
    ("D", "sliding"): {"D": "H7/g6", "b": "F8/f8"},
    ("D", "fixed"): {"D": "H7/js6", "b": "F8/js7"},
    ("b", "sliding"): {"b": "D9/f8"},
    ("b", "fixed"): {"b": "F8/js7"},
}
NONCENTRING_FITS = {"d": "H11", "D": "H12/a11"}


def series_row(teeth: int | Decimal, inner: Decimal, outer: Decimal) -> Row | None:
    return table("spline/series").row(z=Decimal(teeth), d=inner, D=outer)


def standard_row(request: SplineRequest) -> Row | None:
    row = series_row(request.teeth, request.inner, request.outer)
    return row if row and request.width in (None, row.number("b")) else None


def resized(request: SplineRequest, row: Row) -> SplineRequest:
    inner, outer, width = map(row.number, SIZES)
    return replace(request, teeth=int(row.text("z")), inner=inner, outer=outer, width=width)


def nearest(request: SplineRequest) -> list[SplineRequest]:
    """The standard splines that differ from the request in the fewest sizes, and then by the least."""
    wanted = {"z": Decimal(request.teeth), "d": request.inner, "D": request.outer, "b": request.width}

    def distance(row: Row) -> tuple[int, Decimal]:
        gaps = [abs(row.number(name) - size) for name, size in wanted.items() if size is not None]
        return sum(map(bool, gaps)), sum(gaps, Decimal(0))

    rows = sorted(table("spline/series").rows, key=distance)[:2]
    return [resized(request, row) for row in rows if distance(row)[0] == distance(rows[0])[0]]


def is_noncentring(centring: str, size: str) -> bool:
    return size not in (centring, "b")


def completed(request: SplineRequest) -> SplineRequest:
    """The request with a class wherever a default applies."""
    if not request.joint and not any(request.fits):
        return request
    usual = USUAL_FITS.get((request.centring, request.joint), {})
    fits = []
    for size in SIZES:
        name = NONCENTRING_FITS[size] if is_noncentring(request.centring, size) else usual.get(size)
        default = Fit.named(name).only(*request.parts) if name else Fit()
        fits.append(Fit.of(*default.classes, *request.fit(size).classes))
    return replace(request, fits=tuple(fits), part=None)


def listed_fits(centring: str, size: str, column: str) -> list[Fit]:
    """The `preferred` fits of a size, or the `others`."""
    rows = table("spline/fits").where(centring=centring, size=size)
    return [Fit.named(f"{row.text('hub')}/{shaft}") for row in rows for shaft in row.text(column).split()]


def suits(fit: Fit, joint: str) -> bool:
    return fit.shaft is not None and (fit.shaft.letter in CLEARANCE_LETTERS) == (joint == "sliding")


def standing(request: SplineRequest, size: str) -> str:
    """Whether the classes on a size are `preferred`, `listed` or `unlisted` in the standard."""
    fit = request.fit(size)
    if is_noncentring(request.centring, size):
        return "listed" if all(_is_allowed(size, zone, request.joint) for zone in fit.classes) else "unlisted"
    parts = [zone.part for zone in fit.classes]
    for column, status in (("preferred", "preferred"), ("others", "listed")):
        if any(each.only(*parts) == fit for each in listed_fits(request.centring, size, column)):
            return status
    return "unlisted"


def _is_allowed(size: str, zone: ToleranceClass, joint: str) -> bool:
    row = table("spline/noncentring").row(size=size, part=zone.part.value)
    return row is not None and any(
        str(zone) in row.text(each).split() for each in ([joint] if joint else JOINTS)
    )

"""A fit's place in the standard: its system, whether it is recommended, its like in the other system."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from core.standards import Cell, Edition, table
from core.text import Text
from core.topics.fits.classes import CLEARANCE_LETTERS, exists, typical_size
from core.topics.fits.deviations import deviations
from core.topics.fits.limits import Limits, edition_name
from core.topics.fits.request import FitRequest, ToleranceClass, designate
from core.worksheet import Worksheet, options

SYSTEMS = options("fit-system", "hole", "shaft", "both", "none")
STATUSES = options("fit-status", "preferred", "recommended", "unlisted")
# Letters that serve like purposes share a description.
_USES = {"b": "a", "cd": "c", "ef": "e", "fg": "f", "j": "js", "s": "r", "t": "r"}
_HEAVY_PRESS = ("u", "v", "x", "y", "z", "za", "zb", "zc")


@cache
def recommended_fits(edition: Edition) -> dict[tuple[str, str], Cell]:
    """The cell `status` of each listed (hole, shaft)."""
    source = table("fit/recommended_1982" if edition is Edition.OLD else "fit/recommended")
    return {(row.text("hole"), row.text("shaft")): row["status"] for row in source.rows}


def is_listed(hole: ToleranceClass, shaft: ToleranceClass) -> bool:
    return any((str(hole), str(shaft)) in recommended_fits(edition) for edition in Edition)


def write_system(sheet: Worksheet, request: FitRequest, hole: Limits, shaft: Limits) -> None:
    # K7 or N9 can have a zero deviation too, so a class is judged by its letter.
    basic_hole, basic_shaft = (
        member.letter == "h" if isinstance(member, ToleranceClass) else edge.value == 0
        for member, edge in zip(request.members, (hole.lower, shaft.upper), strict=True)
    )
    system = ("both" if basic_shaft else "hole") if basic_hole else ("shaft" if basic_shaft else "none")
    sheet.decide("system", "fit-step-system", system, SYSTEMS, Text(f"fit-because-system-{system}"))


def write_status(sheet: Worksheet, size: Decimal, hole: ToleranceClass, shaft: ToleranceClass) -> None:
    editions = list(Edition) if 1 <= size <= 500 else [Edition.CURRENT]  # the range of the 1982 lists
    if sheet.edition not in editions:
        return
    cells = {edition: recommended_fits(edition).get((str(hole), str(shaft))) for edition in editions}
    cell = cells[sheet.edition]
    caveat = None if cell else Text("step-trust-single-source")
    sheet.decide(
        "status", "fit-step-status", cell.text if cell else "unlisted", STATUSES, caveat, source=cell
    )
    if not cell and cells.get(sheet.edition.other):
        sheet.note(Text("fit-note-listed-elsewhere", edition=edition_name(sheet.edition.other)))


def write_like_fit(sheet: Worksheet, request: FitRequest) -> None:
    """The letters change places and the grades stay: H7/k6 becomes K7/h6."""
    hole, shaft = request.classes
    if like := _like_fit(typical_size(request.size), hole, shaft, sheet.edition):
        sheet.decide("like", "fit-step-like", like.name, like.options, Text("fit-because-like"))
        sheet.fact("like_clearances", "same" if like.has_same_clearances else "different")
        sheet.link(like.name, designate(FitRequest(request.size, like.classes)))


class _LikeFit(NamedTuple):
    classes: tuple[ToleranceClass, ToleranceClass]
    name: str
    options: Mapping[str, str]  # with the wrong ways to make it
    has_same_clearances: bool


@lru_cache(maxsize=1024)
def _like_fit(
    size: Decimal, hole: ToleranceClass, shaft: ToleranceClass, edition: Edition
) -> _LikeFit | None:
    like = replace(hole, letter=shaft.letter), replace(shaft, letter=hole.letter)
    if (hole.letter == "h") == (shaft.letter == "h") or not all(exists(size, zone, edition) for zone in like):
        return None
    name = f"{like[0]}/{like[1]}"
    grades_moved = f"{like[0].written_letter}{shaft.grade}/{like[1].written_letter}{hole.grade}"
    case_kept = f"{shaft.written_letter}{hole.grade}/{hole.written_letter}{shaft.grade}"
    offered = {each: each for each in sorted({name, grades_moved, case_kept})}
    return _LikeFit(
        like, name, offered, _clearances(size, *like, edition) == _clearances(size, hole, shaft, edition)
    )


def _clearances(
    size: Decimal, hole: ToleranceClass, shaft: ToleranceClass, edition: Edition
) -> tuple[Decimal, Decimal]:
    (hole_upper, hole_lower), (shaft_upper, shaft_lower) = (
        deviations(size, zone, edition) for zone in (hole, shaft)
    )
    return hole_upper - shaft_lower, hole_lower - shaft_upper


def usual_kind(letter: str) -> str:
    """The kind of fit that a letter mostly gives with a basic part. Only the limits can say for sure."""
    if letter in CLEARANCE_LETTERS:
        return "clearance"
    return "transition" if letter in ("js", "j", "k", "m", "n") else "interference"


def typical_use(request: FitRequest, kind: str) -> Text:
    letters = [zone.letter for zone in request.classes]
    if len(letters) == 2 and "h" in letters:
        letter = letters[1] if letters[0] == "h" else letters[0]
        coarse = max(zone.rank for zone in request.classes) >= 10
        if usual_kind(letter) == kind and coarse and kind == "clearance":
            return Text("fit-use-coarse")
        if usual_kind(letter) == kind and not coarse:
            return Text(f"fit-use-{'u' if letter in _HEAVY_PRESS else _USES.get(letter, letter)}")
    return Text(f"fit-use-{kind}")

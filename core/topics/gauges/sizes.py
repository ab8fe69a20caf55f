"""The formulas of ГОСТ 24853. The solver and the typical mistakes both build on them."""

from dataclasses import dataclass

from core.formula import Term
from core.topics.fits.api import Part

GAUGES = {Part.HOLE: "plug", Part.SHAFT: "snap"}
# The limit that a drawing gives: the one with most metal on the gauge.
DRAWN_LIMIT = {"plug": "max", "snap": "min", "ring": "min", "check": "max"}


@dataclass(frozen=True, slots=True)
class Basis:
    """What the gauges of one part are worked out from."""

    is_hole: bool
    go_limit: Term  # the part's limit with most metal
    nogo_limit: Term
    shift: Term  # Z
    wear: Term  # Y
    safety: Term | None  # α, over 180 mm
    half: Term  # half the gauge's own tolerance
    check_half: Term | None = None

    def formulas(self) -> dict[str, Term]:
        """Each limit of each gauge, by its key."""
        go = _moved(self.go_limit, self.shift, up=self.is_hole)
        nogo = _moved(self.nogo_limit, self.safety, up=not self.is_hole)
        worn = _moved(_moved(self.go_limit, self.wear, up=not self.is_hole), self.safety, up=self.is_hole)
        gauge = "plug" if self.is_hole else "snap"
        found = {**about(f"{gauge}.go", go, self.half), f"{gauge}.go.worn": worn}
        found |= about(f"{gauge}.nogo", nogo, self.half)
        if self.check_half:
            for side, middle in (("go", go), ("nogo", nogo), ("wear", worn)):
                found |= about(f"check.{side}", middle, self.check_half)
        return found


def about(key: str, middle: Term, half: Term) -> dict[str, Term]:
    """The limits of a zone that lies evenly about its middle."""
    return {f"{key}.max": middle + half, f"{key}.min": middle - half}


def _moved(size: Term, by: Term | None, up: bool) -> Term:
    if by is None:
        return size
    return size + by if up else size - by

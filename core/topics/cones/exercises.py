from collections.abc import Iterator
from decimal import Decimal
from random import Random

from core.solution import Solution
from core.topic import Problem, Skill
from core.topics.cones.request import AngleRequest, ConeRequest, Request
from core.topics.fits.api import EXTREMES, ToleranceClass

TAPERS = (3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 30, 50)
DIAMETERS = (15, 20, 24, 28, 32, 36, 40, 45, 56, 63, 72, 85, 100)
LENGTHS = (12, 14, 20, 22, 30, 36, 45, 50, 60, 70, 80, 90, 120, 150, 200)
BORDERS = (16, 25, 40, 63, 100, 160)
FITS = {
    1: ("H8/h8", "H7/h7", "H9/h9"),
    2: ("H7/k7", "H8/k8", "H6/m6", "H7/n7"),
    3: ("H7/f7", "H8/e8", "H7/s7", "H6/p6", "H8/u8"),
}
EDGES = ("hole.upper", "hole.lower", "shaft.upper", "shaft.lower")
BASE = ("base.max", "base.min", "base.tolerance")
TOLERANCE = ("angle.tolerance_urad", "angle.linear")
LIMITS = ("angle.max_arcsec", "angle.min_arcsec")


def _taper(random: Random) -> tuple[Decimal, Decimal]:
    return Decimal(1), Decimal(random.choice(TAPERS))


def _angle(random: Random, level: int) -> Problem[Request]:
    degree = random.randint(6, 12)
    length = Decimal(random.choice(LENGTHS + BORDERS if level > 1 else LENGTHS))
    if level == 1:
        return Problem(AngleRequest(degree, length), ("angle.linear",), ("angle.tolerance_urad",))
    if level == 2:
        return Problem(AngleRequest(degree, length), TOLERANCE)
    nominal = Decimal(random.choice((15, 20, 30, 45, 60, 75, 90, 120)) * 3600)
    request = AngleRequest(degree, length, nominal, random.choice("+−"))
    limit = LIMITS[request.side == "−"]
    return Problem(request, (*TOLERANCE, "angle.tolerance_arcsec", limit))


def _shape(random: Random, level: int) -> Problem[Request]:
    large, taper = Decimal(random.choice(DIAMETERS[3:])), _taper(random)
    difference = random.randint(2, max(3, min(12, 160 // int(taper[1]))))
    length = difference * taper[1]
    if level == 2:
        return Problem(ConeRequest(large, None, length, taper), ("cone.small",), pictured=("cone.small",))
    asks = ("cone.k",) if level == 1 else ("cone.k", "cone.angle_arcsec", "cone.half_angle_arcsec")
    return Problem(ConeRequest(large, large - difference, length), asks, pictured=asks)


def _classes(random: Random, level: int) -> tuple[ToleranceClass, ...]:
    return tuple(map(ToleranceClass.named, random.choice(FITS[level]).split("/")))


def _axial(random: Random, level: int) -> Problem[Request]:
    zone = random.choice(_classes(random, level))
    request = ConeRequest(Decimal(random.choice(DIAMETERS)), taper=_taper(random), classes=(zone,))
    edges = f"{zone.part}.upper", f"{zone.part}.lower"
    asks = tuple(f"{zone.part}.axial.{key}" for key in ("upper", "lower", "tolerance"))
    return Problem(request, edges + asks) if level == 3 else Problem(request, asks, edges)


def _base(random: Random, level: int) -> Problem[Request]:
    size, base = Decimal(random.choice(DIAMETERS)), Decimal(random.choice((8, 10, 12, 15, 20, 25)))
    request = ConeRequest(size, taper=_taper(random), classes=_classes(random, level), base=base)
    return Problem(request, EDGES + BASE) if level == 3 else Problem(request, BASE, EDGES)


def _grade(random: Random, level: int) -> Problem[Request]:
    size, length = Decimal(random.choice(DIAMETERS[4:])), Decimal(random.choice(LENGTHS[2:11]))
    request = ConeRequest(size, None, length, _taper(random), degree=random.randint(6, 11))
    asks = ("angle.tolerance_urad", "angle.diametral", "cone.grade")
    stated = {1: 2, 2: 1, 3: 0}[level]
    return Problem(request, asks[stated:], asks[:stated])


def homework(solution: Solution[Request]) -> Iterator[str]:
    """Only what is worked out or looked up; a joint leaves out the shape, as the practicals do."""
    if isinstance(solution.request, AngleRequest):
        keys = [*TOLERANCE, "angle.tolerance_arcsec", *LIMITS]
    else:
        keys = ["angle.tolerance_urad", "angle.diametral", "cone.grade"]
        if "base.max" in solution:
            limits = (f"{part}.{key}" for part in ("hole", "shaft") for key in ("max", "min"))
            gaps = (f"fit.{key}" for key in EXTREMES[solution.decision("fit.kind").value])
            yield from (key for key in (*keys, *EDGES, *limits, *gaps, *BASE) if key in solution)
            return
        shape = (f"cone.{key}" for key in ("large", "small", "length", "angle_arcsec", "half_angle_arcsec"))
        yield from (key for key in shape if key in solution and solution[key].formula)
        names = ("upper", "lower", "axial.upper", "axial.lower", "axial.tolerance")
        keys += [f"{part}.{name}" for part in ("hole", "shaft") for name in names]
    yield from (key for key in keys if key in solution)


SKILLS = (
    Skill("shape", "cones", _shape),
    Skill("angle", "cones", _angle),
    Skill("axial", "cones", _axial),
    Skill("base", "cones", _base),
    Skill("grade", "cones", _grade),
)

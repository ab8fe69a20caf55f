"""The limits of one part and the clearances of two. Every joint of the course is built on these."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from core.quantity import MM, SIZE, Number, Style, aligned, amount
from core.solution import Decision, Solution, Step
from core.standards import Edition
from core.text import Phrase, Text, glued
from core.topics.fits.classes import exists
from core.topics.fits.deviations import deviations, write_deviations
from core.topics.fits.request import Part, ToleranceClass
from core.worksheet import Worksheet, options

KINDS = options("fit-kind", "clearance", "transition", "interference")


@dataclass(frozen=True, slots=True)
class Limits:
    """The steps of one part."""

    nominal: Step
    upper: Step
    lower: Step
    max: Step
    min: Step
    tolerance: Step

    @classmethod
    def of(cls, solution: Solution[Any], prefix: str) -> "Limits":
        return cls(*(solution[f"{prefix}.{name}"] for name in cls.__slots__))


def size_symbol(part: Part) -> str:
    return {Part.HOLE: "D", Part.SHAFT: "d", Part.SIZE: "L"}[part]


def write_class(sheet: Worksheet, size: Decimal, zone: ToleranceClass, symbol: str | None = None) -> Limits:
    """All the steps of a size with a tolerance class."""
    nominal = write_nominal(sheet, size, symbol or size_symbol(zone.part))
    upper, lower = write_deviations(sheet, size, zone)
    sheet.fact("class", str(zone))
    _compare_editions(sheet, size, zone)
    return write_limits(sheet, nominal, upper, lower)


def write_nominal(sheet: Worksheet, size: Decimal, symbol: str) -> Step:
    return sheet.given("nominal", "step-nominal", symbol, size, MM)


def write_limits(sheet: Worksheet, nominal: Step, upper: Step, lower: Step) -> Limits:
    symbol = nominal.symbol
    style = aligned(SIZE if upper.style.unit == "um" else MM, nominal.value, upper.value, lower.value)
    largest = sheet.work("max", "step-max", f"{symbol}max", nominal + upper, style)
    smallest = sheet.work("min", "step-min", f"{symbol}min", nominal + lower, style)
    tolerance = sheet.work(
        "tolerance", "step-tolerance", f"T{symbol}", upper - lower, Style(upper.style.unit)
    )
    if smallest.value <= 0:
        sheet.note(Text("fit-note-vanishes"))
    return Limits(nominal, upper, lower, largest, smallest, tolerance)


def write_means(sheet: Worksheet, limits: Limits) -> None:
    symbol = "Em" if limits.upper.symbol.isupper() else "em"
    middle = (limits.upper + limits.lower) / 2
    sheet.work("mean_deviation", "step-mean-deviation", symbol, middle, limits.upper.style)
    sheet.work(
        "mean", "step-mean", f"{limits.nominal.symbol}m", (limits.max + limits.min) / 2, limits.max.style
    )


def _compare_editions(sheet: Worksheet, size: Decimal, zone: ToleranceClass) -> None:
    other = sheet.edition.other
    if zone.letter != "js" and size <= 500:
        return
    if not exists(size, zone, other):
        sheet.note(Text("fit-note-old-only", name=str(zone)))
    elif (theirs := deviations(size, zone, other)) != deviations(size, zone, sheet.edition):
        key = "gost_1982" if other is Edition.OLD else "gost_2013"
        sheet.fact(f"{key}.upper", theirs[0])
        sheet.fact(f"{key}.lower", theirs[1])
        figures = deviation_pair(*theirs, Style("um", signed=True))
        sheet.note(Text("fit-note-edition", edition=edition_name(other), name=str(zone), deviations=figures))


def edition_name(edition: Edition) -> Text:
    return Text(f"fit-edition-{edition}")


def deviation_pair(upper: Decimal, lower: Decimal, style: Style) -> Phrase:
    """`+21 / 0 мкм`, or `±10,5 мкм`"""
    if upper == -lower:
        return glued("±", amount(upper, replace(style, signed=False)))
    return glued(Number(upper, style), " / ", amount(lower, style))


def kind_of(least_clearance: Decimal, most_clearance: Decimal) -> str:
    if least_clearance >= 0:
        return "clearance"
    return "interference" if most_clearance <= 0 else "transition"


def write_fit(sheet: Worksheet, hole: Limits, shaft: Limits) -> Decision:
    """The kind of fit, found from the limits alone, with its clearances and interferences."""
    most, least = hole.upper - shaft.lower, hole.lower - shaft.upper
    kind = kind_of(least.value, most.value)
    edges = hole.upper, hole.lower, shaft.upper, shaft.lower
    decision = sheet.decide("kind", "fit-step-kind", kind, KINDS, Text(f"fit-because-{kind}"), edges)
    style = Style(hole.upper.style.unit)
    formulas = {
        "s_max": ("Smax", most),
        "s_min": ("Smin", least),
        "n_max": ("Nmax", shaft.upper - hole.lower),
        "n_min": ("Nmin", shaft.lower - hole.upper),
    }
    first, second = (
        sheet.work(key, f"fit-step-{key}", *formulas[key], style) for key in EXTREMES[decision.value]
    )
    if decision.value != "transition":
        middle, letter = (first + second) / 2, first.symbol[0]
    elif first.value >= second.value:
        middle, letter = (first - second) / 2, "S"
    else:
        middle, letter = (second - first) / 2, "N"
    sheet.work("mean", f"fit-step-mean-{letter.lower()}", f"{letter}m", middle, style)
    symbol = {"clearance": "TS", "interference": "TN", "transition": "TSN"}[decision.value]
    sheet.work("tolerance", "fit-step-tolerance", symbol, hole.tolerance + shaft.tolerance, style)
    sheet.fact("max_clearance", most.value)
    sheet.fact("min_clearance", least.value)
    sheet.fact("mean_clearance", (most.value + least.value) / 2)
    return decision


# The two steps that bound each kind of fit.
EXTREMES = {
    "clearance": ("s_max", "s_min"),
    "transition": ("s_max", "n_max"),
    "interference": ("n_max", "n_min"),
}

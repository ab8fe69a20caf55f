"""Finding the number of teeth and the flank tolerances."""

from decimal import Decimal
from functools import cache

from core.standards import Cell, Row, table

DEGREES = range(7, 12)


def teeth_cell(diameter: Decimal, module: Decimal) -> Cell | None:
    column = next((name for name in table("involute/teeth").columns[1:] if Decimal(name) == module), "")
    return table("involute/teeth").cell(column, D=diameter)


@cache
def standard_sizes() -> list[tuple[Decimal, Decimal]]:
    """Every pair of a diameter and a module that has a number of teeth."""
    source = table("involute/teeth")
    return [
        (row.number("D"), Decimal(module))
        for row in source.rows
        for module in source.columns[1:]
        if row.cell(module)
    ]


def nearest_sizes(diameter: Decimal, module: Decimal) -> list[tuple[Decimal, Decimal]]:
    """The nearest pair that keeps the diameter, and the nearest that keeps the module, as far as may be."""
    sizes = standard_sizes()
    by_diameter = min(sizes, key=lambda each: (abs(each[0] - diameter), abs(each[1] - module)))
    by_module = min(sizes, key=lambda each: (abs(each[1] - module), abs(each[0] - diameter)))
    return list(dict.fromkeys((by_diameter, by_module)))


def flank_row(name: str, module: Decimal, pitch_diameter: Decimal) -> Row | None:
    """The row of `tolerances` or `deviations`."""
    rows = table(f"involute/{name}").where(pitch_diameter)
    return next((row for row in rows if row.number("module_from") <= module <= row.number("module_to")), None)


def shaft_letters() -> tuple[str, ...]:
    return tuple(name for name in table("involute/deviations").columns if len(name) == 1)

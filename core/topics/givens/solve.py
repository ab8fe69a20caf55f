from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from core.quantity import SIZE, UM, ZERO, Number, Style, aligned, amount, exact
from core.reading import Field, MissingError
from core.refusal import undefined, unreadable
from core.solution import Solution, Step
from core.standards import Edition
from core.text import Phrase, Text, glued, listed
from core.topics.fits.api import (
    EXTREMES,
    KINDS,
    Deviations,
    FitRequest,
    Part,
    ToleranceClass,
    designate_fit,
    deviations,
    grade_cell,
    kind_of,
    refuse_undefined,
    write_deviations,
    write_verdicts,
)
from core.topics.givens.relations import Relation, plan, relations_of
from core.topics.givens.request import BASIC_EDGE, NOMINAL, SIZES, Givens, designate, symbol
from core.worksheet import Worksheet

_CLEARANCES = ("s_max", "s_min", "n_max", "n_min", "s_mean", "n_mean")


def solve(request: Givens, sheet: Worksheet) -> None:
    relations, stated = relations_of(request), _stated(request, sheet.edition)
    values = _all_values(request, relations, stated)
    wanting = _wanting(request, relations, stated)
    order = plan(relations, stated, _unwanted(values))
    if not order and not request.measured:
        raise MissingError(Field("givens"), Text("givens-not-enough", wanted=wanting))
    writer = _Writer(request, sheet, values)
    writer.write_givens(stated)
    for name, relation in order:
        writer.work(name, relation)
    if "fit.s_max" in values and "fit.s_min" in values:
        _write_kind(sheet.section("fit", Text("fit-part-fit")), values)
    if request.measured:
        _write_inspection(sheet, request, writer.steps)
    if whole := as_fit(sheet.solution):
        sheet.solution.restated = _as_request(whole)
        sheet.link(Text("givens-link-fit" if whole.is_fit else "givens-link-size"), designate_fit(whole))
    elif wanting:
        sheet.note(Text("givens-note-wanting", wanted=wanting))
        for size in likely_nominals(request):
            with_size = replace(request, figures=((NOMINAL, size), *request.figures))
            sheet.link(Text("givens-link-nominal", size=Number(size)), designate(with_size))


def _as_request(whole: FitRequest) -> str:
    """`hole 75 +0.042 +0 / shaft 75 +0.07 +0.05`"""
    return " / ".join(
        f"{each.part} {exact(whole.size)} {each.upper.normalize():+f} {each.lower.normalize():+f} mm"
        for each in whole.members
        if isinstance(each, Deviations)
    )


def as_fit(solution: Solution[Any]) -> FitRequest | None:
    """The size or fit as a drawing would have it, if all of that is known."""
    parts = solution.request.parts
    if not all(f"{part}.{name}" in solution for part in parts for name in (NOMINAL, "upper", "lower")):
        return None
    edges = ((part, solution[f"{part}.upper"].value, solution[f"{part}.lower"].value) for part in parts)
    members = tuple(Deviations(*each, solution.request.unit) for each in edges)
    return FitRequest(solution[f"{parts[0]}.{NOMINAL}"].value, members)


def likely_nominals(request: Givens) -> list[Decimal]:
    """The whole size that the limits lie around, where none is given."""
    figures = dict(request.figures)
    limits = [value for name, value in figures.items() if name.rpartition(".")[2] in SIZES]
    return [] if NOMINAL in figures else sorted({Decimal(round(each)) for each in limits} - {ZERO})[:2]


def _stated(request: Givens, edition: Edition) -> dict[str, Decimal]:
    """The given figures, and those that the system, a class or a grade stands for."""
    stated = dict(request.figures)
    for name, value in _implied(request, edition):
        if stated.setdefault(name, value) != value:
            raise _contradiction(request, name, stated[name], value, Text("givens-by-standard"))
    return stated


def _implied(request: Givens, edition: Edition) -> Iterator[tuple[str, Decimal]]:
    if request.basic:
        yield BASIC_EDGE[request.basic], ZERO
    size = dict(request.figures).get(NOMINAL, ZERO)
    graded = tuple(ToleranceClass(part, "h", grade) for part, grade in request.grades)
    for zone in (*request.classes, *graded):
        refuse_undefined(FitRequest(size, (zone,)), edition)
        upper, lower = deviations(size, zone, edition)
        if zone in request.classes:
            yield from ((f"{zone.part}.upper", upper), (f"{zone.part}.lower", lower))
        else:
            yield f"{zone.part}.tolerance", upper - lower


def _all_values(request: Givens, relations: list[Relation], stated: dict[str, Decimal]) -> dict[str, Decimal]:
    """Every quantity that follows. Refuses figures that contradict each other or make no part."""
    values = dict(stated)
    sources = {name: {name} for name in stated}
    for name, relation in plan(relations, stated):
        values[name] = relation.solved_for(name, values)
        sources[name] = set().union(*(sources[each] for each in relation.names if each != name))
    for relation in (each for each in relations if set(each.names) <= values.keys()):
        name = next((each for each in relation.names if each in stated), relation.names[0])
        if (found := relation.solved_for(name, values)) != values[name]:
            behind = set().union(*(sources[each] for each in relation.names if each != name))
            raise _contradiction(
                request,
                name,
                values[name],
                found,
                listed(_symbol(request, each) for each in stated if each in behind),
            )
    for name, value in values.items():
        if name.rpartition(".")[2] in ("tolerance", NOMINAL, *SIZES) and value <= 0:
            figure = glued(_symbol(request, name), " = ", amount(value, request.style(name)))
            raise undefined(Text("givens-not-positive", figure=figure))
    return values


def _symbol(request: Givens, name: str) -> str:
    return symbol(f"{request.parts[0]}.{name}" if name == NOMINAL else name)


def _contradiction(request: Givens, name: str, one: Decimal, other: Decimal, source: Phrase) -> Exception:
    figures = {"one": amount(one, request.style(name)), "other": amount(other, request.style(name))}
    return undefined(Text("givens-contradiction", symbol=_symbol(request, name), source=source, **figures))


def _unwanted(values: dict[str, Decimal]) -> set[str]:
    """A negative clearance is told as an interference, and the other way round."""
    names = {f"fit.{name}" for name in _CLEARANCES} & values.keys()
    unwanted = {name for name in names if values[name] < 0}
    zeros = {"fit.n_max", "fit.s_max", "fit.n_mean"}  # a zero is the least of either
    return unwanted | {name for name in names & zeros if not values[name]}


def _wanting(request: Givens, relations: list[Relation], stated: dict[str, Decimal]) -> Phrase:
    """What else would determine the rest, the likeliest to be at hand first."""
    known, wanted = set(stated), list[Phrase]()
    parts = request.parts
    for name in (NOMINAL, *(f"{part}.{each}" for each in ("tolerance", "lower") for part in parts)):
        if name not in known | {found for found, _ in plan(relations, known)}:
            is_first_edge = len(parts) > 1 and name == BASIC_EDGE[Part.HOLE]
            what = "size.lower" if len(parts) == 1 and name.endswith("lower") else name
            wanted.append(Text(f"givens-wants-{'system' if is_first_edge else what.replace('.', '-')}"))
            known.add(name)
    return listed(wanted, "; ") if wanted else ""


class _Writer:
    def __init__(self, request: Givens, sheet: Worksheet, values: dict[str, Decimal]) -> None:
        self.request = request
        self.sheet = sheet
        self.steps: dict[str, Step] = {}
        sizes = (value for name, value in values.items() if name.rpartition(".")[2] in ("max", "min"))
        self.size_style = aligned(SIZE if request.unit == "um" else Style("mm"), *sizes)
        self.is_transition = values.get("fit.s_max", ZERO) > 0 < values.get("fit.n_max", ZERO)
        self.is_tight = values.get("fit.n_min", Decimal(-1)) >= 0

    def write_givens(self, stated: dict[str, Decimal]) -> None:
        request, given = self.request, Text("givens-section-given")
        for name, value in request.figures:
            for key in [f"{part}.{name}" for part in request.parts] if name == NOMINAL else [name]:
                step = self.sheet.section("", given).given(*self._describe(key), value, self._style(key))
                self.steps.setdefault(name, step)
        for zone in request.classes:
            part = self.sheet.section(zone.part, glued(zone.part.label, f" {zone}"))
            edges = write_deviations(part, stated[NOMINAL], zone)
            self.steps.update((step.key, step) for step in edges)
        found = self.sheet.section("", Text("givens-section-found"))
        for owner, grade in request.grades:
            cell = grade_cell(stated[NOMINAL], grade, self.sheet.edition)
            assert cell
            self.steps[f"{owner}.tolerance"] = found.look_up(*self._describe(f"{owner}.tolerance"), cell, UM)
        if request.basic and (name := BASIC_EDGE[request.basic]) not in self.steps:
            rule = Text(f"fit-rule-basic-{request.basic}")
            self.steps[name] = found.given(*self._describe(name), ZERO, self._style(name), rule)

    def work(self, name: str, relation: Relation) -> None:
        found, formula = (
            self.sheet.section("", Text("givens-section-found")),
            relation.solved_for(name, self.steps),
        )
        for key in [f"{part}.{name}" for part in self.request.parts] if name == NOMINAL else [name]:
            self.steps.setdefault(name, found.work(*self._describe(key), formula, self._style(key)))

    def _style(self, name: str) -> Style:
        return self.size_style if name.rpartition(".")[2] in SIZES else self.request.style(name)

    def _describe(self, name: str) -> tuple[str, str, str]:
        """The step's key, title and symbol, as the topic of fits has them."""
        owner, _, quantity = name.partition(".")
        if owner != "fit" and len(self.request.parts) > 1:  # the steps of the two parts alternate
            return name, f"givens-step-{owner}-{quantity.replace('_', '-')}", symbol(name)
        if owner != "fit":
            return name, f"step-{quantity.replace('_', '-')}", symbol(name)
        if quantity.endswith("_mean"):
            key = "fit.mean" if "fit.mean" not in self.sheet.solution else name
            return key, f"fit-step-mean-{quantity[0]}", symbol(name)
        tolerance = "TSN" if self.is_transition else "TN" if self.is_tight else "TS"
        return name, f"fit-step-{quantity}", tolerance if quantity == "tolerance" else symbol(name)


def _write_kind(sheet: Worksheet, values: dict[str, Decimal]) -> None:
    kind = kind_of(values["fit.s_min"], values["fit.s_max"])
    extremes = (sheet.solution[f"fit.{name}"] for name in EXTREMES[kind])
    sheet.decide("kind", "fit-step-kind", kind, KINDS, Text(f"fit-because-{kind}"), extremes)
    for key, name in (("max", "s_max"), ("min", "s_min"), ("mean", "s_mean")):
        sheet.fact(f"{key}_clearance", values[f"fit.{name}"])


def _write_inspection(sheet: Worksheet, request: Givens, steps: dict[str, Step]) -> None:
    (part,) = request.parts
    if f"{part}.max" not in steps or f"{part}.min" not in steps:
        raise unreadable(Text("givens-no-limits"))
    inspection = sheet.section("", Text("fit-part-inspection"))
    write_verdicts(inspection, part, steps[f"{part}.max"], steps[f"{part}.min"], request.measured)

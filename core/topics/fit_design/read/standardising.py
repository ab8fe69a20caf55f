"""«какому полю допуска соответствует вал 40 -0,025 -0,05»"""

from core.reading import Declaration, Facts, MissingError
from core.text import Text
from core.topics.fit_design.read.inputs import JOINT_TERMS, require_part, says_together
from core.topics.fit_design.standardising import Standardising, designate
from core.topics.fits.api import (
    DEVIATION,
    GRADE,
    SIZE,
    SIZED_FIELDS,
    SIZED_NOTATIONS,
    TypedDeviations,
    groups_of,
    nominal,
    settled,
)

_SEEKS = ("find", "choose", "standard", "fit_design.which", "fit_design.nearest", "fit_design.correspond")
_CONVERTS = ("fit_design.esdp", "fits.convert", "fit_design.named")


def _build(facts: Facts) -> list[Standardising]:
    size = nominal(facts)
    groups = groups_of(facts, size)
    if size and not groups and facts.says(*_CONVERTS) and facts.says("standard", "fit_design.esdp"):
        raise MissingError(DEVIATION, Text("design-form-standardise-deviations"))
    in_figures = [
        group
        for group in groups
        if any(isinstance(each.tolerance, TypedDeviations) for each in group.members)
    ]
    if not in_figures or not _seeks_a_class(facts):
        return []
    if not size:
        raise MissingError(SIZE)
    given = [settled(facts, size.value, group) for group in in_figures]
    for request in given:
        require_part(request, lambda each: designate(Standardising(each)))
    return list(map(Standardising, given))


def _seeks_a_class(facts: Facts) -> bool:
    """«какое поле допуска» does, but «найти размеры и начертить поле допуска» does not."""
    if facts.says(*_CONVERTS) or (facts.says("grade") and not facts.peek(GRADE)):
        return True
    if facts.says("fit_design.which_fit"):
        return not facts.says("clearance", "interference", "transition")
    if facts.says("fit_design.correspond") and facts.says("fit"):
        return True
    return says_together(facts, _SEEKS, ("zone", "class")) or says_together(facts, ("standard",), ("fit",))


DECLARATION = Declaration(
    name="standardise",
    cues=(
        *("grade", "zone", "class", "standard fit", "fit_design.correspond fit"),
        *("fit_design.esdp", "fit_design.named", "fit_design.which_fit", "fits.convert standard"),
    ),
    fields=SIZED_FIELDS,
    notations=SIZED_NOTATIONS,
    build=_build,
    knows=JOINT_TERMS,
    asks={"grade": "hole.grade shaft.grade"},
)

"""«перевести посадку 40 H7/f7 в систему вала»: the same letter and grades on the other basic part."""

from dataclasses import replace

from core.reading import Declaration, Facts
from core.topics.fit_design.composing import Composing
from core.topics.fit_design.read.inputs import BASIS, JOINT_TERMS
from core.topics.fits.api import QUESTIONS, SIZE, SIZED_NOTATIONS, ZONE, sized


def _build(facts: Facts) -> list[Composing]:
    if len(facts.peek(ZONE)) != 2:
        return []
    fit = sized(facts)
    zones = {zone.part: zone for zone in fit.classes}
    for basis in facts.values(BASIS) if len(zones) == 2 else ():
        own, other = zones[basis], zones[basis.mate]
        if other.letter == "h" and own.letter != "h":
            return [Composing(fit.size, replace(own, letter="h"), replace(other, letter=own.letter))]
    return []


DECLARATION = Declaration(
    name="rebase",
    cues=(("fit_design.convert", BASIS), ("fit_design.equivalent", BASIS)),
    fields=(SIZE, BASIS),
    notations=SIZED_NOTATIONS,
    build=_build,
    knows=JOINT_TERMS,
    asks=QUESTIONS,
)

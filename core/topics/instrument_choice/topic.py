from collections.abc import Iterator
from typing import Any

from core.solution import Link, Solution
from core.text import Text
from core.topic import Field, Form, Topic, offered
from core.topics import fits
from core.topics.fits.api import FitRequest, Part
from core.topics.instrument_choice import NAME
from core.topics.instrument_choice.exercises import SECTION, SKILLS, homework
from core.topics.instrument_choice.figure import draw
from core.topics.instrument_choice.mistakes import slips
from core.topics.instrument_choice.read import read
from core.topics.instrument_choice.request import ChoiceRequest, designate
from core.topics.instrument_choice.solve import grade_of, permitted_cell, solve
from core.topics.instrument_choice.summary import summarise

SIZE = Field("size", "instrument {}")
ZONE = Field("class", " {}", offered("H7", "H8", "H11", "h6", "k6", "d9"))
FIT = Field("fit", " {}", offered("H7/g6", "H7/k6", "H7/p6", "H8/f7", "H9/d9", "H11/d11"))
PROPOSED = Field("instrument", ", {}", offered("ШЦ-I", "МК", "МР", "СР", "НИ", "НМ"))
FORMS = (
    Form("part", SECTION, (SIZE, ZONE), ("30", "H7")),
    Form("fit", SECTION, (SIZE, FIT), ("200", "H7/p6")),
    Form("verdict", SECTION, (SIZE, ZONE, PROPOSED), ("40", "k6", "МК 25-50")),
)


def follows(solution: Solution[Any]) -> Iterator[Link]:
    if solution.topic != fits.NAME:
        return
    fit = FitRequest(solution.request.size, solution.request.members)
    grades = (grade_of(each, solution) for each in fit.members if each.part is not Part.SIZE)
    if any(permitted_cell(fit.size, grade) for grade in grades):
        yield Link(Text("choice-link"), designate(ChoiceRequest(fit)))


TOPIC = Topic(
    name=NAME,
    read=read,
    designate=designate,
    solve=solve,
    summarise=summarise,
    draw=draw,
    homework=homework,
    forms=FORMS,
    skills=SKILLS,
    slips=slips,
    follows=follows,
)

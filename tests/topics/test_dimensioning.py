"""The manuals work no example on these subjects, so the expected figures follow from the definitions."""

from decimal import Decimal
from itertools import product
from random import Random

import pytest

from core.calculator import answer, solve
from core.solution import Solution
from core.topics.dimensioning import spans
from core.topics.dimensioning.request import Method, Shaft
from core.tutor.compose import compose
from core.tutor.diagnosis import wrong_answers
from core.views import picture, summary
from tests.support.answers import EN, RU, expect, read_as, refusal, reply
from tests.support.layout import faults

VALUES = {
    "цепной способ 30 20 40 ±0,1": "method=chain closure=open overall.length=90 overall.deviation=0.3",
    "цепной 30 20* 40 ±0,1": "closure=reference reference=step.2 step.2.derived=20 step.2.deviation=0.3",
    "цепной 30 20 40 справочный габарит": "closure=reference reference=overall",
    "цепной 30 20 40 замкнутая цепь": "closure=closed",
    "координатный 30 20 40 ±100 мкм": "base=left base.2.length=50 step.2.deviation=0.2 step.3.deviation=0.2",
    "координатный 30 20 40 база справа": "base=right base.2.length=60 step.1.derived=30",
    "комбинированный 30 20 25 40 ±0,1": "base.3.length=75 step.2.deviation=0.3 step.4.deviation=0.2",
    "координатный 4999,99 0,5 3 4 5 600 справочная ступень 3": "overall.length=5612.49",
    "показание 25,34 поправка -0,02": "corrected=25.32 error=0.02",
    "систематическая погрешность -8 мкм, показание 12,5": "correction=0.008 corrected=12.508",
    "мера 25 показала 25,02, показание 31,4": "error=0.02 correction=-0.02 corrected=31.38",
    "показание 10 поправка 0": "corrected=10",
    "класс точности 1,5 шкала 0-10 МПа показание 4": "error=0.15 relative_percent=3.75 value.min=3.85",
    "шкала -50..150 °C погрешность 2,4 показание -30": "reduced_percent=1.2 class=1.5 relative_percent=8",
    "вольтметр шкала до 150 В погрешность 1,5 В": "reduced_percent=1 class=1",
    "шкала 0-300 погрешность 4,501": "reduced_percent=1.5 class=2",
    "шкала ±25 мА класс 2,5 показание 0": "scale.span=50 error=1.25",
    "шкала 4-20 погрешность 2": "reduced_percent=12.5 class=none",
    "приведённая погрешность 0,5% шкала 200": "error=1",
    "шкала 30 мА, показание 25, образцовый 24,5": "error=0.5 reduced_percent=1.67 relative_percent=2.04",
    "шкала 0-150 В, показание 100, истинное 101,2": "error=-1.2 reduced_percent=0.8 relative_percent=1.19",
    "шкала 160-250 °C, класс 1, погрешность 1,5": "permitted_error=0.9 verdict=fails",
    "шкала 160-250 °C, класс 1, погрешность 0,9": "reduced_percent=1 verdict=meets",
    "показание 220 В, истинное значение 218 В": "error=2 relative_percent=0.92",
}


@pytest.mark.parametrize("text", VALUES)
def test_values_read_back_and_picture(text):
    expect(text, VALUES[text])
    solution = solve(text)
    for voice in (RU, EN):
        again = solve(voice.plain(solution.designation))
        assert (again.request, again.reinterpreted) == (solution.request, ())
        assert faults(picture(solution, voice)) == []
        assert len(voice.plain(summary(solution))) < 1000
        assert all(solve(voice.plain(link.request)) for link in solution.links)


@pytest.mark.parametrize(
    "text",
    [
        "30 20 40 цепным способом",
        "Простановка размеров цепная: 30, 20, 40 мм",
        "цепной 30,20,40",
        "цепной способ 30+20+40",
        "цепной 30–20–40",
        "chain dimensioning 30; 20; 40",
    ],
)
def test_spellings(text):
    assert read_as(text) == ["Chain dimensioning, steps 30; 20; 40"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("простановка размеров 30 20 40", "ambiguous"),
        ("показание 25 поправка ±0,02", "ambiguous"),
        ("приведенная погрешность 2 шкала 0-50", "ambiguous"),
        ("цепной способ 30", "undefined"),
        ("комбинированный 30 20", "undefined"),
        ("цепной 30 0 40", "undefined"),
        ("координатный 30 20 40 справочный габарит", "undefined"),
        ("цепной 30 20 справочная ступень 7", "undefined"),
        ("координатный 30 1 40 ±0,6", "undefined"),
        ("показание 5 поправка 20", "undefined"),
        ("шкала 10-0 класс 1", "undefined"),
        ("шкала 0-10 класс 0", "undefined"),
        ("шкала 0-10 класс 1 показание 11", "undefined"),
        ("цепной 3 2 4 см", "unreadable"),
        ("цепной 30±0,1 20±0,2", "unreadable"),
        ("шкала 0-10 В погрешность 20 мВ", "unreadable"),
        ("класс точности 1,5", "unreadable"),
        ("поправка 0,02", "unreadable"),
    ],
)
def test_refusals_and_their_suggestions(text, cause):
    found, _, suggestions = refusal(text)
    assert found == cause
    assert all(solve(each).topic == "drawing" for each in suggestions)


@pytest.mark.parametrize(
    "text",
    ["цепной способ", "класс точности", "комбинированная посадка 30 F8/k6", "подшипник 205 класс точности 6"],
)
def test_leaves_alone_what_is_not_its_own(text):
    (found,) = answer(text)
    assert found.topic != "drawing" if isinstance(found, Solution) else found.message.key == "read-nothing"


def test_rising_figures_may_be_distances_from_the_base():
    solution = solve("координатный 20 50 90")
    assert solve(RU.plain(solution.links[0].request)).request.steps == (20, 30, 40)
    assert "длины ступеней" in reply("координатный 20 50 90")


def test_a_word_left_over_is_reported():
    assert "Не учтено: «зачетка»" in reply("цепной 30 20 40 зачетка")


@pytest.mark.parametrize(("method", "count", "from_right"), list(product(Method, (3, 6), (False, True))))
def test_each_route_adds_up_to_its_length(method, count, from_right):
    shaft = Shaft(method, tuple(Decimal(3**power) for power in range(count)), from_right=from_right)
    assert len(set(spans.held(shaft))) == count
    for left, right in spans.resulting(shaft):
        added, taken = (
            sum(spans.length(shaft, each) for each in sizes) for sizes in spans.route(shaft, (left, right))
        )
        assert added - taken == (3**right - 3**left) // 2


@pytest.mark.parametrize(
    ("text", "key", "typed", "name"),
    [
        ("цепной 30 20 40 ±0,1", "overall.deviation", "0.1", "drawing-no-build-up"),
        ("координатный 30 20 40 база справа", "base.2.length", "50", "drawing-other-end"),
        ("показание 25,34 поправка -0,02", "corrected", "25.36", "drawing-wrong-way"),
        ("шкала 0-10 класс 1,5 показание 4", "error", "0.06", "drawing-of-reading"),
        ("шкала 0-100 погрешность 1,1", "class", "1", "drawing-class-down"),
    ],
)
def test_mistakes_are_named(text, key, typed, name):
    assert name in [slip.name for slip in wrong_answers(solve(text), key, frozenset())[Decimal(typed)]]


@pytest.mark.parametrize("skill", ["method", "reference", "sizes", "build_up"])
def test_a_question_s_picture_does_not_tell(skill):
    for seed in range(12):
        drawing = compose(f"drawing.{skill}", seed % 3 + 1, Random(seed), RU).drawing
        assert faults(drawing) == []
        assert not any(
            word in label.text for label in drawing.labels for word in ("способ", "Замкнута", "масштаб")
        )


def test_no_text_crashes_it():
    random = Random(7)
    heads = [
        "цепной",
        "координатный",
        "комбинированный",
        "шкала",
        "поправка",
        "шкала 0-10 класс",
        "показание 7 поправка",
    ]
    figures = ["0", "1", "2,5", "30", "-4", "0,0001", "99999", "999999999999", "±0,1", "±0", "5*"]
    words = [
        "справа",
        "замкнутая",
        "справочный",
        "показание",
        "погрешность",
        "класс",
        "мкм",
        "%",
        *figures * 2,
    ]
    for _ in range(400):
        text = " ".join([random.choice(heads), *random.choices(words, k=random.randint(1, 5))])
        for found in answer(text):
            if isinstance(found, Solution) and found.topic == "drawing":
                assert RU.plain(summary(found))
                assert faults(picture(found, RU)) == [], text

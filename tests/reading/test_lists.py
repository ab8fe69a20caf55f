from itertools import permutations

import pytest

from core.calculator import answer
from core.refusal import Cause

REQUESTS = (
    "Ø30 H7/k6",
    "M24-6H/6g",
    "подшипник 205 k6 H7",
    "шпонка 40",
    "d-8×36H7/f7×40H12/a11×7D9/h9",
    "цепь +100±0,2 -40±0,1",
    "Ra 1,6",
    "измерения 20,01 20,02 20,03",
    "конус 1:10 L=50 AT8",
    "калибр 45 H7",
)


def values_of(*texts):
    return [each.values for text in texts for each in answer(text)]


@pytest.mark.parametrize("between", ["\n", "; ", ", "])
def test_ten_requests_on_ten_topics_get_what_each_gets_alone(between):
    assert values_of(between.join(REQUESTS)) == values_of(*REQUESTS)


def test_so_do_ten_numbered_ones():
    numbered = " ".join(f"{number}) {each}" for number, each in enumerate(REQUESTS, 1))
    assert values_of(numbered) == values_of(*REQUESTS)


def test_neither_of_two_lines_spoils_the_other():
    for pair in permutations(REQUESTS[:8], 2):  # a cone or a gauge would take a size for its own
        assert values_of("\n".join(pair)) == values_of(*pair), pair


def test_a_long_statement_with_a_stray_figure_is_still_answered():
    story = (
        "Партия 7 валов поступила на склад, мастер сверил чертёж, пересчитал ящики и записал всё в журнал. "
    )
    (solution,) = answer(story * 8 + "Найти наибольший натяг в посадке 30 H7/s6.")
    assert solution.values["fit.n_max"] == "0.048"
    assert solution.unread


def test_a_heap_of_terms_and_figures_is_refused_as_too_much():
    (refusal,) = answer("шпонка 5 конус 7 подшипник 9 шлицы 3 цепь 2 биение 1 резьба 4 калибр 6 " * 14)
    assert refusal.cause is Cause.TOO_LARGE

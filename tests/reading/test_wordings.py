"""Each wording gets the values of its formal request, which the topic's own tests hold to the standards."""

from itertools import islice, permutations
from random import Random

import pytest

from core.calculator import answer
from core.conversation import continued
from core.reading import MissingError
from core.solution import Solution
from tests.support.wordings import WORDINGS

ANSWERED = [each for each in WORDINGS if not each.last and not each.meant.startswith("!")]


def named(wording):
    return f"{wording.topic}: {wording.text}"


def outcome(result):
    if isinstance(result, Solution):
        # A part that is only hinted at has its figures under `size` too.
        twice = result.topic == "fit" and result.request.is_part_implied
        return result.topic, {
            key: value for key, value in result.values.items() if not (twice and key.startswith("size."))
        }
    return f"!missing {result.field.name}" if isinstance(result, MissingError) else f"!{result.cause}"


def wanted(wording):
    if wording.meant.startswith("!"):
        return [wording.meant]
    formal = [each for text in wording.meant.split(" && ") for each in answer(text)]
    assert all(isinstance(each, Solution) and not each.unread for each in formal)
    return list(map(outcome, formal))


@pytest.mark.parametrize("wording", WORDINGS, ids=named)
def test_a_wording_is_its_formal_request(wording):
    results = continued(wording.last, wording.text).answers
    assert list(map(outcome, results)) == wanted(wording)
    solutions = [each for each in results if isinstance(each, Solution)]
    assert ", ".join(word for each in solutions for word in each.unread) == wording.unread
    assert set(wording.asked) <= {key for each in solutions for key in each.asked}


@pytest.mark.parametrize("wording", [each for each in ANSWERED if len(each.clauses) > 1], ids=named)
def test_the_order_of_clauses_changes_nothing(wording):
    orders = list(islice(permutations(wording.clauses), 720))
    for order in Random(wording.text).sample(orders, min(len(orders), 12)):
        assert list(map(outcome, answer(", ".join(order)))) == wanted(wording), order


@pytest.mark.parametrize("topic", sorted({each.topic for each in ANSWERED}))
def test_an_added_figure_is_never_dropped_in_silence(topic):
    random = Random(topic)
    for wording in (each for each in ANSWERED if each.topic == topic):
        words = wording.text.split(" ")
        figure = random.choice(["37", "4,7", "0,013", "173", "29,97"])
        words.insert(random.randint(0, len(words)), figure)
        results = answer(text := " ".join(words))
        solutions = [each for each in results if isinstance(each, Solution)]
        is_named = any(figure in word for each in solutions for word in each.unread)
        is_used = list(map(outcome, results)) != wanted(wording) or any(
            each.reinterpreted for each in solutions
        )
        assert is_named or is_used or figure in wording.text, text

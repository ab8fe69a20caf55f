from decimal import Decimal
from random import Random

import pytest

from core.calculator import answer, solve
from core.solution import Solution
from core.tutor.diagnosis import wrong_answers
from core.views import picture, summary
from tests.support.answers import EN, RU, expect, read_as, refusal, reply


@pytest.mark.parametrize(
    ("size", "whole", "half", "line"),
    [
        ("10,05", 10, 0, 5),
        ("20,25", 20, 0, 25),
        ("6,35", 6, 0, 35),
        ("18,58", 18, 0.5, 8),
        ("8,26", 8, 0, 26),
        ("12,66", 12, 0.5, 16),
        ("14,72", 14, 0.5, 22),
    ],
)
def test_the_manuals_micrometer_readings(size, whole, half, line):
    expect(f"микрометр {size}", f"reading.whole={whole} reading.half={half} reading.line={line}")


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("штангенциркуль 50,3", "whole=50 line=3 division=0.1 vernier_length=19 value=50.3"),
        ("штангенциркуль 34,35 внутренний", "scale=24.35 line=7 jaws=10 value=34.35"),
        ("глубиномер 37,92", "rod=25 whole=12 half=0.5 line=42 value=37.92"),
        ("угломер 35°24'", "whole_arcsec=126000 line=12 value_arcsec=127440"),
        ("индикатор -0,12", "whole=0 line=88 preload=1 value=-0.12"),
    ],
)
def test_values(text, wanted):
    expect(text, " ".join(f"reading.{pair}" for pair in wanted.split()))


SPELLINGS = {
    "caliper 24.35 vernier 0.05": [
        "Штангенциркуль: 24,35 мм",
        "штангенциркуль 0,05 24,35",
        "штангенциркуль 24,35 (0,05)",
        "штангенциркуль с ценой деления 0,05 мм показывает 24,35",
        "штангенциркуль ШЦ-II-250-0,05 24.35",
        "шц2 24,35",
        "24,35 на штангенциркуле",
        "нониус 0,05 размер 24,35",
        "штангенциркуль - 24,35",
    ],
    "caliper 24.30 vernier 0.05": ["ШЦ-II 24,3", "vernier caliper 24.3 i=0.05"],
    "caliper 24.3 vernier 0.1": ["ШЦ-1 24,3 внутренний", "штангенрейсмас 24,3", "штангенциркуль 2,43 см"],
    "caliper 34.3 vernier 0.1 inside, jaws 10": ["отверстие 34,3 штангенциркулем", "inside caliper 34.3"],
    "micrometer 12.66": [
        "микрометр12.66",
        "вариант 3 микрометр 12,66",
        "12,66 микрометр",
        "МК 0-25 12,66",
        "12,66 мм на микрометре",
    ],
    "depth micrometer 7.20": ["микрометрический глубиномер 7,2", "глубиномером 7.2мм"],
    "protractor 35°24′ vernier 2′": [
        "угломер 35 24",
        "угломер 35°24",
        "угломер 35 град 24 мин",
        "угломер 35,4",
    ],
    "protractor 35°20′ vernier 5′": ["угломер 5′ 35°20′", "угломер 35 20 нониус 5", "35°20' угломер 5'"],
    "protractor 2′ vernier 2′": ["угломер 0°02'"],
    "dial indicator −0.12": ["индикатор часового типа − 0,12", "ИЧ-10 -0.12"],
    "dial indicator ±0": ["индикатор +0"],
}


@pytest.mark.parametrize("designation", SPELLINGS)
def test_spellings_and_reading_back(designation):
    texts = [designation, RU.plain(solve(designation).designation), *SPELLINGS[designation]]
    assert {text: read_as(text) for text in texts} == {text: [designation] for text in texts}


@pytest.mark.parametrize(
    "text",
    ["микрометр", "штангенциркуль ШЦ-2", "21 микрометр", "0,25 мк", "штангенциркуль 30 H7"],
)
def test_what_is_not_a_reading_is_left_alone(text):
    found = answer(text)[0]
    assert found.topic != "instrument" if isinstance(found, Solution) else "Ø30 H7/k6" in found.suggestions


def test_two_requests_in_a_message():
    assert read_as("микрометр 12,66 индикатор 3,47") == ["micrometer 12.66", "dial indicator 3.47"]


@pytest.mark.parametrize(
    ("text", "cause", "nearest"),
    [
        ("микрометр 12,665", "undefined", "micrometer 12.66"),
        ("микрометр 0-25", "unreadable", "micrometer 12.50"),
        ("микрометр 35°", "unreadable", "micrometer 35.00"),
        ("штангенциркуль нониус 0,05", "unreadable", "caliper 24.35 vernier 0.05"),
        ("микрометр -5", "undefined", "micrometer 5.00"),
        ("микрометр 25-50 12,66", "undefined", "micrometer 12.66"),
        ("микрометр 12,66 12,68", "ambiguous", "micrometer 12.66"),
        ("микрометр 12 внутренний", "undefined", "micrometer 12.00"),
        ("глубиномер 200", "undefined", "depth micrometer 150.00"),
        ("штангенциркуль 24,35 0,1", "undefined", "caliper 24.35 vernier 0.05"),
        ("штангенциркуль 24,3 нониус 0,03", "undefined", "caliper 24.3 vernier 0.1"),
        ("штангенциркуль 8 внутренний", "undefined", "caliper 8.0 vernier 0.1"),
        ("угломер 35,24", "ambiguous", "protractor 35°24′ vernier 2′"),
        ("угломер 35°70'", "unreadable", "protractor 36°10′ vernier 2′"),
        ("индикатор ±0,1", "ambiguous", "dial indicator +0.10"),
    ],
)
def test_refusals_offer_what_works(text, cause, nearest):
    found, _, suggestions = refusal(text)
    assert (found, suggestions[0]) == (cause, nearest)


def test_defaults_are_stated():
    text = reply("штангенциркуль 34,35 внутренний")
    assert "взят нониус 0,05 мм" in text
    assert "принято за размер отверстия" in text


@pytest.mark.parametrize(
    ("text", "typed", "mistake"),
    [
        ("микрометр 12,66", "12.16", "half-missed"),
        ("микрометр 12,48", "12.98", "half-extra"),
        ("микрометр 12,66", "12.64", "direction"),
        ("микрометр 10,05", "10.5", "division"),
        ("глубиномер 12,42", "13.42", "visible"),
        ("штангенциркуль 50,3", "56.3", "under-line"),
        ("штангенциркуль 34,35 внутренний", "24.35", "jaws"),
        ("индикатор 3,87", "4.87", "turn-early"),
    ],
)
def test_mistakes_are_named(text, typed, mistake):
    named = wrong_answers(solve(text), "reading.value", frozenset())
    assert [slip.name for slip in named[Decimal(typed)]] == [f"instrument-{mistake}"]


def test_no_text_crashes_it_and_every_suggestion_works():
    names = ["штангенциркуль", "ШЦ-2", "микрометр", "глубиномер", "угломер", "индикатор", "нониус"]
    words = ["0", "-3", "±1", "+0,07", "12,66", "0,05", "99999999999", "35°24'", "5'", '7"', "35 61", "0-25"]
    words += [
        "губки 0",
        "губки 12,5",
        "губки 70",
        "внутренний",
        "нониус 0",
        "цена деления 2'",
        "см",
        "-",
        "(",
    ]
    for seed in range(250):
        random = Random(seed)
        pieces = [random.choice(names), *random.sample(words, random.randint(1, 3))]
        for result in answer(" ".join(random.sample(pieces, len(pieces)))):
            if isinstance(result, Solution):
                assert len(RU.plain(summary(result))) < 1000
                assert result.topic != "instrument" or picture(result, RU)
            else:
                assert RU.plain(result.message)
                offers = [EN.plain(each) for each in result.suggestions]
                assert all(solve(each) for each in offers if each[0].islower()), offers


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("микрометр стебель 12,5 барабан 16", "micrometer 12.66"),
        ("микрометр: стебель - 12,5 мм, барабан - 16 делений", "micrometer 12.66"),
        ("микрометр 12,5 на стебле 16 на барабане", "micrometer 12.66"),
        ("микрометр нижняя шкала 12 верхняя 0,5 барабан 16", "micrometer 12.66"),
        ("микрометр стебель 12 барабан 0,16", "micrometer 12.16"),
        ("микрометр 12 на барабане 38", "micrometer 12.38"),
        ("на стебле 7 на барабане 38", "micrometer 7.38"),
        ("micrometer sleeve 7.5 thimble 22", "micrometer 7.72"),
        ("мк 50 31,27", "micrometer 31.27"),
        ("штангенциркуль 24 мм и 7 деление нониуса 0,05", "caliper 24.35 vernier 0.05"),
        ("штанга 24 нониус 7 точность 0,1", "caliper 24.7 vernier 0.1"),
        ("штангенциркуль 24 деление 0,05", "caliper 24 vernier 0.05"),
        ("ШЦ-II внутренний 24 мм 7 делений 0,05", "caliper 34.35 jaws 10"),
        ("угломер 35° 12 штрих нониуса цена деления 2", "protractor 35°24′"),
        ("индикатор малая стрелка 2 большая 37", "indicator 2.37"),
        ("индикатор 145 делений", "indicator 1.45"),
        ("индикатор -12 делений", "indicator -0.12"),
    ],
)
def test_the_parts_of_the_scales_add_up(text, meant):
    assert read_as(text) == read_as(meant)
    assert solve(text).values == solve(meant).values


def test_a_verniers_line_needs_its_division():
    offers = refusal("штангенциркуль 24 нониус 7")[2]
    assert [solve(each).values["reading.value"] for each in offers] == ["24.7", "24.35", "24.14"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("микрометр стебель 12 барабан 66", "from 0 to 49"),
        ("штангенциркуль 24 мм 17 делений 0,1", "from 0 to 9"),
        ("микрометр стебель 12,3 барабан 6", "steps of 0.5"),
        ("микрометр барабан 16", "Add the main scale"),
        ("нутромер 50,02", "bore gauge"),
    ],
)
def test_what_the_scales_cannot_show_is_named(text, words):
    assert words in refusal(text)[1]

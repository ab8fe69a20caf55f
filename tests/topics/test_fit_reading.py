import pytest

from core.calculator import solve
from tests.support.answers import EN, read_as, refusal, reply

SPELLINGS = {
    "Ø30 H7/k6": [
        *(
            "30H7/k6",
            "⌀30 H7/k6",
            "∅ 30 H7/k6",
            "ф30 Н7/к6",
            "D30 H7 / k6",
            "d=30 H7/k6",
            "30 h7/k6",
            "30 H7/K6",
        ),
        *(
            "30 H7\\k6",
            "30H7k6",
            "30,0 мм H7/k6",
            "30 H7—k6",
            "30 H7 k6",
            "30 H 7 / k 6",
            "30 н7/к6",
            "30 k6/H7",
        ),
        *("H7/k6 30", "H7/k6 Ø30", "посадка 30 H7/k6 посчитай", "«Ø30 H7/k6», пожалуйста", "1) 30 H7/k6"),
        *(
            "вариант 5 30 H7/k6",
            "30 𝐻7/𝑘6",
            "３０\u00a0H7\u200b/k6",
            "отв 30 H7 вал 30 k6",
            "30H7(+0,021)/k6",
        ),
    ],
    "Ø30 H7": ["пример 30 H7", "задача 2: 30 H7", "30\nH7"],
    "30 IT7": ["30 мм с 7 квалитетом", "допуск на 30 в 7 квалитете", "7 квалитет 30 мм", "IT7 для 30"],
    "Ø30 js14": ["30 ±IT14/2"],
    "Ø30 K7/h6": ["30 К7/н6", "30 h6/K7", "30 k7/h6"],
    "Ø30 H7/p6": ["30 Н7/р6"],
    "Ø30 JS7": ["30 Js7", "30 Is7"],
    "Ø30 M6": ["30 М6", "M6 Ø30"],
    "15 +0.3 −0.2": ["15+0,3-0,2", "15 -0,2 +0,3", "15 +0.3/–0.2", "15(+0,3;-0,2)", "15 +0,3 мм -0,2 мм"],
    "15 −0.1": ["15-0,1", "15 0 -0,1", "15 -0,1 0"],
    "shaft 15 ±0.4": ["вал 15+-0,4", "15±0,4 вал", "shaft 15 +/- 0.4"],
    "hole 50 +0.02 / shaft 50 −0.03 −0.06": [
        "50 +0,02 / -0,03 -0,06",
        "вал 50 -0,03 -0,06 отв 50 +0,02",
        "отв 50 +0,02\nвал 50 -0,03 -0,06",
    ],
    "Ø30 H7 = 30.01; 30.03": ["30 H7 = 30,01 30,03", "30 H7=30.01,30.03", "30 H7 измерено 30,01 и 30,03 мм"],
    "Ø30 h7 = 29.98": [
        "годен ли вал 30h7 микрометр показал 29,98",
        "30 h7, измеренный размер равен 29,98",
        "shaft 30 h7 reads 29.98, is it ok?",
    ],
    "Ø30 h7": ["вал 30 h7 длиной 32", "30 мм с допуском h7"],
    "Ø45 H7/g6": ["диаметр 45 мм посадка H7/g6", "номинальный размер 45, посадка H7/g6"],
    "hole 45 +0.025 / shaft 45 −0.009 −0.025": ["D=45 ES=+0,025 EI=0 es=-0,009 ei=-0,025"],
    "20 +0.1 −0.2": ["номинал 20 нижнее отклонение -0,2, верхнее 0,1"],
    "50 ISO 2768-m": [
        "50 по ГОСТу 30893.1-m",
        "50 ISO 2768-mK",
        "ISO 2768-m 50",
        "50 ГОСТ 30893.1-m",
        "50 исо 2768 м",
    ],
}


@pytest.mark.parametrize(
    ("text", "meant"), [(text, meant) for meant, texts in SPELLINGS.items() for text in texts]
)
def test_spellings(text, meant):
    assert read_as(text) == [meant]


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("30 H7/k6, 40 H8/f7 и M12-6g", ["Ø30 H7/k6", "Ø40 H8/f7", "M12-6g"]),
        ("30 H7 40 h6", ["Ø30 H7", "Ø40 h6"]),
        ("30 H7 M12-6g", ["Ø30 H7", "M12-6g"]),
        ("M12 8 H7", ["M12", "Ø8 H7"]),
        ("30 H7 = 30,01\n40 k6", ["Ø30 H7 = 30.01", "Ø40 k6"]),
        ("8 T8; 30 H7", ["undefined", "Ø30 H7"]),
        ("30 H7/k6 D=30,01 d=30,02", ["Ø30 H7/k6", "Ø30 H7 = 30.01", "Ø30 k6 = 30.02"]),
    ],
)
def test_several_requests(text, meant):
    assert read_as(text) == meant


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("30 н7", ["Ø30 H7", "Ø30 h7", "Ø30 n7"]),
        ("30 Н7/п6", ["Ø30 H7/n6", "Ø30 H7/p6"]),
        ("30 h7/K6", ["Ø30 H7/k6", "Ø30 K6/h7"]),
        ("30 +21", ["30 +21 µm", "30 +21 mm"]),
        ("30 H7/k6 = 30,01", ["Ø30 H7 = 30.01", "Ø30 k6 = 30.01"]),
    ],
)
def test_real_doubt_is_put_to_the_user(text, readings):
    assert refusal(text)[::2] == ("ambiguous", readings)
    assert [read_as(each) for each in readings] == [[each] for each in readings]


@pytest.mark.parametrize(
    ("text", "reason", "nearest"),
    [
        ("22 t7", "t starts above 24 mm", ["Ø22 s7", "Ø22 u7"]),
        ("8 T8", "T starts above 24 mm", ["Ø8 S8", "Ø8 U8"]),
        ("15 Y6", "Y starts above 18 mm", ["Ø15 X6", "Ø15 Z6"]),
        ("10 H9/v8", "v starts above 14 mm", ["Ø10 H9/u8", "Ø10 H9/x8"]),
        ("25 K9", "only up to 3 mm", ["Ø25 K8"]),
        ("0,8 a11", "a starts above 1 mm", ["Ø0.8 c11"]),
        ("1 h14", "IT14 starts above 1 mm", ["Ø1 h13"]),
        ("1 N9", "N9 starts above 1 mm", ["Ø1 N8"]),
        ("600 c11", "only up to 500 mm", ["Ø600 d11"]),
        ("600 H01", "only up to 500 mm", ["Ø600 H1"]),
        ("30 P2", "needs the correction Δ", ["Ø30 P3"]),
        ("30 j9", "only grades 5 to 7", ["Ø30 j7", "Ø30 js9"]),
        ("30 H19", "no grade 19", ["Ø30 H18"]),
        ("30 W7", "no fundamental deviation W", ["Ø30 V7", "Ø30 X7"]),
        ("4000 H7", "up to 3150 mm", []),
        ("0 H7", "over 0", []),
        ("-30 H7", "over 0", []),
        ("15 +0,1 +0,1", "cannot be zero", []),
        ("отв 50 +0,02 / вал 40 -0,03", "share one nominal size", []),
        ("0,4 ISO 2768-m", "0.5 to 4000", []),
    ],
)
def test_what_is_undefined_is_refused_with_the_nearest(text, reason, nearest):
    cause, message, suggestions = refusal(text)
    assert (cause, suggestions) == ("undefined", nearest)
    assert reason in message


@pytest.mark.parametrize(
    "text",
    [
        "привет",
        "",
        "30",
        "30 H",
        "H7/k6",
        "30 H7/",
        "30 H7/k",
        "30 H7/k6/m6",
        "1 250 H7",
        "30, 5 H7",
        ".5 H7",
        "30 H7 =",
        "15 0,3 -0,2",
        "30 H7 = 30, 015",
        "30 H7 = 30 025",
        "30 H7 = 15 мкм",
        "30 H7 = 3,002",
        "размер 30 к 7 классу",
        "-25 -0,050",
    ],
)
def test_a_half_read_designation_is_never_answered(text):
    assert read_as(text) == ["unreadable"]


@pytest.mark.parametrize(
    "text", ["30 H7 " * 11, "9" * 100_000, "30,00000000000000001 H7", "30 H7 =" + " 30,01" * 21]
)
def test_too_much_is_refused(text):
    assert read_as(text) == ["too_large"]


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("34 H7-q6", "“H7/q6” was read as H7/g6."),
        ("30 h7/k6", "“h7/k6” was read as H7/k6."),
        ("30 Н7", "Cyrillic letters were read as Latin ones."),
        ("30 H7 для 2 курса", "Left out: “2”."),
        ("12 Js9", "In GOST 25347-82, JS9 is ±21 µm."),
    ],
)
def test_the_reply_says_how_it_read_the_input(text, note):
    assert [EN.plain(each) for each in solve(text).notes] == [note]


def test_a_twin_that_sounds_like_another_letter_offers_that_too():
    assert "если имели в виду H7/s6" in reply("30 Н7/с6")
    assert EN.plain(solve("30 Н7/с6").links[0].request) == "Ø30 H7/s6"


def test_deviations_copied_from_a_drawing_are_checked():
    assert "не совпадает" in reply("30 H7(+0,025)")
    assert "не совпадает" not in reply("30 H7(+0,021)")


def test_the_reply_to_a_fit():
    assert reply("Ø30 H7/k6").splitlines()[:11] == [
        "Ø30 H7/k6: переходная посадка",
        "Система отверстия, предпочтительная",
        "",
        "Отверстие H7: +21 / 0 мкм",
        "30,000 … 30,021 мм, допуск 21 мкм",
        "Вал k6: +15 / +2 мкм",
        "30,002 … 30,015 мм, допуск 13 мкм",
        "",
        "Зазор до 19 мкм, натяг до 15 мкм",
        "Средний зазор 2 мкм",
        "Допуск посадки 34 мкм",
    ]


def test_figures_are_never_rounded():
    assert "29,9895 … 30,0105 мм" in reply("30 js7")
    assert "±10.5 µm" in reply("30 js7", EN)


def test_named_deviations_are_not_put_in_order_silently():
    assert "cannot be below" in refusal("20 es=-0,05 ei=-0,02")[1]


def test_an_edition_can_be_named_in_any_grammatical_case():
    assert solve("25 js7 по ГОСТу 25347-82").values["shaft.upper"] == "0.01"

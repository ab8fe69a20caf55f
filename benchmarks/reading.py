"""How long reading takes, from a statement to the worst messages known."""

from random import Random

from benchmarks.bench import seconds, typical
from core.calculator import MOST_CHARACTERS, answer
from core.reading.vocabulary import vocabulary

STATEMENT = (
    "Задача 4. В соединении втулки с валом номинальный диаметр равен {} мм. Отверстие выполнено по полю "
    "допуска H7, а вал по полю допуска n6. Определите предельные отклонения и размеры отверстия и вала, "
    "наибольший зазор, наибольший натяг, допуск посадки и постройте схему расположения полей допусков."
)
PIECES = ("30 H7", "M12-6g", "1", "-0,1", "20±0,1,", "8x7x25", "1:10", "d=5", "Ra 1,6", "205", "H7/", "два")


def statement_seconds():
    sizes = iter(range(20, 500))
    return typical(lambda: answer(STATEMENT.format(next(sizes))), 300)


def hard_messages():
    """Each term over and over with a figure, every topic at once, and words that no dictionary has."""
    random, known = Random(0), vocabulary()
    terms = sorted(
        known.spellings[key] for key, concepts in known.words.items() if concepts & known.wakes.keys()
    )
    texts = [f"{term} {random.choice(PIECES)} " * 200 for term in terms]
    texts += [f"{piece} " * 500 for piece in PIECES]
    texts += [" ".join(random.choice((*terms, *PIECES * 60)) for _ in range(300)) for _ in range(100)]
    texts += [
        " ".join("".join(random.choices("абвгдеклмнопрсту", k=5)) for _ in range(200)) for _ in range(20)
    ]
    return [text[:MOST_CHARACTERS] for text in texts]


def worst():
    """The slowest of the hard messages and its time, once every topic is loaded."""
    texts = hard_messages()
    for text in texts[:-20]:
        answer(text[:100])
    timed = sorted(((seconds(lambda text=text: answer(text)), text) for text in texts), reverse=True)
    # The median of further timings sets aside the pauses of the machine and of the garbage collector.
    return max((typical(lambda text=text: answer(text), 5), text) for _, text in timed[:20])

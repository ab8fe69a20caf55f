"""Mutating real inputs to the three readers: `python -m benchmarks.fuzz [SECONDS [SEED]]`.

It lists one input for each place that raised or hung, and the slowest input of each reader. Unix only.
"""

import re
import signal
import sys
import time
import traceback
from random import Random

from bot.documents.questions import read_file
from core.calculator import answer, links
from core.refusal import RefusalError
from core.topics import TOPICS
from core.tutor.answers import read_answers
from core.tutor.compose import compose, homework
from core.tutor.exercise import Kind
from core.tutor.marking import mark
from core.tutor.skills import topic_skills
from core.views import picture, summary
from core.working import worked
from tests.support.answers import EN, RU
from tests.support.process import ROOT
from tests.support.wordings import WORDINGS

EXTREMES = ("0", "1", "0,001", "0.000001", "3", "500", "3150", "99999", "999999999999", "00", "-1")
PATIENCE = 2  # seconds, after which an input counts as a hang
SIGNS = " \n,.;:/-+±=×()%°'\"{}~#\\|"


def mutated(random, seeds):
    pieces = re.findall(r"[0-9]+(?:[.,][0-9]+)?|[^\W\d]+|.", random.choice(seeds), re.DOTALL)
    for _ in range(random.randint(1, 3)):
        place = random.randrange(len(pieces) or 1)
        figures = [index for index, piece in enumerate(pieces) if piece[:1].isdigit()]
        match random.randrange(7):
            case 0 | 1 | 2 if figures:
                pieces[random.choice(figures)] = random.choice((*EXTREMES, str(random.randint(1, 200))))
            case 3:
                del pieces[place : place + random.randint(1, 3)]
            case 4:
                pieces.insert(place, random.choice(SIGNS))
            case 5:
                pieces[place:place] = pieces[place : place + random.randint(1, 6)] * random.choice(
                    (1, 1, 2, 30)
                )
            case _:
                pieces.insert(place, random.choice(re.split("( )", random.choice(seeds))))
    return "".join(pieces)


def designations():
    texts = "\n".join(page.read_text("utf-8") for page in (ROOT / "docs").rglob("*.md"))
    seeds = re.findall(r"^\| `([^`]*[0-9][^`]*)`", texts, re.MULTILINE)
    seeds += [each.text for each in WORDINGS]
    for name, each in topic_skills().items():
        problems = (each.skill.generate(Random(f"{name} {level}"), level) for level in (1, 2, 3))
        seeds += [
            voice.plain(each.topic.designate(problem.request)) for problem in problems for voice in (RU, EN)
        ]

    def read(text):
        for result in answer(text):
            if isinstance(result, RefusalError):
                RU.html(result.message), [RU.plain(each) for each in result.suggestions]
                continue
            (
                RU.html(summary(result)),
                list(map(RU.html, worked(result))),
                picture(result, RU),
                links(result),
                result.values,
            )
            homework(result, RU), list(TOPICS[result.topic].slips(result))

    return seeds, read


def answers():
    made = (compose(name, 2, Random(0), RU, kinds=[Kind.TABLE, Kind.VALUE]) for name in topic_skills())
    exercises, random = [each for each in made if each], Random(0)
    seeds = [ask.answer for each in exercises for ask in each.asks] + [
        "+21 0 30,021",
        "Td = 30 − 29,9 = 0,1",
        "12°30'",
    ]

    def read(text):
        exercise, responses = random.choice(exercises), []
        try:
            for entered in read_answers(text, exercise.asks):
                responses.append(mark(exercise, entered, responses, 0, RU))
        except RefusalError as refusal:
            RU.html(refusal.message)

    return seeds, read


def questions():
    seeds = [file.read_text("utf-8") for file in (ROOT / "tests" / "samples").glob("questions.*")]
    return [*seeds, "Что?\n+ да\n- нет\n\nСколько?\n= 21 ± 0,5"], lambda text: read_file(text.encode())


def _hang(*_):
    raise TimeoutError


def fuzz(target, seconds, random):
    seeds, read = target()
    signal.signal(signal.SIGALRM, _hang)
    failures, slowest, tried, deadline = {}, (0.0, ""), 0, time.monotonic() + seconds
    while (start := time.monotonic()) < deadline:
        text, tried = mutated(random, seeds), tried + 1
        try:
            signal.alarm(PATIENCE)
            read(text)
        except Exception as error:
            frames = [each for each in traceback.extract_tb(error.__traceback__) if "topics" in each.filename]
            where = (frames or traceback.extract_tb(error.__traceback__))[-1]
            failures.setdefault(f"{type(error).__name__} at {where.filename}:{where.lineno}", text)
        signal.alarm(0)
        slowest = max(slowest, (time.monotonic() - start, text))
    print(
        f"{target.__name__}: {tried} inputs, {len(failures)} kinds of failure; slowest {slowest[0]:.2f}"
        f" s: {slowest[1][:80]!r}"
    )
    for place, text in failures.items():
        print(f"  {place}: {text[:200]!r}")
    return len(failures)


if __name__ == "__main__":
    total, seed = (*map(int, sys.argv[1:]), *(120, 1)[len(sys.argv) - 1 :])
    shares = {designations: 0.7, answers: 0.2, questions: 0.1}
    sys.exit(bool(sum(fuzz(target, total * share, Random(seed)) for target, share in shares.items())))

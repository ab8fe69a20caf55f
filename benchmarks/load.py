"""The real process under load, against the loopback Bot API."""

import time
from statistics import median, quantiles

import psutil

from benchmarks.bench import fresh_fit, running_bot, seconds
from tests.support.phone import Phone

LATENCY = 0.05
LIFTED = {"KVALITET_SEND_RATE": "100000"}


def fresh_reply_seconds(yardstick):
    """A reply's time and the yardstick's, taken in turn because the machine's speed drifts."""
    with running_bot(**LIFTED) as (api, _):
        phone = Phone(api, 1)
        phone.ask(fresh_fit())
        pairs = [(seconds(lambda: phone.ask(fresh_fit())), seconds(yardstick)) for _ in range(40)]
        return tuple(map(median, zip(*pairs, strict=True)))


def _waits(api, asked):
    """For each (phone, its messages so far, when it asked), how long the next message took."""
    api.wait(lambda: all(len(phone.inbox) > seen for phone, seen, _ in reversed(asked)), 120)
    return [phone.inbox[seen].at - at for phone, seen, at in asked]


def steady_load(rate, duration=15):
    """Requests at a fixed rate, kept up with or not. Returns replies a second and the p95 wait."""
    with running_bot(LATENCY, **LIFTED) as (api, _):
        phones = [Phone(api, number) for number in range(1, rate * duration + 1)]
        for phone in phones[::2]:
            phone.send("/check 115 P7/m8")
        _waits(api, [(phone, 0, 0) for phone in phones[::2]])
        Phone(api, 10**6).ask(fresh_fit())
        asked, start = [], time.monotonic()
        for index, phone in enumerate(phones):
            time.sleep(max(0, start + index / rate - time.monotonic()))
            asked.append((phone, len(phone.inbox), time.monotonic()))
            # A third of the answers are wrong, and so need a diagnosis.
            phone.send(fresh_fit() if index % 2 else "-37" if index % 6 == 0 else "-24")
        waits = _waits(api, asked)
        return len(phones) / (
            max(at + wait for (*_, at), wait in zip(asked, waits, strict=True)) - start - min(waits)
        ), quantiles(waits, n=20)[-1]


def class_at_once():
    """Thirty students in the same instant, on a bot just started and with the usual send limit."""
    with running_bot(LATENCY) as (api, _):
        asked = [(Phone(api, number), 0, time.monotonic()) for number in range(1, 31)]
        for phone, *_ in asked:
            phone.send(fresh_fit())
        return max(_waits(api, asked))


def memory_megabytes(look_ups=10_000):
    """Resident memory after each quarter of the look-ups, that of the process that draws included."""
    with running_bot(**LIFTED) as (api, kvalitet):
        phones, readings = [Phone(api, number) for number in range(1, 51)], []
        for done in range(len(phones), look_ups + 1, len(phones)):
            for phone in phones:
                phone.send(fresh_fit())
            api.wait(lambda done=done: len(api.sent) >= done, 120)
            if done % (look_ups // 4) == 0:
                bot = psutil.Process(kvalitet.process.pid)
                readings.append(sum(each.memory_info().rss for each in (bot, *bot.children())) // 2**20)
        return readings

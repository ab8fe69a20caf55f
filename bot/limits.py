from collections import OrderedDict
from time import monotonic

MOST_TRACKED = 10_000


class RateLimit:
    """A burst at once, then so many a second, for each of many callers."""

    def __init__(self, burst: float, per_second: float) -> None:
        self._burst, self._per_second = burst, per_second
        self._buckets: OrderedDict[str, tuple[float, float]] = OrderedDict()

    def allows(self, caller: str) -> bool:
        now = monotonic()
        tokens, then = self._buckets.pop(caller, (self._burst, now))
        tokens = min(self._burst, tokens + (now - then) * self._per_second)
        self._buckets[caller] = (tokens - 1 if tokens >= 1 else tokens), now
        if len(self._buckets) > MOST_TRACKED:
            self._buckets.popitem(last=False)
        return tokens >= 1

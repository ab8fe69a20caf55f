from collections import OrderedDict
from time import monotonic

MOST_TRACKED = 10_000


class RateLimit:
    """A burst at once, then so many a second, for each of many callers."""

    def __init__(self, burst: float, per_second: float) -> None:
        self._burst, self._per_second = burst, per_second
        self._buckets: OrderedDict[str, tuple[float, float]] = OrderedDict()

    def _tokens(self, caller: str, now: float) -> float:
        tokens, then = self._buckets.get(caller, (self._burst, now))
        return min(self._burst, tokens + max(now - then, 0) * self._per_second)

    def is_spent(self, caller: str, now: float) -> bool:
        return self._tokens(caller, now) < 1

    def allows(self, caller: str, now: float | None = None) -> bool:
        now = monotonic() if now is None else now
        tokens = self._tokens(caller, now)
        self._buckets[caller] = (tokens - 1 if tokens >= 1 else tokens), now
        self._buckets.move_to_end(caller)
        if len(self._buckets) > MOST_TRACKED:
            self._buckets.popitem(last=False)
        return tokens >= 1

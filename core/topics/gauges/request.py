"""A request for gauges is that of their part, with the word for a gauge before it."""

from collections.abc import Iterator
from contextlib import contextmanager

from core.refusal import RefusalError
from core.text import Phrase, Text, spaced
from core.topics.fits.api import FitRequest, designate_fit


def designate(request: FitRequest) -> Phrase:
    return gauges_for(designate_fit(request))


def gauges_for(designation: Phrase) -> Phrase:
    return spaced(Text("gauge-word"), designation)


@contextmanager
def asking_for_gauges() -> Iterator[None]:
    """Turn the fits or threads that a refusal suggests into requests for their gauges."""
    try:
        yield
    except RefusalError as refusal:
        refusal.suggestions = tuple(map(gauges_for, refusal.suggestions))
        raise

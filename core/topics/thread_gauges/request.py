from core.text import Phrase
from core.topics.gauges.request import gauges_for
from core.topics.threads import request as threads


def designate(request: threads.ThreadRequest) -> Phrase:
    return gauges_for(threads.designate(request))

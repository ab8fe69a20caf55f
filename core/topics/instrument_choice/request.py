from dataclasses import dataclass
from decimal import Decimal

from core.quantity import UM, amount
from core.refusal import RefusalError
from core.text import Phrase, Text, listed, spaced
from core.topics.fits.api import FitRequest, designate_fit
from core.topics.instrument_choice.catalogue import Instrument


@dataclass(frozen=True, slots=True)
class ChoiceRequest:
    fit: FitRequest  # a hole, a shaft or both
    limit: Decimal | None = None  # a permitted error typed in place of the table's
    proposed: Instrument | None = None  # to be judged


def designate(request: ChoiceRequest) -> Phrase:
    limit = "" if request.limit is None else spaced(Text("choice-word-limit"), amount(request.limit, UM))
    proposed = request.proposed.code if request.proposed else ""
    return listed([instrument_for(designate_fit(request.fit)), limit, proposed])


def instrument_for(designation: Phrase) -> Phrase:
    return spaced(Text("choice-word"), designation)


def asking_for_instruments(refusal: RefusalError) -> RefusalError:
    """Turn the sizes that a refusal suggests into requests for their instruments."""
    refusal.suggestions = tuple(map(instrument_for, refusal.suggestions))
    return refusal

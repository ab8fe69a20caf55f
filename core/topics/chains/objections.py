"""Chains that cannot be solved, whatever the edition of the tables."""

from dataclasses import replace
from decimal import Decimal

from core.quantity import Number
from core.refusal import undefined
from core.text import Text, listed
from core.topics.chains.request import USUAL_RISK, ChainRequest, closing_nominal, designate, into_metal
from core.topics.fits.api import LARGEST_SIZE

RIGHT_ANGLE = 90 * 3600
LEAST_RISK, MOST_RISK = Decimal("0.001"), Decimal(50)
SAMPLE_GRADE = "12"


def object_to(request: ChainRequest) -> None:
    for link in request.links:
        if link.angle >= RIGHT_ANGLE or not link.cosine:
            raise undefined(Text("chain-bad-angle", name=link.name))
    for link in request.free_links:
        if not 0 < link.nominal <= LARGEST_SIZE:
            raise undefined(Text("chain-bad-size", name=link.name, largest=Number(LARGEST_SIZE)))
    if not LEAST_RISK <= request.risk <= MOST_RISK:
        message = Text("chain-bad-risk", least=Number(LEAST_RISK), most=Number(MOST_RISK))
        raise undefined(message, [designate(replace(request, risk=USUAL_RISK))])
    required, nominal = request.required, closing_nominal(request.links)
    if required and required.nominal != nominal:
        raise undefined(
            Text("chain-not-closed", wanted=Number(required.nominal), found=Number(nominal)),
            [designate(replace(request, required=replace(required, nominal=nominal)))],
        )
    if request.is_design and not (required and required.zone):
        names = listed(link.name for link in request.free_links)
        links = (replace(link, zone=link.zone or into_metal(link, SAMPLE_GRADE)) for link in request.links)
        sample = replace(request, links=tuple(links), equal_tolerances=False, adjusting=None)
        raise undefined(Text("chain-no-tolerance", names=names, nominal=Number(nominal)), [designate(sample)])
    if request.adjusting is not None and request.adjusting not in [
        link.number for link in request.free_links
    ]:
        message = Text("chain-bad-adjusting", name=f"A{request.adjusting}")
        raise undefined(message, [designate(replace(request, adjusting=None))])

"""From what was typed to a request: numbering the links and finding which way each one points."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count, product

from core.notation.numbers import number
from core.quantity import Number
from core.refusal import Cause, RefusalError, ambiguous, undefined
from core.text import Text, listed
from core.topics.chains.request import (
    LAWS,
    MOST_LINKS,
    USUAL_RISK,
    ChainLink,
    ChainRequest,
    Size,
    closing_nominal,
    designate,
)
from core.topics.chains.scan import Draft, Mention, unread
from core.topics.fits.api import Deviations, Part

MOST_READINGS = 4


def settle(draft: Draft) -> ChainRequest:
    _apply_direction_words(draft)
    mentions = _numbered(draft.mentions)
    if len(mentions) < 2:
        raise unread(Text("chain-too-few"))
    if len(mentions) > MOST_LINKS:
        raise RefusalError(Cause.TOO_LARGE, Text("chain-too-many", most=MOST_LINKS))
    links = tuple(
        ChainLink(place, each.size.nominal, each.increases is not False, each.size.zone, each.angle)
        for place, each in mentions.items()
        if each.size
    )
    request = _with_settings(ChainRequest(links, draft.required), draft)
    unsaid = [place for place, each in mentions.items() if each.increases is None]
    if len(unsaid) == len(links):
        request = _directed(request, draft)
    elif unsaid and (unsaid != [links[0].number] or draft.directions):
        if not any(each.increases is False for each in mentions.values()):
            request = replace(
                request, links=tuple(replace(link, increases=link.number not in unsaid) for link in links)
            )
        draft.notes.append(_directions_note(request))
    if draft.limits:
        nominal, (low, high) = closing_nominal(request.links), draft.limits
        zone = Deviations(Part.SIZE, high - nominal, low - nominal)
        request = replace(request, required=Size(nominal, zone))
    return request


def _apply_direction_words(draft: Draft) -> None:
    """A word governs the links after it, unless the words follow their links: `60H11 ув, 35h7 ум`."""
    if not draft.directions:
        return
    places, total = [place for place, _ in draft.directions], len(draft.mentions)
    words_follow = places[0] > 0 and places[-1] == total
    # In `A1=50 A2=30, A1 ув` the word is about the link that is named again, not about all before it.
    first = places[0]
    while first and not draft.mentions[first - 1].size:
        first -= 1
    edges = [first if first < places[0] else 0, *places] if words_follow else [*places, total]
    for index, (_, increases) in enumerate(draft.directions):
        for mention in draft.mentions[edges[index] : edges[index + 1]]:
            if mention.increases is not False:
                mention.increases = increases


def _numbered(mentions: list[Mention]) -> dict[int, Mention]:
    """The links in the order of their numbers. Those with no name take the numbers that are free."""
    named = {each.number for each in mentions}
    free = (place for place in count(1) if place not in named)
    links: dict[int, Mention] = {}
    for mention in (each for each in mentions if each.size):
        place = mention.number or next(free)
        if place in links:
            raise unread(Text("chain-named-twice", name=f"A{place}"))
        links[place] = mention
    pointers = [each for each in mentions if not each.size]
    is_formula = any(each.increases is not None for each in pointers)
    for pointer in pointers:
        if pointer.number not in links:
            raise unread(Text("chain-no-size", name=f"A{pointer.number}"))
        link = links[pointer.number]
        link.angle = pointer.angle or link.angle
        if is_formula:
            link.increases = pointer.increases is not False
    return dict(sorted(links.items()))


def _with_settings(request: ChainRequest, draft: Draft) -> ChainRequest:
    settings = draft.settings
    laws = [law for law in LAWS if law in settings]
    by_probability = bool(laws or settings.keys() & {"probability", "risk"})
    request = replace(
        request,
        by_probability=by_probability,
        risk=number(settings["risk"]) if "risk" in settings else USUAL_RISK,
        law=laws[0] if laws else "normal",
        equal_tolerances="equal" in settings,
        adjusting=int(settings["adjusting"]) if "adjusting" in settings else None,
    )
    if (by_probability and "worst" in settings) or {"equal", "grade"} <= settings.keys() or len(laws) > 1:
        draft.notes.append(Text("chain-note-two-methods"))
    if not request.is_design and settings.keys() & {"equal", "grade", "adjusting"}:
        draft.notes.append(Text("chain-note-nothing-to-design"))
        return replace(request, equal_tolerances=False, adjusting=None)
    return request


def _directed(request: ChainRequest, draft: Draft) -> ChainRequest:
    """No direction was given. Take the one arrangement that makes sense, or ask."""
    ways = sorted(_arrangements(request), key=lambda way: closing_nominal(way.links))
    if request.required:
        nominal = request.required.nominal
        fitting = [way for way in ways if closing_nominal(way.links) == nominal]
        if not fitting:
            sums = {way: closing_nominal(way.links) for way in ways}
            nearest = min(ways, key=lambda way: abs(sums[way] - nominal))
            mended = replace(nearest, required=replace(request.required, nominal=sums[nearest]))
            message = Text("chain-never-closes", wanted=Number(nominal), nearest=Number(sums[nearest]))
            raise undefined(message, [designate(mended)])
    elif draft.limits:
        low, high = draft.limits
        fitting = [way for way in ways if 2 * low - high <= closing_nominal(way.links) <= 2 * high - low]
    else:
        fitting = [way for way in ways if closing_nominal(way.links) >= 0]
        largest = max(request.links, key=lambda link: abs(link.projection))
        if 2 * abs(largest.projection) > sum(abs(link.projection) for link in request.links):
            fitting = fitting[:1]  # an overall size, less all its parts
    if len(fitting) != 1:
        raise ambiguous(Text("chain-which-way"), map(designate, fitting[:MOST_READINGS]))
    draft.notes.append(_directions_note(fitting[0]))
    return fitting[0]


def _arrangements(request: ChainRequest) -> Iterator[ChainRequest]:
    both_ways = ((replace(link, increases=True), replace(link, increases=False)) for link in request.links)
    return (replace(request, links=links) for links in product(*both_ways))


def _directions_note(request: ChainRequest) -> Text:
    names = listed(link.name for link in request.links if link.increases)
    return Text("chain-note-directions", names=names if names.parts else "—")

"""A message that no one declaration accounts for may hold several requests."""

from itertools import pairwise

from core.reading.accounting import FIGURE, Unread
from core.reading.facts import TwiceError
from core.reading.matching import REFUSED, Callers, Match, best, concepts_of, matches
from core.reading.tokens import Kind, Message, Token
from core.refusal import Cause, RefusalError

ANOTHER_REQUEST = 0.6  # what a second request costs, so that it pays only by reading more
PATIENCE = 4  # cuts to try past the last one that read cleanly
MOST_TOPICS = 10  # that the words of one statement are likely to call


def requests_in(message: Message, callers: Callers) -> list[Match]:
    splitter, topics = _Splitter(message, callers), callers(message)
    listed = splitter.by_items() or splitter.by_sign("\n") or splitter.by_sign(";")
    if not listed and len(topics) > MOST_TOPICS:
        listed = splitter.by_sign(",")
    if listed and _are_unrelated(listed):
        return listed
    whole = best(matches(message, topics, 0, len(message.tokens)))
    if not whole or (whole.cost < REFUSED and not (listed and _is_ambiguous(whole))):
        return [whole] if whole else []
    try:
        return listed or splitter.by_sign(",") or _in_pieces(splitter, whole)
    except RefusalError:  # too long to try in pieces
        return [whole]


def _is_ambiguous(match: Match) -> bool:
    return match.refusal is not None and match.refusal.cause is Cause.AMBIGUOUS


def _in_pieces(splitter: "_Splitter", whole: Match) -> list[Match]:
    if whole.is_clean or not (whole.has_unread_figure or isinstance(whole.refusal, TwiceError)):
        return [whole]
    pieces = splitter.greedily()
    cost = sum(piece.cost for piece in pieces) + ANOTHER_REQUEST * (len(pieces) - 1)
    is_better = cost < whole.cost or all(each.is_clean for each in pieces)
    return pieces if len(pieces) > 1 and is_better else [whole]


def _are_unrelated(listed: list[Match]) -> bool:
    """Numbered items are, and so are lines on several topics. Other lines may be one statement."""
    is_numbered = any(_is_item_number(each.facts.message.tokens[each.first]) for each in listed[1:])
    named = [each.topic.name for each in listed if not each.declaration.is_fallback]
    return is_numbered or len(set(named)) > 2


def _is_item_number(token: Token) -> bool:
    return token.kind is Kind.ASIDE and token.text.rstrip()[-1] in ")."


class _Splitter:
    def __init__(self, message: Message, callers: Callers) -> None:
        self.message = message
        self.callers = callers

    def by_items(self) -> list[Match]:
        """`1) … 2) …`"""
        items = [index for index, token in enumerate(self.message.tokens) if _is_item_number(token)]
        return self._each_whole(items[1:])

    def by_sign(self, sign: str) -> list[Match]:
        if sign not in self.message.text:
            return []
        tokens = self.message.tokens[:-1]
        return self._each_whole([index + 1 for index, token in enumerate(tokens) if token.text == sign])

    def _each_whole(self, cuts: list[int]) -> list[Match]:
        """Empty, unless each piece between the cuts is a whole request."""
        pieces: list[Match] = []
        for first, end in pairwise([0, *cuts, len(self.message.tokens)] if cuts else []):
            piece = self._match(first, end, pieces)
            if not piece or not piece.is_clean or piece.refusal:
                return []
            pieces.append(piece)
        return pieces

    def greedily(self) -> list[Match]:
        """The longest clean request, and so on. What belongs to none is left unread."""
        tokens = self.message.tokens
        cuts = [index for index in range(1, len(tokens)) if _may_start_request(tokens, index)] + [len(tokens)]
        pieces: list[Match] = []
        skipped: list[Unread] = []
        first = 0
        while first < len(tokens):
            ahead = [cut for cut in cuts if cut > first]
            if piece := self._longest(first, ahead, pieces):
                pieces.append(piece)
            else:
                skipped += (
                    Unread(place, FIGURE) for place in range(first, ahead[0]) if _matters(tokens[place])
                )
            first = piece.end if piece else ahead[0]
        if pieces:
            pieces[-1].unread = sorted([*pieces[-1].unread, *skipped], key=lambda each: each.index)
            pieces[-1].cost += sum(each.cost for each in skipped)
        return pieces

    def _longest(self, first: int, cuts: list[int], earlier: list[Match]) -> Match | None:
        """A request that leaves a word unread will do where none is clean."""
        longest, misses = None, 0
        for cut in cuts:
            match = self._match(first, cut, earlier)
            is_whole = match and not match.has_unread_figure and (match.is_clean or not match.refusal)
            if match and is_whole and (not longest or int(match.cost * 2) <= int(longest.cost * 2)):
                longest, misses = match, 0
            elif longest and (misses := misses + 1) > PATIENCE:
                break
        return longest

    def _match(self, first: int, end: int, earlier: list[Match]) -> Match | None:
        self.message.spend(2 + (end - first) // 4)  # looking for its cues
        found = matches(self.message, self.callers(self.message, first, end), first, end)
        last = earlier[-1] if earlier else None
        is_own = (
            bool(found) and found[0].is_clean and bool(found[0].cues & concepts_of(self.message, first, end))
        )
        if last and last.declaration.carries and not is_own:
            carried = best(
                matches(
                    self.message, [last.topic], first, end, last.facts.concepts & last.declaration.concepts
                )
            )
            if carried and carried.is_clean and not carried.refusal:
                return carried
        return best(found)


def _may_start_request(tokens: list[Token], index: int) -> bool:
    """After a stop or a conjunction, or a space after a figure; never between a word and its figure."""
    before, token = tokens[index - 1], tokens[index]
    if token.kind is Kind.SIGN and not token.concepts:
        return False
    if before.text in ",;.!?\n)" or "and" in before.concepts:
        return True
    is_term = len(token.text) > 3 and token.kind is Kind.WORD and _matters(token)
    if is_term and len(before.text) < 3 and before.text.isupper():  # after a datum: «база А плоскостность…»
        return True
    ends_figure = before.kind is Kind.FIGURE or (
        index > 1 and len(before.text) < 4 and tokens[index - 2].kind is Kind.FIGURE
    )
    is_unit = bool(token.named("unit.")) and len(token.text) > 1
    return ends_figure and before.kind is not Kind.SIGN and before.end < token.start and not is_unit


def _matters(token: Token) -> bool:
    return token.kind is Kind.FIGURE or token.is_term

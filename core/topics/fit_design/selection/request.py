"""The requirement, and how it is read and written."""

import re
from dataclasses import dataclass
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.numbers import MICROMETRES, MILLIMETRES, WHOLE_NUMBER, WORD_END, number
from core.notation.statement import IS, PLAIN_WORD
from core.quantity import Number
from core.refusal import RefusalError, unreadable
from core.text import Phrase, Text, glued, listed, spaced
from core.topic import Reading
from core.topics.fit_design.joint import range_words
from core.topics.fit_design.phrases import Pieces, gather, take_basis, take_nominal, take_one_part, word
from core.topics.fits.api import Part, ToleranceClass

_UNIT = rf"(?:{MICROMETRES}|{MILLIMETRES})"
_VALUE = rf"[+-]?{WHOLE_NUMBER}"
_GAP = rf"(?i:(?P<s>зазор[а-я]*|clearances?)|натяг[а-я]*|interferences?){WORD_END}"
_SIZE = (
    rf"(?i:(?:для |for )?(?:диаметр[а-я]* |diameter )?)[Øф]? ?(?P<size>{WHOLE_NUMBER})(?: ?{MILLIMETRES})?,?"
)
_RANGE = (
    rf"{_GAP}(?: {_SIZE}(?= от | from ))?(?: {PLAIN_WORD}){{0,3}}:? ?(?i:от |from |between |min |мин )?"
    rf"(?P<first>{_VALUE})(?: ?(?P<unit>{_UNIT}))?"
    rf"(?: ?(?:\.{{2,3}}|[-/;]|(?i:до|to|and|max|макс)) ?|,? )"
    rf"(?P<second>{_VALUE})(?: ?(?P<last_unit>{_UNIT}))?"
)
_MOST = r"max|макс[а-я]*\.?|наибольш[а-я]+|maximum|до|не более|up to|at most"
_LEAST = r"min|мин[а-я]*\.?|наименьш[а-я]+|minimum|от|не менее|from|at least"
_BOUND = (
    rf"(?i:(?:(?P<most>{_MOST})|(?P<least>{_LEAST})) )?(?:{_GAP}|(?P<symbol>[SNsn])|(?P<same>(?<= )))"
    rf"[ _]?(?i:(?P<most_after>{_MOST})|(?P<least_after>{_LEAST}))?{IS}"
    rf"(?P<first>{_VALUE})(?: ?(?P<unit>{_UNIT}))?"
)


@dataclass(frozen=True, slots=True)
class Selection:
    size: Decimal
    least: Decimal  # clearances; a negative one is an interference
    most: Decimal
    basis: Part | None = None
    fixed: ToleranceClass | None = None  # a part that is already chosen


EXAMPLE = Selection(Decimal(40), Decimal("0.02"), Decimal("0.08"))


def designate(request: Selection) -> Phrase:
    size = spaced(glued("Ø", Number(request.size)), str(request.fixed or ""))
    basis = Text(f"design-word-basis-{request.basis}") if request.basis else ""
    wanted = range_words(request.least, request.most)
    return listed([spaced(Text("design-word-select"), size), wanted, basis])


def _take_bound(cursor: Cursor) -> re.Match[str] | None:
    match = cursor.take(_BOUND)
    is_unnamed = match and match["same"] is not None
    is_bare_symbol = match and match["symbol"] and not (match["most_after"] or match["least_after"])
    return None if is_unnamed or is_bare_symbol else match


def _take_other_bound(cursor: Cursor) -> re.Match[str] | None:
    """In `наибольший натяг 72, наименьший 23` the second bound leaves its noun out."""
    match = cursor.peek(_BOUND)
    is_unnamed = match and match["same"] is not None and (match["most"] or match["least"])
    return cursor.take(_BOUND) if is_unnamed else _take_bound(cursor)


_TAKERS = {
    "keyword": word(r"подбор|подобрать|подбери(?:те)?|выбрать|выбор|select(?:ion)?|choose"),
    "basis": take_basis,
    "range": lambda cursor: cursor.take(_RANGE),
    # In `с натягом 80 Nmin=20 Nmax=90` the word only names the kind of fit.
    "kind": lambda cursor: cursor.take(rf"{_GAP}(?=,?(?: {_SIZE})? (?i:[SN][ _]?m(?:in|ax)))"),
    "bound": _take_bound,
    "other bound": _take_other_bound,
    "part": take_one_part,
    "size": take_nominal,
    "aside": word(r"стандартн[а-я]+|standard|переходн[а-я]+|transition"),
}


def read(text: str, start: int) -> Reading[Selection] | None:
    pieces = gather(text, start, _TAKERS)
    if (span := pieces.found.get("range")) and span["size"]:
        if pieces.found.keys() & {"size", "part"}:
            return Reading(pieces.end, refusal=_incomplete())
        pieces.found["size"] = number(span["size"])
    found = pieces.found.keys()
    is_sized = bool(found & {"size", "part"})
    if not found & {"range", "bound"}:
        return None
    is_whole = is_sized and bool(found & {"range", "other bound"})
    return pieces.reading(_request) if is_whole or "keyword" in found else None


def _request(pieces: Pieces) -> Selection:
    found = pieces.found
    gaps = [found[name] for name in ("range", "bound", "other bound") if name in found]
    has_two_limits = len(gaps) == (1 if "range" in found else 2)
    if not has_two_limits or ("size" in found) == ("part" in found):
        raise _incomplete()
    least, most = _limits(gaps, pieces)
    if "size" in found:
        return Selection(found["size"], least, most, found.get("basis"))
    part = pieces.fit("part")
    if not part.classes:
        raise unreadable(Text("design-needs-class"), [designate(Selection(part.size, least, most))])
    return Selection(part.size, least, most, found.get("basis"), part.classes[0])


def _incomplete() -> RefusalError:
    return unreadable(Text("design-needs-range"), [designate(EXAMPLE)])


def _limits(gaps: list[re.Match[str]], pieces: Pieces) -> tuple[Decimal, Decimal]:
    """The two figures as signed clearances in millimetres."""
    first, last = gaps[0], gaps[-1]
    is_range = len(gaps) == 1
    figures = number(first["first"]), number(last["second" if is_range else "first"])
    units = first["unit"], last["last_unit" if is_range else "unit"]
    nouns = first, first if last.groupdict().get("same") is not None else last
    signs = [1 if gap["s"] or gap.groupdict().get("symbol") in ("S", "s") else -1 for gap in nouns]
    shared = units[0] or units[1] or ("mm" if max(map(abs, figures)) < 1 else "um")
    one, other = (
        sign * figure / (1000 if re.match(MICROMETRES, unit or shared) else 1)
        for sign, figure, unit in zip(signs, figures, units, strict=True)
    )
    if not any(units):
        pieces.notes.append(Text("design-note-unit", unit=Text(f"unit-{shared}")))
    if is_range:
        return min(one, other), max(one, other)
    # Smax and Nmin bound the clearance from above, Smin and Nmax from below.
    is_upper = [
        (sign > 0) != bool(gap["least"] or gap["least_after"]) for sign, gap in zip(signs, gaps, strict=True)
    ]
    if is_upper[0] == is_upper[1]:
        raise _incomplete()
    least, most = (other, one) if is_upper[0] else (one, other)
    if least > most:
        raise unreadable(Text("design-bounds-crossed"), [designate(EXAMPLE)])
    return least, most

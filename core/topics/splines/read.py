"""Reading `d-8×36H7/g6×42×7D9/h9`, `D-10×72×78 подвижное` and `шлицы z=8 d=36 D=42`."""

import re
from dataclasses import replace
from decimal import Decimal

from core.notation.numbers import MILLIMETRES, TIMES, WHOLE_NUMBER, WORD_END, number
from core.notation.statement import IS
from core.quantity import Number
from core.refusal import RefusalError, ambiguous, undefined, unreadable
from core.standards import table
from core.text import Phrase, Text
from core.topic import Reading
from core.topics.fits.api import Part
from core.topics.splines.request import PARTS, SIZES, Fit, SplineRequest, designate
from core.topics.splines.series import resized, series_row
from core.topics.splines.tokens import (
    CENTRED,
    CLASSES,
    FILLER,
    FLANKS,
    INNER,
    KEYWORD,
    OUTER,
    PART,
    Token,
    first,
    follows_standard,
    named_part,
    read_fit,
    reading_of,
    scan,
)

EXAMPLES = ("d-8×36H7/f7×42×7D9/h9",)
COARSEST_CENTRING_GRADE = 8

_LETTERS = {"д": "d", "Д": "D", **dict.fromkeys("BвВбБь", "b")}
_ITEM = rf"Ø?({WHOLE_NUMBER})(?: ?{MILLIMETRES})?(?:(?:{TIMES}| ?)\(?({CLASSES})\)?)?"
_TEETH = r"(?i:(?:(?:числ|количеств)[а-я]+ )?зуб(?:ьев|ьями)|(?:number of )?teeth)"
_WIDTH = r"(?i:ширин[а-я]+(?: зуба| шлица)?|width)"
_PATTERNS = {
    "keyword": rf"{KEYWORD}|(?i:прямобочн[а-я]*|straight(?:[- ]sided)?"
    r"|(?:по )?(?:гост|gost) ?1139(?: ?- ?80)?)",
    "fit": rf"(?i:по|on) (?P<name>[dDb]) ?[-:]? ?(?P<classes>{CLASSES})",
    "centring": rf"{CENTRED}(?:(?P<d>{INNER}(?: d(?! ?[-=]))?|[dд])|(?P<D>{OUTER}(?: D(?! ?[-=]))?|[DД])"
    rf"|(?P<b>{FLANKS}(?: b(?! ?[-=]))?|[bBвб])){WORD_END}(?! ?=)"
    rf"(?:,?(?: (?i:посадка|fit))? (?=[^ ]+/)(?P<classes>{CLASSES}))?",
    "joint": rf"(?i:(?P<fixed>не ?подвижн[а-я]*|fixed)"
    rf"|подвижн[а-я]*|скользящ[а-я]*|sliding|movable){WORD_END}",
    "part": PART,
    "named": rf"(?:(?P<name>[zZdDbB]) ?= ?|(?P<z>[zZ] ?|{_TEETH}{IS}|(?=[0-9]+ {_TEETH}))|Ø ?"
    rf"|(?:(?P<d>{INNER})|(?P<D>{OUTER})|(?P<b>{_WIDTH})){IS})(?P<item>{_ITEM})(?: {_TEETH}(?! ?[0-9]))?",
    "chain": rf"(?:(?P<letter>[dDbBдД](?= ?-? ?[0-9])|[вВбБь](?= ?-|[0-9])) ?(?P<dash>-)? ?)?"
    rf"(?P<items>{_ITEM}(?:(?:{TIMES}| ?- ?| ){_ITEM}){{0,3}})",
    "filler": FILLER,
}

Typed = dict[str, tuple[Decimal, str]]  # the figure and the classes of z, d, D and b


def read(text: str, start: int) -> Reading[SplineRequest] | None:
    tokens = scan(text, start, _PATTERNS, ("keyword", "named", "fit", "filler"))
    return reading_of(tokens, _request) if _is_ours(tokens, follows_standard(text, start, "1139")) else None


def _is_ours(tokens: list[Token], is_cited: bool) -> bool:
    chain = first(tokens, "chain")
    if is_cited or first(tokens, "keyword"):
        return bool(chain or first(tokens, "named"))
    if not chain:
        return False
    sizes = [number(size) for size, _ in re.findall(_ITEM, chain["items"])]
    if chain["dash"]:
        return len(sizes) >= 3
    has_sign = len(sizes) == 4 or chain["letter"] or first(tokens, "joint") or first(tokens, "centring")
    return bool(has_sign and len(sizes) >= 3 and series_row(*sizes[:3]))


def _request(tokens: list[Token], notes: list[Phrase]) -> SplineRequest:
    typed = _sizes(tokens)
    fits = _fits(tokens, typed)
    part, joint = named_part(tokens), first(tokens, "joint")
    request = SplineRequest(
        _centring(tokens),
        0,
        Decimal(0),
        Decimal(0),
        typed["b"][0] if "b" in typed else None,
        tuple(read_fit(fits.get(size, ""), part, notes) for size in SIZES),
        ("fixed" if joint["fixed"] else "sliding") if joint else "",
    )
    if not typed.keys() >= {"z", "d", "D"}:
        raise _incomplete(request, typed, is_chain=bool(first(tokens, "chain")))
    teeth, stray = typed["z"]
    if teeth % 1 or stray:
        raise undefined(Text("spline-bad-teeth", teeth=Number(teeth)), EXAMPLES)
    request = replace(request, teeth=int(teeth), inner=typed["d"][0], outer=typed["D"][0])
    if request.fit("b") and request.width is None:  # a fit is written after its size
        row = series_row(teeth, request.inner, request.outer)
        if not row:
            raise unreadable(Text("spline-needs-width"), EXAMPLES)
        request = replace(request, width=row.number("b"))
    return _settle_part(_settle_centring(request, notes), part, notes)


def _sizes(tokens: list[Token]) -> Typed:
    chain = first(tokens, "chain")
    items = re.findall(_ITEM, chain["items"]) if chain else []
    typed = {name: (number(size), fit) for name, (size, fit) in zip("zdDb", items, strict=False)}
    for match in (token.match for token in tokens if token.kind == "named"):
        ((figure, fit),) = re.findall(_ITEM, match["item"])
        size = number(figure)
        same = next((name for name in "dD" if name in typed and typed[name][0] == size), None)
        worded = next((name for name in "zdDb" if match[name] is not None), None)
        name = (match["name"] or worded or same or "D").replace("Z", "z").replace("B", "b")
        known_size, known_fit = typed.get(name, (size, ""))
        if known_size != size or (fit and known_fit and fit != known_fit):
            raise unreadable(Text("spline-twice", name=name), EXAMPLES)
        typed[name] = size, fit or known_fit
    return typed


def _fits(tokens: list[Token], typed: Typed) -> dict[str, str]:
    """The classes of each size: those next to its figure, and those given in words, as `по b D9/h9`."""
    fits = {name: fit for name, (_, fit) in typed.items() if fit}
    worded = [(token.match["name"], token.match["classes"]) for token in tokens if token.kind == "fit"]
    if words := first(tokens, "centring"):
        centring, chain = _centring(tokens), first(tokens, "chain")
        worded += [(centring, words["classes"])] if words["classes"] else []
        # In `8×36×40 H7/f7 центрирование по d` the fit that stands apart is the centring one.
        if centring == "d" and len(fits) == 1 and chain and chain["items"].endswith(f" {fits.get('D')}"):
            fits = {"d": fits["D"]}
    for name, fit in worded:
        if fits.setdefault(name, fit) != fit:
            raise unreadable(Text("spline-twice", name=name), EXAMPLES)
    return fits


def _centring(tokens: list[Token]) -> str:
    chain, words = first(tokens, "chain"), first(tokens, "centring")
    letter = _LETTERS.get(chain["letter"], chain["letter"]) if chain and chain["letter"] else ""
    said = next(size for size in SIZES if words[size]) if words else ""
    if letter and said and letter != said:
        raise unreadable(Text("spline-two-centrings", one=letter, other=said), EXAMPLES)
    return letter or said


def _incomplete(request: SplineRequest, typed: Typed, is_chain: bool) -> RefusalError:
    """Offer the standard splines that have the figures typed."""
    sizes = {name: size for name, (size, _) in typed.items()}
    guesses = [sizes]
    if is_chain:  # a short chain may have left out the number of teeth
        guesses += [dict(zip(names, sizes.values(), strict=False)) for names in ("dD", "Db", "zD")]
    rows = dict.fromkeys(row for guess in guesses for row in table("spline/series").where(**guess))
    offers = [designate(resized(replace(request, fits=(Fit(),) * 3), row)) for row in rows][:6]
    message = Text("spline-incomplete")
    return ambiguous(message, offers) if offers else unreadable(message, EXAMPLES)


def _settle_centring(request: SplineRequest, notes: list[Phrase]) -> SplineRequest:
    """The precise fit shows the centring when the letter is missing or a phone changed its case."""
    precise = [size for size in "dD" if _is_precise(request.fit(size))]
    if request.centring in ("d", "D") and precise and not request.fit(request.centring):
        notes.append(Text("spline-note-recentred", typed=request.centring, read=precise[0]))
        return replace(request, centring=precise[0])
    if request.centring or not (request.joint or any(request.fits)):
        return request
    if len(precise) != 1:
        readings = [designate(replace(request, centring=size)) for size in precise or SIZES]
        if not precise and any(request.fits):
            readings.reverse()  # with no precise diameter the flanks are the likeliest
        raise ambiguous(Text("spline-which-centring"), readings)
    notes.append(Text("spline-note-centring", read=precise[0]))
    return replace(request, centring=precise[0])


def _is_precise(fit: Fit) -> bool:
    return any(zone.rank <= COARSEST_CENTRING_GRADE for zone in fit.classes)


def _settle_part(request: SplineRequest, part: Part | None, notes: list[Phrase]) -> SplineRequest:
    is_joint = any(len(fit.classes) == 2 for fit in request.fits)
    if part:
        if is_joint:
            notes.append(Text("spline-note-part", part=part.value))
        return request.only(part)
    if not is_joint and any(request.fits) and request.parts == PARTS:
        readings = (
            replace(request, fits=tuple(_as_part(fit, each) for fit in request.fits)) for each in PARTS
        )
        raise ambiguous(Text("spline-which-part"), map(designate, readings))
    return request


def _as_part(fit: Fit, part: Part) -> Fit:
    return Fit.of(*(replace(zone, part=part) for zone in fit.classes))

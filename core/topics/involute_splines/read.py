"""Reading `50×2×9H/9g ГОСТ 6033-80`, `50×H7/g6×2` and `эвольвентное D=50 m=2 9H/9g`."""

import re
from dataclasses import dataclass, field, replace
from decimal import Decimal

from core.notation.letters import latin_readings
from core.notation.numbers import LETTER, MILLIMETRES, TIMES, WHOLE_NUMBER, WORD_END, number
from core.quantity import Number
from core.refusal import ambiguous, undefined, unreadable
from core.text import Phrase, Text
from core.topic import Reading
from core.topics.fits.api import Part
from core.topics.involute_splines.request import FlankClass, InvoluteRequest, designate, flank_fit
from core.topics.involute_splines.tables import standard_sizes, teeth_cell
from core.topics.splines.request import Fit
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
    owners,
    read_fit,
    reading_of,
    scan,
)

EXAMPLES = ("50×2×9H/9g ГОСТ 6033-80", "50×H7/g6×2 ГОСТ 6033-80")

_FLANK = rf"[0-9]{{1,2}}(?![xXхХ])[{LETTER}]"
_FLANK_END = rf"(?![0-9]|(?![xXхХ])[{LETTER}])"
_LOOSE_FLANK = rf"[0-9]{{1,2}} ?[{LETTER}]"  # next to a stroke a space cannot mislead
_FLANK_FIT = rf"(?:{_LOOSE_FLANK} ?/ ?{_LOOSE_FLANK}|{_FLANK}(?: ?{_FLANK})?){_FLANK_END}"
_SIZE = rf"{WHOLE_NUMBER}(?: ?{MILLIMETRES})?"
_PIECE = rf"(?:{_FLANK_FIT}|{CLASSES}|{_SIZE})"
_PATTERNS = {
    "keyword": r"(?i:эвольвент[а-я]*|involute|(?:по )?(?:гост|gost) ?6033(?: ?- ?(?:19)?80)?(?![0-9]))",
    "spline": KEYWORD,
    "centring": rf"{CENTRED}(?:(?P<inner>{INNER}|Da(?:(?:,| и| and)? ?df)?|df)"
    rf"|(?P<outer>{OUTER}|Df(?:(?:,| и| and)? ?da)?|da|D(?! ?=))"
    rf"|(?P<flanks>{FLANKS}|[eеs](?:(?:,| и| and) ?[eеs])?)){WORD_END}",
    "part": PART,
    "named": rf"(?:(?P<name>[DdmмMzZ]) ?= ?|(?P<word>(?i:модул[а-я]+|module|диаметр[а-я]*|diameter)|[zZD]"
    rf"|[mм](?! ?[0-9]+ ?[×xх])) ?)(?P<value>{WHOLE_NUMBER})(?: ?{MILLIMETRES})?",
    "flanks": _FLANK_FIT,
    "chain": rf"(?P<inner>i ?)?Ø? ?(?P<pieces>{_SIZE}"
    rf"(?:{TIMES}{_PIECE}| ?{CLASSES}(?={TIMES})| {_SIZE}(?! ?/|[{LETTER}])){{0,4}})",
    "fit": CLASSES,
    "filler": FILLER,
}
_PIECES = re.compile(
    rf"(?:{TIMES}| )?(?:(?P<flanks>{_FLANK_FIT})|(?P<fit>{CLASSES})|(?P<size>{WHOLE_NUMBER}))"
)
_NAMES = {"м": "m", "M": "m", "Z": "z", "мод": "m", "mod": "m", "диа": "D", "dia": "D"}


@dataclass
class _Typed:
    sizes: dict[str, Decimal] = field(default_factory=dict)  # D, m, z and the manuals' d
    classes: dict[str, str] = field(default_factory=dict)  # "fit" and "flanks"
    centring: str = ""  # as the place of the fit shows it


def read(text: str, start: int) -> Reading[InvoluteRequest] | None:
    tokens = scan(text, start, _PATTERNS, ("keyword", "spline", "named", "filler"))
    return reading_of(tokens, _request) if _is_ours(tokens, follows_standard(text, start, "6033")) else None


def _is_ours(tokens: list[Token], is_cited: bool) -> bool:
    chain = first(tokens, "chain")
    if is_cited or first(tokens, "keyword"):
        return bool(chain or first(tokens, "named"))
    pieces = list(_PIECES.finditer(chain["pieces"])) if chain else []
    sizes = [number(piece["size"]) for piece in pieces if piece["size"]]
    if first(tokens, "spline"):
        has_module = any(token.kind == "named" and _name(token.match) == "m" for token in tokens)
        return has_module or (len(sizes) == 2 and sizes[0] > 4 * sizes[1])
    # With no word, only the standard's own layout, and for a plain fit only its own sizes.
    if len(sizes) != 2 or len(pieces) == 2 or tokens[0].kind != "chain":
        return False
    if flanks := next((piece["flanks"] for piece in pieces if piece["flanks"]), ""):
        return not re.match("[3-6]", flanks)  # these grades are a thread's
    return teeth_cell(*sizes) is not None


def _name(match: re.Match[str]) -> str:
    typed = match["name"] or match["word"]
    return _NAMES.get(typed[:3].lower() if len(typed) > 1 else typed, typed)


def _collect(tokens: list[Token]) -> _Typed:
    typed, chain = _Typed(), first(tokens, "chain")
    sizes = [(_name(token.match), number(token.match["value"])) for token in tokens if token.kind == "named"]
    classes = [(token.kind, token.match[0].strip()) for token in tokens if token.kind in ("fit", "flanks")]
    names = iter("Dmz???")
    for piece in _PIECES.finditer(chain["pieces"]) if chain else ():
        if piece["size"]:
            sizes.append((next(names), number(piece["size"])))
        elif piece["flanks"]:
            classes.append(("flanks", piece["flanks"]))
        else:
            classes.append(("fit", piece["fit"]))
            typed.centring = "inner" if "m" in dict(sizes) else "outer"
    if chain and chain["inner"]:
        typed.centring = "inner"
    typed.sizes, typed.classes = dict(sizes), dict(classes)
    if "?" in typed.sizes or len(set(sizes)) > len(typed.sizes) or len(classes) > len(typed.classes):
        raise unreadable(Text("involute-too-many"), EXAMPLES)
    return typed


def _request(tokens: list[Token], notes: list[Phrase]) -> InvoluteRequest:
    typed, part = _collect(tokens), named_part(tokens)
    sizes = typed.sizes
    if "D" not in sizes and "d" in sizes:
        sizes["D"] = sizes.pop("d")
        notes.append(Text("spline-note-read-as", typed="d", read="D"))
    teeth = sizes.get("z")
    if teeth is not None and teeth % 1:
        raise undefined(Text("involute-whole-teeth"), EXAMPLES)
    request = InvoluteRequest(
        sizes.get("D", Decimal(0)),
        sizes.get("m", Decimal(0)),
        typed.centring or "flanks",
        read_fit(typed.classes.get("fit", ""), part, notes),
        _read_flanks(typed.classes.get("flanks", ""), part, notes),
        None if teeth is None else int(teeth),
    )
    if not sizes.keys() >= {"D", "m"}:
        pairs = [pair for pair in standard_sizes() if pair[0] == request.diameter][:6]
        offers = [designate(replace(request, module=module)) for _, module in pairs]
        message = Text("involute-incomplete")
        raise ambiguous(message, offers) if offers else unreadable(message, EXAMPLES)
    if "d" in sizes:
        notes.append(Text("involute-note-d", size=Number(sizes["d"])))
    request = _settle_centring(request, typed, first(tokens, "centring"))
    if part and len(request.parts) == 2:
        notes.append(
            Text("spline-note-part", part=part.value) if request.has_classes else Text("involute-note-both")
        )
        return request.only(part)
    return request


def _read_flanks(text: str, part: Part | None, notes: list[Phrase]) -> tuple[FlankClass, ...]:
    typed = re.findall(rf"([0-9]+) ?([{LETTER}])", text)
    if not all(latin_readings(letter) for _, letter in typed):
        raise unreadable(Text("spline-bad-class", name=text), EXAMPLES)
    parts = [Part.HOLE if letter.isupper() else Part.SHAFT for _, letter in typed]
    pairs = zip(typed, owners(parts, part), strict=True)
    zones = (FlankClass(owner, int(degree), latin_readings(letter)[0]) for (degree, letter), owner in pairs)
    flanks = tuple(sorted(zones, key=lambda zone: zone.part))
    if (written := "/".join(map(str, flanks))) != "/".join(map("".join, typed)):
        notes.append(Text("spline-note-read-as", typed=text, read=written))
    return flanks


def _settle_centring(request: InvoluteRequest, typed: _Typed, words: re.Match[str] | None) -> InvoluteRequest:
    said = next(name for name in ("inner", "outer", "flanks") if words[name]) if words else typed.centring
    if not request.fit:
        if said in ("inner", "outer"):
            offer = replace(request, centring=said, fit=Fit.named("H7/g6").only(*request.parts))
            raise unreadable(Text("involute-needs-fit"), [designate(offer)])
        return request
    if said == "flanks":
        offer = replace(request, centring=said, fit=Fit(), flanks=request.flanks or flank_fit("9H/9g"))
        raise unreadable(Text("involute-needs-flanks"), [designate(offer)])
    if not said:
        readings = (designate(replace(request, centring=each)) for each in ("outer", "inner"))
        raise ambiguous(Text("involute-which-diameter"), readings)
    return replace(request, centring=said)

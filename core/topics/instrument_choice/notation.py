"""An instrument by its code: `МК 25-50 кл. 1`, `МК-50-1`, `НИ 18-50`, `мод. 109`."""

from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.numbers import LETTER
from core.topics.instrument_choice.catalogue import TypedInstrument

_SPELLINGS = {
    "ШЦ-III": "(?:шц|shts)-?(?:iii|3)",
    "ШЦ-II": "(?:шц|shts)-?(?:ii|2)",
    "ШЦ-I": "(?:шц|shts)-?[i1]",
    "МК": "[мm][кk]",
    "МР": "[мm][рpr]",
    "СИ": "си|si",
    "СР": "[сc][рp]|sr",
    "НИ": "ни|ni",
    "НМ": "нм|nm",
}
_ALSO_WORDS = ("НИ", "СР", "НМ")
CODE_OPENS = rf"(?<![0-9{LETTER}])(?i:мод|mod|{'|'.join(_SPELLINGS.values())})"
_WHOLE = r"[0-9]{1,4}(?![0-9]|[.,][0-9])"
_NOT_A_SIZE = rf"(?! ?[{LETTER}]{{1,2}}[0-9])"
_RANGE = (
    rf"[-,]? ?(?:(?P<low>[0-9]{{1,3}}) ?- ?(?=[0-9]{{2}}|6))?(?P<high>{_WHOLE}){_NOT_A_SIZE}(?: ?(?:мм|mm))?"
)
_CLASS = r"(?i:-|,? ?(?:класс|кл|class|cl)\.? ?)([0-9])(?![0-9])"


def take_instrument(cursor: Cursor) -> TypedInstrument | None:
    model = _take_model(cursor)
    if not model:
        return None
    span, accuracy = cursor.take(_RANGE), cursor.take(_CLASS)
    if model in _ALSO_WORDS and not span and not cursor.text[: cursor.position].rstrip()[-1].isupper():
        return None
    low, high = (Decimal(span[end]) if span and span[end] else None for end in ("low", "high"))
    return TypedInstrument(model, low, high, accuracy[1] if accuracy else "")


def _take_model(cursor: Cursor) -> str | None:
    if numbered := cursor.take(r"(?i:мод(?:\.|ел[ьи])?|mod(?:\.|el)?) ?([0-9]{3,5})(?![0-9])"):
        return numbered[1]
    spelled = (
        model for model, spelling in _SPELLINGS.items() if cursor.take(rf"(?i:{spelling})(?![{LETTER}])")
    )
    return next(spelled, None)

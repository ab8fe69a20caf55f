"""One spelling for the many that keyboards and documents produce."""

import re
import unicodedata

# Word's Symbol font reaches us as `Æ` and as the private characters from U+F020 on.
_SAME_AS = {
    "-": "‐‑‒–—―−⁃﹘﹣˗➖\uf02d",
    "+": "➕\uf02b",
    "±": "\uf0b1",
    "/": "\\⁄∕÷|",
    "×": "*✕✖✗⨯·∙⋅•\uf0b4",
    "Ø": "ø⌀∅ǾǿΦφϕӨөÆ\uf0c6",
    ",": "‚٫",
    "'": "′’‘`´",
    '"': "″”“",
    "°": "º˚\uf0b0",
    "е": "ё",
    "Е": "Ё",
    " ": "\t\r",
    "\n": "\u2028\u2029\x0b\x0c\x85",
    # Greek capitals reach us from formula editors.
    **dict(zip("ABEZHKMNPTYX", "ΑΒΕΖΗΚΜΝΡΤΥΧ", strict=True)),
}
_PLAIN = {ord(variant): sign for sign, variants in _SAME_AS.items() for variant in variants}
_PLAIN |= {ord(fraction): f" {fraction}" for fraction in "¼½¾⅛⅜⅝⅞"}  # or `1½` would become 11/2
_INVISIBLE = {"Cf", "Cc", "Cs", "Mn"}
_SPACES = re.compile("  +")
_LINE_BREAKS = re.compile(r" ?\n[\n ]*")
_PLUS_MINUS = re.compile(r"\+ ?/? ?-(?= ?[0-9.,])")
_DECLINED_GOST = re.compile(r"(?i)\b(гост)(?:[ауе]|ом)(?= ?[0-9])")


def clean(text: str) -> str:
    """
    >>> clean("⌀30\u00a0𝐻7 \\\\ k6 – 15+/-0,2")
    'Ø30 H7 / k6 - 15±0,2'
    """
    text = unicodedata.normalize("NFKC", text.translate(_PLAIN)).translate(_PLAIN)
    if not text.isprintable() or not text.isascii():
        for sign in set(text) - {"\n"}:
            text = text.replace(sign, "") if unicodedata.category(sign) in _INVISIBLE else text
    text = _DECLINED_GOST.sub(r"\1", _SPACES.sub(" ", text))
    return _PLUS_MINUS.sub("±", _LINE_BREAKS.sub("\n", text)).strip()

"""Undoing what a phone's camera, Word and a formula editor do to a text."""

import re

from core.reading.meaning import meaning
from core.text import Phrase, Text

_SUSPECT = re.compile(
    r"[0-9.,][OОoоlIЗ]|[OОЗ][0-9]|[OОoо][.,][0-9OОoо]|[a-z]б|[{^]"
    r"|[а-я]-\s|\b[0OО] ?[1-9]|[-+±][.,]|0, 0|_[-+±0]"
)
_BROKEN_WORD = re.compile(r"([А-Яа-я]{2,})-(\s)([а-я]{2,})")
_MARKUP = re.compile(r"[\^_](?=\{|[-+±0])|[{}]")  # `50^{+0,02}_{-0,01}`
_HEADLESS_FRACTION = re.compile(r"(?<=[-+±])[.,](?=[0-9])")
_SPACED_FRACTION = re.compile(r"(?<![0-9.,])0, (?=0[0-9])")
_CLASS_AHEAD = r"(?= ?(?:мм )?[A-Za-zНК]{1,2}[0-9]| ?[-+±] ?0)"
# Each is a pattern, and what stood in the original where the pattern's group is.
_MISREADINGS = (
    (re.compile(rf"(?<![\w.,+±-])(?<![0-9] )(?<![0-9], )([0OО])[1-9][0-9]*{_CLASS_AHEAD}"), "Ø"),
    (re.compile(r"(?<=[а-я] )([0OО]) [1-9][0-9]* ?[A-Za-z]{1,2}[0-9]"), "Ø"),
    (re.compile(r"(?<![^\W\d])[0-9][0-9.,]*([OО]|[oо](?=[0-9]))(?![a-zа-я]{2}|[A-ZА-Я]{2})"), "0"),
    (re.compile(r"(?<!\w)([OОoо])[.,][0-9OОoо]+"), "0"),
    (re.compile(r"[0-9][.,][0-9]*([lI])[0-9]"), "1"),
    (re.compile(r"(?<![^\W\d])[0-9.,]*(З)[0-9]+|[0-9][.,][0-9]*(З)\b"), "3"),
    (re.compile(r"(?<=[0-9/ ])[a-z](б)\b"), "6"),
)
_MOST_MISREADINGS = 12


def repaired(text: str) -> tuple[str, list[Phrase]]:
    """The text, and a note for each figure that had a letter in it.

    >>> repaired("откло-\\nнения 3О H7")[0]
    'отклонения 30 H7'
    """
    if not _SUSPECT.search(text):
        return text, []
    text = _BROKEN_WORD.sub(_joined, text)
    text = re.sub("  +", " ", _MARKUP.sub(" ", text)).strip()
    typed = text = _SPACED_FRACTION.sub("0,", _HEADLESS_FRACTION.sub("0,", text))
    for _ in range(_MOST_MISREADINGS):
        misread = ((match, sign) for pattern, sign in _MISREADINGS if (match := pattern.search(text)))
        if not (found := next(misread, None)):
            break
        place = found[0].start(found[0].lastindex or 0)
        text = text[:place] + found[1] + text[place + 1 :]
    changed = (pair for pair in zip(typed.split(), text.split(), strict=True) if pair[0] != pair[1])
    return text, [Text("read-as", typed=before[:30], meant=after[:30]) for before, after in changed]


def _joined(match: re.Match[str]) -> str:
    whole = meaning(match[1] + match[3])
    is_one_word = (whole.concepts and not whole.meant) or (
        match[2] == "\n" and not meaning(match[1]).concepts
    )
    return match[1] + match[3] if is_one_word else match[0]

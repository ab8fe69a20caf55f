"""From a word as it is written to the keys that the vocabulary may have it under."""

import re
from functools import cache
from typing import Any

PINNED = "="  # before an entry that stands for this one form of its word

_DICTIONARY_ADJECTIVE = re.compile(r"(?<=[а-я]{3})(?:ый|ий|ой|ая|яя|ое|ее|ые|(?<=[гкхжшщч])ие)$")
_ANY_ADJECTIVE = re.compile(r"(?<=[а-я]{3})(?:[ое](?:го|му|[еймю])|[ыи](?:ми|[еймх])|ая|яя|ую|юю)$")
_ANY_ENDING = re.compile(
    r"(?<=[а-я]{3})(?:[ое](?:го|му|[веймю])|[ыи](?:ми|[еймхия])|[ая](?:ми|[мхя])|и(?:ями|я[мх]|ем)|[уюьи]ю|[аеиоуыьюя])$"
)
_ENGLISH_ENDING = re.compile(r"(?<=[a-z]{3})(?:e?s|ed|ing)$")


def entry_key(word: str) -> str:
    """An adjective is filed under its stem, so that it agrees with any noun.

    >>> entry_key("концевая") == entry_key("концевой"), entry_key("отверстие")
    (True, 'отверстие')
    """
    return word if word.startswith(PINNED) else _DICTIONARY_ADJECTIVE.sub("~", word)


def literal_keys(word: str) -> set[str]:
    """The keys that need no dictionary.

    >>> sorted(literal_keys("gauges"))
    ['=gauges', 'gaug', 'gauge', 'gauges']
    """
    keys = {word, PINNED + word, _ANY_ADJECTIVE.sub("~", word)}
    if (stem := _ENGLISH_ENDING.sub("", word)) != word:
        keys |= {stem, stem + "e"}
    return keys


def dictionary_keys(word: str) -> tuple[set[str], bool]:
    """The keys of a Russian word, if the dictionary has it, and whether it names or describes.

    >>> "пол~" in dictionary_keys("полым")[0], "пол~" in dictionary_keys("полем")[0]
    (True, False)
    """
    parses = _analyser().parse(word)
    keys = {entry_key(each.normal_form.replace("ё", "е")) for each in parses}
    if any(each.tag.POS == "PRTF" for each in parses):
        keys |= literal_keys(word)
    elif parses:
        keys |= {entry_key(word), PINNED + word}
    return keys, all(each.tag.POS in ("NOUN", "ADJF") for each in parses)


def stem_of(word: str) -> str:
    """For the words of the trade that the dictionary lacks.

    >>> stem_of("штангелем") == stem_of("штангель")
    True
    """
    return _ANY_ENDING.sub("", word)


@cache
def _analyser() -> Any:
    from pymorphy3 import MorphAnalyzer, units  # slow to load, and a bare designation has no need of it

    return MorphAnalyzer(units=[units.DictionaryAnalyzer()], probability_estimator_cls=None)

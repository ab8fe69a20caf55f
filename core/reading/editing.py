"""A message that corrects the last request: «не 24,98, а 24,99», «замени f7 на g6», «убери 19,99»."""

import re

_PIECE = r"([-+±]?[0-9]+(?:[.,][0-9]+)?|[A-Za-z]{1,2}[0-9]{1,2})"
_REPLACE = re.compile(
    rf"(?i:\bне|not|замени(?:ть|те)?|поменя(?:й|ть|йте)|исправ(?:ь|ить|ьте)|вместо|replace|change) {_PIECE},?"
    rf" (?i:(?:а|but|на|with|to|by|возьми|поставь) )?{_PIECE}\W*$"
)
_REMOVE = re.compile(rf"(?i:убер|убра|удал|исключ|отброс|выкин|без|remove|drop|without)\w* {_PIECE}\W*$")


def edited(last: str, text: str) -> str | None:
    """None unless the text names a figure or class of the request. If that stands twice, the last is meant.

    >>> edited("30 H7/f7", "замени f7 на g6"), edited("измерения 20,01 19,99 20,02", "убери 19,99")
    ('30 H7/g6', 'измерения 20,01  20,02')
    """
    if not (edit := _REPLACE.search(text) or _REMOVE.search(text)):
        return None
    old, new = edit[1], edit[2] if edit.re is _REPLACE else ""
    if re.search("[0-9]", text[: edit.start()]):
        return None  # it has figures of its own
    written = re.escape(old).replace(r"\.", ",").replace(",", "[.,]").replace(r"\-", "[-−]")
    zeros = "0*" if re.search("[.,]", old) else ""
    before = "[A-Za-z]" if old[0].isalpha() else "[0-9.,A-Za-z]"
    places = list(re.finditer(rf"(?<!{before}){written}{zeros}(?![.,]?[0-9])", last))
    return last[: places[-1].start()] + new + last[places[-1].end() :] if places else None

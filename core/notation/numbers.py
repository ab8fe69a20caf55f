"""Numbers as people type them. The patterns expect text that went through `signs.clean`."""

from decimal import Decimal

from core.refusal import Cause, RefusalError
from core.text import Text

LETTER = "A-Za-zА-Яа-я"
WORD_END = rf"(?![{LETTER}])"
NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
# Never matches a part of a longer number.
WHOLE_NUMBER = rf"(?>{NUMBER})(?![.,][0-9])"
MILLIMETRES = rf"(?i:мм|mm|миллиметр[а-я]*|millimet[a-z]*){WORD_END}"
MICROMETRES = rf"(?i:мкм|мк|μm|um|mkm|микро(?:н|метр)[а-я]*|micro[a-z]*){WORD_END}"
TIMES = r" ?[×xXхХ] ?"
BY = rf"(?:{TIMES}| (?i:на|by) )"
DIAMETER = r"(?:[ØфФ]|[DdДд] ?=?|(?i:диаметр[а-я]*|диам\.?|dia(?:meter|\.)?)) ?"

# Far inside Decimal's 28 digits, so sums and products stay exact.
MOST_DIGITS = 12


def number(text: str) -> Decimal:
    """
    >>> number("- 0,021")
    Decimal('-0.021')
    """
    if sum(sign.isdigit() for sign in text) > MOST_DIGITS:
        raise too_many_digits()
    return Decimal(text.replace(",", ".").replace(" ", ""))


def too_many_digits() -> RefusalError:
    return RefusalError(Cause.TOO_LARGE, Text("read-too-many-digits", most=MOST_DIGITS))

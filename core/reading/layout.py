"""A message typed with the keyboard in the other language."""

import re

_ENGLISH = "qwertyuiop[]asdfghjkl;'zxcvbnm,.QWERTYUIOP{}ASDFGHJKL:\"ZXCVBNM<>"
_RUSSIAN = "йцукенгшщзхъфывапролджэячсмитьбюЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮ"
_TO_RUSSIAN = str.maketrans(_ENGLISH, _RUSSIAN)
_TO_ENGLISH = str.maketrans(_RUSSIAN, _ENGLISH)
# People switch for a class, and a stop between figures is a decimal sign in any layout.
_MEANT_AS_TYPED = r"(?:(?<=[0-9/])|(?<=[0-9] ))[A-Za-z]{1,2}(?=[0-9]|$|/)|[.,;:](?![A-Za-z])(?<![A-Za-z].)"
_NO_LATIN_TWIN = "(?![АВСЕНКМОРТХУасеорхук])[А-Яа-я]"
LONGEST = 100


def in_other_layout(text: str) -> list[str]:
    """
    >>> in_other_layout("dfk 30 h7"), in_other_layout("30 Р7.л6")
    (['вал 30 h7'], ['30 H7/k6'])
    """
    if len(text) > LONGEST or re.match("[A-Za-z][0-9]+ ?=", text):  # `A2 = 39` is a link
        return []
    if re.search("[А-Яа-я]", text):
        if not re.search(_NO_LATIN_TWIN, text):  # `А1` and `Р7` are more likely meant as they look
            return []
        other = re.sub(r"(?<=[0-9])\.(?=[A-Za-z])", "/", text.translate(_TO_ENGLISH))
    else:
        other = re.sub(f"({_MEANT_AS_TYPED})|.", lambda sign: sign[1] or sign[0].translate(_TO_RUSSIAN), text)
    return [other] if other != text else []

"""A standard named in passing, whose number is no size."""

from core.notation.numbers import LETTER

_BODY = r"гост(?:а|у|ом|е)?(?: ?р)?(?: исо)?|gost(?: r)?|ст сэв|iso|исо|\bdin"
# After a dash with spaces, two figures may as well be the size that the request is about.
_SPACED_YEAR = rf" ?- ?(?:[5-9]|19[5-9]|20[0-9])[0-9](?![.,]?[0-9]| ?[{LETTER}]{{1,2}}[0-9]| ?[-+±×/])"
# The standards of general tolerances are left out: they are a part of a designation.
CITATION = rf"(?i:(?:{_BODY})\s?(?!2768|30893)(?:[0-9]\.)?[0-9]{{3,}}(?:(?:[-.:][0-9]+)+|{_SPACED_YEAR})?)"

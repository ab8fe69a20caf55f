"""The figures of an angle or a cone, gathered in whatever order they were typed."""

import re
from dataclasses import dataclass, field

from core.notation.angles import ANGLE
from core.notation.citation import CITATION
from core.notation.cursor import Cursor
from core.notation.numbers import MILLIMETRES, WHOLE_NUMBER, WORD_END, number
from core.notation.statement import IS, PLAIN_WORD
from core.topics.fits.api import TypedClass, take_class

MOST_ITEMS = 32
_UNIT = rf"(?:{MILLIMETRES}|(?:(?P<cm>см|cm)|(?P<m>[мm])){WORD_END}(?![0-9]| ?=))"
_VALUE = rf"(?P<value>-?{WHOLE_NUMBER})(?: ?{_UNIT})?"
_ANGLE = rf"(?P<value>{ANGLE})"
_RATIO = rf"(?:{WHOLE_NUMBER} ?[:/]|1 ?к) ?{WHOLE_NUMBER}"
_OF_CONE = r"(?i: конуса| образующей| of (?:the |a )?cone)?"
_AT = "(?i:[aа][tт])"
_ACCURACY = r"(?i:степен[а-я]+(?: точности)?|ст\. ?т\.|(?:accuracy )?degree(?: of accuracy)?)"
_TAPER = r"(?i:конусност[а-я]+|taper)"
_DIAMETER = r"(?i:диаметр[а-я]*|diameter)"
_END = rf"(?: (?:{_DIAMETER}|основани[а-я]+))?{_OF_CONE}"
_OF_CONES_ONLY = r"(?i)^ ?z[pр]|базорас|уклон|конуса (?=[0-9.,]+ ?°)"

# The first pattern that matches wins.
_ITEMS = {
    "morse": r"(?i:морзе|morse)(?: ?№? ?(?P<value>[0-9]))?",
    "degree": rf"(?:{_ACCURACY} ?[-=:]? ?(?:{_AT} ?)?|(?P<side>[-+±])? ?{_AT} ?[-=]? ?)"
    r"(?P<value>[0-9]{1,3})(?![.,]?[0-9])(?: ?/ ?2(?![0-9]))?",
    "degree_first": rf"(?P<value>[0-9]{{1,2}})(?:-?(?:я|й|ой|ая))? {_ACCURACY}(?! ?[-=:]? ?[0-9]+ [LlДд])",
    "base": rf"(?i:(?:базорасстояни[а-я]+|base(?: distance)?)(?: z[pр]?f?)?|z[pр]?f?){IS}{_VALUE}",
    "joint_length": rf"(?i:l[pр]|длин[а-я]+ соединения){IS}{_VALUE}",
    "length": r"(?i:(?:длин[а-я]+|высот[а-я]+|length|height)(?: (?:конуса|(?:меньшей )?стороны))?(?: l)?"
    rf"|сторон[а-я]+|side|l[ie]? ?= ?l[ie]|l1(?= ?=)|[lл][ie]?){IS}{_VALUE}",
    "half_angle": r"(?i:[αaа] ?/ ?2|уг(?:ол|л[а-я]+) [ун]а?клона|половин[а-я]+ уг(?:ла|ол)|уклон[а-я]*"
    rf"|half[ -]angle|slope(?: angle)?){_OF_CONE}{IS}{_ANGLE}",
    "slope": rf"(?i:уклон[а-я]*|slope){_OF_CONE}{IS}(?P<value>{_RATIO})",
    "named_taper": rf"(?:(?:{_TAPER} )?[CcСсKkКк](?= ?=| ?1 ?:)|{_TAPER}){IS}"
    rf"(?P<value>{_RATIO}|0[.,][0-9]+)",
    "taper": rf"[◁▷<>]? ?(?P<value>{_RATIO})",
    "deviations": rf"(?P<value>± ?{ANGLE}|[-+] ?{ANGLE}(?: ?/? ?(?:[-+] ?{ANGLE}|0(?![0-9.,°])))?)",
    "angle": rf"(?:(?i:α|[aа](?= ?=)|альфа|alpha){IS})?{_ANGLE}",
    "small": rf"(?:(?:{_DIAMETER} )?(?i:мал[а-я]+|меньш[а-я]+|small){_END}|[dд]){IS}{_VALUE}",
    "large": rf"(?:(?:{_DIAMETER} )?(?i:больш[а-я]+|large){_END}|(?i:ds ?= ?de|ds)|[DД][ei]?){IS}{_VALUE}",
    "size": rf"(?:[ØфФ]|{_DIAMETER}(?: [ØфФ])?){IS}{_VALUE}",
    "bare": rf"(?:[×xх] ?)?{_VALUE}",
}
_KEYWORDS = {
    "cone": rf"(?i:конус(?!о-?образн)[а-я]*|коническ[а-я]+|cones?|conical|taper(?:ed)?){WORD_END}:?",
    "angle": rf"(?i:угол|угл(?:а|у|ом|ы|ов(?:ой|ого)?)|angle){WORD_END}:?",
    "outer": rf"(?i:наружн[а-я]+|external|outer){WORD_END}",
    "inner": rf"(?i:внутренн[а-я]+|internal|inner){WORD_END}",
    "filler": rf"{CITATION}|{PLAIN_WORD}|(?i:соединени[а-я]+|посадк[а-я]+|допуск[а-я]*|размер[а-я]*"
    rf"|при|для|на|по|с|и|joint|fit|tolerance|with|of|for|and){WORD_END}",
}


@dataclass(slots=True)
class Typed:
    """Each figure as typed, under the name of its pattern."""

    words: set[str] = field(default_factory=set)
    values: dict[str, str] = field(default_factory=dict)
    diameters: list[tuple[str, str]] = field(default_factory=list)  # the pattern's name, and the figure
    bare: list[str] = field(default_factory=list)
    classes: list[TypedClass] = field(default_factory=list)
    side: str = ""
    repeated: str = ""  # a figure that was given a second time
    is_marked: bool = False  # by a symbol that no other topic uses


def gather(cursor: Cursor) -> Typed:
    """Leaves the cursor after the last figure or keyword."""
    typed, ahead = Typed(), cursor.fork()
    for count in range(MOST_ITEMS):
        gap = ahead.take(r"[,;]?\n|[,;]") if count else None
        word = _take_word(ahead)
        if word in ("cone", "angle") and gap and (typed.values or typed.diameters or typed.bare):
            break  # the next request
        if word:
            typed.words.add(word)
        elif not (_take_classes(ahead, typed) or _take_item(ahead, typed, is_apart=bool(gap))):
            break
        if word != "filler":
            cursor.follow(ahead)
    return typed


def _take_word(cursor: Cursor) -> str | None:
    if any(cursor.peek(_ITEMS[name]) for name in ("named_taper", "half_angle")):
        return None
    return next((name for name, pattern in _KEYWORDS.items() if cursor.take(pattern)), None)


def _take_classes(cursor: Cursor, typed: Typed) -> bool:
    """`D9` and `d8` are diameters, unless a slash follows or the size has just been given."""
    ahead = cursor.fork()
    first = None if typed.classes or ahead.peek(_ITEMS["named_taper"]) else take_class(ahead, spaced=False)
    if not first or first.readings[0] in ("l", "at") or ahead.peek("[:°]"):
        return False
    has_mate = ahead.take("[/-]") or (first.readings[0] == "h" and not ahead.peek("[DdДд]"))
    second = take_class(ahead) if has_mate else None
    if second and second.readings[0] not in ("l", "at"):
        typed.classes = [first, second]
        cursor.follow(ahead)
        return True
    is_sized = typed.bare or any(name == "size" for name, _ in typed.diameters)
    if first.readings[0] in ("d", "f", "z", "x") and not (is_sized and first.is_standard):
        return False
    take_class(cursor, spaced=False)
    typed.classes = [first]
    return True


def _in_millimetres(match: re.Match[str]) -> str:
    units = match.groupdict()
    scale = 10 if units.get("cm") else 1000 if units.get("m") else None
    return str(number(match["value"]) * scale) if scale else match["value"] or ""


def _take_item(cursor: Cursor, typed: Typed, is_apart: bool) -> bool:
    name, match = next(
        ((name, match) for name, pattern in _ITEMS.items() if (match := cursor.take(pattern))), ("", None)
    )
    if not match:
        return False
    value = _in_millimetres(match)
    typed.is_marked |= name in ("named_taper", "slope") or bool(re.search(_OF_CONES_ONLY, match[0]))
    name = {"named_taper": "taper", "degree_first": "degree"}.get(name, name)
    if name in ("small", "large", "size", "bare"):
        if is_apart and typed.classes and (typed.diameters or typed.bare) and name in ("size", "bare"):
            return False
        if name == "bare":
            typed.bare.append(value)
        else:
            typed.diameters.append((name, value))
    elif name in typed.values:
        if is_apart:
            return False
        typed.repeated = match[0].strip()
    else:
        typed.values[name] = value
        typed.side = match.groupdict().get("side") or typed.side
        typed.is_marked |= name == "taper" and bool(typed.classes) and ":" in value
        if name == "degree" and re.search(rf"(?!at ){_AT} ?[-=]? ?[0-9]", match[0]):  # not English "at 20"
            typed.words.add("at")
    return True

"""Going through the text of a chain piece by piece, without yet judging the whole."""

import re
from dataclasses import dataclass, field
from decimal import Decimal

from core.notation.cursor import Cursor
from core.notation.numbers import LETTER, MILLIMETRES, WHOLE_NUMBER, number
from core.quantity import ZERO
from core.refusal import RefusalError, unreadable
from core.text import Phrase, Text
from core.topics.chains import words
from core.topics.chains.request import Size
from core.topics.chains.sizes import SizeReader
from core.topics.fits.api import Deviations

EXAMPLES = ("chain-example-check", "chain-example-design")
LARGEST_BARE_DEVIATION = 5  # in `60 - 20 = 40` the left side is a sum, not a size with its deviation
_RANGE = rf"(?i:от |from )?({WHOLE_NUMBER}) ?(?:\.{{2,3}}|(?i:до|to)) ?({WHOLE_NUMBER})(?: ?{MILLIMETRES})?"


@dataclass(slots=True)
class Mention:
    """A link as typed. With no size it only points to a link, as in `A0 = A1 - A2`."""

    number: int | None
    size: Size | None
    increases: bool | None
    angle: Decimal = ZERO


@dataclass(slots=True)
class Draft:
    mentions: list[Mention] = field(default_factory=list)
    directions: list[tuple[int, bool]] = field(default_factory=list)  # each word, after how many mentions
    required: Size | None = None
    limits: tuple[Decimal, Decimal] | None = None  # of the closing link, when typed as a range
    settings: dict[str, str] = field(default_factory=dict)
    notes: list[Phrase] = field(default_factory=list)


def unread(message: Phrase) -> RefusalError:
    return unreadable(message, map(Text, EXAMPLES))


class Scanner:
    def __init__(self, text: str, is_wary: bool) -> None:
        self.cursor, self.draft = Cursor(text), Draft()
        is_worded = bool(re.search(words.DIRECTION, text))
        links_stand_apart = is_worded or bool(re.search(r"[0-9)] [+-]|;", text))
        self.sizes = SizeReader(self.cursor, links_stand_apart, is_worded, is_wary, self.draft.notes)
        self.negated = [False]  # for each open bracket, whether a minus applies to it
        self.ignored: list[str] = []

    def scan(self) -> Draft:
        cursor = self.cursor
        while cursor.text[cursor.position :].strip():
            if not (self._word() or self._closing() or self._link() or self._punctuation()):
                self._skip_word()
        if self.ignored:
            self.draft.notes.append(Text("read-ignored", words=" ".join(self.ignored)[:60]))
        return self.draft

    def _word(self) -> bool:
        if self.cursor.peek(words.GRADE_FOR_ALL):  # its figure would pass for one more link
            raise unread(Text("chain-grade-for-all"))
        if match := self.cursor.take(words.SETTINGS):
            assert match.lastgroup
            self.draft.settings[match.lastgroup] = match[match.lastgroup]
        elif match := self.cursor.take(words.DIRECTION):
            self.draft.directions.append((len(self.draft.mentions), bool(match["increasing"])))
        else:
            match = self.cursor.take(rf"{words.KEYWORD}|{words.ASIDE}|{words.FILLER}(?![0-9])")
        return bool(match)

    def _closing(self) -> bool:
        cursor = self.cursor
        named = rf"{words.CLOSING_WORD}(?: {words.FILLER})?(?: ?{words.CLOSING_NAME})?|{words.CLOSING_NAME}"
        if cursor.take(rf"(?:{named})(?: ?[=:])?|="):
            if not cursor.take(r"-? ?\?"):
                self._required(before_equals=False)
            return True
        return not self.draft.mentions and not self.draft.required and self._required(before_equals=True)

    def _required(self, before_equals: bool) -> bool:
        """Take the closing link, or leave the cursor where it was if this is a sum of links."""
        cursor, start, notes = self.cursor, self.cursor.fork(), len(self.draft.notes)
        limits = size = None
        if match := cursor.take(_RANGE):
            low, high = sorted((number(match[1]), number(match[2])))
            limits = low, high
        else:
            sign = cursor.take("[+-]")
            size = self.sizes.take(stands_alone=True)
            if size and sign and sign[0].endswith("-"):
                size = Size(-size.nominal, size.zone)
        is_sum = self._is_sum(size, cursor.text[start.position : cursor.position])
        if not (size or limits) or is_sum or (before_equals and not cursor.peek("=")):
            cursor.follow(start)
            del self.draft.notes[notes:]
            return False
        if self.draft.required or self.draft.limits:
            raise unread(Text("chain-two-closing"))
        self.draft.required, self.draft.limits = size, limits
        cursor.take("=")
        return True

    def _is_sum(self, size: Size | None, typed: str) -> bool:
        """Whether what looked like the closing link is the start of a sum, as in `A0 = 60H11 - 20h7`."""
        if self.draft.required or self.draft.limits:
            return bool(self.cursor.peek("[+-]"))
        if not self.draft.mentions and self.cursor.peek(r"[+-] ?[0-9(]"):
            return True
        if not size or not isinstance(size.zone, Deviations) or re.search(rf"[(±{LETTER}μ]", typed):
            return False
        return any(
            number(each) >= LARGEST_BARE_DEVIATION for each in re.findall(WHOLE_NUMBER, typed)[1:]
        ) and (bool(re.search("[0-9] ?- ?[1-9]", typed)) or " " in typed.strip())

    def _link(self) -> bool:
        cursor, start = self.cursor, self.cursor.fork()
        sign = cursor.take(rf"(?P<minus>-|{words.MINUS})|\+|{words.PLUS}")
        is_minus = bool(sign and sign["minus"]) != self.negated[-1]
        if cursor.take(r"\("):
            self.negated.append(is_minus)
            return True
        numbers: list[int | None] = []
        has_value = True
        while has_value and (name := cursor.take(words.NAME)):
            numbers.append(int(name["number"]))
            has_value = bool(cursor.take("[=:]") or cursor.peek("[0-9]"))
        size = self.sizes.take(stands_alone=bool(numbers)) if has_value else None
        if not size and (has_value or not numbers):
            cursor.follow(start)
            return False
        increases = not is_minus if sign or is_minus else None
        angle = self.sizes.take_angle()
        self.draft.mentions += [Mention(each, size, increases, angle) for each in numbers or [None]]
        return True

    def _punctuation(self) -> bool:
        match = self.cursor.take(r"[;,.:!?\n)]|-(?= ?[^ 0-9])")
        if match and match[0].endswith(")") and len(self.negated) > 1:
            self.negated.pop()
        return bool(match)

    def _skip_word(self) -> None:
        """A separate word is passed over with a note; anything else could change the result."""
        cursor = self.cursor
        touches = cursor.text[cursor.position - 1 : cursor.position].isdigit() and cursor.peek(r"(?<! )\S")
        word = cursor.take(rf"[{LETTER}]{{3,}}(?![{LETTER}0-9])") if not touches else None
        if not word:
            before = re.split(r"\s", cursor.text[: cursor.position])[-1] if touches else ""
            piece = before + cursor.text[cursor.position :].split()[0]
            raise unread(Text("chain-bad-piece", piece=piece[:30]))
        self.ignored.append(word[0].strip())

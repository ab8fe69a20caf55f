"""What can be asked about a size or a fit, and how it is written."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from enum import StrEnum

from core.quantity import Number, Style
from core.text import Phrase, Text, glued, listed, spaced

LETTERS = (
    *("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h", "js", "j", "k", "m", "n"),
    *("p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc"),
)
GRADES = ("01", *map(str, range(19)))


class Part(StrEnum):
    HOLE = "hole"
    SHAFT = "shaft"
    SIZE = "size"  # not said to be either

    @property
    def mate(self) -> "Part":
        return Part.SHAFT if self is Part.HOLE else Part.HOLE

    @property
    def label(self) -> Text:
        return Text(f"fit-part-{self}")


@dataclass(frozen=True, slots=True)
class ToleranceClass:
    part: Part
    letter: str  # in lower case for holes too
    grade: str

    @classmethod
    def named(cls, name: str) -> "ToleranceClass":
        """
        >>> ToleranceClass.named("JS7")
        ToleranceClass(part=<Part.HOLE: 'hole'>, letter='js', grade='7')
        """
        letter = name.rstrip("0123456789")
        return cls(Part.HOLE if letter[0].isupper() else Part.SHAFT, letter.lower(), name[len(letter) :])

    @property
    def rank(self) -> int:
        """The grade as a number that sorts; IT01 is −1."""
        return -1 if self.grade == "01" else int(self.grade)

    @property
    def written_letter(self) -> str:
        return self.letter.upper() if self.part is Part.HOLE else self.letter

    def __str__(self) -> str:
        return self.written_letter + self.grade


@dataclass(frozen=True, slots=True)
class Deviations:
    part: Part
    upper: Decimal
    lower: Decimal
    unit: str = "mm"  # the unit they were typed in, and are shown in


@dataclass(frozen=True, slots=True)
class GeneralTolerance:
    part: Part
    accuracy: str  # f, m, c or v
    edge: bool = False  # a chamfer or an outer radius


Member = ToleranceClass | Deviations | GeneralTolerance


@dataclass(frozen=True, slots=True)
class FitRequest:
    size: Decimal
    members: tuple[Member, ...]  # one part, or a hole and then a shaft
    measured: tuple[Decimal, ...] = ()
    drawn: tuple[Deviations, ...] = ()  # deviations written beside a class, to be checked against it
    is_part_implied: bool = field(default=False, compare=False)  # no word beside the size named it

    @classmethod
    def of(cls, size: Decimal | int, *classes: str) -> "FitRequest":
        return cls(Decimal(size), tuple(map(ToleranceClass.named, classes)))

    @property
    def is_fit(self) -> bool:
        return len(self.members) == 2

    @property
    def classes(self) -> tuple[ToleranceClass, ...]:
        return tuple(member for member in self.members if isinstance(member, ToleranceClass))

    def having(self, member: Member) -> "FitRequest":
        """The same request with another hole or shaft."""
        members = tuple(member if each.part is member.part else each for each in self.members)
        return replace(self, members=members, drawn=())


def designate(request: FitRequest) -> Phrase:
    size = Number(request.size)
    if len(request.classes) == len(request.members):
        written: Phrase = glued("Ø", size, " ", "/".join(map(str, request.members)))
    else:
        written = listed((_member(size, member) for member in request.members), " / ")
    if not request.measured:
        return written
    return glued(written, " = ", listed(map(Number, request.measured), "; "))


def _member(size: Number, member: Member) -> Phrase:
    word = "" if member.part is Part.SIZE else Text(f"fit-word-{member.part}")
    match member:
        case ToleranceClass():
            return spaced(word, size, str(member))
        case Deviations():
            return spaced(word, size, written_deviations(size.value, member))
        case GeneralTolerance():
            return spaced(Text("fit-word-edge") if member.edge else word, size, f"ISO 2768-{member.accuracy}")


def written_deviations(size: Decimal, deviations: Deviations) -> Phrase:
    """As on a drawing: `±0,4`, `+0,3 −0,2`, and no zero."""
    upper, lower, unit = deviations.upper, deviations.lower, deviations.unit
    if upper == -lower:
        figures: Phrase = glued("±", Number(upper, Style(unit)))
    else:
        figures = spaced(*(Number(value, Style(unit, signed=True)) for value in (upper, lower) if value))
    needs_unit = unit != "mm" or look_like_micrometres(size, upper, lower)
    return spaced(figures, Text(f"unit-{unit}")) if needs_unit else figures


def look_like_micrometres(size: Decimal, *deviations: Decimal) -> bool:
    """Whether figures with no unit are too large for millimetres, as in `30 +21`."""
    largest = max(map(abs, deviations))
    return largest >= size or (largest >= 4 and largest > size / 20)

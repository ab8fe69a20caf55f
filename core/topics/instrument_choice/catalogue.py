"""The instruments of the catalogue, and which of them can take a given part."""

from dataclasses import dataclass
from decimal import Decimal

from core.quantity import UM, Number, amount
from core.refusal import no_table
from core.standards import Row, table
from core.text import Phrase, Text, glued, listed, spaced
from core.topics.fits.api import Part

_FOR_HOLES = ("inside-micrometer", "dial-bore", "fine-bore")
_FOR_BOTH = ("caliper",)


@dataclass(frozen=True, slots=True)
class Instrument:
    row: Row

    @property
    def family(self) -> str:
        return self.row.text("family")

    @property
    def model(self) -> str:
        return self.row.text("model")

    @property
    def accuracy(self) -> str:
        """Its accuracy class, if it is made in more than one."""
        return self.row.text("class")

    @property
    def range(self) -> tuple[Decimal, Decimal]:
        return self.row.number("min"), self.row.number("max")

    @property
    def error(self) -> Decimal:
        return self.row["error"].value

    @property
    def key(self) -> str:
        """Tells it from the others that reach one size."""
        return f"{self.family}-{self.accuracy}" if self.accuracy else self.family

    def measures(self, part: Part) -> bool:
        return self.family in _FOR_BOTH or (self.family in _FOR_HOLES) == (part is Part.HOLE)

    def reaches(self, size: Decimal) -> bool:
        return self.range[0] <= size <= self.range[1]

    def is_rated_at(self, size: Decimal) -> bool:
        """Whether this row's error holds at the size. A long range has a row for each stretch of it."""
        return self.row.over <= size <= self.row.to

    @property
    def written_range(self) -> Phrase:
        return glued(Number(self.range[0]), "–", Number(self.range[1]))

    @property
    def written_error(self) -> Phrase:
        return glued("±", amount(self.error, UM))

    @property
    def code(self) -> Phrase:
        """`МК 25–50 кл. 2`"""
        if self.model.isdigit():
            return Text("choice-model", model=self.model, range=self.written_range)
        accuracy = Text("choice-class", number=self.accuracy) if self.accuracy else ""
        return spaced(self.model, self.written_range, accuracy)

    @property
    def name(self) -> Phrase:
        return spaced(Text(f"choice-noun-{self.family}"), self.code)

    @property
    def label(self) -> Phrase:
        """`Микрометр МК 25–50 кл. 2: ±4 мкм`"""
        return glued(self.name, ": ", self.written_error)

    @property
    def description(self) -> Phrase:
        family = Text(f"choice-family-{self.family}")
        return Text("choice-description", family=family, division=amount(self.row.number("division")))


def catalogue() -> list[Instrument]:
    """Simplest first."""
    return [Instrument(row) for row in table("choice/instruments").rows]


def candidates(part: Part, size: Decimal, middle: Decimal, limit: Decimal) -> tuple[Instrument, ...]:
    """One instrument of each family and class that can take the part, whatever its error.

    Where two ranges meet at the size, one within the limit is taken, and if that leaves a choice, the
    one that holds the middle of the zone: a 50 k6 shaft is always over 50 mm, so it gets 50–75.
    """
    alike: dict[str, list[Instrument]] = {}
    for each in catalogue():
        if each.measures(part) and each.is_rated_at(size):
            alike.setdefault(each.key, []).append(each)
    return tuple(
        max(ranges, key=lambda each: (each.error <= limit, each.is_rated_at(middle)))
        for ranges in alike.values()
    )


@dataclass(frozen=True, slots=True)
class TypedInstrument:
    """As much of an instrument's code as was given."""

    model: str
    low: Decimal | None = None
    high: Decimal | None = None
    accuracy: str = ""

    def names(self, instrument: Instrument) -> bool:
        low, high = instrument.range
        return (
            instrument.model == self.model
            and self.low in (None, low)
            and self.high in (None, high)
            and self.accuracy in ("", instrument.accuracy)
        )


def find_instrument(typed: TypedInstrument, size: Decimal, usual: list[Instrument]) -> Instrument:
    """What the code leaves unsaid is the `usual` range for the part, and the coarser class."""
    named = [each for each in (*usual, *catalogue()) if typed.names(each)]
    if not named:
        same_model = [each for each in catalogue() if each.model == typed.model]
        if not same_model:
            raise no_table(Text("choice-no-model", model=typed.model))
        nearest = [each for each in same_model if each.is_rated_at(size)] or same_model[-1:]
        raise no_table(Text("choice-no-such", nearest=listed((each.code for each in nearest), "; ")))
    found = next((each for each in named if each.is_rated_at(size)), named[0])
    reaching = next((each for each in named if each.reaches(size)), None)
    if reaching and not found.is_rated_at(size):
        raise no_table(Text("choice-no-rating", code=reaching.code, size=Number(size)))
    return found

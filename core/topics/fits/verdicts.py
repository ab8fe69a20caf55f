"""Whether a measured part is good."""

from decimal import Decimal

from core.quantity import Number, aligned
from core.solution import Decision, Step
from core.text import Text
from core.topics.fits.request import Part
from core.worksheet import Worksheet, options

VERDICTS = options("fit-verdict", "good", "rework", "scrap")
PLAIN_VERDICTS = options("fit-verdict", "good", "outside")


def verdict_keys(measured: tuple[Decimal, ...]) -> list[str]:
    count = len(measured)
    return ["verdict"] if count == 1 else [f"verdict.{number}" for number in range(1, count + 1)]


def write_verdicts(
    sheet: Worksheet, part: Part, largest: Step, smallest: Step, measured: tuple[Decimal, ...]
) -> list[str]:
    verdicts = []
    for key, value in zip(verdict_keys(measured), measured, strict=True):
        sheet.fact(key.replace("verdict", "measured"), value)
        verdicts.append(_write_verdict(sheet, key, part, largest, smallest, value).value)
    if len(verdicts) > 1:
        sheet.fact("verdict", max(verdicts, key=("good", "outside", "rework", "scrap").index))
    return verdicts


def _write_verdict(
    sheet: Worksheet, key: str, part: Part, largest: Step, smallest: Step, measured: Decimal
) -> Decision:
    """A part outside its limits can be reworked only if metal is left to remove."""
    side = "above" if measured > largest.value else "below" if measured < smallest.value else "within"
    if side == "within":
        verdict = "good"
    elif part is Part.SIZE:
        verdict = "outside"
    else:
        verdict = "rework" if (side == "above") == (part is Part.SHAFT) else "scrap"
    value = Number(measured, aligned(largest.style, measured))
    reason = Text(
        f"fit-because-{side}", value=value, min=smallest.figure, max=largest.figure, verdict=verdict
    )
    choices = PLAIN_VERDICTS if part is Part.SIZE else VERDICTS
    title = Text("fit-step-verdict", value=value)
    return sheet.decide(key, title, verdict, choices, reason, (largest, smallest))

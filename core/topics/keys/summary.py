"""The short reply, in lines that fit a phone."""

from decimal import Decimal

from core.quantity import DEVIATION, DEVIATION_MM, Number, amount
from core.solution import Solution
from core.text import Phrase, Text, bold, glued, lines, listed, paragraphs, spaced
from core.topics.fits.api import clearance_line, deviation_pair
from core.topics.keys.joint import SLOTS
from core.topics.keys.request import KeyRequest, Kind, marking
from core.topics.keys.strength import allowed_keys


def summarise(solution: Solution[KeyRequest]) -> Phrase:
    request = solution.request
    width = _width(solution) if request.has_fits else ""
    if request.load:
        return paragraphs(_heading(solution), _strength(solution), width)
    if not request.has_fits:
        return paragraphs(_heading(solution), _decoded(solution), _depths(solution))
    height = lines(_zone(solution, "key.height"), _depths(solution), _gap(solution, "height"))
    return paragraphs(_heading(solution), width, height, _length(solution), _position(solution))


def key_marking(solution: Solution[KeyRequest]) -> Phrase:
    sizes = (solution[key].value for key in ("key.b", "key.h", "key.l") if key in solution)
    return marking(solution.request.kind, solution.request.form, *sizes)


def _heading(solution: Solution[KeyRequest]) -> Phrase:
    request, facts = solution.request, solution.facts
    family = request.kind if request.kind in (Kind.WOODRUFF, Kind.TAPER) else Kind.PARALLEL
    shaft: Phrase = ""
    if request.diameter:
        shaft = Text("key-line-shaft", size=Number(request.diameter))
    elif "shaft.to" in facts:
        over, to = (Number(Decimal(facts[f"shaft.{end}"])) for end in ("over", "to"))
        shaft = Text("key-line-shafts", over=over, to=to)
    return lines(
        bold(key_marking(solution)),
        Text(f"key-line-{request.kind}", form=str(request.form)),
        Text(f"key-ends-{family}-{request.form}"),
        Text("key-line-disc", size=solution["key.D"].shown) if "key.D" in solution else "",
        Text("key-line-locating" if request.locating else "key-line-driving") if "key.D" in solution else "",
        shaft,
    )


def _decoded(solution: Solution[KeyRequest]) -> Phrase:
    sizes = (solution[key] for key in ("key.b", "key.h", "key.l") if key in solution)
    return lines(
        *(spaced(size.title, size.symbol, "=", bold(size.shown)) for size in sizes), Text("key-line-wedge")
    )


def _zone(solution: Solution[KeyRequest], key: str) -> Phrase:
    """`Паз вала 8 N9: 0 / −36 мкм`"""
    style = DEVIATION if key.endswith("width") else DEVIATION_MM
    figures = deviation_pair(solution[f"{key}.upper"].value, solution[f"{key}.lower"].value, style)
    name = Text(f"key-name-{key.replace('.', '-')}")
    return spaced(
        name, solution[f"{key}.nominal"].figure, f"{solution.facts[f'{key}.class']}:", bold(figures)
    )


def _width(solution: Solution[KeyRequest]) -> Phrase:
    return lines(
        Text(f"key-joint-{solution.facts['joint']}"),
        _zone(solution, "key.width"),
        *(lines(_zone(solution, f"{slot}.width"), clearance_line(solution, f"{slot}.fit")) for slot in SLOTS),
    )


def _depths(solution: Solution[KeyRequest]) -> Phrase:
    def toleranced(name: str, size: str, deviation: str) -> Phrase:
        if size not in solution:
            return ""
        tail = glued("(", solution[deviation].figure, ")") if deviation in solution else ""
        return spaced(name, "=", bold(solution[size].figure), tail)

    return lines(
        *(
            listed(
                [
                    toleranced(name, f"{slot}.{depth}", f"{slot}.depth.upper"),
                    toleranced(f"d {sign} {name}", f"{slot}.drawn.nominal", f"{slot}.drawn.deviation"),
                ],
                "; ",
            )
            for slot, depth, name, sign in zip(SLOTS, ("t1", "t2"), ("t₁", "t₂"), "−+", strict=True)
        )
    )


def _gap(solution: Solution[KeyRequest], key: str) -> Phrase:
    if f"{key}.min_clearance" not in solution:
        return ""
    least = solution[f"{key}.min_clearance"]
    if f"{key}.max_clearance" not in solution:
        return Text("key-line-least-gap", least=least.shown)
    return Text("fit-line-clearance", least=least.figure, first=solution[f"{key}.max_clearance"].shown)


def _length(solution: Solution[KeyRequest]) -> Phrase:
    if "key.l" not in solution:
        return ""
    return lines(_zone(solution, "key.length"), _zone(solution, "slot.length"), _gap(solution, "length"))


def _position(solution: Solution[KeyRequest]) -> Phrase:
    found: list[Phrase] = []
    for name in ("parallelism", "symmetry"):
        hub = f"hub_slot.{name}"
        other = Text("key-line-in-hub", value=Number(solution[hub].value)) if hub in solution else ""
        found.append(spaced(Text(f"key-line-{name}", value=amount(solution[f"slot.{name}"].value)), other))
    return lines(*found)


def _strength(solution: Solution[KeyRequest]) -> Phrase:
    found: list[Phrase] = [
        Text("key-line-load", torque=solution["key.torque_nm"].shown, force=solution["key.force_n"].shown),
        Text("key-line-working", length=solution["key.working_length"].shown),
    ]
    for name in ("crushing", "shear"):
        allowed = listed((solution[key].figure for key in allowed_keys(name) if key in solution), "…")
        verdict = solution.decision(f"key.{name}_verdict").shown
        stress = solution[f"key.{name}_mpa"].shown
        found.append(Text(f"key-line-{name}", stress=stress))
        found.append(Text("key-line-allowed", allowed=allowed, verdict=verdict))
    return paragraphs(lines(*found), Text(f"key-line-{solution.facts['key.verdict']}"))

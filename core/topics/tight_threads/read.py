"""What can be asked about an interference or transition thread."""

from collections import defaultdict
from dataclasses import replace
from decimal import Decimal

from core.quantity import ZERO
from core.reading import COUNT, Declaration, Either, Fact, Facts, Field, Notation, TwiceError
from core.refusal import ambiguous, undefined, unreadable
from core.text import Text
from core.topics.threads.inputs import CLASS, DIAMETER, THREAD_FIELDS, THREAD_NOTATIONS
from core.topics.threads.notation import TypedClass
from core.topics.threads.read import QUESTIONS
from core.topics.threads.request import ThreadRequest
from core.topics.threads.settle import is_thread, is_tight, note_spelling, refuse_unnamed_pitch, thread_size
from core.topics.tight_threads.notation import TypedDeviations, take_deviations
from core.topics.tight_threads.request import (
    DIAMETERS,
    INTERFERENCE,
    PITCH_KEYS,
    TRANSITION,
    TightRequest,
    Zone,
    designate,
    with_classes,
)

# The diameter that a word before deviations names. The first that is there decides.
_NAMES = {
    "threads.D2": "nut.D2",
    "threads.d2": "bolt.d2",
    **dict.fromkeys(("threads.D1", "threads.d1", "inner", "threads.minor"), "nut.D1"),
    **dict.fromkeys(("small", "outer", "threads.major"), "bolt.d"),
    **dict.fromkeys(("threads.nut", "hole"), "nut.D2"),
    **dict.fromkeys(("threads.bolt", "shaft"), "bolt.d2"),
}
_SYSTEMS = (
    (INTERFERENCE, ("interference", "tight_threads.interference")),
    (TRANSITION, ("transition", "tight_threads.transition")),
)

DEVIATIONS = Field(
    "deviations",
    is_optional=True,
    shape=Either(
        Notation(r"\(? ?\+|(?<![0-9])-[0-9]|0 ?/? ?[-+]", take_deviations),
        Notation(
            r"\(?[0-9]", take_deviations, after="threads.D2 threads.d2 threads.D1 deviation upper lower"
        ),
    ),
    labels=(*_NAMES, "deviation", "upper", "lower", "deviation upper", "deviation lower"),
    is_bare=True,
    is_list=True,
    goes_with="diameter",
    slot=lambda fact: _named_diameter(fact) or None,
)
GROUPS = Field("groups", shape=COUNT, labels=("tight_threads.groups",))


def _build(facts: Facts) -> list[TightRequest]:
    if not is_thread(facts):
        return []
    if not is_tight(facts):
        _ask_for_the_fit(facts)
        return []
    thread = thread_size(facts)
    refuse_unnamed_pitch(facts, thread)
    request = _with_classes(facts, thread)
    request = replace(request, zones=_zones(facts, request))
    # A Russian п looks like n and sounds like p, and both classes exist.
    if any("3п" in str(each) for each in facts.values(CLASS)):
        facts.alternatives.append(designate(replace(request, bolt=("3p", *request.bolt[1:]))))
    return [request]


def _ask_for_the_fit(facts: Facts) -> None:
    for system, words in _SYSTEMS:
        if not facts.peek(CLASS) and facts.says(*words):
            thread = thread_size(facts)
            raise ambiguous(Text("tight-which-fit"), (with_classes(thread, fit) for fit in system.fits))


def _with_classes(facts: Facts, thread: ThreadRequest) -> TightRequest:
    parts: dict[bool, Fact[TypedClass]] = {}
    for fact in facts.all(CLASS):
        typed = fact.value
        first = parts.setdefault(not typed.is_tight_stud if typed.is_nut is None else typed.is_nut, fact)
        if first.value.halves != typed.halves:
            raise TwiceError(facts.quote(first), facts.quote(fact), facts.message.text)
    nut, bolt = (parts[is_nut].value.named(is_nut) if is_nut in parts else () for is_nut in (True, False))
    request = TightRequest(thread, nut, bolt)
    counts = {each.groups for each in facts.values(CLASS) if each.groups is not None}
    counts.update(facts.values(GROUPS))
    if len(counts) > 1:
        readings = (designate(replace(request, groups=count)) for count in sorted(counts & {2, 3}))
        raise undefined(Text("tight-unlike-groups"), readings)
    request = replace(request, groups=counts.pop() if counts else None)
    note_spelling(facts, "/".join(str(each.value) for each in parts.values()), request.written_classes)
    return request


def _named_diameter(fact: Fact[TypedDeviations]) -> str:
    return next((key for concept, key in _NAMES.items() if concept in fact.lead), "")


def _zones(facts: Facts, request: TightRequest) -> tuple[Zone, ...]:
    pairs = _pairs(facts, request)
    if not pairs:
        return ()
    units = {unit for fact in facts.peek(DEVIATIONS) if fact.is_used for unit in fact.value.units}
    if not units:
        units = {"mm" if abs(value) < 1 else "um" for pair in pairs.values() for value in pair if value}
        facts.notes.append(Text("tight-note-unit", unit=Text("unit-um" if "um" in units else "unit-mm")))
    if len(units) > 1:
        raise unreadable(Text("tight-two-units"))
    shift = -3 if "um" in units else 0
    return tuple(
        Zone(key, max(pair).scaleb(shift), min(pair).scaleb(shift))
        for key in DIAMETERS
        if (pair := pairs.get(key))
    )


def _pairs(facts: Facts, request: TightRequest) -> dict[str, list[Decimal]]:
    """The two deviations of each diameter. Those with no name are the pitch diameters', the nut's first."""
    found = facts.peek(DEVIATIONS)
    named = set(map(_named_diameter, found))
    unnamed = [key for key in PITCH_KEYS if key in request.keys and key not in named]
    pairs: dict[str, list[Decimal]] = defaultdict(list)
    needs_both, key = set(), ""
    for fact in found:
        is_edge = not fact.lead.isdisjoint(("upper", "lower"))
        if name := _named_diameter(fact):
            key = name
        elif not (is_edge and key and len(pairs[key]) == 1):
            if not unnamed or max(fact.value.figures) < 0:  # `-30` would be a length of engagement
                continue
            key = unnamed.pop(0)
            facts.notes += [note] if (note := Text("tight-note-unlabelled")) not in facts.notes else []
        # Only the EI of an H may go unsaid.
        if (is_edge and (key != "nut.D2" or "lower" in fact.lead)) or (not name and len(request.keys) > 2):
            needs_both.add(key)
        pairs[key] += fact.value.figures
        facts.use(fact)
    for key, figures in pairs.items():
        if len(figures) > 2:
            raise unreadable(Text("tight-twice", symbol=DIAMETERS[key]))
        if len(figures) < 2 and key in needs_both:
            raise unreadable(Text("tight-one-deviation"))
    return {key: [*figures, ZERO][:2] for key, figures in pairs.items()}


DECLARATION = Declaration(
    name="tight",
    cues=((DIAMETER,), (CLASS,), "threads.thread"),
    fields=(*THREAD_FIELDS, DEVIATIONS, GROUPS),
    notations=THREAD_NOTATIONS,
    build=_build,
    knows="transition tight_threads.interference tight_threads.transition",
    asks={
        **QUESTIONS,
        "clearance": "pitch_fit.s_*",
        "clearance greatest": "pitch_fit.s_max",
        "interference": "pitch_fit.n_*",
        "interference limit": "pitch_fit.n_*",
        "interference greatest": "pitch_fit.n_max",
        "interference least": "pitch_fit.n_min",
        "tight_threads.groups": "fit.groups",
        "fits.kind": "fit.kind",
    },
)

"""What is said of a worked bridge, so that text, page and PDF all say the same."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calculations.bridge.cutting import Cut
from calculations.bridge.layout import Layout
from calculations.bridge.loads import dead_loads
from calculations.bridge.members import WorkedPart
from calculations.bridge.model import Bridge
from calculations.bridge.parts import BridgePart
from calculations.statics.loads import BUNCHING
from calculations.statics.suspension import ANCHORAGE
from calculations.worked.digits import USUAL_DIGITS, format_number
from calculations.worked.expression import exceeds
from calculations.worked.limits import rounded_down
from calculations.worked.sheet import CheckName, Omission
from calculations.worked.units import BASE_UNITS, FORCE, SIZE, UnitSystem

SANDBAGS_ONLY = "Test it with sandbags only, and keep everyone off it and out from under it."
_LOAD_DIGITS = 3
_NEGLIGIBLE = 0.01
_ALWAYS_UNCHECKED = (
    "The anchorages and the piers. They must not slide, lift or sink.",
    "Wind, sway and the deck’s stiffness. A load at one place makes a chain change its shape.",
    "Any joint or bearing that is not described, such as the planks’ fastenings and the saddles.",
    "Sandbags that are not spread evenly, apart from the standing load. A heap is far worse.",
)
_SAID_OF_THE_WHOLE = (ANCHORAGE, BUNCHING)
_NO_CODE = "A building code: none was consulted."  # Each sheet adds a reason of its own.
_ONE_CHAIN = (
    "The deck’s balance. Hung from one chain it would tip, and its cross-beams are worked as if "
    "they were held at both ends."
)
_LIMITS = {
    CheckName.JOINT: "at its bolted end",
    CheckName.BEARING: "in bearing",
    CheckName.WALL: "in its thin wall",
}


class Rating(NamedTuple):
    """Sentences. Any but the first may be blank."""

    headline: str
    weakest: str
    test_loads: str  # How the rating stands against them.
    provisional: str  # Why it is, if it is.
    caution: str

    @property
    def sentences(self) -> list[str]:
        return [each for each in self if each]


def show_rated(load: float, units: UnitSystem) -> str:
    """Never rounded up."""
    size = FORCE.unit(units).size
    return FORCE.show(rounded_down(load / size, _LOAD_DIGITS) * size, units, USUAL_DIGITS)


def show_factor(factor: float) -> str:
    """Never rounded up."""
    return format_number(rounded_down(factor, USUAL_DIGITS))


def listed(words: Iterable[str]) -> str:
    *others, last = words
    return f"{', '.join(others)} and {last}" if others else last


def rating(bridge: Bridge, weakest: WorkedPart | None, unjointed: Sequence[WorkedPart]) -> Rating:
    layout, units = bridge.layout, bridge.units
    if bridge.stand_ins or weakest is None:
        parts = listed(part.plural for part in BridgePart if part in bridge.stand_ins)
        headline = f"No rating yet: the {parts} have no design."
        return Rating(headline, _weakest(weakest, " so far") if weakest else "", "", "", "")
    factor = weakest.load_factor
    if factor == 0:
        return Rating("Rated for no load at all.", _weakest(weakest), "", "", "Do not load it.")
    loads = _sandbags(layout, *(_as_weighed(factor * x, units) for x in _test_loads(layout)))
    tests = listed(FORCE.show(x, units, USUAL_DIGITS) for x in _test_loads(layout) if x)
    noun = "test loads" if all(_test_loads(layout)) else "test load"
    outcome = "It does not hold" if exceeds(1, factor) else "It holds"
    return Rating(
        f"{'Provisionally rated' if unjointed else 'Rated'} for {loads}.",
        _weakest(weakest),
        f"{outcome} its {noun} of {tests}: the load factor is {show_factor(factor)}.",
        _provisional(unjointed, units),
        SANDBAGS_ONLY,
    )


def _test_loads(layout: Layout) -> tuple[float, float]:
    return layout.spread_load, layout.standing_load


def _as_weighed(load: float, units: UnitSystem) -> str:
    """No scale shows newtons."""
    if units is UnitSystem.IMPERIAL:
        return show_rated(load, units)
    kilograms = rounded_down(load / BASE_UNITS["kg"].size, _LOAD_DIGITS)
    return f"{show_rated(load, units)} ({format_number(kilograms)} kg)"


def _sandbags(layout: Layout, spread: str, standing: str) -> str:
    if not layout.spread_load:
        return f"{standing} of sandbags in one pile"
    pile = f", with {standing} more in one pile" if layout.standing_load else ""
    return f"{spread} of sandbags spread over the deck{pile}"


def _weakest(weakest: WorkedPart, so_far: str = "") -> str:
    name, lead = weakest.limiting_check, f"The weakest link{so_far} is the {weakest.part.noun}"
    if name is CheckName.SLENDERNESS:
        return f"{lead}, which is too slender for any load."
    if weakest.utilisation is None:
        return f"{lead}, whose bolts have too little wood around them for any load."
    where = _LIMITS.get(name, f"in {name}")
    if weakest.load_factor == 0:
        return f"{lead}, which the bridge’s own weight uses up {where}."
    return f"{lead}, {where}."


def _provisional(ties: Sequence[WorkedPart], units: UnitSystem) -> str:
    if not ties:
        return ""
    reasons = [_no_room(each, units) for each in ties if each.ends]
    if wooden := [each.part.plural for each in ties if each.stock.is_wood and not each.ends]:
        reasons.append(f"The {listed(wooden)} have no joint described.")
    if metal := [each.part.plural for each in ties if not each.stock.is_wood]:
        reasons.append(f"The {listed(metal)} are metal, and only a joint in wood can be checked.")
    lead = "The rating is provisional until each tie has its joint, since joints usually govern."
    return " ".join([lead, *reasons])


def _no_room(tie: WorkedPart, units: UnitSystem) -> str:
    assert tie.ends
    needed, shortest = (
        SIZE.show(each, units, USUAL_DIGITS) for each in (tie.ends.least_length, min(tie.pieces))
    )
    return (
        f"A {tie.part.piece} needs {needed} for its bolts at both ends, and the shortest is "
        f"only {shortest} long."
    )


def warnings(parts: Iterable[WorkedPart]) -> list[str]:
    return _by_part((each.part, alert.text) for each in parts for alert in each.sheet.alerts)


def not_checked(bridge: Bridge, parts: Iterable[WorkedPart], sides: Iterable[Cut]) -> list[str]:
    own = [*_ALWAYS_UNCHECKED, _fittings(bridge, sides)]
    own += [_ONE_CHAIN] if bridge.layout.chains == 1 else []
    own += _last_cross_beam(bridge)
    texts = []
    for each in parts:
        if each.too_short:
            texts.append((each.part, f"Its shortest pieces. {_no_room(each, bridge.units)}"))
        texts += [
            (each.part, _NO_CODE if name is Omission.BUILDING_CODE else text)
            for text, name in each.sheet.not_checked
        ]
    return own + _by_part((part, text) for part, text in texts if text not in _SAID_OF_THE_WHOLE)


def _fittings(bridge: Bridge, sides: Iterable[Cut]) -> str:
    hung = (cut for cut in sides if cut.part is not BridgePart.BACKSTAY)
    weight = sum(cut.stock.weight_of(cut.pieces * cut.length) for cut in hung)
    allowed, alone = (
        FORCE.show(each, bridge.units, _LOAD_DIGITS) for each in (bridge.layout.hardware, weight)
    )
    text = f"Any weight of side pieces, bolts and screws beyond the {allowed} of hardware."
    return f"{text} The side pieces between the towers weigh {alone}." if weight else text


def _last_cross_beam(bridge: Bridge) -> list[str]:
    """Spread along the span, the cross-beams come to less than one a bay."""
    layout = bridge.layout
    one = bridge.weights[BridgePart.CROSS_BEAM] / (layout.bays - 1)
    deck = sum(load.weight for load in dead_loads(layout, BridgePart.HANGER, bridge.weights))
    if one < _NEGLIGIBLE * (deck + layout.spread_load):
        return []
    return [
        f"One cross-beam’s weight, {FORCE.show(one, bridge.units, _LOAD_DIGITS)}. The cross-beams "
        "are taken as spread along the span, but at their stations they pull as if there were one "
        "more. With so few bays, allow for it in the hardware."
    ]


def _by_part(texts: Iterable[tuple[BridgePart, str]]) -> list[str]:
    """Each text once, after the parts that it is said of."""
    nouns: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for part, text in texts:
        nouns[text][part.noun] = None
    return [
        f"{'Every part' if len(each) == len(BridgePart) else listed(each).capitalize()}: {text}"
        for text, each in nouns.items()
    ]

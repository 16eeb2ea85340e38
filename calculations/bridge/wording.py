"""What is said of a worked bridge, so that text, page and PDF all say the same."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from calculations.bridge.basis import basis_of
from calculations.bridge.layout import Layout
from calculations.bridge.members import WorkedPart
from calculations.bridge.model import Bridge
from calculations.bridge.parts import BridgePart
from calculations.strength.bracing import BRACE_SHARE
from calculations.worked.digits import USUAL_DIGITS, format_number
from calculations.worked.expression import exceeds
from calculations.worked.keys import StepKey
from calculations.worked.limits import rounded_down
from calculations.worked.lists import listed
from calculations.worked.sheet import CheckName
from calculations.worked.units import BASE_UNITS, FORCE, SIZE, UnitSystem

SANDBAGS_ONLY = "Test it with sandbags only, and keep everyone off it and out from under it."
LOAD_DIGITS = 3
_ONE_CHAIN = "Hung from one chain, the deck would tip. Give it two or more."
_LIMITS = {
    CheckName.JOINT: "at its bolted end",
    CheckName.BEARING: "in bearing",
    CheckName.WALL: "in its thin wall",
}


class Rating(NamedTuple):
    """Sentences. Any but the first may be blank."""

    headline: str
    weakest: str = ""
    test_loads: str = ""  # How the rating stands against them.
    provisional: str = ""  # Why it is, if it is.
    basis: str = ""
    low_safety: str = ""
    caution: str = ""

    @property
    def sentences(self) -> list[str]:
        return [each for each in self if each]


def show_rated(load: float, units: UnitSystem) -> str:
    """Never rounded up."""
    size = FORCE.unit(units).size
    return FORCE.show(rounded_down(load / size, LOAD_DIGITS) * size, units, USUAL_DIGITS)


def show_factor(factor: float) -> str:
    """Never rounded up."""
    return format_number(rounded_down(factor, USUAL_DIGITS))


def rating(
    bridge: Bridge,
    parts: Collection[WorkedPart],
    weakest: WorkedPart | None,
    unjointed: Sequence[WorkedPart],
) -> Rating:
    low = ((each.part, each.low_safety_warning) for each in parts if each.low_safety_warning)
    low_safety = " ".join(by_part(low))
    if bridge.stand_ins or weakest is None:
        missing = listed(part.plural for part in BridgePart if part in bridge.stand_ins)
        headline = f"No rating yet: the {missing} need a design that fits."
        so_far = _weakest(weakest, " so far") if weakest else ""
        return Rating(headline, so_far, low_safety=low_safety)
    said = Rating("", _weakest(weakest), basis=basis_of(parts, weakest), low_safety=low_safety)
    factor = weakest.load_factor
    if factor == 0:
        return said._replace(headline="Rated for no load at all.", caution="Do not load it.")
    reasons = _of_joints(unjointed)
    reasons += [_ONE_CHAIN] if bridge.layout.chains == 1 else []
    lead = "Provisionally rated" if reasons else "Rated"
    return said._replace(
        headline=f"{lead} for {_rated_loads(bridge, factor)}.",
        test_loads=_against_test_loads(bridge, factor, has_joints=not unjointed),
        provisional=" ".join(["The rating is provisional.", *reasons]) if reasons else "",
        caution=SANDBAGS_ONLY,
    )


def _rated_loads(bridge: Bridge, factor: float) -> str:
    loads = (_as_weighed(factor * each, bridge.units) for each in _test_loads(bridge.layout))
    return _sandbags(bridge.layout, *loads)


def _against_test_loads(bridge: Bridge, factor: float, *, has_joints: bool) -> str:
    loads = _test_loads(bridge.layout)
    tests = listed(bridge.show_force(each) for each in loads if each)
    holds = "It holds" if has_joints else "If its joints are strong enough, it holds"
    outcome = "It does not hold" if exceeds(1, factor) else holds
    noun = "test loads" if all(loads) else "test load"
    return f"{outcome} its {noun} of {tests}: the load factor is {show_factor(factor)}."


def _test_loads(layout: Layout) -> tuple[float, float]:
    return layout.spread_load, layout.standing_load


def _as_weighed(load: float, units: UnitSystem) -> str:
    """No scale shows newtons."""
    if units is UnitSystem.IMPERIAL:
        return show_rated(load, units)
    kilograms = rounded_down(load / BASE_UNITS["kg"].size, LOAD_DIGITS)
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


def more_hardware(bridge: Bridge, as_given: Bridge, factor_as_given: float) -> str:
    counted, given = (bridge.show_force(each.layout.hardware) for each in (bridge, as_given))
    return (
        f"Its hardware is counted as {counted}, which is about what the side pieces and bolts "
        f"between the towers weigh. The {given} that was given is too little, and would make the "
        f"load factor seem {show_factor(factor_as_given)}."
    )


def _of_joints(ties: Sequence[WorkedPart]) -> list[str]:
    if not ties:
        return []
    reasons = [no_room(each) for each in ties if each.ends]
    if wooden := [each.part.plural for each in ties if each.stock.is_wood and not each.ends]:
        reasons.append(f"The {listed(wooden)} have no joint described.")
    if metal := [each.part.plural for each in ties if not each.stock.is_wood]:
        reasons.append(f"The {listed(metal)} are metal, and only a joint in wood can be checked.")
    return ["Each tie needs its joint, since joints usually govern.", *reasons]


def no_room(tie: WorkedPart) -> str:
    assert tie.ends
    needed, shortest = (
        SIZE.show(x, tie.sheet.units, USUAL_DIGITS) for x in (tie.ends.two_laps, min(tie.pieces))
    )
    return (
        f"A {tie.part.piece} needs {needed} for its side pieces to lap both ends, and the shortest "
        f"is only {shortest} long."
    )


def braces(bridge: Bridge, post: WorkedPart, rated_at: float | None) -> str:
    cases = {"the test loads": 1, "the rating": rated_at}
    forces = listed(
        f"{bridge.show_force(BRACE_SHARE * post.values_at(x)[StepKey.MEMBER_FORCE])} at {case}"
        for case, x in cases.items()
        if x
    )
    return f"Each brace must carry {forces}. Braces are not in the weights or the cut list."


def warnings(parts: Iterable[WorkedPart]) -> list[str]:
    return by_part(
        (each.part, alert.text)
        for each in parts
        for alert in each.sheet.alerts
        if alert.text != each.low_safety_warning
    )


def by_part(texts: Iterable[tuple[BridgePart, str]]) -> list[str]:
    """Each text once, after the parts that it is said of."""
    nouns: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for part, text in texts:
        nouns[text][part.noun] = None
    return [
        f"{'Every part' if len(each) == len(BridgePart) else listed(each).capitalize()}: {text}"
        for text, each in nouns.items()
    ]

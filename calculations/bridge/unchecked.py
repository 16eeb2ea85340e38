"""What the check of a whole bridge leaves out."""

from collections.abc import Iterable

from calculations.bridge.loads import dead_loads
from calculations.bridge.members import WorkedPart
from calculations.bridge.model import Bridge
from calculations.bridge.parts import BridgePart
from calculations.bridge.wording import LOAD_DIGITS, by_part, no_room
from calculations.worked.sheet import Omission
from calculations.worked.units import FORCE

_NEGLIGIBLE = 0.01
# These are said once, of the bridge, in place of what its parts' sheets say.
_OF_THE_WHOLE = {
    Omission.ANCHORAGE: "The anchorages and the piers. They must not slide, lift or sink.",
    Omission.BUNCHING: "Sandbags that are not spread evenly, apart from the standing load. A heap "
    "is far worse.",
    Omission.BUILDING_CODE: "A building code. The rating uses none, and does not show that the "
    "bridge would meet one.",
}
_ALWAYS = (
    "Wind, sway and the deck’s stiffness. A load at one place makes a chain change its shape.",
    "Any joint or bearing that is not described, such as the planks’ fastenings and the saddles.",
    "A plank that is ripped narrower than the rest. It would carry the same pile on less wood.",
)
_ONE_CHAIN = (
    "The deck’s balance. Hung from one chain it would tip, and its cross-beams are worked as if "
    "they were held at both ends."
)


def not_checked(bridge: Bridge, parts: Iterable[WorkedPart], fittings: float) -> list[str]:
    own = [*_OF_THE_WHOLE.values(), *_ALWAYS, _fittings(bridge, fittings)]
    own += [_ONE_CHAIN] if bridge.layout.chains == 1 else []
    own += _last_cross_beam(bridge)
    texts = []
    for each in parts:
        if each.too_short:
            texts.append((each.part, f"Its shortest pieces. {no_room(each)}"))
        texts += [
            (each.part, text) for text, name in each.sheet.not_checked if name not in _OF_THE_WHOLE
        ]
    return own + by_part(texts)


def _fittings(bridge: Bridge, weight: float) -> str:
    allowed = bridge.show_force(bridge.layout.hardware)
    text = f"Any weight of side pieces, bolts and screws beyond the {allowed} of hardware."
    if not weight:
        return text
    about = bridge.show_force(weight)
    return f"{text} The side pieces and bolts between the towers weigh about {about}."


def _last_cross_beam(bridge: Bridge) -> list[str]:
    """Spread along the span, the cross-beams come to less than one a bay."""
    layout = bridge.layout
    one = bridge.weights[BridgePart.CROSS_BEAM] / (layout.bays - 1)
    deck = sum(load.weight for load in dead_loads(layout, BridgePart.HANGER, bridge.weights))
    if one < _NEGLIGIBLE * (deck + layout.spread_load):
        return []
    return [
        f"One cross-beam’s weight, {FORCE.show(one, bridge.units, LOAD_DIGITS)}. The cross-beams "
        "are taken as spread along the span, but at their stations they pull as if there were one "
        "more. With so few bays, allow for it in the hardware."
    ]

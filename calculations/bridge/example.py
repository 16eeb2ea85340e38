"""The site's own bridge. Its bolted ends decide its rating, as they usually do."""

from calculations.bridge.design import Design
from calculations.bridge.layout import EXAMPLE_LAYOUT
from calculations.bridge.parts import BridgePart

_HANGER_JOINT = {
    "bolt_diameter": "1/4 in",
    "bolts": "1",
    "sides": "2",
    "side_thickness": "3/4 in",
    "end_distance": "1 1/4 in",
}
_CHAIN_JOINT = {
    "bolt_diameter": "3/8 in",
    "bolts": "3",
    "sides": "2",
    "side_thickness": "1 in",
    "end_distance": "2 3/4 in",
    "spacing": "2 3/4 in",
}
_BACKSTAY_JOINT = {
    "bolt_diameter": "1/2 in",
    "bolts": "2",
    "sides": "2",
    "side_thickness": "1 in",
    "end_distance": "4 in",
    "spacing": "4 in",
}

EXAMPLE_DESIGNS: dict[BridgePart, Design] = {
    BridgePart.PLANK: {"thickness": "1 in", "width": "6 in"},
    BridgePart.CROSS_BEAM: {"thickness": "2 in", "width": "3 in"},
    BridgePart.HANGER: {"thickness": "1 1/2 in", "width": "1 1/2 in", "joint": _HANGER_JOINT},
    BridgePart.CHAIN: {"thickness": "2 in", "width": "2 in", "joint": _CHAIN_JOINT},
    BridgePart.BACKSTAY: {"thickness": "2 in", "width": "3 in", "joint": _BACKSTAY_JOINT},
    BridgePart.TOWER: {"thickness": "3 in", "width": "3 in"},
}
EXAMPLE_BRIDGE = {
    "bridge": EXAMPLE_LAYOUT,
    "parts": {part.value: design for part, design in EXAMPLE_DESIGNS.items()},
}

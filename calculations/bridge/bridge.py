"""All that the rest of the site needs of a bridge."""

from calculations.bridge.design import Design, design_of
from calculations.bridge.example import EXAMPLE_BRIDGE, EXAMPLE_DESIGNS
from calculations.bridge.members import WorkedPart, faults_of, try_design
from calculations.bridge.model import Bridge
from calculations.bridge.reading import read_bridge
from calculations.bridge.whole import WorkedBridge, work_bridge
from calculations.bridge.wording import show_factor, show_rated

__all__ = [
    "EXAMPLE_BRIDGE",
    "EXAMPLE_DESIGNS",
    "Bridge",
    "Design",
    "WorkedBridge",
    "WorkedPart",
    "design_of",
    "faults_of",
    "read_bridge",
    "show_factor",
    "show_rated",
    "try_design",
    "work_bridge",
]

"""Bridges for the tests."""

from calculations.bridge.bridge import read_bridge, work_bridge
from calculations.bridge.layout import EXAMPLE_LAYOUT

PLAIN_PARTS = {
    "plank": {"thickness": "1 in", "width": "6 in"},
    "cross-beam": {"thickness": "2 in", "width": "3 in"},
    "hanger": {"thickness": "1 in", "width": "1 in"},
    "chain": {"thickness": "1 in", "width": "2 in"},
    "backstay": {"thickness": "1 in", "width": "2 in"},
    "tower": {"thickness": "3 in", "width": "3 in"},
}


def typed_bridge(layout=None, **parts):
    """The example's layout in plain sticks with no joints, but for these changes."""
    changed = {name.replace("_", "-"): design for name, design in parts.items()}
    return {
        "bridge": EXAMPLE_LAYOUT | (layout or {}),
        "parts": {name: design | changed.get(name, {}) for name, design in PLAIN_PARTS.items()},
    }


def bridge_of(typed):
    bridge, report = read_bridge(typed)
    assert not report.faults
    return bridge


def worked(layout=None, **parts):
    return work_bridge(bridge_of(typed_bridge(layout, **parts)))

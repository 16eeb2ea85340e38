"""Bridges for the tests."""

from dataclasses import replace
from random import Random

from calculations.bridge.bridge import read_bridge, work_bridge
from calculations.bridge.layout import EXAMPLE_LAYOUT
from calculations.problem import MATERIALS
from calculations.timber import WOODS

PLAIN_LAYOUT = EXAMPLE_LAYOUT | {"hardware": "40 lb"}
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
        "bridge": PLAIN_LAYOUT | (layout or {}),
        "parts": {name: design | changed.get(name, {}) for name, design in PLAIN_PARTS.items()},
    }


def bridge_of(typed):
    bridge, report = read_bridge(typed)
    assert not report.faults
    return bridge


def worked(layout=None, **parts):
    return work_bridge(bridge_of(typed_bridge(layout, **parts)))


def worked_under(bridge, factor):
    """Afresh, with its test loads times this."""
    layout, factor = bridge.layout, factor or 1e-15  # A member needs some load to be checked.
    loads = {key: factor * getattr(layout, key) for key in ("spread_load", "standing_load")}
    return work_bridge(replace(bridge, layout=layout._replace(**loads)))


def random_bridge(seed):
    """One that can be read, in any wood or metal, with joints, seats and braces. Most hold."""
    random = Random(seed)
    while True:
        typed = {
            "units": random.choice(["imperial", "si"]),
            "bridge": _random_layout(random),
            "parts": {part: _random_design(random, part) for part in PLAIN_PARTS},
        }
        if bridge := read_bridge(typed)[0]:
            return bridge


def _random_layout(random):
    bays, spacing = random.randint(2, 25), random.uniform(12, 36)
    loads = [random.uniform(50, 2000), random.uniform(10, 300)]
    loads[random.randrange(2)] *= random.random() < 0.7
    return {
        "span": f"{bays * spacing} in",
        "sag": f"{min(bays * spacing * random.uniform(0.06, 0.25), 48)} in",
        "deck_width": f"{random.uniform(16, 48)} in",
        "hanger_spacing": f"{spacing} in",
        "clearance": f"{random.uniform(4, 14)} in",
        "chains": random.choice([1, 2, 2, 3, 4]),
        "posts": random.randint(1, 3),
        "backstay_angle": random.uniform(15, 60),
        "hardware": f"{random.choice([0, 40])} lb",
        "spread_load": f"{loads[0]} lb",
        "standing_load": f"{loads[1]} lb",
    }


def _random_design(random, part):
    is_tie = part in ("hanger", "chain", "backstay")
    thickness = random.choice([4, 6] if part == "tower" else [1, 2, 2, 3])
    design = {"thickness": f"{thickness} in", "width": f"{random.choice([3, 4, 6])} in"}
    if part == "tower" and random.random() < 0.5:
        design |= {"unbraced_thickness": "at mid-height", "unbraced_width": "12 in"}
    if (is_tie or part == "tower") and random.random() < 0.2:
        size = f"{random.uniform(0.1, 0.4) if is_tie else random.uniform(0.6, 3)} in"
        metal = random.choice(sorted(MATERIALS.keys() - WOODS.keys()))
        return design | {"material": metal, "thickness": size, "width": size}
    design |= {
        "material": random.choice(list(WOODS)),
        "finish": random.choice(["rough", "dressed"]),
        "safety_factor": random.choice([4, 10]),
    }
    if random.random() < 0.4:
        return design
    if not is_tie:
        return design | {"bearing": {"length": f"{random.uniform(0.2, 3)} in"}}
    joint = {
        "bolt_diameter": random.choice(["3/8 in", "1/2 in"]),
        "bolts": random.randint(1, 3),
        "sides": random.randint(1, 2),
        "side_thickness": random.choice(["3/4 in", "1.5 in"]),
        "end_distance": f"{random.uniform(1.6, 4)} in",
        "spacing": f"{random.uniform(2, 4)} in",
    }
    return design | {"joint": joint}

"""Legs, bridges and trusses for tests to start from, and strategies that make more."""

from hypothesis import strategies as st

from calculations.statics.truss.frame import Frame, bar_name, pattern
from tests.calculations.problems import any_json, damaged, made_by, number

TRIANGLE = {
    "kind": "truss",
    "joints": {"A": [0, 0], "B": [8, 0], "C": [4, 3]},
    "bars": ["A-B", "B-C", "A-C"],
    "supports": {"A": "pin", "B": "roller"},
    "shares": {"C": 1},
    "bar": "A-C",
}
PRATT = {"kind": "truss", "pattern": "pratt", "span": 24, "height": 3, "panels": 6, "bar": "I-J"}


def loaded(subsystem, dead=900, **member):
    """A rough white pine 2 × 4 whose own weight is left out, unless told otherwise."""
    return {
        "member": {"thickness": 2, "width": 4, "own_weight": False} | member,
        "dead": [{"force": dead}],
        "subsystem": subsystem,
    }


def as_typed(frame, bar):
    return {
        "kind": "truss",
        "joints": {name: [f"{x} in", f"{y} in"] for name, (x, y) in frame.joints},
        "bars": list(map(bar_name, frame.bars)),
        "supports": dict(frame.supports),
        "shares": dict(frame.shares),
        "bar": bar_name(bar),
    }


def _grow(random, points, bars, size):
    """Hold each new joint by two bars that are well out of line, so the truss stays determinate."""
    while len(points) < size:
        a, b = random.sample(list(points)[-4:], 2)
        (ax, ay), (bx, by) = points[a], points[b]
        x, y = (ax + bx) // 2 + random.randint(-40, 60), (ay + by) // 2 + random.randint(-50, 50)
        u, v = complex(ax - x, ay - y), complex(bx - x, by - y)
        if (x, y) not in points.values() and abs((u * v.conjugate()).imag) > 0.6 * abs(u * v):
            name = f"J{len(points)}"
            points[name] = (x, y)
            bars += [(a, name), (b, name)]


_SIMPLY_SUPPORTED = {"A": "pin", "B": "roller"}
_TWO_PINS = {"A": "pin", "B": "pin"}
_HEXAGON = {"A": (0, 0), "B": (60, 0), "C": (90, 40), "D": (50, 100), "E": (10, 70), "F": (-30, 50)}
_NESTED = {"A": (0, 0), "B": (120, 0), "C": (60, 100), "D": (40, 10), "E": (90, 30), "F": (50, 60)}
CORES = {
    "simple": ({"A": (0, 0), "B": (96, 0)}, "AB", _SIMPLY_SUPPORTED),
    "cantilever": ({"A": (0, 0), "B": (0, 48)}, "", _TWO_PINS),
    "arch": (
        {"A": (0, 0), "B": (120, 0), "C": (60, 50), "D": (10, 60), "E": (100, 70)},
        "AC AD CD BC BE CE",
        _TWO_PINS,
    ),
    "compound": (_NESTED, "AB BC AC DE EF DF AD BE CF", _SIMPLY_SUPPORTED),
    "complex": (_HEXAGON, "AB BC CD DE EF AF AD BE CF", _SIMPLY_SUPPORTED),
}


def own_frame(random, core, size):
    points, bars, supports = CORES[core]
    points, bars = dict(points), [tuple(bar) for bar in bars.split()]
    _grow(random, points, bars, size)
    weights = {name: random.randint(1, 2) for name in random.sample(list(points), min(size, 4))}
    shares = {name: weight / sum(weights.values()) for name, weight in weights.items()}
    return Frame(tuple(points.items()), tuple(bars), tuple(supports.items()), tuple(shares.items()))


def _frame(random, max_joints):
    if random.random() < 0.5:
        return own_frame(random, random.choice(list(CORES)), random.randint(3, max_joints))
    name, panels = random.choice(["warren", "pratt", "howe"]), random.randint(2, 12)
    return pattern(name, number(random, 48, 600), number(random, 12, 120), panels)


def frames(max_joints):
    return made_by(lambda random: _frame(random, max_joints))


def _structure(random):
    """A valid problem whose force comes from the statics."""
    legs = {
        "kind": "legs",
        "count": random.randint(2, 8),
        "rise": number(random, 0.1, 100),
        "spread": number(random, 0.01, 100),
    }
    bridge = {
        "kind": "suspension",
        "part": random.choice(["hanger", "chain", "backstay", "tower"]),
        "span": number(random, 20, 600),
        "sag": number(random, 0.1, 20),
        "chains": random.randint(1, 16),
        "hanger_spacing": number(random, 0.1, 20),
        "backstay_angle": number(random, 1, 89),
        "posts": random.randint(1, 4),
    }
    frame = _frame(random, 12)
    truss = as_typed(frame, random.choice(frame.bars))
    subsystem = random.choice([legs, bridge, truss, truss, dict(PRATT)])
    problem = loaded(subsystem, number(random, 0.1, 1e6), own_weight=random.random() < 0.5)
    if subsystem is bridge:
        problem["member"]["length"] = 6
    live = {"force": number(random, 1, 1e4), "spread_out": random.random() < 0.5}
    return problem | {"live": [live]}


def structures():
    return made_by(_structure)


_WORDS = ["A", "B", "J3", "-", ",", ";", "\n", " ", "0", "4", "1/2", "pin", "roller", "ft", "("]
_half_typed = st.none() | st.lists(st.sampled_from(_WORDS), max_size=12).map("".join)


def damaged_structures():
    """The same, with parts of the sub-system left out, half typed or replaced by anything."""

    def tables_of(problem):
        subsystem = problem["subsystem"]
        return [subsystem] * 3 + [each for each in subsystem.values() if isinstance(each, dict)]

    return damaged(_structure, tables_of, _half_typed | any_json)

"""Figures made from their data alone, usual and extreme."""

from calculations import solve
from calculations.worked.sheet import Figure
from tests.calculations.render.figures.extremes import EXTREMES, changed

TINY, HUGE, LONGEST = 0.001, 120, 120_000
FAULTS = ["end", "spacing", "edge"]


def joint(**changes):
    bolts = {"bolts": 2.0, "diameter": 0.5, "end_distance": 3.5, "spacing": 2, "faults": []}
    wood = {"sides": 2.0, "thickness": 1.5, "width": 3.5, "side_thickness": 1}
    return Figure("joint", bolts | wood | changes)


def beam(**changes):
    loads = {"has_spread_load": True, "has_standing_load": True}
    return Figure("beam", {"span": 36, "breadth": 2, "depth": 4} | loads | changes)


def altered(problem, kind, **changes):
    figure = next(each for each in solve(problem).figures if each.kind == kind)
    return Figure(kind, {**figure.data, **changes})


def bridge(name, **changes):
    return altered(EXTREMES[name], "suspension", **{"has_standing_load": True} | changes)


def truss(standing_at, has_spread_load=True, sign=None, **subsystem):
    """Unless it is given, the marked bar's sign is that of the first place."""
    problem = changed("pratt-truss", **{"bar": "D-I"} | subsystem)
    figure = altered(problem, "truss", standing_at=standing_at, has_spread_load=has_spread_load)
    if sign is None:
        sign = -1 if next(iter(standing_at), "") == "compression" else 1
    marked = figure.data["marked"]
    bars = [[*ends, sign if ends == marked else other] for *ends, other in figure.data["bars"]]
    return Figure("truss", {**figure.data, "bars": bars})


def chord(length, *spacings):
    views = [
        {"side": side, "spacing": spacing, "effective": spacing or length}
        for side, spacing in zip(("thickness", "width"), spacings, strict=True)
    ]
    return Figure("buckling", {"length": length, "ends": ["pinned", "pinned"], "views": views})


def awkwardly_named(name):
    """A truss with a name that no reader would let through, on a joint of the marked bar."""
    joints = {"A": [0, 0], "B": [8, 0], name: [4, 3]}
    bars = [["A", "B", 1], ["A", name, -1], ["B", name, -1]]
    held = {"supports": {"A": "pin", "B": "roller"}, "shares": {name: 1}}
    return Figure("truss", {"joints": joints, "bars": bars, "marked": ["A", name], **held})


BY_HAND = {
    "joint": joint(),
    "one bolt": joint(bolts=1.0, spacing=None, sides=1.0, side_thickness=1.5),
    "four bolts": joint(bolts=4.0, diameter=0.375, width=5.5),
    "faulty joint": joint(bolts=3.0, diameter=1, end_distance=2, width=2.5, faults=FAULTS),
    "tiny joint": joint(
        bolts=4.0,
        diameter=1,
        faults=FAULTS,
        **dict.fromkeys(("end_distance", "spacing", "thickness", "width", "side_thickness"), TINY),
    ),
    "huge joint": joint(
        bolts=4.0,
        diameter=0.25,
        **dict.fromkeys(("end_distance", "spacing", "thickness", "width", "side_thickness"), HUGE),
    ),
    "far end": joint(end_distance=HUGE, spacing=TINY, thickness=HUGE, faults=["spacing"]),
    "thin lap": joint(
        bolts=1.0,
        spacing=None,
        sides=1.0,
        end_distance=HUGE,
        faults=["edge"],
        **dict.fromkeys(("thickness", "width", "side_thickness"), TINY),
    ),
    "beam": beam(),
    "plank": beam(span=24, breadth=5.5, depth=0.75, has_spread_load=False),
    "long blade": beam(span=LONGEST, breadth=TINY, depth=HUGE, has_standing_load=False),
    "short sheet": beam(span=12 * TINY, breadth=HUGE, depth=TINY),
    "bare block": beam(span=1, depth=2, has_spread_load=False, has_standing_load=False),
    "loaded tower": bridge("tower"),
    "loaded hanger": bridge("hanger"),
    "loaded flat chain": bridge("flat chain"),
    "loaded steep backstay": bridge("steep backstay"),
    "loaded tall hanger": bridge("hanger", sag=LONGEST, hanger_spacing=1, backstay_angle=89),
    "one place": truss({"compression": "D"}, bar="I-J"),
    "two places": truss({"tension": "D", "compression": "C"}),
    "standing alone": truss({"tension": "C", "compression": "B"}, False, panels=12, bar="C-N"),
    "long, one place": truss({"tension": "B"}, pattern="warren", panels=12, height=1, bar="A-B"),
    "long, two places": truss(
        {"tension": "K", "compression": "L"}, panels=12, height=0.1, bar="K-X"
    ),
    "tall, two places": truss(
        {"tension": "B", "compression": "L"}, panels=12, height=90, bar="A-B"
    ),
    "chord": chord(36, 216, None),
    "two panels": chord(36, 72, 54),
    "endless chord": chord(12 * TINY, LONGEST, TINY / 2),
    "barely longer": chord(LONGEST - 1, LONGEST, LONGEST),
}

"""Every bar of the pattern trusses against PyNite, as a standing load crosses the deck."""

from itertools import pairwise, product
from random import Random
from string import ascii_uppercase

import numpy as np
import pytest
from Pynite import FEModel3D

from calculations import solve
from tests.calculations.statics.structures import loaded

TRUSSES = [
    ("king-post", 2),
    *((name, panels) for name in ("warren", "pratt", "howe") for panels in (3, 4, 5, 6)),
]


def lay_out(name, span, height, panels):
    """The deck's joints, every joint's place, and the bars: drawn afresh, not by the engine."""
    step, letters = span / panels, iter(ascii_uppercase)
    deck = [next(letters) for _ in range(panels + 1)]
    points = {joint: (i * step, 0) for i, joint in enumerate(deck)}
    if name == "warren":
        top = [next(letters) for _ in range(panels)]
        points |= {joint: ((i + 0.5) * step, height) for i, joint in enumerate(top)}
        web = list(pairwise(sorted(points, key=points.get)))
        return deck, points, [*pairwise(deck), *pairwise(top), *web]
    above = {joint: next(letters) for joint in deck[1:-1]}
    points |= {upper: (points[lower][0], height) for lower, upper in above.items()}
    web = [(deck[0], above[deck[1]]), (deck[-1], above[deck[-2]]), *above.items()]
    for left, right in pairwise(above):
        # A middle panel is braced as the left half is.
        is_left = deck.index(left) + deck.index(right) <= panels
        outer, inner = (left, right) if is_left else (right, left)
        web.append((inner, above[outer]) if name == "pratt" else (outer, above[inner]))
    return deck, points, [*pairwise(deck), *pairwise(above.values()), *web]


def influence_lines(deck, points, bars):
    """By bar: its pull under a load of 1 at each joint of the deck, the supports included."""
    model = FEModel3D()
    for joint, (x, y) in points.items():
        model.add_node(joint, x, y, 0)
        model.def_support(joint, joint == deck[0], joint in (deck[0], deck[-1]), *[True] * 4)
    for bar in bars:
        model.add_spring("-".join(bar), *bar, 1e5)
    for joint in deck:
        model.add_node_load(joint, "FY", -1, case=joint)
        model.add_load_combo(joint, {joint: 1})
    model.analyze_linear(check_stability=False, sparse=False)
    return {
        name: np.array([-bar.axial(joint) for joint in deck]) for name, bar in model.springs.items()
    }


def pull_and_push(sheet):
    forces = {sheet.action: sheet.values["member_force"]}
    if sheet.other_action:
        forces[sheet.other_action] = sheet.values["reversed.member_force"]
    return forces.get("tension", 0), forces.get("compression", 0)


def envelope(forces):
    return max(0, *forces), -min(0, *forces)


@pytest.mark.slow
@pytest.mark.parametrize(("name", "panels"), TRUSSES)
def test_each_bar_has_the_greatest_pull_and_push_of_a_moving_load(name, panels):
    random = Random(f"{name} {panels}")
    span, height = random.uniform(8, 36), random.uniform(1.5, 5)
    truss = {"kind": "truss", "pattern": name, "span": span, "height": height}
    truss |= {} if name == "king-post" else {"panels": panels}
    lines, reversing = influence_lines(*lay_out(name, span, height, panels)), 0
    stops = [random.uniform(0, panels) for _ in range(50)]
    # Under the light dead load the web reverses, and under the heavy one most of it does not.
    for (bar, line), dead in product(lines.items(), (100, 4000)):
        standing, crowd = random.uniform(200, 500), dead * random.uniform(0, 0.5)
        live = [{"force": standing}, {"force": crowd, "spread_out": True}]
        pull, push = pull_and_push(solve(loaded(truss | {"bar": bar}, dead) | {"live": live}))
        at_joints = (dead + crowd) * line[1:-1].mean() + standing * line
        assert (pull, push) == pytest.approx(envelope(at_joints[1:-1]), abs=1e-5), bar
        # The deck hands a load between two joints to both, by the lever rule.
        anywhere = np.interp([0, *stops, panels], range(panels + 1), at_joints)
        assert -push - 1e-5 <= anywhere.min() <= anywhere.max() <= pull + 1e-5, bar
        reversing += bool(pull and push)
    assert reversing or panels == 2

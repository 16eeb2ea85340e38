from random import Random

import pytest
from hypothesis import given, settings
from Pynite import FEModel3D

from calculations.statics.truss.equilibrium import unit_forces
from calculations.statics.truss.frame import bar_name
from calculations.statics.truss.reading import MAX_JOINTS
from tests.calculations.problems import repeatable
from tests.calculations.statics.structures import CORES, frames, own_frame


@repeatable
@given(frames(MAX_JOINTS))
def test_every_joint_is_in_equilibrium(frame):
    forces, points = unit_forces(frame), {name: complex(*at) for name, at in frame.joints}
    net = {
        name: complex(forces.get(f"thrust.{name}", 0), forces.get(f"reaction.{name}", 0))
        for name in points
    }
    for name, share in frame.shares:
        net[name] -= share * 1j
    for start, end in frame.bars:
        along = points[end] - points[start]
        pull = forces[f"bar.{start}-{end}"] * along / abs(along)
        net[start] += pull
        net[end] -= pull
    assert max(map(abs, net.values())) < 1e-7


def tensions_by_stiffness(frame):
    model, supports = FEModel3D(), dict(frame.supports)
    model.add_material("wood", 1e6, 4e5, 0.25, 0)
    model.add_section("bar", 8, 1, 1, 1)
    for name, (x, y) in frame.joints:
        model.add_node(name, x, y, 0)
        model.def_support(name, supports.get(name) == "pin", name in supports, *[True] * 4)
    for name, share in frame.shares:
        model.add_node_load(name, "FY", -share)
    # A spring is a pure pin-ended bar, and is not split where it passes over another joint.
    for bar in frame.bars:
        model.add_spring(bar_name(bar), *bar, 8e6 / frame.length(bar))
    model.analyze_linear(check_stability=False, sparse=False)
    return {f"bar.{name}": -spring.axial("Combo 1") for name, spring in model.springs.items()}


def assert_agrees_with_stiffness(frame):
    expected, forces = tensions_by_stiffness(frame), unit_forces(frame)
    margin = 1e-5 * max(1, *map(abs, expected.values()))
    assert {key: forces[key] for key in expected} == pytest.approx(expected, abs=margin)


@pytest.mark.slow
@settings(repeatable, max_examples=30)
@given(frames(MAX_JOINTS))
def test_random_trusses_agree_with_a_stiffness_solver(frame):
    assert_agrees_with_stiffness(frame)


@pytest.mark.parametrize("core", CORES)
def test_the_largest_of_each_kind_agrees_with_a_stiffness_solver(core):
    assert_agrees_with_stiffness(own_frame(Random(1), core, MAX_JOINTS))

"""A bridge file, and a design taken from a member's own problem."""

import pytest

from calculations.bridge.bridge import (
    EXAMPLE_BRIDGE,
    design_of,
    read_bridge,
    try_design,
    work_bridge,
)
from calculations.bridge.parts import BridgePart
from calculations.problem_file import load_problem
from classroom.site.folders import FIXTURES
from tests.calculations.bridge.bridges import PLAIN_PARTS, bridge_of, typed_bridge, worked

JOINT = EXAMPLE_BRIDGE["parts"]["chain"]["joint"]


def test_the_example_file_is_the_sites_own_example():
    assert load_problem(FIXTURES / "bridge.toml") == EXAMPLE_BRIDGE


@pytest.mark.parametrize(
    ("typed", "path", "words"),
    [
        ([], "file", "table"),
        (typed_bridge() | {"version": 2}, "version", "version 1"),
        (typed_bridge() | {"member": {}}, "member", "not a key here"),
        (typed_bridge({"span": ""}), "bridge.span", "Give the span"),
        (typed_bridge({"sagg": 3}), "bridge.sagg", "Did you mean “sag”?"),
        (typed_bridge({"sag": "37 ft"}), "bridge.sag", "more than the span"),
        (typed_bridge({"hanger_spacing": "5 ft"}), "bridge.hanger_spacing", "7.2 bays"),
        (typed_bridge({"hanger_spacing": "36 ft"}), "bridge.hanger_spacing", "18 ft makes 2"),
        (typed_bridge({"spread_load": 0, "standing_load": 0}), "bridge.spread_load", "or both"),
        (typed_bridge({"hardware": 1e-9}), "bridge.hardware", "0, or at least 0.01 lb"),
        (
            typed_bridge({"span": "400 ft", "sag": "400 ft", "backstay_angle": 1}),
            "bridge.backstay_angle",
            "more than 10,000 ft",
        ),
        (typed_bridge(chain={"width": -2}), "parts.chain.width", "negative"),
        (typed_bridge(chain={"width": None}), "parts.chain.width", "Give the width"),
        (
            typed_bridge(chain={"joint": JOINT | {"bolts": 9}}),
            "parts.chain.joint.bolts",
            "4 at most",
        ),
        (typed_bridge(chain={"joint": JOINT | {"nuts": 2}}), "parts.chain.joint.nuts", "not a key"),
        (typed_bridge(chain={"joints": JOINT}), "parts.chain.joints", "Did you mean “joint”?"),
        (typed_bridge(chain={"bearing": {}}), "parts.chain.bearing", "post or beam"),
        (typed_bridge(chain={"length": 2}), "parts.chain.length", "dimensions set the length"),
        (typed_bridge(hanger={"own_weight": False}), "parts.hanger.own_weight", "always counts"),
        (typed_bridge(plank={"upright": "width"}), "parts.plank.upright", "lies flat"),
        (typed_bridge(tower={"ends": "fixed-fixed"}), "parts.tower.ends", "free at its top"),
        (typed_bridge(tower={"material": "oak"}), "parts.tower.material", "Choose one of"),
        (typed_bridge(tower={"unbraced_width": 4}), "parts.tower.unbraced_width", "3.5 ft"),
        (typed_bridge() | {"parts": PLAIN_PARTS | {"tower": None}}, "parts.tower", "Give the"),
        (typed_bridge() | {"parts": PLAIN_PARTS | {"tower": "3x3"}}, "parts.tower", "table"),
        (typed_bridge() | {"parts": PLAIN_PARTS | {"deck": {}}}, "parts.deck", "not a key"),
    ],
)
def test_a_fault_is_reported_at_its_own_path_alone(typed, path, words):
    bridge, report = read_bridge(typed)
    assert (bridge, list(report.faults)) == (None, [path])
    assert words in report.faults[path]


def test_the_layouts_faults_and_the_parts_are_reported_together():
    _, report = read_bridge(typed_bridge({"span": "long"}, chain={"joint": JOINT, "width": "wide"}))
    assert list(report.faults) == ["bridge.span", "parts.chain.width"]


@pytest.mark.parametrize("span", [0.02, 1000])
@pytest.mark.parametrize("size", ["0.01 in", "100 in"])
@pytest.mark.parametrize("part", PLAIN_PARTS)
def test_a_file_that_is_read_can_be_worked_however_light_or_heavy_a_part(span, size, part):
    layout = {"span": span, "sag": span / 2, "hanger_spacing": span / 2, "deck_width": span}
    bridge, report = read_bridge(typed_bridge(layout, **{part: {"thickness": size, "width": size}}))
    assert report.faults or work_bridge(bridge).is_rated


def test_odd_values_are_questioned_and_block_nothing():
    bridge, report = read_bridge(typed_bridge({"deck_width": 36, "chains": 8}, chain={"width": 89}))
    assert bridge
    assert list(report.doubts) == ["bridge.deck_width", "bridge.chains", "parts.chain.width"]
    assert "Did you mean 36 in?" in report.doubts["bridge.deck_width"]
    assert not read_bridge(EXAMPLE_BRIDGE)[1].doubts


def test_bare_numbers_are_in_the_files_units():
    typed = typed_bridge({"span": 10.9728, "clearance": 152.4}, plank={"thickness": 25.4})
    bridge = work_bridge(bridge_of(typed | {"units": "si"}))
    assert bridge.load_factor == pytest.approx(worked().load_factor)


def test_a_members_design_keeps_its_meaning_in_a_bridge_of_other_units():
    member = {"name": "Zoë’s post", "thickness": "76.2x101.6", "length": "2", "own_weight": False}
    braces = {"ends": "fixed-fixed", "unbraced_thickness": "mid-height", "unbraced_width": 0.5}
    problem = {"units": "si", "member": member | braces, "bearing": {"length": "127"}}
    design = design_of(problem, BridgePart.TOWER)
    values = try_design(worked().bridge, BridgePart.TOWER, design).sheet.values
    assert "name" not in design
    assert (values["area"], values["contact_area"]) == pytest.approx((3 * 4, 5 * 4))
    assert values["length_across_thickness"] == pytest.approx(2.6 * 42 / 2)
    assert values["length_across_width"] == pytest.approx(2.6 * 500 / 25.4)


def test_a_rod_is_not_taken_for_a_bar():
    member = {"material": "steel", "thickness": 1, "width": 1}
    design = design_of({"member": member, "section": {"shape": "rod"}}, BridgePart.CHAIN)
    assert "plain metal bars" in try_design(worked().bridge, BridgePart.CHAIN, design)

"""What a rating rests on, and what keeps it provisional."""

from dataclasses import replace

import pytest

from calculations.bridge.bridge import EXAMPLE_BRIDGE, EXAMPLE_DESIGNS, work_bridge
from calculations.render.bridge_result import bridge_result
from calculations.render.bridge_tables import parts_table
from calculations.render.figures.bridge.stops import stops_of
from tests.calculations.bridge.bridges import bridge_of, random_bridge, worked


def example(**layout):
    return work_bridge(bridge_of(EXAMPLE_BRIDGE | {"bridge": EXAMPLE_BRIDGE["bridge"] | layout}))


def test_the_examples_side_pieces_and_bolts_weigh_what_is_counted_by_hand():
    wood = (76 * 1 * 2 * 22 + 136 * 0.75 * 1.5 * 5) * 25 / 1728
    # Square inches of shank, times the wood passed through and six diameters.
    steel = (216 * 0.1104 * (4 + 2.25) + 68 * 0.0491 * (3 + 1.5)) * 0.283
    assert wood + steel < example().fittings_weight < wood + steel + 1.1


def test_a_bridge_that_its_own_joints_would_overload_is_not_said_to_hold():
    light = example(hardware="0 lb", spread_load="850 lb")
    needed = f"{light.fittings_weight:g} lb"
    true = example(hardware=needed, spread_load="850 lb")
    assert true.load_factor < 1 < light.load_factor
    assert true.as_built is true
    shown = light.as_built.rating
    assert shown.headline == true.rating.headline
    assert shown.test_loads.startswith("It does not hold")
    assert f"Its hardware is counted as {needed}" in shown.basis
    assert stops_of(light.as_built)[-1].factor == pytest.approx(true.load_factor)
    result = bridge_result(light)
    assert (result["load_factor"], result["rating"][0]) == (light.load_factor, shown.headline)
    assert result["shortfall"]["load_factor"] == pytest.approx(true.load_factor)


@pytest.mark.parametrize(
    ("hardware", "spread_load", "is_enough"), [(90, 600, True), (70, 600, False), (100, 810, False)]
)
def test_a_small_excess_matters_only_if_it_changes_the_answer(hardware, spread_load, is_enough):
    bridge = example(hardware=hardware, spread_load=spread_load)
    assert bridge.load_factor > 1
    assert (bridge.as_built is bridge) == is_enough


@pytest.mark.parametrize("seed", range(30))
def test_the_factor_shown_is_never_far_above_that_with_enough_hardware(seed):
    given = work_bridge(bridge := random_bridge(seed))
    layout = bridge.layout._replace(hardware=max(given.fittings_weight, bridge.layout.hardware))
    then = work_bridge(replace(bridge, layout=layout)).load_factor
    assert 0.98 * given.as_built.load_factor <= then


def test_a_deck_that_would_tip_has_no_firm_rating():
    bridge = example(chains=1, spread_load=100)
    assert bridge.rating.headline.startswith("Provisionally")
    assert "the deck would tip" in bridge.rating.provisional
    assert bridge_result(bridge)["provisional"] == ["one-chain"]
    assert "would tip" in stops_of(bridge)[1].outcome


def test_a_rating_gives_its_safety_factors():
    assert example().rating.basis == (
        "It rests on a safety factor of 10, and on Table 2’s values for the wood."
    )
    assert "tower post) and 6 (chain)," in worked(chain={"safety_factor": 6}).rating.basis


def test_a_rating_says_whether_the_classs_tests_decide_it():
    def basis(strength):
        tested = {"eastern-white-pine": {"rupture_strength": strength}}
        return work_bridge(replace(example().bridge, tested=tested)).rating.basis

    in_bending, at_the_bolts = basis(4300), basis(9000)
    assert "the class’s tests of Eastern white pine (rupture strength)" in in_bending
    assert at_the_bolts == (
        f"{in_bending} The bolted end governs, and that check does not use the tested values."
    )


@pytest.mark.parametrize(
    ("part", "design", "details"),
    [
        ("tower", {}, ""),
        ("tower", {"unbraced_width": "42 in"}, ""),
        ("tower", {"unbraced_width": "mid-height"}, "Braced every 21 in across its width."),
        (
            "tower",
            {"material": "St37", "unbraced_width": "6 in", "unbraced_thickness": "1 ft"},
            "Braced every 12 in across its thickness and every 6 in across its width.",
        ),
        ("chain", {"hole_diameter": "1/2 in"}, "At most 1 hole of 0.5 in across its width."),
        (
            "cross-beam",
            {"bearing": {"length": "2 in"}},
            "It rests on Eastern white pine, with a contact at least 2 in long.",
        ),
        (
            "backstay",
            EXAMPLE_DESIGNS["backstay"],
            "At each end, 2 bolts of 1/2 in, 4 in apart and 4 in from the end, through 2 side "
            "pieces 1 in thick.",
        ),
    ],
)
def test_a_part_says_what_its_check_relies_on(part, design, details):
    assert worked(**{part: design}).parts[part].details == details


def test_a_brace_is_given_its_force():
    bridge = worked(tower={"unbraced_width": "6 in", "unbraced_thickness": "6 in"})
    force, table = bridge.parts["tower"].sheet.values["brace_force"], parts_table(bridge)
    assert table.rows[-1][1].endswith("Braced every 6 in, both ways.")
    assert f"Each brace must carry {force:.4g} lb at the test loads and " in table.notes[1]

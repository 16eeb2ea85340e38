"""A bridge worked whole."""

from dataclasses import replace

import pytest

from calculations import ProblemError, solve
from calculations.bridge.bridge import (
    EXAMPLE_BRIDGE,
    EXAMPLE_DESIGNS,
    Bridge,
    faults_of,
    show_factor,
    show_rated,
    try_design,
    work_bridge,
)
from calculations.bridge.layout import EXAMPLE_LAYOUT, layout_of
from calculations.bridge.parts import BridgePart
from calculations.worked.units import UnitSystem
from tests.calculations.bridge.bridges import bridge_of, random_bridge, typed_bridge, worked

EXAMPLE = bridge_of(EXAMPLE_BRIDGE)
ENOUGH = {"hardware": EXAMPLE_LAYOUT["hardware"]}
JOINTED = {part: EXAMPLE_DESIGNS[part] for part in ("hanger", "chain", "backstay")}


def test_the_plain_bridge_gives_the_values_worked_by_hand():
    bridge = worked()
    assert {part: round(each.utilisation, 4) for part, each in bridge.parts.items()} == {
        "plank": 0.7243,
        "cross-beam": 0.4342,
        "hanger": 0.1465,
        "chain": 0.6128,
        "backstay": 0.6806,
        "tower": 0.2493,
    }
    assert round(bridge.dead_load, 1) == 351.8
    # The plank's 860 lb·in, less its own weight's moment, over that of the test loads.
    assert bridge.load_factor == pytest.approx((860 - 6.25) / (600 + 600 / 108 * 3))
    assert bridge.weakest == "plank"


def test_the_example_holds_its_test_loads_with_a_little_to_spare():
    bridge = work_bridge(EXAMPLE)
    assert 1.1 < bridge.load_factor < 1.4
    assert (bridge.rating.provisional, bridge.warnings) == ("", [])
    assert bridge.fittings_weight < EXAMPLE.layout.hardware
    # Two bolts, each behind 4 in of wood that is 2 in thick and may take 90 psi.
    assert bridge.anchorage.at_rating.pull == pytest.approx(2 * 4 * 2 * 90)


def test_a_heavier_deck_is_every_other_parts_load():
    light, heavy = worked(), worked(plank={"thickness": "2 in"})
    assert heavy.dead_load - light.dead_load == pytest.approx(225)
    assert [
        part for part in BridgePart if heavy.parts[part].utilisation < light.parts[part].utilisation
    ] == ["plank"]
    assert [round(each.dead_load, 1) for each in heavy.parts.values()] == [
        0,
        25,
        543.1,
        *[576.8] * 3,
    ]


def test_dressed_planks_are_counted_and_weighed_as_they_measure():
    plank = worked(plank={"finish": "dressed"}).parts["plank"]
    assert (plank.count, plank.size) == (7, "dressed 1 × 6 Eastern white pine (0.75 × 5.5 in)")
    assert plank.weight == pytest.approx(7 * 0.75 * 5.5 * 432 * 25 / 1728)
    assert plank.sheet.values["live.0"] == pytest.approx(600 / 18 * 5.5 / 36)


@pytest.mark.parametrize("millimetres", range(50, 300, 10))
def test_rounding_adds_no_plank(millimetres):
    bridge = worked({"deck_width": f"{7 * millimetres} mm"}, plank={"width": f"{millimetres} mm"})
    assert bridge.parts["plank"].count == 7


def test_a_metal_bar_weighs_by_its_own_density():
    chain = worked(chain={"material": "steel"}).parts["chain"]
    assert chain.weight / worked().weights["chain"] == pytest.approx(7.84 * 62.428 / 25, rel=1e-4)


def test_a_rating_is_never_rounded_up():
    assert show_rated(999.99, UnitSystem.IMPERIAL) == "999 lb"
    assert show_rated(100, UnitSystem.SI) == "444 N"
    assert show_factor(0.99999) == "0.9999"
    assert worked().rating.headline == (
        "Provisionally rated for 830 lb of sandbags spread over the deck, "
        "with 138 lb more in one pile."
    )


def test_a_rating_in_si_is_given_in_kilograms_too():
    bridge = work_bridge(replace(worked().bridge, units=UnitSystem.SI))
    assert "3,690 N (376 kg) of sandbags" in bridge.rating.headline


def test_a_rating_names_only_the_loads_that_are_tested():
    assert "pile" not in worked({"standing_load": 0}).rating.headline
    rating = worked({"spread_load": 0, "standing_load": 200}).rating
    assert rating.headline == "Provisionally rated for 142 lb of sandbags in one pile."
    assert rating.test_loads.startswith("It does not hold its test load of 200 lb")


def test_a_rating_is_provisional_until_each_tie_has_its_joint():
    bridge = worked(hanger=JOINTED["hanger"], backstay={"material": "steel"})
    assert bridge.ties_without_joints == ["chain", "backstay"]
    assert (
        "The chains have no joint described. The backstays are metal" in bridge.rating.provisional
    )
    assert not worked(ENOUGH, **JOINTED).rating.provisional


@pytest.mark.parametrize(("clearance", "fits"), [("5 in", True), ("4.9 in", False)])
def test_the_shortest_hanger_needs_room_for_its_joint_at_both_ends(clearance, fits):
    bridge = worked(ENOUGH | {"clearance": clearance}, **JOINTED)
    assert bool(bridge.rating.provisional) != fits
    words = "needs 5 in for its side pieces to lap both ends, and the shortest is only 4.9 in long"
    assert (words in bridge.rating.provisional) != fits
    assert any(words in each for each in bridge.not_checked) != fits


def test_what_is_not_checked_is_said_once_of_all_the_parts_that_share_it():
    texts = worked().not_checked
    assert "Hanger, chain and backstay: Its joints, which is where a tie usually fails." in texts
    assert sum("anchorage" in each for each in texts) == 1
    assert [each[:16] for each in texts if "building code" in each] == ["A building code."]
    assert not any("crowd" in each for each in worked({"standing_load": 0}).not_checked)
    assert not any("one chain" in each or "One cross-beam" in each for each in texts)
    assert any("one chain" in each for each in worked({"chains": 1}).not_checked)
    few = worked({"span": "4 ft", "sag": "1 ft", "spread_load": 100})
    assert any("One cross-beam" in each for each in few.not_checked)


def test_a_low_safety_factor_is_warned_of_beside_the_rating():
    bridge = worked(plank={"safety_factor": 2})
    assert bridge.rating.low_safety.startswith("Deck plank: A safety factor of 2 is far less")
    assert (bridge.warnings, worked().rating.low_safety) == ([], "")


def test_the_classs_tests_stand_in_for_table_2_and_the_sheet_says_so():
    tested = {"eastern-white-pine": {"rupture_strength": 4300}}
    plank = work_bridge(replace(EXAMPLE, tested=tested)).parts["plank"]
    assert plank.utilisation == pytest.approx(2 * 0.7243, abs=1e-4)
    assert "the class’s tests" in plank.sheet.steps["material.rupture_strength"].why
    assert solve(plank.problem).checks == plank.sheet.checks


def test_a_stand_in_counts_for_its_weight_alone():
    whole = work_bridge(EXAMPLE)
    half = work_bridge(EXAMPLE.without([BridgePart.PLANK, BridgePart.BACKSTAY]))
    assert (half.dead_load, half.weights) == (whole.dead_load, whole.weights)
    assert (
        {cut.part for cut in half.cut_list}
        == set(half.parts)
        == {"cross-beam", "hanger", "chain", "tower"}
    )
    assert not half.is_rated
    assert half.anchorage == (whole.anchorage.at_test_loads, None)
    assert half.rating.sentences == [
        "No rating yet: the deck planks and backstays need a design that fits.",
        "The weakest link so far is the hanger, at its bolted end.",
    ]


def test_a_design_that_no_longer_fits_is_named_and_can_be_stood_in_for():
    small = {"span": "2 ft", "sag": "1 in", "hanger_spacing": "4 in", "clearance": "1 in"}
    designs = EXAMPLE_DESIGNS | {"tower": EXAMPLE_DESIGNS["tower"] | {"unbraced_width": "2 ft"}}
    bridge = Bridge(layout_of(EXAMPLE_LAYOUT | small), designs)
    faults = faults_of(bridge)
    assert list(faults) == ["chain", "backstay", "tower"]
    assert faults["tower"].startswith("Brace spacing across the width: Braces cannot be further")
    with pytest.raises(ProblemError, match=r"parts\.chain\.joint\.spacing"):
        work_bridge(bridge)
    for stand_ins in (faults, BridgePart):
        rest = work_bridge(bridge.without(set(stand_ins)))
        assert rest.anchorage.at_test_loads.lift > 0
    assert (rest.weakest, rest.load_factor, rest.boards) == (None, None, [])


@pytest.mark.parametrize("seed", range(5))
def test_a_design_is_tried_under_the_dead_weight_that_it_would_make(seed):
    bridge = random_bridge(seed)
    for part, design in typed_bridge()["parts"].items():
        adopted = work_bridge(replace(bridge, designs={**bridge.designs, part: design}))
        assert try_design(bridge, BridgePart(part), design) == adopted.parts[part]


@pytest.mark.parametrize(
    ("part", "design", "words"),
    [
        ("plank", {"material": "steel"}, "Material: A deck plank can be checked only in wood."),
        ("tower", {"joint": {}}, "A bolted end is checked only for a wooden tie."),
        ("chain", {"width": "wide"}, "Width: "),
        ("chain", {"section": {"shape": "rod"}}, "A bridge’s parts are lumber or plain metal bars"),
    ],
)
def test_a_design_that_cannot_go_in_is_told_why(part, design, words):
    assert try_design(EXAMPLE, BridgePart(part), EXAMPLE_DESIGNS[part] | design).startswith(words)

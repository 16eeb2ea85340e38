from cmath import rect
from math import radians

import pytest
from hypothesis import given

from calculations import solve
from tests.calculations.problems import errors_of, repeatable
from tests.calculations.statics.structures import loaded, structures

BRIDGE = {"kind": "suspension", "span": 36, "sag": 3, "hanger_spacing": 2, "backstay_angle": 30}


def bridge(part, **member):
    return loaded(BRIDGE | {"part": part}, 3600, length=6, **member)


@pytest.mark.parametrize(
    ("part", "action", "force"),
    [
        ("hanger", "tension", 100),
        ("chain", "tension", 2846.0),
        ("backstay", "tension", 3117.7),
        ("tower", "compression", 2458.8),
    ],
)
def test_the_force_in_each_part(part, action, force):
    sheet = solve(bridge(part))
    assert sheet.values["member_force"] == pytest.approx(force, abs=0.05)
    assert (sheet.action, sheet.alerts) == (action, ())
    assert sheet.assumptions


def test_the_posts_under_a_chains_end_share_its_load():
    problem = loaded(BRIDGE | {"part": "tower", "posts": 4}, 3600, length=6)
    assert solve(problem).values["member_force"] == pytest.approx(2458.8 / 4, abs=0.05)


def test_each_post_carries_the_whole_of_its_own_weight():
    problem = loaded(BRIDGE | {"part": "tower", "posts": 4}, 3600, length=6, own_weight=True)
    # A 2 × 4, 6 ft long, is a third of a cubic foot, at 25 lb/ft³.
    assert solve(problem).values["member_force"] == pytest.approx(2458.8 / 4 + 25 / 3, abs=0.05)


def test_a_chains_level_and_upright_pulls():
    values = solve(bridge("chain")).values
    assert (values["level_pull"], values["upright_pull"]) == pytest.approx((2700, 900))


@pytest.mark.parametrize(
    ("part", "standing", "spread"),
    [
        ("hanger", 280, 105),
        ("chain", 3387.9, 2846.05 * 1.05),
        ("backstay", 3741.2, 3117.69 * 1.05),
        ("tower", 2860.6, 2458.85 * 1.05),
    ],
)
def test_a_student_stands_at_the_worst_place_unless_spread_out(part, standing, spread):
    for spread_out, force in ((False, standing), (True, spread)):
        sheet = solve(bridge(part) | {"live": [{"force": 180, "spread_out": spread_out}]})
        assert sheet.values["member_force"] == pytest.approx(force, abs=0.05)
        assert ("standing_place" in sheet.steps) != spread_out
        assert sheet.figures[0].data["has_standing_load"] != spread_out


@pytest.mark.parametrize(("chains", "force"), [(1, 180), (2, 180), (3, 120), (16, 22.5)])
def test_a_load_at_the_edge_hangs_from_half_of_the_chains(chains, force):
    problem = loaded(BRIDGE | {"part": "hanger", "chains": chains}, 0) | {"live": [{"force": 180}]}
    assert solve(problem).values["member_force"] == pytest.approx(force)


@pytest.mark.parametrize(("feet", "is_warned"), [(2.9, True), (3, False)])
def test_a_tower_shorter_than_the_sag_is_questioned(feet, is_warned):
    sheet = solve(loaded(BRIDGE | {"part": "tower"}, length=feet))
    assert any("shorter than the sag" in alert.text for alert in sheet.alerts) == is_warned


@pytest.mark.parametrize(
    ("change", "is_listed"),
    [
        ({"part": "chain"}, False),
        ({"part": "chain", "sag": 10}, True),
        ({"part": "tower"}, False),
        ({"part": "tower", "backstay_angle": 10}, True),
    ],
)
def test_it_says_where_mid_span_may_not_be_the_worst_place(change, is_listed):
    sheet = solve(loaded(BRIDGE | change, length=12) | {"live": [{"force": 180}]})
    assert ("near the tower" in repr(sheet.not_checked)) == is_listed


@pytest.mark.parametrize(
    ("part", "added"), [("hanger", 8.333), ("tower", 8.333), ("chain", 0), ("backstay", 0)]
)
def test_own_weight_is_added_to_upright_members_only(part, added):
    heavy, light = (solve(bridge(part, own_weight=counts)).values for counts in (True, False))
    assert heavy["member_force"] - light["member_force"] == pytest.approx(added, abs=0.001)


def test_a_towers_top_is_free_unless_told_otherwise():
    factor = solve(bridge("tower")).steps["end_factor"]
    assert factor.value == 2.1
    assert "Nothing holds a tower’s top" in factor.why
    assert "end_factor" not in solve(bridge("tower", ends="pinned-pinned")).steps


@pytest.mark.parametrize("key", ["sag", "hanger_spacing"])
def test_nothing_may_be_more_than_the_span(key):
    errors = errors_of(loaded(BRIDGE | {"part": "hanger", key: 37}))
    assert "more than the span" in errors[f"subsystem.{key}"]


@pytest.mark.slow
@repeatable
@given(structures())
def test_the_forces_on_every_free_body_balance(problem):
    for figure in solve(problem).figures:
        if figure.kind == "free-body":
            forces = [rect(f["force"], radians(f["heading"])) for f in figure.data["forces"]]
            assert abs(sum(forces)) <= 1e-7 * max(map(abs, forces))

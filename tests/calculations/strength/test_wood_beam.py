import pytest

from calculations import solve
from calculations.render.result import to_result
from tests.calculations.members import beam
from tests.calculations.problems import errors_of
from tests.calculations.statics.structures import PRATT
from tests.calculations.strength.metals import METALS

PLANK = beam(spread=0, thickness=0.75, width=5.5, length="24 in", upright="thickness")


@pytest.mark.parametrize(
    ("problem", "expected", "verdict", "governing"),
    [
        (beam(), (1755, 329.06, 36.56, 0.014606), "adequate", "shear"),
        (beam(upright="thickness"), (1755, 658.13, 36.56, 0.058423), "adequate", "bending"),
        (PLANK, (1080, 2094.5, 65.45, 0.21621), "overloaded", "bending"),
    ],
)
def test_check_values(problem, expected, verdict, governing):
    result = to_result(solve(problem))
    values = [result["values"][key] for key in ("moment", "stress", "shear_stress", "deflection")]
    assert values == pytest.approx(expected, rel=1e-4)
    assert (result["verdict"], result["governing"]) == (verdict, governing)
    used = max(expected[1] / 860, expected[2] / 90)
    assert result["values"]["utilisation"] == pytest.approx(used, rel=1e-4)


def test_the_share_counts_for_the_rows_and_not_for_its_own_weight():
    values = solve(beam(own_weight=True) | {"subsystem": {"share": "1/2"}}).values
    own = 25 * 8 * 36 / 1728
    assert values["moment"] == pytest.approx((15 + own) * 36 / 8 + 90 * 36 / 4)


def test_a_load_marked_as_spread_bends_it_half_as_much():
    problem = beam(spread=0) | {"live": [{"force": 180, "spread_out": True}]}
    assert solve(problem).values["moment"] == 180 * 36 / 8


def test_it_holds_just_its_allowable_load_in_the_same_proportions():
    scale = solve(beam()).values["allowable_load"] / 210
    verdicts = [solve(beam(180 * scale * k, 30 * scale * k)).verdict for k in (0.999, 1.001)]
    assert verdicts == ["adequate", "overloaded"]


@pytest.mark.parametrize(("pounds", "is_warned"), [(14, False), (15, True)])
def test_sagging_past_a_240th_is_a_warning_and_no_failure(pounds, is_warned):
    # 48 E I / (240 L²) is 14.35 lb.
    sheet = solve(beam(pounds, 0, thickness=1, width=4, length=6.3246, upright="thickness"))
    assert (sheet.verdict, bool(sheet.alerts)) == ("adequate", is_warned)


@pytest.mark.parametrize(
    ("depth", "verdict", "must_be_held"),
    [
        (4, "adequate", False),
        (4.1, "adequate", True),
        (8, "adequate", True),
        (8.1, "too-slender", True),
    ],
)
def test_a_deep_beam_must_be_held_and_a_deeper_one_is_too_slender(depth, verdict, must_be_held):
    result = to_result(solve(beam(width=depth)))
    assert (result["verdict"], "sideways" in result["not_checked"]) == (verdict, must_be_held)


@pytest.mark.parametrize(("feet", "is_warned"), [(16, True), (4, False)])
def test_a_long_narrow_beam_is_warned_that_it_can_twist(feet, is_warned):
    # Over 16 ft it tips under about 77 lb at mid-span.
    sheet = solve(beam(85, 0, thickness=1, length=feet, safety_factor=5))
    assert sheet.verdict == "adequate"
    assert any("twist" in alert.text for alert in sheet.alerts) == is_warned


def test_a_beam_with_no_weight_on_it_holds():
    sheet = solve(beam(0, 0) | {"bearing": {"length": 2}})
    assert (sheet.verdict, sheet.utilisation) == ("adequate", 0)


def test_the_handouts_eight_times_is_corrected():
    assert "twice as strong and four times as stiff" in " ".join(solve(beam()).notes)


@pytest.mark.parametrize("material", METALS)
def test_a_metal_is_not_worked_in_bending(material):
    assert "Choose a wood" in errors_of(beam(material=material))["member.action"]


@pytest.mark.parametrize(
    "subsystem",
    [
        PRATT,
        {"kind": "known", "force": 100},
        {"kind": "legs", "count": 3, "rise": 3, "spread": 0},
        {"kind": "suspension", "part": "chain", "span": 36, "sag": 3},
    ],
)
def test_only_a_share_of_the_load_can_bend_a_member(subsystem):
    errors = errors_of(beam(length=None if subsystem is PRATT else 3) | {"subsystem": subsystem})
    assert list(errors) == ["member.action"]
    assert "A share of the load" in errors["member.action"]


@pytest.mark.parametrize("member", [{"hole_diameter": 1}, {"ends": "fixed-free"}])
def test_what_would_weaken_a_beam_is_refused_and_not_ignored(member):
    assert list(errors_of(beam(**member))) == [f"member.{key}" for key in member]

from copy import deepcopy
from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given, settings

from calculations import solve
from calculations.advice import LOAD_DIGITS, SPACING_DIGITS, Original, advise
from calculations.render.result import advice_result
from calculations.solve import attempt
from calculations.worked.digits import last_place
from calculations.worked.sheet import AlertKind
from tests.calculations.members import beam, bolted, diagonal
from tests.calculations.problems import column, example, problems, repeatable
from tests.calculations.strength.metals import TUBE, metal

NOMINAL = (1, 2, 3, 4, 5, 6, 8, 10, 12)


def advice_for(problem):
    return advise(Original(problem))


def changed(problem, **member):
    return attempt(problem | {"member": problem["member"] | member}).sheet


def holds(problem, **member):
    return changed(problem, **member).verdict == "adequate"


def holds_braced(problem, inches):
    return holds(problem, unbraced_thickness=f"{inches} in", unbraced_width=f"{inches} in")


def holds_loaded(problem, pounds):
    """Each example's live rows are all spread, or all standing."""
    is_spread = any(row.get("spread_out") for row in problem.get("live", ()))
    return holds(problem | {"live": [{"force": f"{pounds} lb", "spread_out": is_spread}]})


def step_beyond(value, digits):
    return value + max(
        last_place(value, digits), value * 10.0**-digits * 10 * (value >= 1e5), 0.1 * (value == 0)
    )


def inches(typed):
    return float(Fraction(str(typed).removesuffix(" in")))


def check_limits(problem):
    untouched = deepcopy(problem)
    load, spacing, size = (each.value for each in advice_for(problem))
    assert problem == untouched
    sheet = solve(problem)
    if load is not None:
        assert holds_loaded(problem, load)
        assert not holds_loaded(problem, step_beyond(load, LOAD_DIGITS))
    elif "total_load" in sheet.steps:
        assert holds_loaded(problem, 0) == holds_loaded(problem, 1e9)

    if spacing is not None:
        assert holds_braced(problem, spacing)
        is_whole = spacing == sheet.values["length"]
        assert is_whole or not holds_braced(problem, step_beyond(spacing, SPACING_DIGITS))
    elif sheet.action == "compression":
        assert not holds_braced(problem, 0.1)

    stock = {
        (t, w): changed(problem, thickness=f"{t} in", width=f"{w} in")
        for t, w in product(NOMINAL, NOMINAL)
    }
    member = problem["member"]
    room = (2 * member.get("holes", 0) + 1) * inches(member.get("hole_diameter", 0))
    areas = {
        each: tried.values["thickness"] * tried.values["width"]
        for each, tried in stock.items()
        if tried.verdict == "adequate" and tried.values["width"] >= room
    }
    assert (areas[size] if size else None) == min(areas.values(), default=None)


@pytest.mark.slow
@settings(repeatable, max_examples=40)
@given(problems())
def test_each_piece_of_advice_passes_and_the_next_step_fails(problem):
    check_limits(problem)


@pytest.mark.parametrize("name", ["tower-post", "tie", "tripod", "menai-tower", "pratt-truss"])
def test_the_same_holds_for_each_sub_system(name):
    check_limits(example(name))


def test_the_most_live_load_leaves_room_for_dead_load_and_own_weight():
    # (3,820.38 − 13.889) × 2 − 110
    assert advice_for(example("tower-post")).most_live_load.value == pytest.approx(7503, abs=0.2)


def test_a_hangers_standing_and_spread_loads_are_scaled_together():
    problem = column(action="tension", own_weight=False) | {
        "subsystem": {"kind": "suspension", "part": "hanger", "span": 36, "hanger_spacing": 2},
        "live": [{"force": 180}, {"force": 1800, "spread_out": True}],
    }
    # 1,980 lb puts 180 + 100 / 2 on a hanger that may carry 860 × 8.
    assert advice_for(problem).most_live_load.value == int(1980 * 6880 / 230)


def test_the_smallest_dressed_size_goes_by_its_true_area():
    # It needs 5.2 in². A 2 × 4 has 5.25; a 1 × 8, of the same nominal area, 5.44; a 3 × 3, 6.25.
    tie = column(action="tension", finish="dressed", force=5.2 * 860)
    assert advice_for(tie).smallest_size.value == (2, 4)
    # For 8.3 in², a 1 × 12 has 8.44, and a 3 × 4 has 8.75.
    tie = column(action="tension", finish="dressed", force=8.3 * 860)
    assert advice_for(tie).smallest_size.value == (1, 12)


def test_si_advice_is_rounded_in_millimetres():
    spacing = advice_for(column(force="100 lb") | {"units": "si"}).longest_unbraced
    assert spacing.change == {"unbraced": "2,540 mm"}
    assert spacing.value == pytest.approx(100)


def test_it_says_so_where_nothing_can_help():
    advice = advice_for(column(braced="2 ft") | {"dead": [{"force": "100 kip"}]})
    assert all(each.value is None and "can help" in each.text for each in advice)


def test_a_change_that_cannot_be_worked_is_refused_at_its_own_field():
    original = Original(example("tower-post"))
    errors = original.try_change({"width": "wide", "unbraced": "11 ft", "live_load": "-1"}).errors
    assert set(errors) == {"width", "unbraced", "live_load"}
    assert set(Original(example("tie")).try_change({"width": "0.25"}).errors) == {"width"}


def test_advice_says_where_it_escapes_a_codes_warning():
    tie = column(action="tension", width=2, force=2400)
    assert solve(tie).has_alert(AlertKind.BUILDING_CODE)
    advice = advice_result(advice_for(tie))
    assert advice["smallest_size"] == (1, 3)
    assert "No building code was consulted" in advice["notes"]["smallest_size"]


def test_advice_says_where_a_code_would_refuse_it_or_its_bolts_could_not_hold():
    tie = column(action="tension", hole_diameter=0.5) | {"live": [{"force": 10}]}
    note = advice_for(tie).most_live_load.note
    assert "A building code would not pass this. Its bolts could not" in note


def test_an_advised_size_leaves_a_hole_its_own_diameter_on_each_side():
    assert advice_for(column(action="tension", hole_diameter=1, force=9)).smallest_size.value == (
        1,
        3,
    )


def test_advice_counts_the_joint_the_bearing_and_both_ways():
    tie = bolted(sides=2) | {"subsystem": {}, "live": [{"force": 10}]}
    tie["member"]["own_weight"] = False
    assert advice_for(tie).most_live_load.value == 630
    post = column("2 ft", 3000) | {"bearing": {}}
    assert advice_for(post).smallest_size.value == (3, 5)  # 3,000 / 220 is 13.6 in².
    # A 1 in bar, 50.9 in long, is just too slender when it is pushed.
    assert advice_for(diagonal(thickness=1, width=1)).smallest_size.value == (2, 2)


def test_a_check_that_a_lighter_load_makes_needless_does_not_stop_the_advice():
    assert advice_for(diagonal() | {"bearing": {}}).most_live_load.value > 360


def test_advice_for_a_beam():
    load, spacing, size = advice_for(beam())
    assert load.value == 90 * 8 / 1.5 - 15
    assert (spacing.value, size.value) == (None, (1, 4))
    assert "4 in side upright" in size.text


def test_no_lighter_load_mends_misplaced_bolts():
    tie = bolted(end_distance=1) | {"subsystem": {}, "live": [{"force": 10}]}
    assert "more wood around them" in advice_for(tie).most_live_load.text


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (bolted(5000), "needs more bolts"),
        (column("2 ft", 3000) | {"bearing": {"length": 1, "width": 1}}, "larger contact"),
        (column("1 ft", 400) | {"bearing": {"length": 1, "width": 4}}, "needs a plate"),
        (metal("magnesium", TUBE | {"diameter": 12, "wall": 0.01}, 48, 2400), "be thicker"),
        (beam(upright="thickness"), "turned on edge"),
    ],
)
def test_size_advice_says_what_else_has_to_change(problem, words):
    assert words in advice_for(problem).smallest_size.note

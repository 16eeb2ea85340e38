import pytest

from calculations import solve
from calculations.render.result import to_result
from tests.calculations.members import beam
from tests.calculations.problems import column, errors_of
from tests.calculations.strength.metals import TUBE, metal

POST = column("2 ft", 3820.38)


def test_the_handouts_column_dents_a_pine_sill():
    sheet = solve(POST | {"bearing": {}})
    assert (sheet.verdict, sheet.governing.name) == ("overloaded", "bearing")
    values = [
        sheet.values[key] for key in ("bearing_stress", "allowable_bearing", "needed_contact")
    ]
    assert values == pytest.approx([477.5, 220, 17.37], rel=3e-4)
    assert sheet.values[sheet.capacity_key] == 220 * 8


@pytest.mark.parametrize(
    ("bearing", "verdict"),
    [
        ({"material": "white-ash"}, "adequate"),
        ({"length": 4.35}, "adequate"),
        ({"length": 4.34}, "overloaded"),
        ({"length": 3, "width": 6}, "adequate"),
    ],
)
def test_a_harder_sill_or_a_wider_contact_mends_it(bearing, verdict):
    assert solve(POST | {"bearing": bearing}).verdict == verdict


def test_it_is_listed_as_not_checked_until_it_is_asked_for():
    without, asked = (to_result(solve(each)) for each in (POST, POST | {"bearing": {}}))
    assert (without["verdict"], without["values"]["bearing_stress"]) == ("adequate", None)
    assert (without["not_checked"], asked["not_checked"]) == (["braces", "bearing"], ["braces"])


def test_a_contact_larger_than_the_post_counts_on_a_plate():
    contacts = [{"length": 2}, {"length": 4, "width": 2}, {"length": 3}, {"length": 1, "width": 8}]
    listed = ["plate" in repr(solve(POST | {"bearing": each}).not_checked) for each in contacts]
    assert listed == [False, False, True, True]


@pytest.mark.parametrize(("upright", "breadth"), [("width", 2), ("thickness", 4)])
def test_a_beam_bears_with_its_shear_on_its_breadth(upright, breadth):
    sheet = solve(beam(upright=upright) | {"bearing": {"length": 1.5}})
    assert sheet.values["bearing_stress"] == pytest.approx(195 / (1.5 * breadth))


@pytest.mark.parametrize(("length", "is_warned"), [(0.4, True), (0.5, False)])
def test_a_soft_beam_on_a_hard_seat_is_warned_of_its_own_denting(length, is_warned):
    sheet = solve(beam() | {"bearing": {"material": "white-ash", "length": length}})
    assert (sheet.verdict, bool(sheet.alerts)) == ("adequate", is_warned)


@pytest.mark.parametrize(
    ("problem", "path"),
    [
        (column(action="tension"), "bearing"),
        (metal("St37", TUBE, 40), "bearing"),
        (beam(), "bearing.length"),
    ],
)
def test_a_bearing_that_cannot_be_checked_is_refused(problem, path):
    assert list(errors_of(problem | {"bearing": {}})) == [path]


def test_a_seat_longer_than_the_span_is_refused():
    assert list(errors_of(beam() | {"bearing": {"length": 37}})) == ["bearing.length"]

import pytest

from calculations import solve
from tests.calculations.problems import column, errors_of, example

PLANK = {"thickness": 2, "width": 4, "length": 12}


def test_the_tower_post():
    sheet = solve(example("tower-post"))
    assert sheet.values["dead_load"] == pytest.approx(110)
    assert sheet.values["live_load"] == 720
    assert sheet.values["own_weight"] == pytest.approx(13.889, abs=0.0005)
    assert sheet.values["member_force"] == pytest.approx(428.89, abs=0.005)
    assert sheet.values["utilisation"] == pytest.approx(0.1123, abs=0.00005)
    assert sheet.verdict == "adequate"


@pytest.mark.parametrize(
    ("row", "pounds"),
    [
        ({"force": 180, "count": 3}, 540),
        ({"pressure": 40, "length": 6, "width": 3}, 720),
        ({"line_load": 5, "length": "18 in"}, 7.5),
        (PLANK, 25 * 2 / 3),
        (PLANK | {"material": "white-ash"}, 28),
        (PLANK | {"finish": "dressed"}, 10.9375),
    ],
)
def test_the_weight_of_a_row(row, pounds):
    values = solve(column(own_weight=False) | {"live": [row]}).values
    assert values["member_force"] == pytest.approx(pounds)


def test_a_row_is_white_pine_whatever_the_member_is():
    values = solve(column(material="black-locust") | {"dead": [PLANK]}).values
    assert values["dead_load"] == pytest.approx(25 * 2 / 3)


def test_nothing_is_added_to_a_known_force():
    assert solve(column(force=229) | {"dead": [PLANK]}).values["member_force"] == 229


def test_an_empty_row_is_no_load():
    assert solve(column("2 ft") | {"dead": [{"kind": "wood", "width": ""}, {}]}).verdict is None


@pytest.mark.parametrize(
    ("rows", "path"),
    [
        ([{"force": -1}], "dead.0.force"),
        ([{"force": 1}, {"label": "Snow"}], "dead.1.force"),
        ([{"force": 1, "count": 1.5}], "dead.0.count"),
        ([{"force": 1, "pressure": 1}], "dead.0.pressure"),
        ([{"pressure": 1, "length": 1}], "dead.0.width"),
        (["60 lb"], "dead.0"),
        ({"force": 1}, "dead"),
        ([{"force": 1}] * 31, "dead"),
    ],
)
def test_a_bad_row_is_refused_at_its_field(rows, path):
    assert list(errors_of(column() | {"dead": rows})) == [path]

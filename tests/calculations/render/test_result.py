import json
from dataclasses import replace

import pytest

from calculations import solve, to_html
from calculations.render.result import to_result
from calculations.render.text import to_text
from calculations.render.typeset import to_typeset
from calculations.worked.sheet import Alert, AlertKind
from tests.calculations.problems import example


def test_the_result_is_json_in_pounds_and_inches_with_null_where_nothing_applies():
    result = json.loads(json.dumps(to_result(solve(example("tie") | {"units": "si"}))))
    assert (result["verdict"], result["action"], result["case"]) == ("adequate", "tension", None)
    assert result["values"] == {
        "area": 7,
        "dead_load": 0,
        "live_load": 0,
        "own_weight": None,
        "member_force": 229,
        "stress": 229 / 7,
        "slenderness": None,
        "K": None,
        "basic_stress": 860,
        "collapse_stress": None,
        "allowable_stress": 860,
        "allowable_load": 6020,
        "utilisation": 229 / 6020,
        **dict.fromkeys(["joint_load", "bearing_stress", "moment", "shear_stress", "deflection"]),
        "stretch": pytest.approx(229 * 72 / (8 * 1_240_000)),
    }
    assert result["checks"] == {"tension": {"holds": True, "utilisation": 229 / 6020}}
    assert (result["governing"], result["not_checked"]) == ("tension", ["joints"])
    assert "school method" in result["notes"][-1]


def test_the_typesetter_is_given_the_force_and_the_capacity():
    typeset = to_typeset(solve(example("tie")))
    assert (typeset["force"], typeset["capacity"]) == ("229 lb", "6,020 lb")


def test_every_rendering_gives_the_alerts():
    sheet = replace(solve(example("tie")), alerts=(Alert("Look!", AlertKind.RESULT),))
    assert to_result(sheet)["notes"][0] == "Look!"
    assert to_typeset(sheet)["alerts"] == ["Look!"]
    assert "Look!" in to_text(sheet)
    assert "Look!" in to_html(sheet)

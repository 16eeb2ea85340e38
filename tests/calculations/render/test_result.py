import json

from calculations import solve
from calculations.render.result import to_result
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
    }
    assert "school method" in result["notes"][-1]

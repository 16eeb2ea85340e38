import json
from pathlib import Path

import pytest
from hypothesis import given, settings

from calculations import solve, to_html
from calculations.render.figures import picture_of
from calculations.render.frozen import freeze, thaw
from tests.calculations.problems import example, problems, repeatable
from tests.calculations.statics.structures import structures

# Sites hold sheets like this one, so the file is never made again: a new format gets a new file.
VERSION_1 = json.loads(Path(__file__).with_name("frozen-version-1.json").read_text("utf-8"))


@settings(repeatable, max_examples=60)
@given(problems() | structures())
def test_a_sheet_survives_json(problem):
    sheet = solve(problem)
    thawed = thaw(json.loads(json.dumps(freeze(sheet))))
    assert thawed == sheet
    assert to_html(thawed) == to_html(sheet)


def test_a_sheet_of_version_1_still_opens():
    sheet = thaw(VERSION_1)
    assert (sheet.verdict, sheet.case) == ("adequate", 2)
    assert sheet.values["member_force"] == pytest.approx(428.89, abs=0.005)
    assert "3,820.4" in to_html(sheet)
    assert "477.5 psi" in picture_of(sheet.figures[0], sheet.units).describe()


def test_a_step_names_the_steps_it_depends_on():
    parts = freeze(solve(example("tie")))["parts"]
    steps = {step["key"]: step for part in parts for step in part["steps"]}
    assert steps["allowable_load"]["depends_on"] == ["allowable_stress", "area"]


def test_a_sheet_from_a_later_release_is_refused():
    with pytest.raises(ValueError, match="later release"):
        thaw(VERSION_1 | {"version": 1000})

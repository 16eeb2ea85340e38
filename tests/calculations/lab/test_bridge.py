import pytest

from tests.calculations.lab.structural import values, worked


def test_the_hooks_hold_the_magnesium_bridge():
    sheet = worked("assault-bridge").sheet
    assert sheet.values["moment"] == pytest.approx(150_000 * 12)
    assert sheet.values["chord_force"] == pytest.approx(18_750)
    assert sheet.steps["check"].holds


def test_they_would_not_hold_a_steel_one():
    assert worked("assault-bridge", dead="60 lb/ft").sheet.steps["check"].holds is False


def test_the_longest_span_uses_all_of_a_hook():
    longest = values("assault-bridge")["longest_span"]
    assert values("assault-bridge", span=f"{longest} in")["chord_force"] == pytest.approx(20_000)

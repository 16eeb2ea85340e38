"""Each earlier verdict here is what the first release gives for the same problem."""

import pytest

from calculations.corrections import correction_to
from tests.calculations.members import beam, bolted, diagonal
from tests.calculations.problems import column, example
from tests.calculations.statics.structures import loaded
from tests.calculations.strength.metals import TUBE, metal, strut

BRIDGE = {"kind": "suspension", "span": 36, "sag": 3, "hanger_spacing": 2, "backstay_angle": 30}


def bridge(part, **member):
    return loaded(BRIDGE | {"part": part}, 3600, **member) | {"live": [{"force": 180}]}


CHANGED = {
    "edge of the deck": (bridge("hanger", thickness=0.5, width=0.5), "overloaded"),
    "worst place": (bridge("chain", thickness=1, width=3.6), "overloaded"),
    "a pull into a push": (diagonal(thickness=0.5, width=1), "too-slender"),
    "free top": (
        column("4 ft", 2500, thickness=3, width=3, length=8, ends="fixed-free"),
        "overloaded",
    ),
    "Bolt holes": (column(length="20 in", hole_diameter=3.5, force=3000), "overloaded"),
    "thin wall": (
        metal("magnesium", TUBE | {"diameter": 12, "wall": 0.01}, 48, 2400),
        "overloaded",
    ),
    "magnesium strut": (strut(200, "magnesium"), "too-slender"),
}


@pytest.mark.parametrize("reason", CHANGED)
def test_a_changed_verdict_is_put_down_to_its_own_rule(reason):
    problem, verdict = CHANGED[reason]
    correction = correction_to(problem)
    assert (correction.before, correction.after) == ("adequate", verdict)
    assert [reason in each for each in correction.reasons] == [True]


def test_changed_numbers_are_reported_though_the_verdict_stands():
    correction = correction_to(bridge("hanger"))
    assert (correction.before, correction.after, len(correction.reasons)) == (
        "adequate",
        "adequate",
        1,
    )


def test_two_rules_are_both_given():
    tower = bridge("tower", thickness=4, length=8, unbraced_thickness=4, unbraced_width=4)
    assert len(correction_to(tower).reasons) == 2


@pytest.mark.parametrize(
    "problem",
    [
        *map(
            example, ["tower-post", "tie", "tripod", "menai-tower", "aluminium-strut", "case-two"]
        ),
        column("10 ft", 100, ends="fixed-free"),
        bridge("hanger") | {"subsystem": BRIDGE | {"part": "hanger", "chains": 1}},
        bridge("hanger", width=""),
        beam(),
        bolted(2000),
        {},
    ],
)
def test_nothing_is_said_where_nothing_changed(problem):
    assert correction_to(problem) is None


def test_a_steel_tie_that_is_now_pushed_too_is_refused():
    correction = correction_to(diagonal(material="steel"))
    assert (correction.before, correction.outcome) == ("adequate", "Refused")

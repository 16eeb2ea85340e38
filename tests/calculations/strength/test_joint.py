import pytest

from calculations import solve
from calculations.render.result import to_result
from calculations.strength.bolts import Lap, work_weakest_way
from calculations.worked.pad import Line, Pad
from calculations.worked.sheet import AlertKind
from calculations.worked.units import NUMBER, SIZE, STRESS
from tests.calculations.members import JOINT, beam, bolted
from tests.calculations.problems import column, errors_of
from tests.calculations.strength.metals import TUBE, metal


def test_example_3_1_of_technical_report_12():
    pad = Pad()
    pad.start("bolt", "One bolt")
    sizes = [
        pad.state(Line(key, key, SIZE, key), size)
        for key, size in zip("dms", (0.5, 1.5, 1.5), strict=True)
    ]
    lap = Lap(*sizes, pad.state(Line("n", "n", NUMBER, "Sides"), 1))
    least = work_weakest_way(pad, lap, pad.state(Line("F", "F", STRESS, "Bearing"), 4800))
    ways = [round(pad.quantities[f"bolt_way_{number}"].value) for number in range(1, 7)]
    assert (ways, round(least.value)) == ([900, 900, 414, 550, 550, 663], 414)


def test_table_12f_of_the_nds():
    # Black cherry has the table's specific gravity of 0.50.
    problem = bolted(
        member={"material": "black-cherry", "thickness": 1.5}, sides=2, side_thickness=1.5
    )
    assert solve(problem).values["bolt_load"] == pytest.approx(1050)


@pytest.mark.parametrize(
    ("joint", "pounds"),
    [
        ({}, 451.0),
        ({"sides": 2}, 630),
        ({"end_distance": 1.75}, 451.0 / 2),
        ({"end_distance": 9}, 451.0),
        ({"bolts": 2, "spacing": 4}, 902.1),
        ({"bolts": 2, "spacing": 2}, 2 * 90 * 2 * 2),
        ({"sides": 2, "side_thickness": 0.5}, 90 * 1 * 3.5),
        ({"spacing": 0.1}, 451.0),
    ],
)
def test_what_a_joint_may_carry(joint, pounds):
    assert solve(bolted(**joint)).values["joint_load"] == pytest.approx(pounds, abs=0.05)


@pytest.mark.parametrize(
    ("material", "diameters"),
    [("eastern-hemlock", 7), ("balsam-poplar", 7), ("basswood", 7), ("white-ash", 5)],
)
def test_only_a_dense_hardwood_earns_its_full_load_at_five_diameters(material, diameters):
    values = solve(bolted(member={"material": material}, end_distance=2)).values
    assert values["bolt_load"] / values["weakest_way"] == pytest.approx(4 / diameters)


def test_the_safety_factor_counts_in_tear_out_and_not_in_the_bolt():
    usual, doubled = (solve(bolted(member={"safety_factor": each})).values for each in (10, 20))
    assert (doubled["bolt_load"], doubled["tear_out_load"]) == (usual["bolt_load"], 315)


def test_a_joint_that_fails_overloads_a_tie_whose_wood_holds():
    result = to_result(solve(bolted(2000)))
    assert (result["verdict"], result["governing"]) == ("overloaded", "joint")
    assert result["checks"]["joint"]["utilisation"] == pytest.approx(2000 / 451.0, rel=1e-3)
    assert result["checks"]["tension"]["holds"]
    assert result["values"]["allowable_load"] == 860 * 2 * (4 - 9 / 16)
    assert "joints" not in result["not_checked"]


@pytest.mark.parametrize(
    ("enough", "too_little", "fault"),
    [
        (bolted(1, end_distance=1.75), bolted(1, end_distance=1.74), "end"),
        (bolted(1, bolts=2, spacing=2), bolted(1, bolts=2, spacing=1.99), "spacing"),
        (bolted(1, {"width": 1.5}), bolted(1, {"width": 1.49}), "edge"),
    ],
)
def test_bolts_without_enough_wood_around_them_fail_under_any_load(enough, too_little, fault):
    assert solve(enough).verdict == "adequate"
    sheet = solve(too_little)
    assert (sheet.verdict, sheet.governing.name) == ("overloaded", "joint")
    assert (sheet.values["joint_load"], sheet.utilisation) == (0, None)
    assert sheet.figures[-1].data["faults"] == [fault]


@pytest.mark.parametrize(("hole", "lost"), [(0.5, 9 / 16), (1, 1)])
def test_the_larger_of_the_typed_holes_and_the_bolts_comes_off(hole, lost):
    assert solve(bolted(member={"hole_diameter": hole})).values["area"] == 2 * (4 - lost)


@pytest.mark.parametrize(
    ("holes", "force", "is_warned"), [(1, 980, False), (1, 981, True), (2, 1960, False)]
)
def test_a_hole_with_no_joint_is_warned_past_what_its_bolt_could_carry(holes, force, is_warned):
    sheet = solve(column(action="tension", force=force, holes=holes, hole_diameter=0.5))
    assert (sheet.verdict, sheet.has_alert(AlertKind.WEAK_BOLTS)) == ("adequate", is_warned)


@pytest.mark.parametrize(
    ("problem", "path", "reason"),
    [
        (bolted(member={"width": 0.5}), "joint.bolt_diameter", "only 0.5 in wide"),
        (
            bolted(member={"width": 1, "finish": "dressed"}, bolt_diameter=0.75),
            "joint.bolt_diameter",
            "0.75 in wide",
        ),
        (bolted(bolt_diameter=1.25), "joint.bolt_diameter", "1 in at most."),
        (bolted(bolts=5, spacing=2), "joint.bolts", "4 at most"),
        (bolted(bolts=2), "joint.spacing", "Give the bolt spacing"),
        (bolted(sides=3), "joint.sides", "2 at most"),
        (bolted(member={"length": "3 in"}), "joint.end_distance", "past the other end"),
        (bolted(bolts=4, spacing=50), "joint.spacing", "past the other end"),
        (column() | {"joint": JOINT}, "joint", "only for a wooden tie"),
        (beam() | {"joint": JOINT}, "joint", "only for a wooden tie"),
        (metal("steel", TUBE, 40, action="tension") | {"joint": JOINT}, "joint", "wooden tie"),
    ],
)
def test_a_joint_that_cannot_be_is_refused_at_its_field(problem, path, reason):
    errors = errors_of(problem)
    assert list(errors) == [path]
    assert reason in errors[path]


def test_a_bolt_that_is_too_large_is_not_taken_for_a_percentage():
    assert "%" not in errors_of(bolted(bolt_diameter=5))["joint.bolt_diameter"]

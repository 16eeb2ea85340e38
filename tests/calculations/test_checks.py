import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import calculations
from calculations import solve
from calculations.problem import MATERIALS
from calculations.solve import attempt
from calculations.worked.pad import Line, Pad
from calculations.worked.sheet import CheckName, CheckResult, verdict_of
from calculations.worked.units import FORCE
from tests.calculations.problems import column, errors_of
from tests.calculations.strength.metals import TUBE, metal, strut

# A method with a second way of failing, and an action that no method has checks for.
TOY = """
from calculations.strength import metal, steps, walls
from calculations.strength.method import Material, Method
from calculations.worked.curves import X, Curve
from calculations.worked.pad import Line
from calculations.worked.quantity import compare
from calculations.worked.sheet import CheckName, CheckResult
from calculations.worked.units import FORCE, NUMBER, STRESS

def check_tie(pad, tin, section, force):
    pad.start("tin", "Tin")
    strength = pad.state(Line("yield", "S_y", STRESS, "Yield"), 2000)
    allowed = metal.work_tie(pad, tin, section, strength)
    numbers = {"slenderness": 9, "allowable_stress": 1000, "stress": 1}
    pad.figure("metal-column", material="tin", curves=None, **numbers)
    return [steps.check_load(pad, CheckName.TENSION, force, section, allowed)]

def check_joint(pad, tin, section, force):
    pad.start("joint", "The joint")
    capacity = pad.state(Line("joint_load", "P_j", FORCE, "What the joint takes"), 500)
    used = pad.work(Line("joint_used", "U_j", NUMBER, "Used"), force / capacity)
    within = pad.require("joint_check", compare(used, "≤", 1), title="Does the joint hold?")
    return [CheckResult(CheckName.JOINT, within.holds, used.value, capacity_key="joint_load")]

TIN = walls.Elasticity(7e6, 0.36)
TOY = Method(
    title="Toy",
    materials={"tin": Material("Tin", 2)},
    groups=metal.METAL_GROUPS,
    read=lambda problem, member: metal.MetalInputs(problem, member, 7.3, TIN, set()),
    work_section=metal.work_section,
    checks={"tension": (check_tie, check_joint)},
    column_curves=lambda data: [Curve("Allowable", 1000 - X)],
)
"""
ADDITIONS = [
    ("problem.py", "METHODS: tuple", "from calculations.strength.toy import TOY\nMETHODS: tuple"),
    ("problem.py", "Any], ...] = (", "Any], ...] = (TOY, "),
    ("problem.py", "{Action.COMPRESSION:", "{Action.TORSION: 'Torsion', Action.COMPRESSION:"),
    ("worked/keys.py", "    TENSION =", "    TORSION = 'torsion'\n    TENSION ="),
]
USE_THEM = """
from calculations import solve, to_html
from calculations.answers.concealing import conceal
from calculations.problem import MATERIALS
from calculations.render.figures import picture_of
from calculations.render.frozen import freeze, thaw
from calculations.render.typeset import to_typeset
from calculations.solve import attempt

def bar(material, action):
    member = {"material": material, "action": action, "thickness": 1, "width": 2, "length": 1}
    return {"member": member, "subsystem": {"kind": "known", "force": 600}}

sheet = solve(bar("tin", "tension"))
svg = picture_of(sheet.figures[-1], sheet.units).to_svg()
print(sheet.values["allowable_load"], "Yield" in to_html(sheet), "<svg" in svg)
kept = thaw(freeze(sheet))
print(kept.verdict, kept.governing.name, kept.utilisation, to_typeset(kept)["capacity"])
print(*("P_j" in repr(each.parts) for each in (sheet, conceal(sheet, {"allowable_load"}))))
for material in MATERIALS:
    sheet, report, _ = attempt(bar(material, "torsion"))
    print(*report.errors, sheet.verdict, len(sheet.checks), "allowable_load" in sheet.steps)
"""


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    """What a copy of the package prints, once it has been added to."""
    root = tmp_path_factory.mktemp("extended")
    package = shutil.copytree(Path(calculations.__file__).parent, root / "calculations")
    (package / "strength" / "toy.py").write_text(TOY)
    for name, old, new in ADDITIONS:
        text = (package / name).read_text("utf-8")
        assert text.count(old) == 1
        (package / name).write_text(text.replace(old, new), "utf-8")
    return subprocess.check_output(
        [sys.executable, "-c", USE_THEM], cwd=root, text=True
    ).splitlines()


@pytest.mark.slow
def test_a_new_method_is_one_module_and_its_entry_in_the_list(extended):
    assert extended[0].split() == ["2000.0", "True", "True"]


@pytest.mark.slow
def test_a_second_way_of_failing_is_one_more_function_in_the_table(extended):
    assert extended[1] == "overloaded joint 1.2 500 lb"


@pytest.mark.slow
def test_a_second_way_of_failing_is_held_back_while_a_step_is_closed(extended):
    assert extended[2] == "True False"


@pytest.mark.slow
def test_a_new_action_is_refused_by_every_method_and_never_worked_as_a_column(extended):
    assert extended[3:] == ["member.action None 0 False"] * (len(MATERIALS) + 1)


def test_a_steel_strut_is_sent_to_another_material():
    assert "St37" in errors_of(metal("steel", TUBE, 40))["member.material"]


@pytest.mark.parametrize(
    ("problem", "holding", "governing"),
    [
        (column("2 ft", 100), {"slenderness": True, "compression": True}, "compression"),
        (column("2 ft", 0), {"slenderness": True, "compression": True}, "compression"),
        (column("2 ft", 1e4), {"slenderness": True, "compression": False}, "compression"),
        (column(None, 100), {"slenderness": False, "compression": True}, "slenderness"),
        (column(None, 1e4), {"slenderness": False, "compression": False}, "slenderness"),
        (column("2 ft"), {"slenderness": True, "compression": None}, None),
        (column("2 ft", 100, name=[]), {"slenderness": True, "compression": True}, None),
        (column(None, 1e4, action="tension"), {"tension": False}, "tension"),
        (strut(251), {"slenderness": False}, "slenderness"),
        (strut(100, force=1e6), {"slenderness": True, "compression": False}, "compression"),
        (strut(60, "magnesium"), {"slenderness": True, "compression": True}, "compression"),
    ],
)
def test_a_sheet_gives_its_checks_and_the_one_that_governs(problem, holding, governing):
    sheet = attempt(problem).sheet
    assert {check.name: check.holds for check in sheet.checks} == holding
    assert (sheet.governing and sheet.governing.name) == governing


def test_a_check_gives_its_utilisation():
    assert solve(column("1 ft", force=960)).governing.utilisation == 960 / 3840


@pytest.mark.parametrize(
    ("utilisations", "governing"), [((0.2, 0.9, 0.5), 0.9), ((1.1, 0.9, 3.0), 3.0)]
)
def test_the_check_most_fully_used_governs(utilisations, governing):
    checks = tuple(CheckResult(CheckName.TENSION, each <= 1, each) for each in utilisations)
    sheet = replace(solve(column()), checks=checks, verdict=verdict_of(checks))
    assert sheet.governing.utilisation == governing
    assert sheet.verdict == ("adequate" if governing <= 1 else "overloaded")


def test_keys_and_actions_print_as_the_strings_that_they_are():
    sheet = solve(column())
    assert "<" not in repr((sheet.action, sheet.values))


def test_a_check_cannot_write_over_the_numbers_of_another():
    pad = Pad()
    pad.start("joint", "The joint")
    pad.state(Line("allowable_load", "P_j", FORCE, "Joint"), 500)
    with pytest.raises(ValueError, match="allowable_load"):
        pad.state(Line("allowable_load", "P_a", FORCE, "Member"), 600)

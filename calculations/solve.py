"""A Problem worked into a Sheet, in the order of the assignment."""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.problem import MATERIALS, Problem, ProblemError, read_problem
from calculations.statics.loads import Loads, work_rows
from calculations.strength.method import Member, Section
from calculations.worked.keys import PartKey, StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import ValidationReport
from calculations.worked.sheet import AlertKind, CheckResult, Sheet, verdict_of
from calculations.worked.units import FORCE, SIZE

SCHOOL_METHOD = "This is a school method. It is no basis for a structure that people will stand on."


class Attempt(NamedTuple):
    """A sheet worked as far as its input allows."""

    sheet: Sheet
    report: ValidationReport
    needs_a_load: bool

    @property
    def still_needed(self) -> list[str]:
        """In words, such as “the length”."""
        return [*self.report.missing.values(), *["at least one load"] * self.needs_a_load]


def solve(problem: Mapping[str, object]) -> Sheet:
    """Work a problem given in the shape of the problem file, or raise ProblemError."""
    sheet, report, _ = attempt(problem)
    if report.faults:
        raise ProblemError(report.faults)
    return sheet


def attempt(typed: object) -> Attempt:
    return work_problem(*read_problem(typed))


def work_problem(problem: Problem, report: ValidationReport) -> Attempt:
    pad = Pad()
    checks = _work(pad, problem)
    member = problem.member
    material = MATERIALS[member.material].name
    sheet = Sheet(
        title=f"{member.name or 'Member'}: {material} in {member.action}",
        action=member.action,
        units=report.units,
        parts=pad.parts,
        verdict=None if report.faults else verdict_of(checks),
        notes=(*pad.notes, SCHOOL_METHOD),
        figures=tuple(pad.figures),
        alerts=tuple(pad.alerts),
        assumptions=problem.subsystem.assumptions,
        checks=checks,
    )
    needs_a_load = problem.subsystem.uses_loads and not (problem.dead or problem.live)
    return Attempt(sheet, report, needs_a_load)


def _work(pad: Pad, problem: Problem) -> tuple[CheckResult, ...]:
    pad.start(PartKey.GEOMETRY, "Geometry")
    member, method = problem.member, problem.method
    if problem.chosen_action != member.action:
        pad.alert(
            f"You chose {problem.chosen_action}, but the statics put this member in "
            f"{member.action}. It is checked in {member.action}.",
            AlertKind.INPUT,
        )
    length = problem.subsystem.work_length(pad) or _state_length(pad, member)
    section = method.work_section(pad, problem.inputs, length)

    pad.start(PartKey.DEAD, "Dead weight")
    meaning = "Dead load is always there: the structure and all that is fixed to it."
    dead = work_rows(pad, "dead", problem.dead, meaning)
    own_weight = _work_own_weight(pad, section) if member.own_weight else None

    pad.start(PartKey.LIVE, "Live load")
    meaning = "Live load comes and goes: people, snow, a cart."
    live = work_rows(pad, "live", problem.live, meaning)

    pad.start(PartKey.FORCE, "Member force")
    loads = Loads(dead, live, problem.dead + problem.live, own_weight)
    force = problem.subsystem.work_force(pad, loads, member.action)
    checks = method.checks.get(member.action, ())
    return tuple(each for check in checks for each in check(pad, problem.inputs, section, force))


def _state_length(pad: Pad, member: Member) -> Quantity:
    is_unused = member.length.is_blank and member.is_tie and not member.own_weight
    entry = member.length._replace(path=StepKey.LENGTH)
    return pad.given(entry, "L", shown_as=SIZE, inline=is_unused)


def _work_own_weight(pad: Pad, section: Section) -> Quantity:
    density = pad.given(section.density, "ρ", title="Density", inline=True)
    return pad.work(
        Line(StepKey.OWN_WEIGHT, "W_own", FORCE, "The member’s own weight"),
        density * section.gross_area * section.length,
        why="It weighs its density times its volume.",
    )

"""A Problem worked into a Sheet, in the order of the assignment."""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.problem import MATERIALS, Problem, ProblemError, read_problem
from calculations.statics.loads import Loads, work_rows
from calculations.strength.method import Body, Member
from calculations.worked.actions import TENSION
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import ValidationReport
from calculations.worked.sheet import Sheet, Verdict
from calculations.worked.units import FORCE, SIZE

SCHOOL_METHOD = "This is a school method. It is no basis for a structure that people will stand on."


class Attempt(NamedTuple):
    """A sheet worked as far as its input allows."""

    sheet: Sheet
    report: ValidationReport
    still_needed: tuple[str, ...]  # In words, such as “the length”.


def solve(problem: Mapping[str, object]) -> Sheet:
    """Work a problem given in the shape of the problem file, or raise ProblemError."""
    sheet, report, _ = attempt(problem)
    if report.errors or report.missing:
        missing = {path: f"Give {what}." for path, what in report.missing.items()}
        raise ProblemError(missing | report.errors)
    return sheet


def attempt(typed: object) -> Attempt:
    problem, report = read_problem(typed)
    pad = Pad()
    _work(pad, problem)
    member = problem.member
    material = MATERIALS[member.material].name
    sheet = Sheet(
        title=f"{member.name or 'Member'}: {material} in {member.action}",
        action=member.action,
        units=report.units,
        parts=pad.parts,
        verdict=None if report.errors or report.missing else _verdict(pad),
        notes=(*pad.notes, SCHOOL_METHOD),
        figures=tuple(pad.figures),
        alerts=tuple(pad.alerts),
        assumptions=problem.subsystem.assumptions,
    )
    still_needed = list(report.missing.values())
    if problem.subsystem.uses_loads and not (problem.dead or problem.live):
        still_needed.append("at least one load")
    return Attempt(sheet, report, tuple(still_needed))


def _work(pad: Pad, problem: Problem) -> None:
    pad.start("geometry", "Geometry")
    member = problem.member
    if problem.chosen_action != member.action:
        pad.alert(
            f"You chose {problem.chosen_action}, but the statics put this member in "
            f"{member.action}. It is checked in {member.action}."
        )
    length = problem.subsystem.work_length(pad) or _state_length(pad, member)
    body = problem.method.work_geometry(pad, length)

    pad.start("dead", "Dead weight")
    meaning = "Dead load is always there: the structure and all that is fixed to it."
    dead, dead_rows = work_rows(pad, "dead", problem.dead, meaning)
    own_weight = _work_own_weight(pad, body) if member.own_weight else None

    pad.start("live", "Live load")
    meaning = "Live load comes and goes: people, snow, a cart."
    live, live_rows = work_rows(pad, "live", problem.live, meaning)

    pad.start("force", "Member force")
    loads = Loads(dead, live, (*dead_rows, *live_rows))
    force = problem.subsystem.work_force(pad, loads, own_weight, member.action)
    problem.method.work_strength(pad, force)


def _state_length(pad: Pad, member: Member) -> Quantity:
    is_unused = member.length.is_blank and member.action == TENSION and not member.own_weight
    entry = member.length._replace(path="length")
    return pad.given(entry, "L", "Length", shown_as=SIZE, inline=is_unused)


def _work_own_weight(pad: Pad, body: Body) -> Quantity:
    density = pad.given(body.density, "ρ", "Density", inline=True)
    return pad.work(
        "own_weight",
        "W_own",
        FORCE,
        density * body.area * body.length,
        "The member’s own weight",
        "It weighs its density times its volume.",
    )


def _verdict(pad: Pad) -> Verdict | None:
    for check in pad.checks:
        if check.holds is False:
            return check.failure
    return Verdict.ADEQUATE if all(check.holds for check in pad.checks) else None

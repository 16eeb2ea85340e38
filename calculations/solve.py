"""A Problem worked into a Sheet, in the order of the assignment."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from calculations.problem import MATERIALS, Problem, ProblemError, read_problem
from calculations.statics.loads import Loads, work_rows
from calculations.strength.method import Member, Section
from calculations.timber import TestedValues
from calculations.worked.both_ways import combine
from calculations.worked.keys import Action, PartKey, StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity
from calculations.worked.reader import ValidationReport
from calculations.worked.sheet import AlertKind, CheckResult, Sheet, all_hold, verdict_of
from calculations.worked.units import FORCE, SIZE

SCHOOL_METHOD = "This is a school method. It is no basis for a structure that people will stand on."
LEAST_MARGIN = 1.2  # Half of a metal's usual safety factor would be no margin at all.
ROUGH_USE = "Rough use: a jump, a gust, a swaying deck, or a load that is off centre."


class Attempt(NamedTuple):
    """A sheet worked as far as its input allows."""

    sheet: Sheet
    report: ValidationReport
    problem: Problem

    @property
    def needs_a_load(self) -> bool:
        return self.problem.subsystem.uses_loads and not (self.problem.dead or self.problem.live)

    @property
    def still_needed(self) -> list[str]:
        """In words, such as “the length”."""
        missing = list(self.report.missing.values())
        return [*missing, "at least one load"] if self.needs_a_load else missing


def solve(problem: Mapping[str, object]) -> Sheet:
    """Work a problem given in the shape of the problem file, or raise ProblemError."""
    sheet, report, _ = attempt(problem)
    if report.faults:
        raise ProblemError(report.faults)
    return sheet


def attempt(typed: object, tested: TestedValues | None = None) -> Attempt:
    """A class's `tested` values stand in for Table 2's, and the sheet says so."""
    return work_problem(*read_problem(typed, tested))


def work_problem(
    problem: Problem, report: ValidationReport, *, keeps_order: bool = False
) -> Attempt:
    """With `keeps_order`, a bar's chosen way leads even if it is not the worse."""
    sheet, *others = (_work_one_way(problem, report, each) for each in problem.member.actions)
    if others:
        sheet = combine(sheet, others[0], keeps_order=keeps_order)
    if sheet.alerts and all_hold(sheet.checks) is False:
        # The codes' warning is about a member that this method passes.
        alerts = (each for each in sheet.alerts if each.kind is not AlertKind.BUILDING_CODE)
        sheet = replace(sheet, alerts=tuple(alerts))

    return Attempt(sheet, report, problem)


def _work_one_way(problem: Problem, report: ValidationReport, action: Action) -> Sheet:
    pad, member = Pad(report.units), problem.member
    _add_alerts(pad, problem)
    checks = _work(pad, problem, action)
    pad.unchecked(ROUGH_USE)
    loaded = action if len(member.actions) == 1 else "tension and compression"
    return Sheet(
        title=f"{member.name or 'Member'}: {MATERIALS[member.material].name} in {loaded}",
        action=action,
        units=report.units,
        parts=pad.parts,
        verdict=None if report.faults else verdict_of(checks),
        notes=(*pad.notes, SCHOOL_METHOD),
        figures=tuple(pad.figures),
        alerts=tuple(pad.alerts),
        assumptions=problem.subsystem.assumptions_for(action),
        checks=checks,
        not_checked=tuple(pad.not_checked),
    )


def _add_alerts(pad: Pad, problem: Problem) -> None:
    member, chosen = problem.member, problem.chosen_action
    if len(member.actions) > 1:
        pad.alert(
            "This bar is pulled or pushed, depending on where the standing load is. "
            "It is checked both ways, and must hold both ways.",
            AlertKind.INPUT,
        )
    elif chosen not in (*member.actions, Action.BENDING):
        [action] = member.actions
        pad.alert(
            f"The statics put this member in {action}, not {chosen}, so it is checked in {action}.",
            AlertKind.INPUT,
        )
    if warning := low_safety_warning(member):
        pad.alert(warning, AlertKind.INPUT)


def low_safety_warning(member: Member) -> str:
    factor, usual = member.safety_factor.value, MATERIALS[member.material].safety_factor
    if not factor or factor >= max(usual / 2, LEAST_MARGIN):
        return ""
    return (
        f"A safety factor of {factor:g} is far less than the usual {usual:g}. "
        "A member that passes with it could still break."
    )


def _work(pad: Pad, problem: Problem, action: Action) -> tuple[CheckResult, ...]:
    pad.start(PartKey.GEOMETRY, "Geometry")
    member, method = problem.member, problem.method
    length = problem.subsystem.work_length(pad) or _state_length(pad, member)
    section = method.work_section(pad, problem.inputs, length)

    pad.start(PartKey.DEAD, "Dead weight")
    meaning = "Dead load is always there: the structure and all that is fixed to it."
    title = "Total dead load, without the member itself" if member.own_weight else "Total dead load"
    dead = work_rows(pad, "dead", problem.dead, title=title, why=meaning)
    own_weight = _work_own_weight(pad, section) if member.own_weight else None

    pad.start(PartKey.LIVE, "Live load")
    meaning = "Live load comes and goes: people, snow, a cart."
    live = work_rows(pad, "live", problem.live, title="Total live load", why=meaning)

    pad.start(PartKey.FORCE, "Member force")
    loads = Loads(dead, live, problem.dead + problem.live, own_weight)
    force = problem.subsystem.work_force(pad, loads, action)
    checks = problem.checks[action]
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
        why="It comes from its density and its volume. No other member shares it, so it is kept "
        "apart until the member’s force is worked.",
    )

"""Both codes put to a worked member: in full on request, and briefly as a warning on its sheet."""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.opinions import nds, o86
from calculations.opinions.piece import GRADE, Piece
from calculations.timber import WHITE_PINE
from calculations.worked.dead_part import dead_part
from calculations.worked.expression import exceeds
from calculations.worked.fields import ChoiceField
from calculations.worked.keys import Action, StepKey
from calculations.worked.pad import Pad
from calculations.worked.reader import InputReader, ValidationReport
from calculations.worked.sheet import AlertKind, CheckName, CheckResult, Sheet, verdict_of

SOURCE = (
    "These values come from public transcriptions of the two codes, not from the standards "
    "themselves. They are for dry, graded white pine under loads of normal duration, and take "
    "no account of your own test results or safety factor."
)
WARNING = "The handout’s method passes this member, but a building code would not."
_PINE = ChoiceField("material", "Material", {WHITE_PINE: "Eastern white pine"})


class Opinions(NamedTuple):
    nds: Sheet | None = None
    o86: Sheet | None = None
    reason: str = ""  # Why there are none.

    @property
    def sheets(self) -> list[Sheet]:
        return [sheet for sheet in (self.nds, self.o86) if sheet]


def consult(problem: Mapping[str, object], sheet: Sheet) -> Opinions:
    """Work both codes for a problem, given the sheet that it was solved into."""
    member = InputReader(problem, ValidationReport()).table("member")
    member.choice(_PINE)
    if member.report.errors:
        return Opinions(reason="The code values here are only for eastern white pine.")
    piece = Piece(member.choice(GRADE), Action(sheet.action), sheet.values)
    if reason := piece.outside_range():
        return Opinions(reason=reason)

    def opinion(title: str, pad: Pad, holds: bool | None) -> Sheet:
        checks = (CheckResult(CheckName(piece.action), holds),)
        verdict = verdict_of(checks)
        return Sheet(title, sheet.action, sheet.units, pad.parts, verdict, (), (), checks=checks)

    american, canadian = Pad(), Pad()
    return Opinions(
        opinion("NDS (United States)", american, nds.work(american, piece)),
        opinion("CSA O86 (Canada)", canadian, o86.work(canadian, piece, dead_part(sheet.parts))),
    )


def covered_piece(pad: Pad, material: str, grade: str, action: Action) -> Piece | None:
    """The member as worked so far, if the codes cover it."""
    if material != WHITE_PINE:
        return None
    values = {key: each.value for key, each in pad.quantities.items() if each.value is not None}
    piece = Piece(grade, action, values)
    return None if piece.outside_range() else piece


def warn_if_a_code_fails(pad: Pad, piece: Piece) -> None:
    """For a member that passes. Every save runs this, so it writes none of the codes' steps."""
    force, failures = piece.values[StepKey.MEMBER_FORCE], []
    allowed, resistance = nds.allowable_load(piece), o86.resistance(piece)
    if exceeds(force, allowed):
        failures.append(f"{_percent_over(force, allowed)} the allowable load of the US NDS")
    if exceeds(o86.LIVE_FACTOR * force, resistance):
        factored = o86.work_factored_load(Pad(), piece, dead_part(pad.parts)).known
        if exceeds(factored, resistance):
            over = _percent_over(factored, resistance)
            failures.append(f"once factored, {over} the resistance of CSA O86")
    if failures:
        pad.alert(
            f"{WARNING} For {GRADE.options[piece.grade]} white pine, its force is "
            f"{' and, '.join(failures)}. The code values are from public transcriptions.",
            AlertKind.BUILDING_CODE,
        )


def is_failed_by_a_code(sheet: Sheet) -> bool:
    return any(alert.kind is AlertKind.BUILDING_CODE for alert in sheet.alerts)


def _percent_over(load: float, limit: float) -> str:
    excess = load / limit - 1
    return f"{excess:.0%} over" if excess >= 0.01 else "just over"

"""Both codes put to a worked member: in full on request, and briefly as a warning on its sheet."""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.opinions import nds, o86
from calculations.opinions.piece import GRADE, Piece
from calculations.timber import WHITE_PINE
from calculations.worked.both_ways import LOADED, values_when_reversed
from calculations.worked.dead_part import dead_part
from calculations.worked.expression import exceeds
from calculations.worked.fields import ChoiceField
from calculations.worked.keys import REVERSED, Action, StepKey
from calculations.worked.pad import Pad
from calculations.worked.reader import InputReader, ValidationReport
from calculations.worked.sheet import (
    AlertKind,
    CheckName,
    CheckResult,
    Omission,
    Sheet,
    Verdict,
    verdict_of,
)

SOURCE = (
    "These values come from public transcriptions of the two codes, not from the standards "
    "themselves. They are for dry, graded white pine under loads of normal duration, and take "
    "no account of any test results or of your safety factor. They judge the member’s own wood, "
    "and not its bolts or its bearing."
)
WARNING = "The handout’s method passes this member, but a building code would not."
ONLY_PINE = "The code values here are only for eastern white pine."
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
        return Opinions(reason=ONLY_PINE)
    grade = member.choice(GRADE)
    ways = [_consult(sheet, Piece(grade, Action(sheet.action), sheet.values), "")]
    if sheet.other_action:
        other = Piece(grade, sheet.other_action, values_when_reversed(sheet))
        ways.append(_consult(sheet, other, REVERSED))
    if reasons := [each for each in ways if each.reason]:
        return reasons[0]
    # Of a bar's two ways, each code shows one that it fails, if it fails either.
    nds_sheet, o86_sheet = (
        min(sheets, key=lambda each: each.verdict is not Verdict.OVERLOADED)
        for sheets in zip(*(each.sheets for each in ways), strict=True)
    )
    return Opinions(nds_sheet, o86_sheet)


def _consult(sheet: Sheet, piece: Piece, prefix: str) -> Opinions:
    if reason := piece.outside_range():
        return Opinions(reason=reason)

    def opinion(title: str, pad: Pad, holds: bool | None) -> Sheet:
        checks = (CheckResult(CheckName(piece.action), holds),)
        title += f", when it is {LOADED[piece.action]}" if sheet.other_action else ""
        verdict = verdict_of(checks)
        return Sheet(title, piece.action, sheet.units, pad.parts, verdict, (), (), checks=checks)

    american, canadian, dead = Pad(), Pad(), dead_part(sheet.parts, prefix)
    return Opinions(
        opinion("NDS (United States)", american, nds.work(american, piece)),
        opinion("CSA O86 (Canada)", canadian, o86.work(canadian, piece, dead)),
    )


def consult_briefly(
    pad: Pad, material: str, grade: str, action: Action, *, holds: bool | None
) -> Piece | None:
    """Warn of a member that `holds` and that a code fails. Nothing if the codes do not cover it."""
    values = {key: each.value for key, each in pad.quantities.items() if each.value is not None}
    piece = Piece(grade, action, values)
    if reason := (piece.outside_range() if material == WHITE_PINE else ONLY_PINE):
        leave_out_codes(pad, reason)
        return None
    if holds:
        _warn_if_a_code_fails(pad, piece)
    return piece


def leave_out_codes(pad: Pad, reason: str = ONLY_PINE) -> None:
    pad.unchecked(f"A building code: none was consulted. {reason}", Omission.BUILDING_CODE)


def _warn_if_a_code_fails(pad: Pad, piece: Piece) -> None:
    """Every save runs this, so it writes none of the codes' steps."""
    force, failures = piece.values[StepKey.MEMBER_FORCE], []
    allowed, resistance = nds.allowable_load(piece), o86.resistance(piece)
    if exceeds(force, allowed):
        failures.append(f"{_percent_over(force, allowed)} the allowable load of the US NDS")
    factored = o86.factored_load(force, dead_part(pad.parts))
    if exceeds(factored, resistance):
        over = _percent_over(factored, resistance)
        failures.append(f"once factored, {over} the resistance of CSA O86")
    if failures:
        pad.alert(
            f"{WARNING} For {GRADE.options[piece.grade]} white pine, its force is "
            f"{' and, '.join(failures)}. The code values are from public transcriptions.",
            AlertKind.BUILDING_CODE,
        )


def _percent_over(load: float, limit: float) -> str:
    excess = load / limit - 1
    return f"{excess:.0%} over" if excess >= 0.01 else "just over"

"""Facts about a hand-in that a marker would otherwise work out. None of them enters the mark."""

from collections.abc import Iterable

from calculations.worked.keys import StepKey
from classroom.workflow.standing import Standing
from classroom.worksheets.bridge_news import worked_for
from classroom.worksheets.checking import with_material
from classroom.worksheets.corrected import overturned
from classroom.worksheets.doubts import doubts_of
from classroom.worksheets.models import Version
from classroom.worksheets.on_bridge import DesignBrief
from classroom.worksheets.outline import picked, typed_at
from classroom.worksheets.overrides import material_overrides
from classroom.worksheets.wording import label_at


def marker_hints(version: Version) -> list[str]:
    if version.is_on_paper:
        return []
    if version.is_warm_up:  # The teacher chose all that the other hints are about.
        return _corrections(version)
    safety_factors = version.worksheet.assignment.safety_factors
    draft = with_material(version.draft, safety_factors)
    sheet, words, found = version.sheet, version.words, []
    if sheet.verdict and words.contradicts(sheet.verdict):
        claim, label = "holds" if words.holds == "yes" else "does not hold", sheet.verdict.label
        found.append(f"The conclusion says that it {claim}. The verdict is “{label}”.")
    # A force that was brought from an earlier analysis may have the live load in it already.
    if not sheet.values.get(StepKey.LIVE_LOAD) and picked(draft, "subsystem.kind") != "known":
        found.append("There is no live load.")
    expected = safety_factors.get(picked(draft, "member.material"), 0)
    used = sheet.values.get(StepKey.SAFETY_FACTOR, expected)
    if used < expected and typed_at(draft, "member.safety_factor").strip():
        found.append(f"The safety factor is {used:g}. The assignment’s is {expected:g}.")
    return (
        found
        + _doubts(version)
        + _bridge_changes(version)
        + material_overrides(draft, version.tested_values, version.sheet.style)
        + _corrections(version)
    )


def _doubts(version: Version) -> list[str]:
    # Its author knew only the test loads of that time.
    brief = DesignBrief.of(version.bridge, team="") if version.bridge else None
    doubts = doubts_of(version.draft, version.worksheet.work_to(brief, version.draft))
    return [
        f"There may be a slip at “{label_at(version.draft, path)}”. The sheet says: “{asked}”"
        for path, asked in doubts.items()
    ]


def _bridge_changes(version: Version) -> list[str]:
    bridge = version.worksheet.assignment.bridge
    return [said] if bridge and (said := worked_for(version, bridge)) else []


def _corrections(version: Version) -> list[str]:
    """The mark is for what they saw, but nobody should build from a verdict that has changed."""
    if (correction := overturned(version)) is None:
        return []
    reasons = " ".join(correction.reasons)
    return [f"By the rules as since corrected, it is “{correction.outcome}”. {reasons}"]


def identical_hand_ins(version: Version, classmates: Iterable[Standing]) -> list[Standing]:
    """Those whose newest hand-in was worked from the very same numbers."""
    if version.is_on_paper or version.is_warm_up or version.sheet.verdict is None:
        return []
    return [
        each
        for each in classmates
        if each.latest and each.latest.fingerprint == version.fingerprint
    ]

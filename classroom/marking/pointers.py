"""Facts about a hand-in that a marker would otherwise work out. None of them enters the mark."""

from django.db.models import QuerySet

from calculations.worked.sheet import Verdict
from classroom.marking.marks import latest_hand_ins
from classroom.worksheets.models import Version
from classroom.worksheets.outline import picked
from classroom.worksheets.reflection import Reflection


def pointers(version: Version) -> list[str]:
    sheet, found = version.sheet, []
    says_it_holds = Reflection.of(version.draft).holds == "yes"
    if sheet.verdict and says_it_holds != (sheet.verdict is Verdict.ADEQUATE):
        claim = "holds" if says_it_holds else "does not hold"
        found.append(
            f"The conclusion says that it {claim}. The verdict is “{sheet.verdict.label}”."
        )
    # A force that was brought from an earlier analysis may have the live load in it already.
    if not sheet.values.get("live_load") and picked(version.draft, "subsystem.kind") != "known":
        found.append("There is no live load.")
    material = picked(version.draft, "member.material")
    expected = version.worksheet.assignment.safety_factors.get(material, 0)
    used = sheet.values.get("member.safety_factor", expected)
    if used < expected:
        found.append(f"The safety factor is {used:g}. The assignment’s is {expected:g}.")
    return found


def twins(version: Version) -> QuerySet[Version]:
    """Classmates' hand-ins that were worked from the very same numbers."""
    same = latest_hand_ins(version.worksheet.assignment).filter(fingerprint=version.fingerprint)
    others = same.exclude(worksheet=version.worksheet).defer("draft", "frozen_sheet")
    return others.select_related("worksheet__enrolment__student")

"""The member and verdict of each student, without thawing a sheet or working a draft twice."""

import json
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from calculations.worked.sheet import Verdict
from classroom.courses.models import Assignment
from classroom.workflow.standing import Standing
from classroom.worksheets.checking import without_words, work_draft
from classroom.worksheets.corrected import overturned
from classroom.worksheets.models import Version


class MemberSummary(NamedTuple):
    title: str = ""
    verdict: Verdict | None = None
    now: str = ""  # Where corrected rules have overturned a hand-in's verdict, what they say.


def members_of(assignment: Assignment, standings: Iterable[Standing]) -> Iterator[MemberSummary]:
    """That of the work which the teacher has, or else of the draft."""
    versions = Version.objects.of(assignment)
    rows = versions.values_list("pk", "frozen_sheet__title", "frozen_sheet__verdict")
    frozen = {pk: MemberSummary(str(title), said and Verdict(said)) for pk, title, said in rows}
    for each in standings:
        if version := each.with_teacher:
            correction, member = overturned(version), frozen.get(version.pk, MemberSummary())
            yield member._replace(now=correction.outcome if correction else "")
        else:
            yield drafted_member(each)


def drafted_member(standing: Standing) -> MemberSummary:
    if not standing.worksheet.draft:
        return MemberSummary()
    assignment = standing.assignment
    terms = [assignment.safety_factors, assignment.allows_beams]
    return _worked(json.dumps([without_words(standing.worksheet.draft), *terms]))


# The class page asks every few seconds, and few members have changed in between.
@lru_cache(maxsize=1024)
def _worked(draft_and_terms: str) -> MemberSummary:
    draft, safety_factors, allows_beams = json.loads(draft_and_terms)
    sheet = work_draft(draft, safety_factors, allows_beams=allows_beams).sheet
    return MemberSummary(sheet.title, sheet.verdict)

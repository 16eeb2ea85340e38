"""The member and verdict of each student, without thawing a sheet or working a draft twice."""

import json
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calculations.worked.sheet import Sheet, Verdict
from classroom.courses.models import Assignment
from classroom.site.shared_memory import SharedCache
from classroom.workflow.standing import Standing
from classroom.worksheets.checking import without_words
from classroom.worksheets.corrected import overturned
from classroom.worksheets.models import Version, Worksheet

_summaries = SharedCache()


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
    worksheet = standing.worksheet
    if not worksheet.draft:
        return MemberSummary()
    if kept := _summaries.get(_key_of(worksheet)):
        verdict, _, title = kept.partition(" ")
        return MemberSummary(title, Verdict(verdict) if verdict else None)
    sheet = worksheet.work().sheet
    remember_member(worksheet, sheet)
    return MemberSummary(sheet.title, sheet.verdict)


def remember_member(worksheet: Worksheet, sheet: Sheet) -> None:
    """The class page asks every few seconds, and would otherwise work each save over again."""
    _summaries.set(_key_of(worksheet), f"{sheet.verdict or ''} {sheet.title}")


def _key_of(worksheet: Worksheet) -> str:
    assignment = worksheet.assignment
    terms = [assignment.safety_factors, assignment.allows_beams, assignment.tested_values]
    terms += [bool(assignment.bridge), worksheet.team]
    return json.dumps([without_words(worksheet.draft), *terms], sort_keys=True)

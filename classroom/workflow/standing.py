"""Where a student's work stands. Pages, PDFs, exports and commands show this, and decide nothing.

Any number of students and assignments takes the same few queries.
"""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cache, cached_property
from uuid import UUID

from django.db.models import TextChoices
from django.urls import reverse
from django.utils import timezone

from calculations.corrections import Correction
from calculations.worked.sheet import Sheet
from classroom.courses.models import Assignment, Enrolment
from classroom.courses.names import in_name_order
from classroom.courses.rubric import weights
from classroom.marking.models import Mark
from classroom.peers.models import Clue, ClueRequest
from classroom.workflow import queries
from classroom.worksheets.bridge_news import Change, changes_for, has_other_dimensions
from classroom.worksheets.corrected import correction_for, predates_correction
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.tested import has_new_values
from classroom.worksheets.versions import has_new_limits, is_retyped, sheet_for_author


class Stage(TextChoices):
    UNTOUCHED = "untouched", "Not started"
    DRAFTING = "drafting", "Drafting"
    WAITING = "waiting", "Waiting for a clue"
    HAS_CLUE = "has-clue", "Has a clue"
    RETURNED = "returned", "Returned to revise"
    HANDED_IN = "handed-in", "Handed in"
    COLLECTED = "collected", "Collected"  # A teacher took the draft, or work on paper.
    MARKED = "marked", "Marked"
    RELEASED = "released", "Mark released"
    MISSING = "missing", "Missing"
    EXCUSED = "excused", "Excused"


@dataclass(eq=False)
class Standing:
    worksheet: Worksheet  # Unsaved, if nobody has opened it yet.
    versions: list[Version] = field(default_factory=list)  # Those to be marked, oldest first.
    marks: dict[UUID, Mark] = field(default_factory=dict)  # By the id of each one's version.
    requests: list[ClueRequest] = field(default_factory=list)
    received: list[Clue] = field(default_factory=list)  # Leases and hidden clues too.
    set_aside: list[Version] = field(default_factory=list)

    @property
    def assignment(self) -> Assignment:
        return self.worksheet.assignment

    @property
    def enrolment(self) -> Enrolment:
        return self.worksheet.enrolment

    @property
    def latest(self) -> Version | None:
        return self.versions[-1] if self.versions else None

    @property
    def newest_own(self) -> Version | None:
        """Of those that the student handed in."""
        return next((each for each in reversed(self.versions) if each.is_from_student), None)

    @property
    def with_teacher(self) -> Version | None:
        """The newest version, unless it was returned and the draft is again what matters."""
        return None if self.stage is Stage.RETURNED else self.latest

    @property
    def draft_url(self) -> str:
        return reverse("student-work", args=[self.assignment.pk, self.enrolment.pk])

    @property
    def teacher_url(self) -> str:
        return reverse("desk", args=[self.latest.pk]) if self.latest else self.draft_url

    # The stage

    @cached_property
    def stage(self) -> Stage:
        if self.record:
            return Stage(self.record)
        if (mark := self.latest_mark) and mark.returned_at:
            return Stage.RETURNED
        if mark and mark.released_at:
            return Stage.RELEASED
        if mark and mark.is_complete:
            return Stage.MARKED
        if self.latest:
            return self._unmarked_stage
        if self.asked and self.enrolment.takes_part_in_clues:
            return Stage.HAS_CLUE if self.has_clue else Stage.WAITING
        return Stage.DRAFTING if self.worksheet.draft else Stage.UNTOUCHED

    @property
    def stage_for_student(self) -> Stage:
        """A mark is nothing to its student until it is released."""
        return self._unmarked_stage if self.stage is Stage.MARKED else self.stage

    @property
    def _unmarked_stage(self) -> Stage:
        return Stage.HANDED_IN if self.latest and self.latest.is_from_student else Stage.COLLECTED

    @property
    def record(self) -> str:
        """Missing or excused, unless work has come in since then, or a mark is released."""
        made_at = self.worksheet.recorded_at
        is_overtaken = self.latest and made_at and self.latest.created_at > made_at
        return "" if is_overtaken or self.mark else self.worksheet.recorded_as

    @property
    def needs_marking(self) -> bool:
        """A finished warm-up can be marked. It waits for that only if it is all that will come."""
        if not self.latest or self.stage not in (Stage.HANDED_IN, Stage.COLLECTED):
            return False
        if not (self.latest.is_from_student and self.latest.is_warm_up):
            return True
        return not self.assignment.set_member and self.worksheet.is_warm_up

    @property
    def is_closed(self) -> bool:
        """Whether it is too late to hand in again."""
        return self.stage in (Stage.MARKED, Stage.RELEASED)

    # Marks

    @property
    def latest_mark(self) -> Mark | None:
        """The newest version's, in whatever state."""
        return self.mark_on(self.latest) if self.latest else None

    def mark_on(self, version: Version) -> Mark | None:
        return self.marks.get(version.pk)

    def feedback_on(self, version: Version) -> Mark | None:
        """Its mark, if the student may read the comments. Its scores show only once released."""
        mark = self.mark_on(version)
        return mark if mark and (mark.released_at or mark.returned_at) else None

    @cached_property
    def mark(self) -> Mark | None:
        """The mark that counts: the newest released, which stands until another is."""
        marks = (self.mark_on(version) for version in reversed(self.versions))
        return next((mark for mark in marks if mark and mark.released_at), None)

    def mark_before(self, version: Version) -> Mark | None:
        """The newest that was begun on an earlier version."""
        marks = map(self.mark_on, reversed(self.versions[: self.versions.index(version)]))
        return next((mark for mark in marks if mark and mark.revision), None)

    def sheet_for_student(self, version: Version) -> Sheet:
        """Once there are comments to read on it, all of it is theirs to see."""
        return version.sheet if self.feedback_on(version) else sheet_for_author(version)

    def mark_shown_with(self, version: Version) -> Mark | None:
        """On its receipt and PDF: its own if that is released, or else the one that counts."""
        own = self.mark_on(version)
        return own if own and own.released_at else self.mark

    @property
    def is_mark_for_earlier_version(self) -> bool:
        return self.mark is not None and self.mark.version != self.latest

    @property
    def unreleased_mark(self) -> Mark | None:
        """One that is finished, and waits only to be released."""
        return self.latest_mark if self.versions and self.stage is Stage.MARKED else None

    @property
    def newest_finished_mark(self) -> Mark | None:
        """For the teacher alone, since it may not be released."""
        return self.unreleased_mark or self.mark

    @property
    def marks_on_old_rubric(self) -> list[Mark]:
        """Of the mark that counts and the newest."""
        marks = dict.fromkeys(filter(None, (self.mark, self.latest_mark)))
        return [
            mark
            for mark in marks
            if mark.is_scored
            and weights(mark.rubric) != weights(self.assignment.rubric)
            and not mark.is_one_number
        ]

    # Time

    @property
    def due_at(self) -> datetime:
        return self.worksheet.due_at

    @property
    def has_more_time(self) -> bool:
        return self.due_at > self.assignment.due_at

    @property
    def is_handed_in(self) -> bool:
        return any(version.is_from_student for version in self.versions)

    @property
    def first_came_in(self) -> datetime:
        """A merge of two accounts can number versions out of the order of time."""
        return min(version.created_at for version in self.versions)

    @property
    def is_late(self) -> bool:
        """By the first hand-in, unless the teacher had already collected the work in time."""
        return self.is_handed_in and self._is_past_due(self.first_came_in)

    @property
    def is_overdue(self) -> bool:
        is_awaited = self.assignment.takes_work and not (self.versions or self.record)
        return is_awaited and self._is_past_due(timezone.now())

    def _is_past_due(self, moment: datetime) -> bool:
        """Due times are shown to the minute, so all of that minute is on time."""
        return moment >= self.due_at.replace(second=0, microsecond=0) + timedelta(minutes=1)

    # Changes

    @cached_property
    def is_retyped(self) -> bool:
        latest = self.latest
        return bool(latest and not latest.is_on_paper and is_retyped(self.worksheet, latest))

    @property
    def is_changed(self) -> bool:
        """Whether the draft is no longer what the teacher has, by typing, a setting or a rule."""
        return self.is_retyped or self.has_new_settings or self.has_new_rules

    @property
    def has_new_settings(self) -> bool:
        is_for_other_bridge = self.has_new_dimensions or self.has_new_member_to_pick
        return self.has_new_limits or self.has_new_values or is_for_other_bridge

    @property
    def has_new_limits(self) -> bool:
        """The safety factor, or the members that are allowed."""
        return self.latest is not None and has_new_limits(self.worksheet, self.latest)

    @property
    def has_new_values(self) -> bool:
        """For its wood, since the class's tests were adopted or given up."""
        return self.latest is not None and has_new_values(self.worksheet, self.latest)

    @property
    def is_off_bridge(self) -> bool:
        """Whether their member is not one of the bridge's, or not their team's."""
        brief = self.worksheet.design_brief
        return bool(brief and brief.objection(self.worksheet.draft))

    @property
    def has_new_member_to_pick(self) -> bool:
        """Whether what the teacher has is of a member that will no longer do."""
        latest, brief = self.latest, self.worksheet.design_brief
        is_own = latest and latest.is_from_student and not latest.is_warm_up
        return bool(latest and is_own and brief and brief.objection(latest.draft))

    @property
    def has_new_dimensions(self) -> bool:
        latest, brief = self.latest, self.worksheet.design_brief
        return bool(latest and brief and has_other_dimensions(brief.plan, latest.draft))

    @cached_property
    def bridge_changes(self) -> list[Change]:
        """What to tell them of, while they can still act on it."""
        return [] if self.is_closed else changes_for(self.worksheet)

    @property
    def has_new_rules(self) -> bool:
        latest = self.latest
        is_earlier = latest is not None and not latest.is_on_paper and predates_correction(latest)
        return is_earlier and self.correction is not None

    @cached_property
    def correction(self) -> Correction | None:
        """What corrected rules did to the draft, until its author hands in under them."""
        own = (each for each in self.versions if each.is_from_student)
        if not all(map(predates_correction, own)):
            return None
        return correction_for(self.worksheet, self.worksheet.draft, self.assignment.tested_values)

    # Clues

    @property
    def asked(self) -> ClueRequest | None:
        """Merged accounts can have asked twice. The newer request is the one in use."""
        return self.requests[-1] if self.requests else None

    @property
    def clues(self) -> list[Clue]:
        """Those that the student may read."""
        return [clue for clue in self.received if clue.is_readable]

    @cached_property
    def given(self) -> list[Clue]:
        """Those that they sent to classmates. It costs a query, so it is not for a whole class."""
        return queries.given_by(self.enrolment.student, self.assignment)

    @cached_property
    def begun(self) -> list[Clue]:
        """Those that they have yet to send. It costs a query too."""
        return queries.begun_by(self.enrolment.student, self.assignment)

    def clues_for_student(self) -> dict[str, list[tuple[Clue, str]]]:
        """On their receipt and PDF, each with the other person as they may know them."""
        return {
            "received": [(clue, clue.assessor_label) for clue in self.clues],
            "given": [(clue, clue.request.author_label) for clue in self.given if clue.is_readable],
        }

    @property
    def has_clue(self) -> bool:
        return any(not clue.declined_at for clue in self.clues)

    @property
    def must_answer_clue(self) -> bool:
        is_standing = any(not (clue.declined_at or clue.reported_at) for clue in self.clues)
        return is_standing and self.enrolment.takes_part_in_clues and not self.worksheet.is_warm_up

    @property
    def has_unanswered_clue(self) -> bool:
        answer = self.worksheet.draft.get("clue", {}).get("changes", "")
        return self.must_answer_clue and not answer.strip() and not self.is_closed

    @property
    def lease(self) -> Clue | None:
        return next((clue for clue in self.received if clue.is_held), None)

    @property
    def has_report(self) -> bool:
        return any(clue.reported_at for clue in self.clues)


def standing_of(worksheet: Worksheet) -> Standing:
    standing = Standing(worksheet)
    _add_versions([standing], queries.versions_of(worksheet))
    if standing.asked:
        _add_clues([standing], queries.clues_on(worksheet))
    return standing


def locked_standing(worksheet: Worksheet) -> Standing:
    """It stays true until the transaction ends, so a rule can act on it."""
    worksheet.lock()
    worksheet.refresh_from_db(fields=["recorded_as", "recorded_at"])
    return standing_of(worksheet)


def locked_class_standings(assignment: Assignment) -> list[Standing]:
    list(assignment.worksheets.select_for_update().order_by("pk").values_list("pk"))
    return class_standings(assignment)


def class_standings(assignment: Assignment) -> list[Standing]:
    """Of everyone on the class list, in name order."""
    return standings([assignment], in_name_order(assignment.course.class_list()))


def standings(
    assignments: Iterable[Assignment], enrolments: Sequence[Enrolment], *, to_count: bool = False
) -> list[Standing]:
    """One for each assignment and each of these students who is in its course.

    `to_count` leaves the drafts unread, which counting the stages does not need.
    """
    unread = ["draft"] if to_count else []
    assignments = list(assignments)
    worksheets = Worksheet.objects.filter(assignment__in=assignments).defer(*unread)
    if len({each.student_id for each in enrolments}) == 1:
        worksheets = worksheets.filter(enrolment__in=enrolments)
    stored = {(each.assignment_id, each.enrolment_id): each for each in worksheets}
    found = []
    for assignment in assignments:
        for enrolment in enrolments:
            if enrolment.course_id == assignment.course_id:
                worksheet = stored.get((assignment.pk, enrolment.pk)) or Worksheet()
                worksheet.assignment, worksheet.enrolment = assignment, enrolment
                found.append(Standing(worksheet))
    versions = queries.VERSIONS_TO_COUNT if to_count else queries.VERSIONS
    _add_versions(found, versions.filter(worksheet__in=worksheets))
    if any(each.asked for each in found):
        _add_clues(found, queries.CLUES.filter(request__version__worksheet__in=worksheets))
    return found


def _add_versions(found: list[Standing], versions: Iterable[Version]) -> None:
    by_worksheet = {each.worksheet.pk: each for each in found}
    # A class's marks hold copies of a few rubrics, so each is parsed once.
    parse = cache(json.loads)
    for version in versions:
        if standing := by_worksheet.get(version.worksheet_id):
            version.worksheet = standing.worksheet
            if rubric := version.rubric:  # type: ignore[attr-defined]
                version.mark.rubric = parse(rubric)
                standing.marks[version.pk] = version.mark
            if version.purpose == Version.Purpose.HAND_IN:
                standing.versions.append(version)
            elif version.purpose == Version.Purpose.SET_ASIDE:
                standing.set_aside.append(version)
            else:
                version.clue_request.assignment = standing.assignment
                standing.requests.append(version.clue_request)


def _add_clues(found: list[Standing], clues: Iterable[Clue]) -> None:
    by_request = {asked.pk: (each, asked) for each in found for asked in each.requests}
    for clue in clues:
        if clue.request_id in by_request:
            standing, clue.request = by_request[clue.request_id]
            standing.received.append(clue)

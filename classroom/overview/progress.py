"""Where each student is with an assignment, in the same few queries for any size of class."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime

from django.db.models import TextChoices

from classroom.courses.models import Assignment, Enrolment
from classroom.marking.models import Mark
from classroom.peers.models import Clue, ClueRequest
from classroom.worksheets.models import Version, Worksheet


class Stage(TextChoices):
    UNTOUCHED = "untouched", "Not started"
    DRAFTING = "drafting", "Drafting"
    WAITING = "waiting", "Waiting for a clue"
    HAS_CLUE = "has-clue", "Has a clue"
    RETURNED = "returned", "Returned to revise"
    HANDED_IN = "handed-in", "Handed in"
    MARKED = "marked", "Marked"
    RELEASED = "released", "Mark released"


@dataclass
class Progress:
    assignment: Assignment
    enrolment: Enrolment
    worksheet: Worksheet | None = None
    asked: ClueRequest | None = None
    received: list[Clue] = field(default_factory=list)
    written: list[Clue] = field(default_factory=list)
    latest: Version | None = None

    @property
    def mark(self) -> Mark | None:
        return getattr(self.latest, "mark", None)

    @property
    def stage(self) -> Stage:
        if self.mark and self.mark.returned_at:
            return Stage.RETURNED
        if self.mark and self.mark.total is not None:
            return Stage.RELEASED if self.mark.released_at else Stage.MARKED
        if self.latest:
            return Stage.HANDED_IN
        if self.asked:
            return Stage.HAS_CLUE if self.clues else Stage.WAITING
        return Stage.DRAFTING if self.worksheet and self.worksheet.revision else Stage.UNTOUCHED

    @property
    def stage_for_student(self) -> Stage:
        """A mark is nothing to its student until it is released."""
        return Stage.HANDED_IN if self.stage is Stage.MARKED else self.stage

    @property
    def clues(self) -> list[Clue]:
        return [each for each in self.received if each.given_at and not each.hidden_at]

    @property
    def lease(self) -> Clue | None:
        return next((clue for clue in self.received if clue.is_held), None)

    @property
    def has_report(self) -> bool:
        return any(clue.reported_at and not clue.hidden_at for clue in self.received)

    @property
    def clues_given(self) -> int:
        return sum(clue.given_at is not None for clue in self.written)

    @property
    def to_assess(self) -> list[Clue]:
        return [clue for clue in self.written if clue.is_held]

    @property
    def due_at(self) -> datetime:
        return self.worksheet.due_at if self.worksheet else self.assignment.due_at

    @property
    def is_late(self) -> bool:
        return self.latest is not None and self.latest.created_at > self.due_at


def progress_of(assignment: Assignment, enrolments: Iterable[Enrolment]) -> list[Progress]:
    rows = {enrolment.pk: Progress(assignment, enrolment) for enrolment in enrolments}
    by_student = {row.enrolment.student_id: row for row in rows.values()}
    by_worksheet: dict[object, Progress] = {}
    for worksheet in assignment.worksheets.defer("draft"):
        if row := rows.get(worksheet.enrolment_id):
            row.worksheet = worksheet
            by_worksheet[worksheet.pk] = row

    by_request: dict[object, Progress] = {}
    versions = Version.objects.filter(worksheet__assignment=assignment).order_by("number")
    for version in versions.select_related("mark", "clue_request").defer("draft", "frozen_sheet"):
        if row := by_worksheet.get(version.worksheet_id):
            if version.purpose == Version.Purpose.HAND_IN:
                row.latest = version
            else:
                row.asked = version.clue_request
                by_request[row.asked.pk] = row

    for clue in Clue.objects.filter(request__assignment=assignment).select_related("assessor"):
        if row := by_request.get(clue.request_id):
            row.received.append(clue)
        if clue.assessor_id and (row := by_student.get(clue.assessor_id)):
            row.written.append(clue)
    return list(rows.values())


def count_stages(rows: Iterable[Progress]) -> list[tuple[Stage, int]]:
    counts = Counter(row.stage for row in rows)
    return [(stage, counts[stage]) for stage in Stage]

"""The rows of the class page, and the ways to filter and sort them."""

from collections import Counter
from collections.abc import Callable, Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple

from django.utils import timezone

from classroom.courses.models import Assignment, Enrolment
from classroom.courses.names import name_order
from classroom.lms.models import Delivery
from classroom.overview.members import MemberSummary, members_of
from classroom.overview.warm_ups import progress_in
from classroom.peers.models import Clue
from classroom.site.revisions import digest
from classroom.site.text import fold
from classroom.workflow.deliveries import Outbox, Sending
from classroom.workflow.standing import Stage, Standing
from classroom.worksheets.models import Version


class Row(NamedTuple):
    standing: Standing
    member: MemberSummary
    clues_given: int
    assessors: list[str]  # Of the clues received.
    reader: str  # Who has their sheet now.
    progress: str  # Through a warm-up.
    sendings: list[Sending]  # Of their mark, to an LMS.

    @property
    def active_at(self) -> datetime | None:
        own = (each.created_at for each in self.standing.versions if each.is_from_student)
        return max(filter(None, (self.standing.worksheet.saved_at, *own)), default=None)

    @property
    def total(self) -> Decimal | None:
        mark = self.standing.mark or self.standing.unreleased_mark
        return mark.total if mark else None


class Filter(NamedTuple):
    label: str
    keeps: Callable[[Standing], bool]


class Column(NamedTuple):
    label: str
    value: Callable[[Row], Any]  # None, where the cell is empty.


def _at(stage: Stage) -> Filter:
    return Filter(str(stage.label), lambda standing: standing.stage is stage)


FILTERS = {stage.value: _at(stage) for stage in Stage} | {
    "to-mark": Filter("To mark", lambda standing: standing.needs_marking),
    "overdue": Filter("Overdue", lambda standing: standing.is_overdue),
    "late": Filter("Late", lambda standing: standing.is_late),
    "changed": Filter("Changed since handing in", lambda standing: standing.is_changed),
}
COLUMNS = {
    "name": Column("Student", lambda row: name_order(row.standing.enrolment)),
    "stage": Column("Stage", lambda row: list(Stage).index(row.standing.stage)),
    "member": Column("Member", lambda row: fold(row.member.title) or None),
    "verdict": Column("Verdict", lambda row: row.member.verdict),
    "clues": Column("Clues", lambda row: (len(row.assessors), row.clues_given)),
    "active": Column("Last active", lambda row: row.active_at),
    "due": Column(
        "Extension", lambda row: row.standing.due_at if row.standing.has_more_time else None
    ),
    "mark": Column("Mark", lambda row: row.total),
}


def rows_of(
    assignment: Assignment, found: Sequence[Standing], outboxes: Sequence[Outbox] = ()
) -> list[Row]:
    given = Counter(Clue.objects.of(assignment).given().values_list("assessor", flat=True))
    labels: dict[int | None, str] = {s.enrolment.student_id: s.enrolment.label for s in found}
    progress = progress_in(found)

    def writer(clue: Clue) -> str:
        return labels.get(clue.assessor_id) or str(clue.assessor or "a former student")

    return [
        Row(
            standing,
            member,
            given[standing.enrolment.student_id],
            [writer(clue) for clue in standing.clues],
            writer(standing.lease) if standing.lease else "",
            progress.get(standing, ""),
            [each.sendings[standing] for each in outboxes],
        )
        for standing, member in zip(found, members_of(assignment, found), strict=True)
    ]


def counts_in(found: Sequence[Standing], shown: str) -> list[tuple[str, str, int]]:
    """The key, label and count of each filter that is worth offering."""
    counts = {key: sum(map(each.keeps, found)) for key, each in FILTERS.items()}
    offered = {key for key, count in counts.items() if count}
    if counts["to-mark"] in (counts[Stage.HANDED_IN], counts[Stage.COLLECTED]):
        offered.discard("to-mark")
    return [(key, FILTERS[key].label, counts[key]) for key in FILTERS if key in offered | {shown}]


def in_order(rows: Sequence[Row], sort: str) -> list[Row]:
    """By a column's key, reversed by a leading minus. Empty cells go last either way."""
    value = COLUMNS[sort.removeprefix("-")].value
    filled = [row for row in rows if value(row) is not None]
    empty = [row for row in rows if value(row) is None]
    return sorted(filled, key=value, reverse=sort.startswith("-")) + empty


def state_of(assignment: Assignment) -> str:
    """It changes when the page would, and costs far less: it reads no draft and works none.

    The minute stands for the clock's own changes, and for rare ones such as a corrected name.
    """
    versions = Version.objects.of(assignment)
    clues = Clue.objects.of(assignment)
    activities = assignment.activities.connected()
    deliveries = Delivery.objects.filter(activity__in=activities)
    tables = (
        assignment.course.class_list().values_list("pk", *Enrolment.ACCOMMODATIONS),
        assignment.worksheets.values_list("revision", "extended_to", "recorded_at"),
        versions.values_list("pk", "mark__revision", "mark__released_at", "mark__returned_at"),
        clues.values_list("pk", "given_at", "hidden_at", "reported_at", "declined_at"),
        activities.values_list("line_item_url", "due_at", "trouble"),
        deliveries.values_list("digest", "outcome", "kept_total"),
    )
    settings = (
        assignment.due_at,
        assignment.safety_factors,
        assignment.tested_values,
        assignment.rubric,
        assignment.takes_work,
    )
    minute = timezone.now().replace(second=0, microsecond=0)
    return digest(minute, settings, [list(table.order_by("pk")) for table in tables])

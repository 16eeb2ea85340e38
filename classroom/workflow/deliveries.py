"""How each released mark stands with an LMS's gradebook. Pages and the outbox both ask here."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from http import HTTPStatus

from django.db import transaction

from classroom.accounts.models import Identity
from classroom.courses.models import Assignment
from classroom.lms.models import Activity, Delivery, Platform
from classroom.marking.scores import format_points
from classroom.site.revisions import digest
from classroom.workflow.standing import Standing

_NOT_A_STUDENT = "they may not be a student of that course"
_REASONS: dict[int | None, str] = {
    HTTPStatus.BAD_REQUEST: _NOT_A_STUDENT,
    HTTPStatus.FORBIDDEN: "they may not be enrolled there, or not in a role that is graded",
    HTTPStatus.NOT_FOUND: "it cannot find the student, or the column",
    HTTPStatus.UNPROCESSABLE_ENTITY: f"its assignment may be unpublished, or {_NOT_A_STUDENT}",
}
_CANVAS_REASONS = _REASONS | {HTTPStatus.BAD_REQUEST: "it may have a mark with a later time"}


class State(StrEnum):
    NOTHING = "nothing"  # No mark is released, and the LMS has none from here.
    UNLINKED = "unlinked"
    WAITING = "waiting"
    REFUSED = "refused"
    SENT = "sent"
    OVERRIDDEN = "overridden"
    LEFT_BEHIND = "left-behind"  # Its release was taken back.


@dataclass(frozen=True)
class Sending:
    """One student's mark, and one activity's column."""

    activity: Activity
    standing: Standing
    subject: str  # Empty until they are linked.
    delivery: Delivery | None

    @property
    def digest(self) -> str:
        """A mark that is released again is sent again, since it may have been deleted there."""
        mark = self.standing.mark
        said = mark and (mark.pk, mark.released_at, format_points(mark.total), mark.comment)
        return digest(self.activity.line_item_url, self.subject, said)

    @property
    def state(self) -> State:
        if not self.standing.mark:
            return State.LEFT_BEHIND if self.left_there else State.NOTHING
        if not self.subject:
            return State.UNLINKED
        if not self.delivery or self.delivery.digest != self.digest:
            return State.WAITING
        if self.delivery.outcome == Delivery.Outcome.SENT:
            return State.SENT if self.delivery.kept_total is None else State.OVERRIDDEN
        return State.REFUSED if self.delivery.outcome == Delivery.Outcome.REFUSED else State.WAITING

    @property
    def left_there(self) -> str:
        """A sentence on what the LMS got earlier, if it got anything."""
        lms, last = self.activity.link.platform, self.delivery
        if last and last.unsure_total is not None:
            has = "may have" if last.sent_total is None else "still has a mark, perhaps"
            return f"{lms} {has} {format_points(last.unsure_total)}."
        if last and last.sent_total is not None:
            kept = last.sent_total if last.kept_total is None else last.kept_total
            return f"{lms} still has {format_points(kept)}."
        return ""

    def __str__(self) -> str:
        lms, last = self.activity.link.platform, self.delivery
        match self.state:
            case State.UNLINKED:
                return f"Not sent: they are not linked to {lms} yet."
            case State.WAITING:
                return f"Waiting to go to {lms}."
            case State.REFUSED if last:
                reasons = _CANVAS_REASONS if lms.family == Platform.Family.CANVAS else _REASONS
                reason = reasons.get(last.status, "it gave no reason")
                return f"{lms} refused it: {reason} ({last.status}). {self.left_there}".strip()
            case State.SENT:
                return f"Sent to {lms}."
            case State.OVERRIDDEN if last:
                kept = format_points(last.kept_total)
                return f"Sent, but {lms} kept {kept}. Its mark may be overridden or locked there."
            case State.LEFT_BEHIND:
                return f"{self.left_there} Telford never erases a mark, and is not told if you do."
        return ""

    @property
    def is_trouble(self) -> bool:
        return self.state not in (State.NOTHING, State.WAITING, State.SENT)


@dataclass(frozen=True)
class Outbox:
    """A class's marks, and one activity's column."""

    activity: Activity
    sendings: dict[Standing, Sending]

    @property
    def counts(self) -> dict[str, int]:
        return dict(Counter(each.state.name.lower() for each in self.sendings.values()))

    @property
    def released(self) -> int:
        return sum(each.mark is not None for each in self.sendings)

    @property
    def sent(self) -> int:
        return self.counts.get("sent", 0) + self.counts.get("overridden", 0)

    @property
    def lacks_column(self) -> bool:
        """Known once the outbox has looked for one."""
        activity = self.activity
        return "waiting" in self.counts and not (activity.line_item_url or activity.due_at)

    @property
    def is_trouble(self) -> bool:
        is_stuck = self.lacks_column or ("waiting" in self.counts and bool(self.activity.trouble))
        return is_stuck or any(each.is_trouble for each in self.sendings.values())


def outboxes(assignment: Assignment, standings: Sequence[Standing]) -> list[Outbox]:
    """One for each activity that opens the assignment, which is seldom more than one."""
    activities = assignment.activities.connected().select_related("link__platform")
    return [Outbox(each, sendings(each, standings)) for each in activities]


def sendings(activity: Activity, standings: Sequence[Standing]) -> dict[Standing, Sending]:
    enrolments = [each.enrolment for each in standings]
    identities = Identity.objects.filter(
        platform=activity.link.platform_id, user__enrolments__in=enrolments
    )
    subjects = dict(identities.values_list("user", "subject"))
    made = {d.enrolment_id: d for d in activity.deliveries.filter(enrolment__in=enrolments)}
    return {
        standing: Sending(activity, standing, subjects.get(own.student_id, ""), made.get(own.pk))
        for standing, own in zip(standings, enrolments, strict=True)
    }


def sendings_of(standing: Standing) -> list[Sending]:
    return [each.sendings[standing] for each in outboxes(standing.assignment, [standing])]


def left_in_gradebooks(standing: Standing) -> list[str]:
    """Sentences for a teacher who has just taken back a release, even from a disconnected LMS."""
    activities = standing.assignment.activities.select_related("link__platform")
    said = []
    for each in (sendings(activity, [standing])[standing] for activity in activities):
        if each.state is State.LEFT_BEHIND:
            said.append(str(each))
        elif each.left_there and each.state in (State.WAITING, State.UNLINKED):
            said.append(f"{each.left_there} That stays until the earlier mark is sent.")
    return list(dict.fromkeys(said))


@transaction.atomic
def send_again(activity: Activity, *, everything: bool = False, make_column: bool = False) -> None:
    """Unless it is `everything`, marks that arrived are left: they may have been edited there."""
    deliveries = activity.deliveries.all()
    if not everything:
        deliveries = deliveries.exclude(outcome=Delivery.Outcome.SENT, kept_total=None)
    deliveries.update(digest="")
    same = Activity.objects.filter(pk=activity.pk)
    same.update(failures=0, trouble="", wants_column=make_column)
    same.queue()

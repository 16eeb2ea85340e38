"""Makes one student of two enrolments in a course. No work, clue or mark is lost."""

from typing import NamedTuple

from django.db import transaction
from django.utils import timezone

from classroom.accounts.identities import move_identities
from classroom.accounts.models import Act, User
from classroom.accounts.record import record_act
from classroom.courses.models import Assignment, Enrolment
from classroom.lms.models import Activity
from classroom.marking.models import Mark
from classroom.peers.models import Clue
from classroom.people.merging_work import in_merged_order, merge_worksheets
from classroom.privacy.erasing import erase_unused_accounts
from classroom.site.refusal import RefusalError
from classroom.site.text import joined
from classroom.workflow.standing import Standing, standings
from classroom.worksheets.models import Version

MERGED_ALREADY = "These are no longer two accounts: they have just been merged, or one was deleted."


class Row(NamedTuple):
    """One assignment, under each of two accounts."""

    assignment: Assignment
    pair: list[Standing]

    @property
    def newest(self) -> Version | None:
        """Where both have work to mark, the one that the desk will open."""
        return self._versions[-1] if all(each.versions for each in self.pair) else None

    @property
    def counting_mark(self) -> Mark | None:
        marks = {each.mark.version: each.mark for each in self.pair if each.mark}
        return next((marks[each] for each in reversed(self._versions) if each in marks), None)

    @property
    def _versions(self) -> list[Version]:
        return in_merged_order(version for each in self.pair for version in each.versions)


def comparison(one: Enrolment, other: Enrolment) -> list[Row]:
    found = standings(one.course.assignments.order_by("due_at", "pk"), [one, other])
    return [Row(found[at].assignment, found[at : at + 2]) for at in range(0, len(found), 2)]


def tell_apart(one: Enrolment, other: Enrolment) -> None:
    one.distinct_from = sorted({*one.distinct_from, other.pk})
    one.save(update_fields=["distinct_from"])


@transaction.atomic
def merge(kept: Enrolment, other: Enrolment, listed: Enrolment, teacher: User) -> None:
    """`kept` has the account that stays. `listed`, one of the two, has the right name and ids."""
    kept.course.lock()
    students = kept.course.enrolments.of_students().select_related("student")
    # A locked enrolment can gain no worksheet.
    current = students.select_for_update(of=["self"]).in_bulk([kept.pk, other.pk])
    if len(current) != 2:
        raise RefusalError(MERGED_ALREADY)
    kept, other, listed = (current[each.pk] for each in (kept, other, listed))
    _merge_details(kept, other, listed)
    _move_clues(other, kept.student)
    merge_worksheets(kept, other)
    other.samples.update(enrolment=kept)
    other.deliveries.exclude(activity__in=kept.deliveries.values("activity")).update(enrolment=kept)
    own = Clue.objects.filter(assessor=kept.student, request__version__worksheet__enrolment=kept)
    own.unsent().delete()  # Nobody assesses their own sheet.
    own.filter(hidden_at=None).update(hidden_at=timezone.now())
    other.delete()
    was = other.student.name_and_username
    # As with a password, a teacher can give away only an account that is wholly theirs.
    if not other.student.enrolments.exists() and Enrolment.objects.managed_by(teacher).contains(
        kept
    ):
        move_identities(other.student, kept.student)
    _retire(other.student, kept.student)
    Activity.objects.of_student(kept.student).queue()
    rename(kept, listed.student, teacher)
    record_act(teacher, Act.Kind.MERGED, kept.student, kept.course, was)


def reassign(enrolment: Enrolment, student: User) -> None:
    before = enrolment.student
    _move_clues(enrolment, student)
    enrolment.student = student
    enrolment.save(update_fields=["student"])
    _retire(before, student)
    Activity.objects.of_student(student).queue()


def rename(enrolment: Enrolment, like: User, teacher: User) -> None:
    """Unless another teacher's course uses that name too."""
    if Enrolment.objects.managed_by(teacher).contains(enrolment):
        student = enrolment.student
        student.first_name, student.last_name = like.first_name, like.last_name
        student.save(update_fields=["first_name", "last_name"])


def _merge_details(kept: Enrolment, other: Enrolment, listed: Enrolment) -> None:
    spare = other if listed == kept else kept
    for name in ("student_number", "email", *Enrolment.ACCOMMODATIONS):
        setattr(kept, name, getattr(listed, name) or getattr(spare, name))
    kept.external_ids = spare.external_ids | listed.external_ids
    kept.note = joined(kept.note, other.note)
    kept.joined_at = min(kept.joined_at, other.joined_at)
    kept.joined_by_code &= other.joined_by_code
    kept.removed_at = kept.removed_at if other.removed_at else None
    kept.distinct_from = [*kept.distinct_from, *other.distinct_from]
    kept.save()


def _move_clues(enrolment: Enrolment, student: User) -> None:
    """A student has one clue for each sheet. A second stays with its reader, without the name."""
    in_course = Clue.objects.filter(request__assignment__course=enrolment.course)
    for clue in in_course.filter(assessor=enrolment.student):
        if twin := in_course.filter(assessor=student, request=clue.request_id).first():
            spare = min(clue, twin, key=lambda each: (bool(each.given_at), len(each.text)))
            in_course.filter(pk=spare.pk).update(assessor=None, held_until=timezone.now())
    in_course.filter(assessor=enrolment.student).update(assessor=student)


def _retire(account: User, successor: User) -> None:
    """It is erased, unless another course has it. The owner's record of it follows the student."""
    if not account.enrolments.exists():
        Act.objects.filter(subject=account).update(subject=successor)
    erase_unused_accounts(User.objects.filter(pk=account.pk))

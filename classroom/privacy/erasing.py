"""Deleting a photo, a student, an assignment or a course, completely."""

from django.db import transaction
from django.db.models import QuerySet
from django.template.defaultfilters import pluralize
from django.utils import timezone

from classroom.accounts.lockout import forget_wrong_passwords
from classroom.accounts.models import Act, User
from classroom.accounts.record import record_act
from classroom.courses.models import Assignment, Course, Enrolment
from classroom.lms.models import Platform
from classroom.marking.models import Mark
from classroom.pdf.models import Printout
from classroom.peers.models import Clue
from classroom.photos.models import Photo, digest_of
from classroom.site.wal import truncate_wal
from classroom.worksheets.models import Version

FOR_GOOD = "This cannot be undone. Export any marks that your board must keep first."


@transaction.atomic
def erase_photo(photo: Photo, teacher: User) -> None:
    """Its picture and its captions go. Its row stays, so that a note can stand in its place."""
    worksheet, pk = photo.worksheet, str(photo.pk)
    worksheet.lock()
    worksheet.refresh_from_db(fields=["captions"])
    photo.erased_at = timezone.now()
    stored = Photo.objects.kept().filter(pk=pk)
    if (content := stored.values_list("content", flat=True).first()) is None:
        return  # A double click.
    left = digest_of(bytes(content))
    stored.update(content=b"", captions={}, erased_at=photo.erased_at, erased_digest=left)
    for listed in worksheet.photos:
        listed["is_erased"] |= listed["id"] == pk
    worksheet.captions.pop(pk, None)
    worksheet.save(update_fields=["photos", "captions"])
    Printout.objects.filter(version__worksheet=worksheet).delete()  # Their run makes them again.
    record_act(
        teacher, Act.Kind.ERASED_PHOTO, worksheet.enrolment.student, worksheet.assignment.course
    )
    transaction.on_commit(truncate_wal)


@transaction.atomic
def erase_student(enrolment: Enrolment) -> None:
    """A clue that they gave is also its reader's, so it stays, without their name."""
    enrolment.lock()  # Or the outbox could add a row for it meanwhile.
    student = User.objects.filter(pk=enrolment.student_id)
    written = Clue.objects.filter(
        assessor__in=student, request__assignment__course=enrolment.course
    )
    written.unsent().delete()
    written.update(assessor=None)
    enrolment.delete()
    erase_unused_accounts(student)


@transaction.atomic
def erase_assignment(assignment: Assignment) -> None:
    assignment.delete()
    transaction.on_commit(truncate_wal)


@transaction.atomic
def erase_course(course: Course) -> None:
    students = list(course.enrolments.values_list("student", flat=True))
    students += course.join_requests.values_list("student", flat=True)
    course.delete()
    erase_unused_accounts(User.objects.filter(pk__in=students))


@transaction.atomic
def erase_platform(platform: Platform, owner: User) -> None:
    """Its links to people and courses go, and its record of marks sent. Accounts and work stay."""
    record_act(owner, Act.Kind.DELETED_LMS, other=platform.name_and_host)
    platform.delete()
    transaction.on_commit(truncate_wal)


def erase_unused_accounts(students: QuerySet[User]) -> None:
    """Only those now in no course: another course's records are not this one's to delete."""
    unused = students.filter(enrolments=None, join_requests=None, is_teacher=False)
    forget_wrong_passwords(unused.values_list("username", flat=True))
    Act.objects.filter(subject__in=unused).update(other="")
    unused.delete()
    transaction.on_commit(truncate_wal)


def work_on(assignment: Assignment) -> str:
    """In words, with that of removed students."""
    worksheets = assignment.worksheets.of_students()
    marks = Mark.objects.filter(version__worksheet__in=worksheets)
    doomed = {
        "draft": worksheets.exclude(revision=0),
        "hand-in": Version.objects.hand_ins().filter(worksheet__in=worksheets),
        "photo": Photo.objects.kept().filter(worksheet__in=worksheets),
        "clue": Clue.objects.of(assignment).given(),
        "released mark": marks.exclude(released_at=None),
        "unreleased mark": marks.filter(released_at=None).exclude(revision=0),
        "draft comment": worksheets.exclude(comment=""),
        "extension": worksheets.exclude(extended_to=None),
        "missing or excused record": worksheets.exclude(recorded_as=""),
    }
    counts = {noun: each.count() for noun, each in doomed.items()}
    return ", ".join(f"{n} {noun}{pluralize(n)}" for noun, n in counts.items() if n)

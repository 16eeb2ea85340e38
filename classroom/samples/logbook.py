"""Logging a piece, correcting it, and excluding it from the means."""

from collections.abc import Mapping
from typing import Any

from django.db import transaction
from django.db.models import Max, Q
from django.utils import timezone

from calculations.lab.specimens import MEASURED, WOOD, work_specimen
from calculations.problem import UNITS, ProblemError
from classroom.accounts.models import User
from classroom.courses.models import Course
from classroom.samples.models import Sample
from classroom.site.refusal import RefusalError
from classroom.site.revisions import digest

MAX_EACH = 30  # For a student. A teacher may be typing in a whole class's.
MAX_IN_COURSE = 1000
ARCHIVED = "This course is archived, so its tests can be read and not changed."
LEFT = "You are no longer in this course."


def require_open(course: Course) -> None:
    if course.archived_at:
        raise RefusalError(ARCHIVED)


@transaction.atomic
def log_sample(
    course: Course, user: User, kind: str, typed: Mapping[str, str], once: str = ""
) -> Sample:
    """Raises ProblemError for text that cannot be worked, and RefusalError past a limit.

    `once` names the form that was sent. The same readings from the same form are one piece.
    """
    require_open(course)
    results = _results(kind, typed)
    course.lock()
    post = once and digest(once, user.pk, kind, sorted(typed.items()))
    if post and (same := course.samples.filter(post=post).first()):
        return same
    enrolment = course.enrolments.listed().filter(student=user).first()
    if not (enrolment or course.teachers.contains(user)):
        raise RefusalError(LEFT)
    if enrolment and enrolment.samples.count() >= MAX_EACH:
        raise RefusalError(f"You can log {MAX_EACH} pieces at most. Delete one to make room.")
    if course.samples.count() >= MAX_IN_COURSE:
        raise RefusalError(f"A course can hold {MAX_IN_COURSE:,} pieces at most.")
    return course.samples.create(
        enrolment=enrolment,
        teacher=None if enrolment else user,
        number=course.samples.aggregate(last=Max("number", default=0))["last"] + 1,
        kind=kind,
        post=post,
        **results,
    )


def correct_sample(sample: Sample, typed: Mapping[str, str]) -> None:
    """One that is excluded stays so, until its teacher has looked again."""
    require_open(sample.course)
    if typed != sample.typed:
        changes = _results(sample.kind, typed)
        Sample.objects.filter(pk=sample.pk).update(corrected_at=timezone.now(), post="", **changes)


def delete_sample(sample: Sample) -> None:
    """A student's stays while it is excluded, or deleting it would undo their teacher's choice."""
    require_open(sample.course)
    same = Sample.objects.filter(pk=sample.pk)
    same.filter(Q(excluded_at=None) | Q(enrolment=None)).delete()
    if same.exists():
        raise RefusalError("Your teacher has set this piece aside, so it cannot be deleted.")


def set_excluded(sample: Sample, *, is_excluded: bool) -> None:
    require_open(sample.course)
    Sample.objects.filter(pk=sample.pk).update(excluded_at=timezone.now() if is_excluded else None)


def _results(kind: str, typed: Mapping[str, str]) -> dict[str, Any]:
    worked = work_specimen(kind, typed)
    if worked.report.faults:
        raise ProblemError(worked.report.faults)
    values = {key: worked.results.get(key) for key in MEASURED}
    chosen = {WOOD.key: worked.wood, UNITS.key: worked.report.units.value}  # As the form has them.
    return {"typed": {**typed, **chosen}, "wood": worked.wood, **values}

"""The owner's record of who did what to which account."""

from typing import Any

from classroom.accounts.models import Act, User
from classroom.site.logs import log_act


def record_act(
    actor: User | None,
    kind: Act.Kind,
    subject: User | None = None,
    course: Any = None,
    other: str = "",
) -> None:
    """With no actor, a command did it. The log gets a line too, which names no student."""
    Act.objects.create(
        actor=actor, kind=kind, subject=subject, other=other, course_name=str(course or "")
    )
    whom = f"teacher {subject.username}" if subject and subject.is_teacher else "a student"
    where = course and f"course {course.pk}"
    what = "another account" if kind in (Act.Kind.GAVE_PLACE, Act.Kind.MERGED) else other
    log_act(actor, kind.label.format(subject=whom, other=what, course=where))


def record_own_act(kind: Act.Kind, subject: User, other: str) -> None:
    """They may be a student, so it has no actor to outlive them, and no line in the log."""
    Act.objects.create(kind=kind, subject=subject, other=other)

"""Carries out a plan: all of it, or none."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib.auth.hashers import make_password
from django.db import IntegrityError, transaction

from classroom.accounts.models import Act, User
from classroom.accounts.record import record_act
from classroom.courses.models import Course, Enrolment
from classroom.rosters.matching import new_ids
from classroom.rosters.people import Listed
from classroom.rosters.plan import Plan
from classroom.site.refusal import RefusalError
from classroom.site.text import fold
from classroom.workflow.enrolments import restore


@contextmanager
def importing(course: Course) -> Iterator[None]:
    """A transaction to plan and import in. Any other import into the course waits for it."""
    try:
        with transaction.atomic():
            course.lock()
            yield
    except IntegrityError as error:
        raise RefusalError(
            "Someone took a username at the same moment, so nothing was imported. Try again."
        ) from error


def carry_out(course: Course, plan: Plan, teacher: User | None = None) -> str:
    """Store a settled plan, inside `importing`, and say what was done."""
    unusable = make_password(None)  # Until a sign-in card gives them one.
    accounts = User.objects.bulk_create(
        User(
            username=username,
            first_name=listed.first_name,
            last_name=listed.last_name,
            password=unusable,
        )
        for listed, username in zip(plan.added, _new_usernames(plan.added), strict=True)
    )
    Enrolment.objects.bulk_create(
        Enrolment(
            course=course,
            student=account,
            student_number=listed.student_number,
            email=listed.email,
            external_ids=listed.external_ids,
        )
        for listed, account in zip(plan.added, accounts, strict=True)
    )
    updated = restored = 0
    for listed, enrolment in plan.matched:
        if changes := new_ids(listed, enrolment):
            updated += Enrolment.objects.filter(pk=enrolment.pk).update(**changes)
        if enrolment.removed_at:
            restore(enrolment)
            restored += 1
    counts = f"{len(accounts):,} added, {len(plan.matched):,} matched"
    counts += f" ({updated:,} with new ids)" if updated else ""
    counts += f", {restored:,} brought back" if restored else ""
    counts += f", {plan.skipped:,} skipped."
    if not (accounts or updated or restored):
        return f"Nothing changed: {counts}"
    record_act(teacher, Act.Kind.IMPORTED, course=course)
    return counts


def _new_usernames(students: list[Listed]) -> Iterator[str]:
    """An initial and a last name, in letters that any keyboard has, numbered if need be."""
    taken = set(User.objects.values_list("username", flat=True))
    tried: Counter[str] = Counter()
    for student in students:
        first, last = (
            re.sub("[^a-z]", "", fold(name)) for name in (student.first_name, student.last_name)
        )
        stem = (first[:1] + last if last else first)[:16] or "student"
        username = stem
        while username in taken:
            tried[stem] += 1
            username = f"{stem}{tried[stem] + 1}"
        taken.add(username)
        yield username

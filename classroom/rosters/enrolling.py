"""Carries out a plan: all of it, or none."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib.auth.hashers import make_password
from django.db import IntegrityError, transaction

from classroom.accounts.models import Act, User
from classroom.accounts.record import record_act
from classroom.accounts.usernames import new_usernames
from classroom.courses.models import Course, Enrolment
from classroom.lms.models import CourseLink
from classroom.rosters.linking import accounts_of, link_rows
from classroom.rosters.matching import new_ids
from classroom.rosters.plan import Plan
from classroom.site.refusal import RefusalError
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
    accounts = _accounts_for(course, plan)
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
    linked = _link(course, plan, accounts, teacher) if plan.platform and teacher else 0
    counts += f", {linked:,} linked" if linked else ""
    counts += f", {plan.skipped:,} skipped."
    if not (accounts or updated or restored or linked):
        return f"Nothing changed: {counts}"
    record_act(teacher, Act.Kind.IMPORTED, course=course)
    return counts


def _accounts_for(course: Course, plan: Plan) -> list[User]:
    """One for each row that is added. An LMS's user may have one from another course."""
    known = (
        accounts_of(plan.platform, (each.subject for each in plan.added)) if plan.platform else {}
    )
    had = [known[each.subject] for each in plan.added if each.subject in known]
    if any(each.is_teacher for each in had) or course.join_requests.filter(student__in=had):
        raise RefusalError("Someone on the list has opened Telford since. Get the list again.")
    new = [each for each in plan.added if each.subject not in known]
    usernames = new_usernames((each.first_name, each.last_name) for each in new)
    unusable = make_password(None)  # Until a sign-in card gives them one.
    made = iter(
        User.objects.bulk_create(
            User(
                username=name,
                first_name=each.first_name,
                last_name=each.last_name,
                password=unusable,
            )
            for each, name in zip(new, usernames, strict=True)
        )
    )
    return [known.get(each.subject) or next(made) for each in plan.added]


def _link(course: Course, plan: Plan, accounts: list[User], teacher: User) -> int:
    link = CourseLink.of(course)
    if not link or link.platform_id != plan.platform:
        raise RefusalError("This course is no longer linked to the LMS that gave this list.")
    added = list(zip(plan.added, accounts, strict=True))
    matched = [(listed, enrolment.student) for listed, enrolment in plan.matched]
    count, left = link_rows(link, added, matched, teacher)
    for each in left:
        plan.withheld[each.row] = (
            f"{each} is not linked to {link.platform}, since another course has an account of "
            "theirs. They will be asked when they open an activity."
        )
    return count

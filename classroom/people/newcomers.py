"""Students who come from an LMS, or by the school's sign-in, into a course."""

from dataclasses import replace

from django.db import transaction

from classroom.accounts.arrivals import Arrival
from classroom.accounts.identities import identity_of, make_account
from classroom.accounts.models import Identity, User
from classroom.courses.models import Course, Enrolment
from classroom.people.joining import ClassSoFar, enrol, linked_elsewhere
from classroom.people.lookalikes import shares_anything
from classroom.people.models import JoinRequest
from classroom.workflow.enrolments import remove
from classroom.worksheets.models import Worksheet


def join_as(course: Course, arrival: Arrival, *, has_lost_account: bool = False) -> User:
    """Whoever may be in the course already waits for a teacher to say who they are."""
    listed = ClassSoFar(course)
    with transaction.atomic():
        course.lock()
        identity = identity_of(arrival) or make_account(arrival)
        student, here = identity.user, (course.enrolments, course.join_requests)
        if any(each.filter(student=student).exists() for each in here):
            return student
        asking = JoinRequest(
            course=course,
            student=student,
            student_number=arrival.student_number,
            email=arrival.email,
            identity=identity,
        )
        places = listed.places_for(asking)
        if has_lost_account or set(places) - linked_elsewhere(asking, places):
            asking.save()
        else:
            enrol(asking, [])  # A namesake is still shown to the teacher as a possible twin.
    return student


def seems_anothers(account: User, arrival: Arrival) -> bool:
    """Cards get mixed up. A name that a student chose may be a nickname, so that takes more."""
    named = User(first_name=arrival.first_name, last_name=arrival.last_name)
    asking = JoinRequest(student=named, student_number=arrival.student_number, email=arrival.email)
    places = list(account.enrolments.of_students())
    if not (arrival.first_name and places) or any(shares_anything(asking, each) for each in places):
        return False
    has_numbers = arrival.student_number and any(each.student_number for each in places)
    return bool(account.must_change_password or has_numbers)


@transaction.atomic
def join_as_test_student(course: Course, arrival: Arrival) -> User:
    """Canvas's Student View is a preview, so it stays out of the queue and the marks."""
    course.lock()
    if not arrival.first_name:
        arrival = replace(arrival, first_name="Test", last_name="Student")
    student = (identity_of(arrival) or make_account(arrival)).user
    course.enrolments.get_or_create(student=student, defaults={"is_preview": True})
    return student


@transaction.atomic
def free_from_class_list(identity: Identity, course: Course) -> bool:
    """Moodle lists a non-editing teacher as a student. An account made only by that is given up."""
    course.lock()
    user, places = identity.user, list(Enrolment.objects.filter(student=identity.user))
    begun = Worksheet.objects.filter(enrolment__in=places).exclude(revision=0, versions=None)
    is_used = user.last_login or user.has_own_password or begun.exists()
    if is_used or [each.course_id for each in places] != [course.pk]:
        return False
    identity.delete()
    remove(places[0])
    return True

"""From a student's launch to their worksheet."""

from django.contrib import messages
from django.http import HttpResponse

from classroom.accounts.models import User
from classroom.courses.models import Assignment
from classroom.lms.models import CourseLink
from classroom.lti import launches
from classroom.lti.courses import assignment_for, note_services, place
from classroom.people.newcomers import join_as, join_as_test_student
from classroom.site.refusal import RefusalError
from classroom.views.lms.visit import Visit


def as_student(visit: Visit, user: User | None, link: CourseLink | None) -> HttpResponse:
    message = visit.message
    if not (link and (assignment := assignment_for(link, message))):
        launches.end(visit.launch)  # Once it is ready, it would let in whoever reloads.
        teaches = user and user.is_teacher
        return visit.page("not_ready", is_teacher=teaches or message.is_test_student)
    note_services(link, message)
    place(link, message, assignment)
    course = link.course
    if user and user.is_teacher:
        if not course.teachers.contains(user):
            raise RefusalError(
                f"Your Telford account is a teacher’s, so it cannot be a student in {course}. "
                "If you teach that course, open this again in your teacher’s role."
            )
        return _preview(visit, user, assignment)
    if not (user and course.enrolments.filter(student=user).exists()):
        if course.archived_at:
            raise RefusalError(f"{course} is over, and takes no new students. Tell your teacher.")
        if message.is_test_student:
            user = join_as_test_student(course, message.arrival)
        elif user:
            join_as(course, message.arrival)
        else:
            return _first_visit(visit, link)
    return _to_work(visit, user, assignment)


def _first_visit(visit: Visit, link: CourseLink) -> HttpResponse:
    """In a class that began without the LMS, they are asked before any account is made."""
    arrival, course = visit.message.arrival, link.course
    may_have_account = link.unlinked_students().exists()
    if arrival.first_name and not (may_have_account or visit.posted("link")):
        join_as(course, arrival)
        return visit.again()
    known, names = visit.account_forms(is_teacher=False)
    if known.is_valid() and known.link(arrival):
        return visit.again()
    if names.is_valid():
        join_as(course, names.named(), has_lost_account=bool(visit.posted("lost")))
        return visit.again()
    asks = may_have_account or known.is_bound
    return visit.page("student", course=course, known=known, names=names, asks=asks)


def _to_work(visit: Visit, student: User, assignment: Assignment) -> HttpResponse:
    course = assignment.course
    enrolment = course.enrolments.filter(student=student).first()
    if enrolment is None:
        return visit.finish(student, "home")  # It says that they are waiting.
    if enrolment.removed_at:
        raise RefusalError(f"You were removed from {course} in Telford. Ask your teacher.")
    if enrolment.is_preview:
        return _preview(visit, student, assignment)
    if assignment.takes_work:
        return visit.finish(student, assignment)
    response = visit.finish(student, "home")
    if not assignment.is_visible:
        messages.info(visit.request, "Your teacher has not opened that assignment.")
    return response


def _preview(visit: Visit, user: User, assignment: Assignment) -> HttpResponse:
    enrolment, _ = assignment.course.enrolments.get_or_create(student=user, is_preview=True)
    return visit.finish(user, assignment.worksheets.get_or_create(enrolment=enrolment)[0])

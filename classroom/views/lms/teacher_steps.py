"""From a teacher's launch to their class page, or from a request for a deep link to its reply.

Each step is asked only once: their account, the course, and the assignment.
"""

from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.utils import timezone

from classroom.accounts.models import SiteSettings, User
from classroom.courses.models import Assignment
from classroom.forms.placing import ChooseAssignmentForm, LinkCourseForm
from classroom.lms.models import CourseLink
from classroom.lti import courses, launches
from classroom.lti.deep_links import reply_with
from classroom.people.teachers import accept_instructor, admit_instructor
from classroom.site.origins import origin_of
from classroom.site.refusal import RefusalError
from classroom.views.lms.visit import Visit

_IS_OVER = (
    "{course} is archived. If {lms} is using its course again for a new class, unlink it on the "
    "course’s page, and then come back from {lms}."
)


def as_teacher(visit: Visit, teacher: User | None, link: CourseLink | None) -> HttpResponse:
    message = visit.message
    if teacher is None:
        return _ask_for_account(visit)
    if link is None:
        return _ask_for_course(visit, teacher)
    admit_instructor(link, teacher)
    courses.note_services(link, message)
    course, assignment = link.course, launches.chosen_in(visit.launch, link.course)
    if not (assignment or message.is_deep_link):
        assignment = courses.assignment_for(link, message)
    if assignment is None and not course.archived_at:
        return _ask_for_assignment(visit, teacher, link)
    warning = _IS_OVER.format(course=course, lms=visit.platform)
    if message.is_deep_link:
        if assignment is None:
            raise RefusalError(warning)
        return _reply(visit, assignment)
    if assignment:
        courses.place(link, message, assignment)
    response = visit.finish(teacher, assignment or course)
    if course.archived_at:
        messages.warning(visit.request, warning)
    return response


def _ask_for_account(visit: Visit) -> HttpResponse:
    known, names = visit.account_forms(is_teacher=True)
    # With no cookie, someone else may have begun this launch, to have a password typed into it.
    may_link = visit.launch.has_cookie
    if may_link and known.is_valid() and known.link(visit.message.arrival):
        return visit.again()
    if names.is_valid():
        accept_instructor(names.named())
        return visit.again()
    may_be_new = SiteSettings.current().teachers_may_invite
    return visit.page(
        "teacher", known=known if may_link else None, names=names, may_be_new=may_be_new
    )


def _ask_for_course(visit: Visit, teacher: User) -> HttpResponse:
    message = visit.message
    offered = courses.linkable_courses(teacher, message)
    form = LinkCourseForm(visit.posted("course"), offered, message.context_title)
    if form.is_valid():
        courses.link_course(visit.platform, message, form.chosen(), teacher)
        return visit.again()
    return visit.page("course", form=form)


def _ask_for_assignment(visit: Visit, teacher: User, link: CourseLink) -> HttpResponse:
    course, marked = link.course, courses.with_marks(link, visit.message)
    original = courses.original_for(visit.platform, visit.message)
    if original and original.course == course:
        original = None
    with timezone.override(course.zone):
        form = ChooseAssignmentForm(visit.posted("assignment"), course, teacher, original)
        if not form.is_valid():
            return visit.page(
                "assignment", form=form, course=course, original=original, marked=marked
            )
    with transaction.atomic():
        course.lock()  # A double click must not make two.
        visit.launch.refresh_from_db()
        if visit.launch.claims and not visit.launch.assignment_id:
            launches.choose(visit.launch, form.save())
    return visit.again()


def _reply(visit: Visit, assignment: Assignment) -> HttpResponse:
    message = visit.message
    jwt = reply_with(visit.platform, message, assignment)
    return visit.page("deep_link", origin_of(message.return_url), assignment=assignment, jwt=jwt)

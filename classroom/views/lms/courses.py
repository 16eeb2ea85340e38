"""What a teacher does with a course that is linked to an LMS."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from classroom.lms.models import CourseLink
from classroom.lti.courses import unlink_course
from classroom.lti.members import students_of
from classroom.rosters.linking import begin_with
from classroom.rosters.preview import Preview
from classroom.site.refusal import RefusalError
from classroom.views.access import taught_assignment, taught_course
from classroom.views.base import SignedInRequest
from classroom.views.lms.base import needs_https
from classroom.views.rosters import show_preview
from classroom.workflow.deliveries import send_again


@needs_https
@require_POST
def get_class_list(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    try:
        if not ((link := CourseLink.of(course)) and link.members_url):
            raise RefusalError("This course is not linked to an LMS that shares its class list.")
        state = begin_with(link, students_of(link))
    except RefusalError as refusal:
        messages.error(request, f"No class list was read. {refusal}")
        return redirect("import-roster", pk)
    return show_preview(request, Preview(course, state))


@needs_https
@require_POST
def unlink(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    if link := course.lms_links.current().first():
        unlink_course(link, request.user)
        messages.success(request, f"This course is no longer linked to {link.platform}.")
    return redirect(course)


@needs_https
@require_POST
def send_marks(request: SignedInRequest, pk: int) -> HttpResponse:
    assignment, posted = taught_assignment(request, pk), request.POST
    chosen = posted.get("activity", "")
    for activity in (each for each in assignment.activities.all() if str(each.pk) == chosen):
        if "forget" in posted:
            activity.delete()
            messages.success(request, "No marks go to that activity, unless it is opened again.")
        else:
            send_again(activity, everything="everything" in posted, make_column="column" in posted)
    return redirect(assignment)

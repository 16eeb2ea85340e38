"""A verified launch goes on here, as a teacher's or a student's, by its role in that course."""

from django.contrib import auth
from django.http import HttpRequest, HttpResponse
from django.views.decorators.debug import sensitive_post_parameters

from classroom.accounts.identities import identity_of
from classroom.accounts.models import User
from classroom.lti import launches
from classroom.lti.courses import link_for
from classroom.lti.messages import LaunchError
from classroom.people.newcomers import free_from_class_list
from classroom.site.refusal import RefusalError
from classroom.views.lms.base import is_framed, opened_by_lms
from classroom.views.lms.student_steps import as_student
from classroom.views.lms.teacher_steps import as_teacher
from classroom.views.lms.visit import Visit


@opened_by_lms
@sensitive_post_parameters("password")
def go_on(request: HttpRequest, token: str) -> HttpResponse:
    visit = Visit(request, *launches.under_way(token, request.COOKIES))
    try:
        return _by_role(visit)
    except RefusalError:
        launches.end(visit.launch)  # Once the cause is mended, it would let in whoever reloads.
        raise


def _by_role(visit: Visit) -> HttpResponse:
    request, message, lms = visit.request, visit.message, visit.platform
    identity, link = identity_of(message.arrival), link_for(lms, message)
    user = identity.user if identity else None
    if not message.is_deep_link:
        if is_framed(request):
            raise LaunchError(f"It is inside a frame. Set {lms} to open Telford in a new window.")
        if request.user.is_authenticated and request.user != user:
            auth.logout(request)  # Whoever used this computer last.
    if user and not user.is_active:
        raise RefusalError(
            f"Your account is disabled. Ask {User.objects.owner()}, who owns this site."
        )
    if message.is_instructor and not message.is_test_student:
        if user is None or user.is_teacher:
            return as_teacher(visit, user, link)
        only_teaches = not message.is_learner
        if only_teaches and identity and link and free_from_class_list(identity, link.course):
            return visit.again()
        if only_teaches or message.is_deep_link:
            raise RefusalError(
                f"Your Telford account, {user.username}, is a student’s, so it cannot teach this "
                "course. If you are a teacher, ask the site’s owner to unlink it."
            )
    if message.is_deep_link:
        raise RefusalError("Only a teacher of this course can add an assignment to it.")
    if not (message.is_learner or message.is_test_student):
        raise RefusalError(
            f"{lms} does not have you as a student or a teacher of this course, so there is "
            "nothing here for you to open."
        )
    return as_student(visit, user, link)

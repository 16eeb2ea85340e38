"""Joining a course by its code, and the teacher’s answer to someone who must wait."""

from datetime import timedelta

from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.db import IntegrityError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from classroom.accounts.lockout import as_username, is_password_of
from classroom.accounts.models import User
from classroom.courses.models import Course, Enrolment
from classroom.forms.accounts import NewAccountForm
from classroom.forms.courses import JoinForm, JoinRequestForm
from classroom.people import joining
from classroom.people.models import JoinRequest
from classroom.site.ratelimit import JOINS, WRONG_CODES
from classroom.site.refusal import RefusalError
from classroom.views.access import taught_course
from classroom.views.accounts import sign_in
from classroom.views.base import SignedInRequest, post_data
from classroom.views.errors import too_often

_A_MOMENT = timedelta(minutes=2)
_TOO_MANY = (
    "Too many accounts have been made for this course in the last hour, from this browser or this "
    "network. If one is yours, sign in with it. If not, ask your teacher for a sign-in card."
)


@login_not_required
def join(request: HttpRequest) -> HttpResponse:
    if request.method == "POST" and WRONG_CODES.is_reached(request):
        return too_often(request, WRONG_CODES)
    user = request.user if isinstance(request.user, User) else None
    form = JoinForm(post_data(request), user, request.GET.get("code", ""))
    account, status = NewAccountForm(post_data(request)), 200
    # Only someone who has a course's code may learn which usernames are taken.
    if form.is_valid() and (user or account.is_valid()):
        course = form.cleaned_data["code"]
        limit = JOINS._replace(name=f"{JOINS.name} {course.pk}")
        if user:
            _enrol(request, form, user)
            return redirect("home")
        if limit.is_reached(request):
            form.add_error(None, _TOO_MANY)
            status = 429
        else:
            student = account.unsaved()
            try:
                _enrol(request, form, student)
            except IntegrityError:
                account.refuse_username()
            else:
                limit.hit(request)
                return sign_in(request, student, "home")
    if not (user or form.errors) and (made := _just_made(request, account)):
        _enrol(request, form, made)
        return sign_in(request, made, "home")
    if form.has_error("code", "unknown"):
        WRONG_CODES.hit(request)
    if form.errors:
        account = NewAccountForm(initial=request.POST.dict())
    return render(request, "courses/join.html", {"form": form, "account": account}, status=status)


def _just_made(request: HttpRequest, account: NewAccountForm) -> User | None:
    """A double click sends the form twice. Told to try another username, they would be twins."""
    if not account.has_error("username", "unique"):
        return None
    username = as_username(request.POST["username"])
    recent = User.objects.filter(username=username, joined_at__gt=timezone.now() - _A_MOMENT)
    made = recent.filter(is_teacher=False).first()
    password = request.POST.get("password", "")
    return made if made and is_password_of(request, username, password) else None


def _enrol(request: HttpRequest, form: JoinForm, student: User) -> None:
    course: Course = form.cleaned_data["code"]
    outcome = joining.join_course(course, student, form.cleaned_data["student_number"])
    if outcome is not joining.Outcome.WAITING:
        messages.success(request, f"You have joined {course}.")
    if outcome is joining.Outcome.HAS_NAMESAKE:
        messages.warning(
            request,
            "Someone with your name is in this course already. If that is you, ask your teacher to "
            "merge your two accounts, so that all your work and your mark stay together.",
        )


@require_POST
def stop_waiting(request: SignedInRequest) -> HttpResponse:
    """For a student who finds that they have a card, or an account, after all."""
    form = JoinRequestForm(request.POST, request.user.join_requests.all())
    if not form.is_valid():
        return redirect("home")
    asking = form.cleaned_data["asking"]
    # Their identity is deleted with their account, unless another course has that.
    identity = None if request.user.enrolments.exists() else asking.identity
    advice = "Sign in with your card, or with the account that you made before."
    if identity:
        advice = f"Come in from {identity.source} again. Then give your card, or your password."
    try:
        joining.withdraw(asking)
    except RefusalError:
        return redirect("home")
    auth.logout(request)
    messages.info(request, advice)
    # Signing in with a password would link nothing to their LMS.
    return redirect("signed-out" if identity and identity.platform else "login")


@require_POST
def answer_request(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    form = JoinRequestForm(request.POST, course.join_requests.all(), course.class_list())
    try:
        if not form.is_valid():
            raise RefusalError("That request has been answered already, or that place has gone.")
        asking, place = form.cleaned_data["asking"], form.cleaned_data["place"]
        username = asking.student.username
        if "link" in request.POST:
            _link(request, asking, form.cleaned_data["link"] or form.cleaned_data["other"])
        elif place:
            joining.give_place(asking, place, request.user)
            messages.success(request, f"{place} now signs in as {username}.")
        elif "admit" in request.POST:
            joining.admit(asking, request.user)
            messages.success(request, f"{asking} ({username}) has joined, as a new student.")
        elif "refuse" in request.POST:
            joining.withdraw(asking, request.user)
            messages.success(request, f"The request from {username} is turned down.")
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
    return redirect(course)


def _link(request: SignedInRequest, asking: JoinRequest, place: Enrolment | None) -> None:
    if place is None:
        raise RefusalError("Nothing was changed. Choose which student they are first.")
    joining.link_to_place(asking, place, request.user)
    messages.success(request, f"{place} is linked, and gets their own work at their next sign-in.")

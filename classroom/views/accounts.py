"""Signing in, passwords, and a teacher’s first account."""

from contextlib import suppress
from typing import Any

from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.models import update_last_login
from django.contrib.auth.views import LoginView
from django.db import IntegrityError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from classroom.accounts.invitations import open_invitations
from classroom.accounts.lockout import (
    is_spared,
    one_try_at_a_time,
    remember_browser,
)
from classroom.accounts.models import Invitation, User
from classroom.accounts.passwords import cancel_cards, choose_password
from classroom.accounts.sessions import IS_FROM_OUTSIDE
from classroom.forms.accounts import FirstPasswordForm, NewAccountForm, NewPasswordForm, SignInForm
from classroom.people.teachers import accept
from classroom.privacy.own_data import own_photos
from classroom.site.ratelimit import WRONG_PASSWORDS
from classroom.site.refusal import RefusalError
from classroom.views.base import SignedInRequest, form_page, post_data
from classroom.views.errors import too_often

_BACKEND = "django.contrib.auth.backends.ModelBackend"


def sign_in(request: HttpRequest, user: User, destination: Any) -> HttpResponse:
    auth.login(request, user, backend=_BACKEND)
    request.session.pop(IS_FROM_OUTSIDE, None)
    return remember_browser(request, user, redirect(destination))


def sign_in_from_outside(request: HttpRequest, user: User, destination: Any) -> HttpResponse:
    """For someone whom an LMS or the school vouches for, and who has given no password."""
    if request.user == user:
        # The hours start again. The CSRF token stays, for the forms in their other tabs.
        request.session.cycle_key()
        update_last_login(User, user)
    else:
        # A card that was never needed would go on opening the account, to whoever found it.
        if cancel_cards(User.objects.filter(pk=user.pk, last_login=None)):
            user.refresh_from_db()
        auth.logout(request)
        auth.login(request, user, backend=_BACKEND)
        request.session[IS_FROM_OUTSIDE] = True
    return redirect(destination)


def stay_signed_in(request: SignedInRequest) -> None:
    """In this browser, after something that they did has ended their own sign-ins."""
    request.user.refresh_from_db(fields=["sign_outs"])
    request.session[auth.HASH_SESSION_KEY] = request.user.get_session_auth_hash()


class SignInView(LoginView):
    template_name = "accounts/login.html"
    authentication_form = SignInForm

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        username = request.POST.get("username", "")
        if WRONG_PASSWORDS.is_reached(request) and not is_spared(request, username):
            return too_often(request, WRONG_PASSWORDS)
        with one_try_at_a_time(request, username):
            return super().post(request, *args, **kwargs)

    def form_valid(self, form: Any) -> HttpResponse:
        if self.request.user.is_authenticated:
            self.request.session.cycle_key()  # Signing in again starts the hours again.
        return sign_in(self.request, form.get_user(), self.get_success_url())

    def form_invalid(self, form: Any) -> HttpResponse:
        WRONG_PASSWORDS.hit(self.request)
        return super().form_invalid(form)


@login_not_required
def accept_invitation(request: HttpRequest, token: str) -> HttpResponse:
    if invitation := open_invitations(token).first():
        with suppress(RefusalError):
            if isinstance(request.user, User) and User.objects.owner():
                return _accept_as(request, request.user, invitation)
            return _accept_as_newcomer(request, invitation)
    return render(request, "accounts/invitation_spent.html", status=404)


def _accept_as(request: HttpRequest, user: User, invitation: Invitation) -> HttpResponse:
    course = invitation.course
    if not user.is_teacher:
        return render(request, "accounts/not_for_students.html", status=403)
    if course is None or course.teachers.contains(user):
        where = "this course" if course else "here"
        messages.info(request, f"You teach {where} already. The link still works for another.")
        return redirect(course or "home")
    if request.method != "POST":
        return render(request, "accounts/co_teach.html", {"course": course})
    accept(invitation, user)
    messages.success(request, f"You now teach {course}.")
    return redirect(course)


def _accept_as_newcomer(request: HttpRequest, invitation: Invitation) -> HttpResponse:
    course, form = invitation.course, NewAccountForm(post_data(request))
    if form.is_valid():
        teacher = form.unsaved()
        try:
            accept(invitation, teacher)
        except IntegrityError:
            form.refuse_username()
        else:
            if course:
                messages.success(request, f"You now teach {course}.")
            return sign_in(request, teacher, course or "new-course")
    if course:
        return render(request, "accounts/co_teach.html", {"course": course, "form": form})
    lead = "Make your teacher’s account. Next you will make a course for your students to join."
    return form_page(request, form, "Welcome to Telford", "Make my account", lead)


@login_not_required
def signed_out(request: HttpRequest) -> HttpResponse:
    if request.user.is_authenticated:
        return redirect("home")
    return render(request, "accounts/signed_out.html")


def change_password(request: SignedInRequest) -> HttpResponse:
    user = request.user
    if not user.has_usable_password():
        return redirect("account")  # It says who can give them one.
    is_first = user.must_change_password and not user.is_from_outside
    form = (FirstPasswordForm if is_first else NewPasswordForm)(request, post_data(request))
    if form.is_valid():
        if not choose_password(user, form.cleaned_data["new_password1"]):
            auth.logout(request)
            messages.warning(request, "Your password was changed elsewhere a moment ago.")
            return redirect("login")
        auth.update_session_auth_hash(request, user)
        chosen = f"From now on, sign in as {user.username} with this password."
        messages.success(request, chosen if is_first else "Your password is changed.")
        return remember_browser(request, user, redirect("home"))
    if not is_first:
        linked = " and ".join(map(str, user.identities.all()))
        lead = (
            linked and f"{linked} will still open your account. Your account’s page can unlink it."
        )
        return form_page(request, form, "Change your password", "Change it", lead, back="home")
    lead = "The one that you were given was only to let you in. Choose one that nobody else knows."
    return form_page(request, form, "Choose your password", "Save my password", lead)


def account(request: SignedInRequest) -> HttpResponse:
    user = request.user
    context = {"has_photos": own_photos(user).exists(), "identities": user.identities.all()}
    return render(request, "accounts/account.html", context)

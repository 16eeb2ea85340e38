"""Signing in, passwords, and a teacher’s first account."""

from typing import Any

from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LoginView
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from classroom.accounts.invitations import open_invitations
from classroom.accounts.models import User
from classroom.forms.accounts import FirstPasswordForm, NewAccountForm, NewPasswordForm, SignInForm
from classroom.site.logs import log_act
from classroom.site.ratelimit import WRONG_PASSWORDS
from classroom.views.base import SignedInRequest, form_page, post_data
from classroom.views.errors import too_often


def sign_in(request: HttpRequest, user: User) -> None:
    auth.login(request, user, backend="django.contrib.auth.backends.ModelBackend")


class SignInView(LoginView):
    template_name = "accounts/login.html"
    authentication_form = SignInForm

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if WRONG_PASSWORDS.is_reached(request):
            return too_often(request, WRONG_PASSWORDS)
        return super().post(request, *args, **kwargs)

    def form_invalid(self, form: Any) -> HttpResponse:
        WRONG_PASSWORDS.hit(self.request)
        return super().form_invalid(form)


@login_not_required
@transaction.atomic
def accept_invitation(request: HttpRequest, token: str) -> HttpResponse:
    invitation = open_invitations(token).select_for_update().first()
    if invitation is None:
        return render(request, "accounts/invitation_spent.html", status=404)
    course, user = invitation.course, request.user
    form = NewAccountForm(post_data(request))
    if course is None:
        if form.is_valid():
            invitation.delete()
            owner = form.create(is_teacher=True, is_owner=True)
            sign_in(request, owner)
            log_act(owner, "made the owner’s account")
            return redirect("new-course")
        lead = "Make your teacher’s account. Next you will make a course for your students to join."
        return form_page(request, form, "Welcome to Telford", "Make my account", lead)

    if not isinstance(user, User):
        if not form.is_valid():
            return render(request, "accounts/co_teach.html", {"course": course, "form": form})
        user = form.create(is_teacher=True)
        sign_in(request, user)
    elif not user.is_teacher:
        return render(request, "accounts/not_for_students.html", status=403)
    elif course.teachers.contains(user):
        messages.info(request, "You teach this course already. The link still works for another.")
        return redirect(course)
    elif request.method != "POST":
        return render(request, "accounts/co_teach.html", {"course": course})
    invitation.delete()
    course.teachers.add(user)
    log_act(user, f"accepted an invitation to course {course.pk}")
    messages.success(request, f"You now teach {course}.")
    return redirect(course)


@login_not_required
def signed_out(request: HttpRequest) -> HttpResponse:
    if request.user.is_authenticated:
        return redirect("home")
    return render(request, "accounts/signed_out.html")


def change_password(request: SignedInRequest) -> HttpResponse:
    user, is_first = request.user, request.user.must_change_password
    form = (FirstPasswordForm if is_first else NewPasswordForm)(user, post_data(request))
    if form.is_valid():
        auth.update_session_auth_hash(request, form.save())
        chosen = f"From now on, sign in as {user.username} with this password."
        messages.success(request, chosen if is_first else "Your password is changed.")
        return redirect("home")
    if not is_first:
        return form_page(request, form, "Change your password", "Change it", back="home")
    lead = "The one that you were given was only to let you in. Choose one that nobody else knows."
    return form_page(request, form, "Choose your password", "Save my password", lead)


def account(request: SignedInRequest) -> HttpResponse:
    return render(request, "accounts/account.html")

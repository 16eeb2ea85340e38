from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from classroom.accounts.forms import NewAccountForm, NewPasswordForm
from classroom.accounts.invitations import open_invitations
from classroom.accounts.models import User
from classroom.accounts.request import SignedInRequest
from classroom.site.forms import form_page, submitted


def sign_in(request: HttpRequest, user: User) -> None:
    auth.login(request, user, backend="django.contrib.auth.backends.ModelBackend")


@login_not_required
def accept_invitation(request: HttpRequest, token: str) -> HttpResponse:
    form = NewAccountForm(submitted(request))
    with transaction.atomic():
        invitation = open_invitations(token).select_for_update().first()
        if invitation is None:
            return render(request, "accounts/invitation_spent.html", status=404)
        if form.is_valid():
            invitation.delete()
            sign_in(request, form.create(is_teacher=True))
            return redirect("new-course")
    lead = "Make your teacher’s account. Next you will make a course for your students to join."
    return form_page(request, form, "Welcome to Telford", "Make my account", lead=lead)


@login_not_required
def signed_out(request: HttpRequest) -> HttpResponse:
    if request.user.is_authenticated:
        return redirect("home")
    return render(request, "accounts/signed_out.html")


def change_password(request: SignedInRequest) -> HttpResponse:
    form = NewPasswordForm(request.user, submitted(request))
    if form.is_valid():
        auth.update_session_auth_hash(request, form.save())
        messages.success(request, "Your password is changed.")
        return redirect("home")
    return form_page(request, form, "Change your password", "Change it", back=reverse("home"))

"""What is asked of someone whom an LMS, or the school's sign-in, brings for the first time."""

from dataclasses import replace
from typing import Any

from django import forms
from django.contrib.auth.forms import UsernameField
from django.db import transaction
from django.http import HttpRequest

from classroom.accounts.arrivals import Arrival
from classroom.accounts.identities import link_by_password
from classroom.accounts.lockout import as_username, is_password_of, is_spared
from classroom.accounts.models import User
from classroom.forms.accounts import MAX_PASSWORD_LENGTH
from classroom.forms.fields import LineField
from classroom.lms.models import Activity
from classroom.people.newcomers import seems_anothers
from classroom.site.ratelimit import WRONG_PASSWORDS
from classroom.site.refusal import RefusalError

_ANOTHERS = (
    "That is the account of {}, and you came here as {}. If it really is yours, ask your teacher "
    "to find it, below."
)
_WAIT = "There have been too many wrong passwords. Wait five minutes, then try again."


class LinkAccountForm(forms.Form):
    """Proof of an account. Whoever is signed in on this computer proves nothing."""

    username = UsernameField(label="Telford username", max_length=150)
    password = forms.CharField(
        label="Telford password",
        strip=False,
        max_length=MAX_PASSWORD_LENGTH,
        widget=forms.PasswordInput({"autocomplete": "off"}),
    )

    def __init__(self, data: Any, request: HttpRequest, *, is_teacher: bool | None = None) -> None:
        """`is_teacher` is the kind of account that they may link, if their role is known."""
        super().__init__(data)
        self.request, self.is_teacher = request, is_teacher
        self.fields["username"].widget.attrs["autocomplete"] = "off"

    def clean(self) -> None:
        if self.errors:
            return
        request, username = self.request, as_username(self.cleaned_data["username"])
        if WRONG_PASSWORDS.is_reached(request) and not is_spared(request, username):
            raise forms.ValidationError(_WAIT)
        if not is_password_of(request, username, self.cleaned_data["password"]):
            WRONG_PASSWORDS.hit(request)
            # The usual page for a lockout would leave this launch, and cannot be framed.
            if vars(request).pop("axes_locked_out", False):
                raise forms.ValidationError(_WAIT)
            raise forms.ValidationError("That username and password do not match.")
        self.user = User.objects.get(username=username)
        if self.is_teacher not in (None, self.user.is_teacher):
            kinds = (
                ("a teacher’s", "a student")
                if self.user.is_teacher
                else ("a student’s", "a teacher")
            )
            raise forms.ValidationError(
                "That account is {}, and you came here as {}.".format(*kinds)
            )

    def link(self, arrival: Arrival) -> bool:
        if seems_anothers(self.user, arrival):
            self.add_error(None, _ANOTHERS.format(self.user, arrival))
            return False
        try:
            with transaction.atomic():
                link_by_password(arrival, self.user)
                Activity.objects.of_student(self.user).queue()  # They may have marks already.
        except RefusalError as refusal:
            self.add_error(None, str(refusal))
            return False
        return True


class NameForm(forms.Form):
    """It has fields only if the name was withheld."""

    def __init__(self, data: Any, arrival: Arrival) -> None:
        super().__init__(data)
        self.arrival = arrival
        if not arrival.first_name:
            self.fields["first_name"] = LineField(max_length=80)
            self.fields["last_name"] = LineField(max_length=80, required=False)

    def named(self) -> Arrival:
        return replace(self.arrival, **self.cleaned_data)

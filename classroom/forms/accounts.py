from typing import Any

from django import forms
from django.contrib.auth import password_validation
from django.contrib.auth.forms import (
    AuthenticationForm,
    PasswordChangeForm,
    SetPasswordForm,
    UsernameField,
)
from django.http import HttpRequest

from classroom.accounts.lockout import is_password_of
from classroom.accounts.models import User
from classroom.forms.fields import LineField

PASSWORD_RULE = "At least 8 characters, and not an easy guess."
MAX_PASSWORD_LENGTH = 200


def is_own_password(request: HttpRequest, password: str) -> bool:
    return is_password_of(request, request.user.get_username(), password)


class SignInForm(AuthenticationForm):
    error_messages = {
        "invalid_login": "That username and password do not match. Check both and try again."
    }

    def get_invalid_login_error(self) -> forms.ValidationError:
        username = User.normalize_username(self.cleaned_data["username"])
        disabled = User.objects.filter(username=username, is_active=False).first()
        if disabled and disabled.check_password(self.cleaned_data["password"]):
            return forms.ValidationError(
                f"This account is disabled. Ask {User.objects.owner()}, who owns this site."
            )
        return super().get_invalid_login_error()


class _NewPassword(forms.Form):
    def __init__(self, request: HttpRequest, data: Any) -> None:
        super().__init__(request.user, data)  # type: ignore[arg-type]
        self.request = request
        self.fields["new_password1"] = forms.CharField(
            label="New password",
            strip=False,
            max_length=MAX_PASSWORD_LENGTH,
            help_text=PASSWORD_RULE,
            widget=self.fields["new_password1"].widget,
        )
        self.fields["new_password2"].help_text = ""


class NewPasswordForm(_NewPassword, PasswordChangeForm):
    def clean_old_password(self) -> str:
        password: str = self.cleaned_data["old_password"]
        if not is_own_password(self.request, password):
            raise forms.ValidationError("That is not your password.")
        return password


class FirstPasswordForm(_NewPassword, SetPasswordForm):  # type: ignore[type-arg]
    """Replaces a one-time password, which was typed a moment ago and is not asked for again."""

    def clean_new_password1(self) -> str:
        password: str = self.cleaned_data["new_password1"]
        if self.user.check_password(password):
            raise forms.ValidationError("Someone else has seen that one. Choose your own.")
        return password


class NewAccountForm(forms.ModelForm):  # type: ignore[type-arg]
    password = forms.CharField(
        strip=False,
        max_length=MAX_PASSWORD_LENGTH,
        help_text=PASSWORD_RULE,
        widget=forms.PasswordInput({"autocomplete": "new-password"}, render_value=True),
    )

    class Meta:
        model = User
        fields = ("first_name", "last_name", "username")
        field_classes = {"first_name": LineField, "last_name": LineField, "username": UsernameField}
        help_texts = {"username": "You will sign in with this. No email address is needed."}

    def clean_username(self) -> str:
        return str(User.normalize_username(self.cleaned_data["username"]))

    def clean_password(self) -> str:
        password: str = self.cleaned_data["password"]
        names = {name: self.cleaned_data.get(name, "") for name in self.Meta.fields}
        password_validation.validate_password(password, User(**names))
        return password

    def unsaved(self) -> User:
        """Call it before any transaction, which hashing would hold up."""
        user: User = self.instance
        user.set_password(self.cleaned_data["password"])
        return user

    def refuse_username(self) -> None:
        taken = "Someone has just taken that username. Try another."
        self.add_error("username", forms.ValidationError(taken, code="unique"))


class PasswordForm(forms.Form):
    password = forms.CharField(
        label="Your password",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )

    def __init__(self, data: Any, request: HttpRequest) -> None:
        super().__init__(data)
        self.request = request

    def clean_password(self) -> None:
        if not is_own_password(self.request, self.cleaned_data["password"]):
            raise forms.ValidationError("That is not your password.")

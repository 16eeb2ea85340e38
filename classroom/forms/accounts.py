from typing import Any

from django import forms
from django.contrib.auth import authenticate, password_validation
from django.contrib.auth.forms import (
    AuthenticationForm,
    PasswordChangeForm,
    SetPasswordForm,
    UsernameField,
)
from django.http import HttpRequest

from classroom.accounts.models import User
from classroom.forms.fields import LineField

PASSWORD_RULE = "At least 8 characters, and not an easy guess."


class SignInForm(AuthenticationForm):
    error_messages = {
        "invalid_login": "That username and password do not match. Check both and try again."
    }


class _ShortHelp(forms.Form):
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["new_password1"].help_text = PASSWORD_RULE
        self.fields["new_password2"].help_text = ""


class NewPasswordForm(_ShortHelp, PasswordChangeForm):
    pass


class FirstPasswordForm(_ShortHelp, SetPasswordForm):  # type: ignore[type-arg]
    """Replaces a one-time password, which was typed a moment ago and is not asked for again."""

    def clean_new_password1(self) -> str:
        password: str = self.cleaned_data["new_password1"]
        if self.user.check_password(password):
            raise forms.ValidationError("Someone else has seen that one. Choose your own.")
        return password

    def save(self, commit: bool = True) -> Any:
        self.user.must_change_password = False
        return super().save(commit)


class NewAccountForm(forms.ModelForm):  # type: ignore[type-arg]
    password = forms.CharField(
        strip=False,
        max_length=200,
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

    def create(self, *, is_teacher: bool = False, is_owner: bool = False) -> User:
        fields = {name: self.cleaned_data[name] for name in (*self.Meta.fields, "password")}
        return User.objects.create_user(is_teacher=is_teacher, is_owner=is_owner, **fields)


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
        # Checked as a sign-in is, so that guesses count toward the same lockout.
        username, password = self.request.user.get_username(), self.cleaned_data["password"]
        if authenticate(self.request, username=username, password=password) is None:
            raise forms.ValidationError("That is not your password.")

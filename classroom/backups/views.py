"""The page where the site's owner downloads a backup."""

import tempfile
from contextlib import ExitStack

from django import forms
from django.contrib.auth import authenticate
from django.http import FileResponse, Http404
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.debug import sensitive_post_parameters

from classroom.accounts.request import SignedInRequest
from classroom.backups.archive import SUFFIX
from classroom.backups.saving import write_backup
from classroom.site.forms import submitted


class PasswordForm(forms.Form):
    password = forms.CharField(
        label="Your password",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )

    def __init__(self, request: SignedInRequest) -> None:
        super().__init__(submitted(request))
        self.request = request

    def clean_password(self) -> None:
        # Checked as a sign-in is, so that guesses count toward the same lockout.
        username, password = self.request.user.username, self.cleaned_data["password"]
        if authenticate(self.request, username=username, password=password) is None:
            raise forms.ValidationError("That is not your password.")


@sensitive_post_parameters("password")
def download_backup(request: SignedInRequest) -> HttpResponseBase:
    if not request.user.is_owner:
        raise Http404
    form = PasswordForm(request)
    if form.is_valid():
        try:
            return _attachment()
        except OSError as error:
            form.add_error(None, f"The backup could not be made: {error.strerror}.")
    page = {"form": form, "title": "Download a backup", "button": "Download"}
    return render(request, "backups/download.html", page)


def _attachment() -> FileResponse:
    # Finished first, so that a slow download holds no snapshot and a failure sends no half file.
    with ExitStack() as on_failure:
        file = on_failure.enter_context(tempfile.TemporaryFile())
        write_backup(file)
        file.seek(0)
        on_failure.pop_all()
    name = f"backup-{timezone.now():%Y-%m-%d}{SUFFIX}"
    return FileResponse(file, as_attachment=True, filename=name)

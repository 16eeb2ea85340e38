"""The privacy page, which the site's owner can reword."""

from itertools import groupby

from django import forms
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from classroom.accounts.request import SignedInRequest
from classroom.privacy.models import PrivacyNotice
from classroom.site.folders import FIXTURES
from classroom.site.forms import ParagraphField, form_page, paragraph, submitted

_MARKS = {"# ": "heading", "- ": "list"}


class NoticeForm(forms.Form):
    text = ParagraphField(
        max_length=20_000,
        required=False,
        widget=paragraph(24),
        help_text="Start a heading with “# ” and a list item with “- ”. "
        "Leave it empty to go back to the standard wording.",
    )


def current_text() -> str:
    notice = PrivacyNotice.objects.first()
    return notice.text if notice else (FIXTURES / "privacy.txt").read_text(encoding="utf-8")


def _blocks(text: str) -> list[tuple[str, list[str]]]:
    runs = groupby(filter(str.strip, text.splitlines()), lambda line: _MARKS.get(line[:2], ""))
    return [(kind, [line[2:] if kind else line for line in lines]) for kind, lines in runs]


@login_not_required
def show_notice(request: HttpRequest) -> HttpResponse:
    return render(request, "privacy/notice.html", {"blocks": _blocks(current_text())})


def edit_notice(request: SignedInRequest) -> HttpResponse:
    if not request.user.is_owner:
        raise Http404
    form = NoticeForm(submitted(request), initial={"text": current_text()})
    if not form.is_valid():
        lead = "Add whom to contact, and how long your board keeps records."
        return form_page(
            request, form, "The privacy page", "Save", lead=lead, back=reverse("privacy")
        )
    if text := form.cleaned_data["text"]:
        PrivacyNotice.objects.update_or_create(pk=1, defaults={"text": text})
    else:
        PrivacyNotice.objects.all().delete()
    return redirect("privacy")

"""The privacy page, which the site’s owner can reword, and a student’s own data."""

from itertools import groupby
from tempfile import TemporaryFile

from django.contrib.auth.decorators import login_not_required
from django.http import FileResponse, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render

from classroom.accounts.models import Identity, SignInProvider
from classroom.backups.daily import makes_daily_backups
from classroom.forms.privacy import NoticeForm
from classroom.lms.models import Platform
from classroom.privacy.models import PrivacyNotice
from classroom.privacy.own_data import (
    JSON_FILE,
    ZIP_FILE,
    as_json,
    own_photos,
    write_json,
    write_zip,
)
from classroom.site.folders import FIXTURES
from classroom.site.logs import log_act
from classroom.views.access import require_owner
from classroom.views.base import SignedInRequest, file_response, form_page, post_data

_PREFIXES = {"# ": "heading", "- ": "list"}


def current_text() -> str:
    notice = PrivacyNotice.objects.first()
    return notice.text if notice else (FIXTURES / "privacy.txt").read_text(encoding="utf-8")


def _blocks(text: str) -> list[tuple[str, list[str]]]:
    runs = groupby(filter(str.strip, text.splitlines()), lambda line: _PREFIXES.get(line[:2], ""))
    return [(kind, [line[2:] if kind else line for line in lines]) for kind, lines in runs]


@login_not_required
def show_notice(request: HttpRequest) -> HttpResponse:
    # Also those that are turned off, whose links are still stored.
    linked = Identity.objects.filter(platform=None).values_list("provider", flat=True).distinct()
    kinds = {*linked, *SignInProvider.objects.values_list("kind", flat=True)}
    page = {
        "blocks": _blocks(current_text()),
        "has_daily_backups": makes_daily_backups(),
        "platforms": list(dict.fromkeys(map(str, Platform.objects.all()))),
        "providers": [SignInProvider.Kind(kind).label for kind in sorted(kinds)],
    }
    return render(request, "privacy/notice.html", page)


def edit_notice(request: SignedInRequest) -> HttpResponse:
    require_owner(request)
    form = NoticeForm(post_data(request), initial={"text": current_text()})
    if not form.is_valid():
        lead = (
            "Add whom to contact, and how long your board keeps records. "
            "The site adds its own paragraph about backups, below your words."
        )
        return form_page(request, form, "The privacy page", "Save", lead, back="privacy")
    if text := form.cleaned_data["text"]:
        PrivacyNotice.objects.update_or_create(pk=1, defaults={"text": text})
    else:
        PrivacyNotice.objects.all().delete()
    log_act(request.user, "changed the privacy page")
    return redirect("privacy")


def download_own_data(request: SignedInRequest) -> HttpResponseBase:
    is_zip = request.GET.get("format") == "zip"
    if not (is_zip or own_photos(request.user).exists()):
        return file_response(as_json(request.user).encode(), JSON_FILE, "application/json")
    file = TemporaryFile()  # noqa: SIM115 (the response closes it)
    (write_zip if is_zip else write_json)(request.user, file)
    file.seek(0)
    # Stated, since Windows would guess from its registry.
    name, kind = (ZIP_FILE, "application/zip") if is_zip else (JSON_FILE, "application/json")
    return FileResponse(file, as_attachment=True, filename=name, content_type=kind)

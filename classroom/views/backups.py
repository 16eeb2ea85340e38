"""The page where the site’s owner downloads a backup."""

import tempfile
from contextlib import ExitStack

from django.http import FileResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.debug import sensitive_post_parameters

from classroom.backups.archive import SUFFIX
from classroom.backups.daily import makes_daily_backups
from classroom.backups.record import record_backup
from classroom.backups.saving import write_backup
from classroom.forms.accounts import PasswordForm
from classroom.site.logs import logger
from classroom.site.refusal import RefusalError
from classroom.site.troubles import in_words
from classroom.views.access import require_owner
from classroom.views.base import SignedInRequest, post_data


@sensitive_post_parameters("password")
def download_backup(request: SignedInRequest) -> HttpResponseBase:
    owner = require_owner(request)
    form = PasswordForm(post_data(request), request)
    if form.is_valid():
        try:
            attachment = _attachment()
        except (OSError, RefusalError) as error:
            logger.exception("A backup could not be made")
            form.add_error(None, f"The backup could not be made. {in_words(error)}")
        else:
            record_backup(owner)
            return attachment
    page = {"form": form, "title": "Download a backup", "button": "Download"}
    page["has_daily_backups"] = makes_daily_backups()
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

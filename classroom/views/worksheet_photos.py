"""The photos' part of a worksheet's page, and of its saves."""

from typing import Any

from django.http import HttpRequest
from django.template.loader import render_to_string

from classroom.forms.photos import ACCEPTED, CaptionsForm
from classroom.photos import limits
from classroom.photos.kinds import TOO_LARGE
from classroom.worksheets.models import Worksheet


def photos_context(
    request: HttpRequest, worksheet: Worksheet, missing: dict[str, str] | None
) -> dict[str, Any]:
    return {
        "captions": CaptionsForm(worksheet, missing),
        "photo_limits": limits,
        "photo_kinds": ACCEPTED,
        "photo_too_large": TOO_LARGE,
        "has_removed_photo": "remove_photo" in request.POST,
    }


def photos_region(worksheet: Worksheet) -> dict[str, str]:
    """For a reply to a save, by which a tab learns of what another has added or removed."""
    if not worksheet.photos:
        return {"photo-cards": ""}
    context = {"captions": CaptionsForm(worksheet, None)}
    return {"photo-cards": render_to_string("photos/_cards.html", context)}

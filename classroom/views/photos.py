"""A student's photos: adding them, opening one, and a teacher's erasing one."""

from uuid import UUID

from django import forms
from django.contrib import messages
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_GET, require_http_methods

from classroom.forms.photos import UploadForm
from classroom.photos import limits
from classroom.photos.kinds import require_size
from classroom.photos.models import Photo
from classroom.photos.reading import read_photo
from classroom.pictures.workers import BusyError
from classroom.privacy.erasing import erase_photo
from classroom.site.refusal import RefusalError
from classroom.views.access import own_worksheet, taught_photo, visible_photo
from classroom.views.autosave import is_autosave
from classroom.views.base import SignedInRequest, file_response, post_data
from classroom.workflow.photos import attach_photo
from classroom.worksheets.models import Worksheet
from classroom.worksheets.tasks import Task


@require_http_methods(["GET", "POST"])
def add_photos(request: SignedInRequest, pk: UUID) -> HttpResponse:
    """Files never share a post with the typing, so no refusal of one can lose it.

    A script posts here from the worksheet. Without one, the worksheet is saved, and leads here.
    """
    worksheet = own_worksheet(request, pk)
    if worksheet.is_warm_up and not is_autosave(request):
        return redirect(worksheet)
    form = UploadForm(post_data(request), request.FILES or None)
    files = form.cleaned_data["photos"] if form.is_valid() else []
    is_private = "private" in request.GET  # Its page said so, and may be older than the setting.
    refusals = [(f.name, cause) for f in files if (cause := _add(worksheet, f, is_private))]
    for name, cause in refusals:
        form.add_error("photos", f"“{name}” was not added. {cause}")
    if is_autosave(request):
        return JsonResponse({"errors": list(form.errors.get("photos", ()))})
    back = f"{worksheet.get_absolute_url()}#{Task.PHOTOS}"
    if form.is_valid():
        return redirect(back)
    context = {"form": form, "back": back, "worksheet": worksheet, "limits": limits}
    return render(request, "photos/add.html", context)


def _add(worksheet: Worksheet, file: "UploadedFile[bytes]", is_private: bool) -> str:
    """Why it was refused, if it was."""
    try:
        require_size(file.size or 0)
        attach_photo(worksheet, read_photo(file.read()), is_private=is_private)
    except RefusalError as refusal:
        return str(refusal)
    except BusyError:
        return "The site is busy. Try again in a moment."
    return ""


@require_GET
def photo(request: SignedInRequest, pk: UUID) -> HttpResponse:
    content = get_object_or_404(Photo.objects.kept(), pk=visible_photo(request, pk).pk).content
    response = file_response(bytes(content), "photo.jpg", "image/jpeg", inline=True)
    response["Cross-Origin-Resource-Policy"] = "same-origin"  # No other site can show it.
    return response


@require_http_methods(["GET", "POST"])
def erase(request: SignedInRequest, pk: UUID) -> HttpResponse:
    """It names no student, since the desk that leads here may be hiding names."""
    photo, back = taught_photo(request, pk), request.GET.get("next", "")
    if not (back.startswith("/") and url_has_allowed_host_and_scheme(back, None)):
        back = photo.worksheet.assignment.get_absolute_url()
    if request.method == "POST":
        erase_photo(photo, request.user)
    if photo.erased_at:
        messages.success(request, "The photo is erased. A note stands in its place.")
        return redirect(back)
    context = {"title": "Erase this photo", "button": "Erase it", "form": forms.Form()}
    return render(request, "photos/erase.html", context | {"photo": photo, "back": back})

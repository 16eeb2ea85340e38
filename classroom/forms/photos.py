"""The captions on a worksheet, and the files of an upload."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from django import forms
from django.core.files.uploadedfile import UploadedFile

from classroom.forms.base import LiveForm
from classroom.forms.fields import LineField
from classroom.forms.widgets import TextInput
from classroom.photos.limits import MAX_PHOTOS
from classroom.worksheets.models import Worksheet
from classroom.worksheets.photos import PHOTOS, caption_field, overlong_captions

# Any picture, so that a phone offers its camera. Some computers do not count a HEIC as one.
ACCEPTED = "image/*,.heic,.heif"


class Card(NamedTuple):
    number: int
    id: str
    caption: forms.BoundField | None  # None once the photo is erased.
    is_private: bool


class CaptionsForm(LiveForm):
    """Part of the worksheet's own form. It costs no query."""

    def __init__(self, worksheet: Worksheet, missing: dict[str, str] | None) -> None:
        super().__init__(initial={caption_field(k): v for k, v in worksheet.captions.items()})
        self.listed = worksheet.photos
        self.messages = overlong_captions(worksheet)
        self.error = (missing or {}).get(PHOTOS, "")

    def cards(self) -> Iterator[Card]:
        for number, each in enumerate(self.listed, 1):
            name = caption_field(each["id"])
            self.fields[name] = LineField(
                label=f"Caption of photo {number}", required=False, widget=TextInput
            )
            caption = None if each["is_erased"] else self[name]
            yield Card(number, each["id"], caption, each.get("is_private", False))


class _FilesInput(forms.FileInput):
    allow_multiple_selected = True


class _FilesField(forms.Field):
    """Each file is judged as it is added, so that one bad one does not hold back the rest."""

    def to_python(self, value: Any) -> "list[UploadedFile[bytes]]":
        return list(value or ())


class UploadForm(forms.Form):
    photos = _FilesField(
        label="Photos or scans",
        widget=_FilesInput({"accept": ACCEPTED}),
        error_messages={"required": "Choose a picture first."},
    )

    def clean_photos(self) -> "list[UploadedFile[bytes]]":
        files: list[UploadedFile[bytes]] = self.cleaned_data["photos"]
        if len(files) > MAX_PHOTOS:
            raise forms.ValidationError(f"Choose {MAX_PHOTOS} pictures at most.")
        return files

"""The photos that a worksheet or a version lists, and their captions.

A worksheet lists `{"id", "is_erased", "is_private"}`, so a save needs no query. A version lists
`{"id", "caption"}`, where the caption is a code for words that the `Photo` keeps.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from django.db import transaction

from classroom.photos.limits import MAX_CAPTION_LENGTH
from classroom.photos.models import Photo
from classroom.site.lengths import Typed, is_far_over
from classroom.site.revisions import RevisionToken, StaleError, digest
from classroom.site.text import storable_line, too_long
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.outline import Draft

PHOTOS = "photos"  # The path of the error that one is wanted.


class ShownPhoto(NamedTuple):
    number: int
    photo: Photo  # Its content is not loaded.
    caption: str


def ids_on(work: Worksheet | Version) -> list[str]:
    return [each["id"] for each in work.photos]


def photos_on(work: Worksheet | Version) -> list[ShownPhoto]:
    """With erased ones, in whose place a note stands. Work that has none costs no query."""
    if not work.photos:
        return []
    found = Photo.objects.without_content().filter(pk__in=ids_on(work))
    stored = {str(each.pk): each for each in found}
    shown = []
    for number, listed in enumerate(work.photos, 1):
        if photo := stored.get(listed["id"]):  # Its student may have just removed it.
            if isinstance(work, Version):
                caption = photo.captions.get(listed["caption"], "")
            else:
                caption = "" if photo.erased_at else _caption(work, listed["id"])
            shown.append(ShownPhoto(number, photo, caption))
    return shown


def freeze_photos(worksheet: Worksheet) -> list[dict[str, str]]:
    """The list for a new version. Call it with the worksheet locked."""
    for _, photo, caption in photos_on(worksheet):
        if caption and (code := _code(str(photo.pk), caption)) not in photo.captions:
            photo.captions[code] = caption
            photo.save(update_fields=["captions"])
    return _as_frozen(worksheet)


def has_other_photos(worksheet: Worksheet, other: Worksheet | Version) -> bool:
    """A teacher's erasing one, and its caption with it, is no change of the student's."""
    if not (worksheet.photos or other.photos):
        return False
    if ids_on(worksheet) != ids_on(other):
        return True
    theirs = other.photos if isinstance(other, Version) else _as_frozen(other)
    rows = zip(worksheet.photos, _as_frozen(worksheet), theirs, strict=True)
    return any(now != then and not listed["is_erased"] for listed, now, then in rows)


def _as_frozen(worksheet: Worksheet) -> list[dict[str, str]]:
    return [{"id": pk, "caption": _code(pk, _caption(worksheet, pk))} for pk in ids_on(worksheet)]


def _caption(worksheet: Worksheet, pk: str) -> str:
    return " ".join(worksheet.captions.get(pk, "").split())


def _code(pk: str, caption: str) -> str:
    return digest(pk, caption)


def caption_field(pk: str) -> str:
    return f"caption.{pk}"


def read_captions(posted: Mapping[str, Any], worksheet: Worksheet) -> dict[str, str]:
    """A post names no photo into a worksheet. A tab that has yet to see one leaves its caption."""
    typed = {
        pk: storable_line(posted.get(caption_field(pk), worksheet.captions.get(pk, "")))
        for pk in _kept(worksheet).values()
    }
    return {pk: text for pk, text in typed.items() if text}


def save_typing(
    worksheet: Worksheet, token: RevisionToken, draft: Draft, captions: dict[str, str]
) -> None:
    """Raises StaleError. The caption of a photo that went while this was on its way goes too."""
    if not captions:
        worksheet.save_changes(token, draft=draft, captions=captions)
        return
    try:
        worksheet.save_changes(token, ["photos"], draft=draft, captions=captions)
    except StaleError:
        with transaction.atomic():
            worksheet.lock()
            kept = {pk: text for pk, text in captions.items() if pk in _kept(worksheet).values()}
            worksheet.save_changes(token, draft=draft, captions=kept)


def far_over_captions(captions: Mapping[str, str], worksheet: Worksheet) -> list[Typed]:
    return [
        Typed(caption_field(pk), f"Caption of photo {number}", captions[pk], MAX_CAPTION_LENGTH)
        for number, pk in _kept(worksheet).items()
        if is_far_over(captions.get(pk, ""), MAX_CAPTION_LENGTH)
    ]


def overlong_captions(worksheet: Worksheet) -> dict[str, str]:
    """An error by the name of each field."""
    return {
        caption_field(pk): error
        for pk in _kept(worksheet).values()
        if (error := too_long(worksheet.captions.get(pk, ""), MAX_CAPTION_LENGTH))
    }


def missing_photos(worksheet: Worksheet) -> dict[str, str]:
    """What stands in the way of a hand-in: a message by the name of each field."""
    if not _kept(worksheet):
        is_wanted = worksheet.assignment.requires_photo
        return {PHOTOS: "Add a photo of your own working."} if is_wanted else {}
    numbers = {caption_field(pk): number for number, pk in _kept(worksheet).items()}
    overlong = overlong_captions(worksheet).items()
    return {name: f"Caption of photo {numbers[name]}: {error}" for name, error in overlong}


def _kept(worksheet: Worksheet) -> dict[int, str]:
    """The id of each that is not erased, by its number."""
    numbered = enumerate(worksheet.photos, 1)
    return {number: each["id"] for number, each in numbered if not each["is_erased"]}

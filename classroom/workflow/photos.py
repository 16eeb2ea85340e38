"""Adding a photo to a worksheet, and removing one.

Neither takes a revision, so a photo can come from a phone while a laptop goes on typing.
"""

from copy import deepcopy
from typing import Any

from django.db import transaction
from django.utils import timezone

from classroom.photos.decoding import Jpeg
from classroom.photos.limits import MAX_KEPT, MAX_PHOTOS
from classroom.photos.models import Photo, digest_of
from classroom.site.refusal import RefusalError
from classroom.site.wal import truncate_wal
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.outline import Draft
from classroom.worksheets.photos import ids_on, photos_on

# Work counts as begun, and so as no warm-up, once its draft is not empty. This is the least that
# does it: a blank row, which any save of a blank page holds too, and which sets no default.
_BEGUN: Draft = {"needs": [{}]}


@transaction.atomic
def attach_photo(worksheet: Worksheet, jpeg: Jpeg, *, is_private: bool = False) -> Photo:
    """The same picture again, as from a double click, is the same photo.

    It `is_private` if its page said that no assessor would see it, or if that is so now.
    """
    worksheet.lock()
    worksheet.refresh_from_db(fields=["draft"])
    if worksheet.is_warm_up:
        raise RefusalError("A warm-up takes no photos.")
    erased = Photo.objects.filter(worksheet__enrolment=worksheet.enrolment_id)
    if erased.filter(erased_digest=digest_of(jpeg.content)).exists():
        raise RefusalError("A teacher erased this picture, so it cannot be added again.")
    is_private |= worksheet.assignment.hides_authors
    photo = worksheet.uploads.without_content().filter(content=jpeg.content).first()
    if photo and str(photo.pk) in ids_on(worksheet):
        return photo
    if len(worksheet.photos) >= MAX_PHOTOS:
        raise RefusalError(f"A worksheet can have {MAX_PHOTOS} photos at most. Remove one first.")
    if photo is None:
        if worksheet.uploads.kept().count() >= MAX_KEPT:
            raise RefusalError(
                f"This worksheet and its hand-ins hold {MAX_KEPT} photos, which is the most. "
                "Ask your teacher to erase an old one."
            )
        photo = worksheet.uploads.create(**jpeg._asdict(), is_private=is_private)
    elif is_private:
        photo.is_private = True
        photo.save(update_fields=["is_private"])
    worksheet.photos.append(_listing(photo))
    worksheet.draft, worksheet.saved_at = worksheet.draft or deepcopy(_BEGUN), timezone.now()
    worksheet.save(update_fields=["photos", "draft", "saved_at"])
    return photo


@transaction.atomic
def remove_photo(worksheet: Worksheet, pk: str) -> None:
    """A version that lists it keeps it."""
    worksheet.lock()
    if pk in ids_on(worksheet):
        captions = Worksheet.objects.values_list("captions", flat=True).get(pk=worksheet.pk)
        worksheet.photos = [each for each in worksheet.photos if each["id"] != pk]
        worksheet.captions = {key: text for key, text in captions.items() if key != pk}
        worksheet.save(update_fields=["photos", "captions"])
        delete_unlisted_photos(worksheet)


def take_photos_of(other: Worksheet | Version, worksheet: Worksheet) -> None:
    """They replace its own, along with the draft that they go with. Call it with both locked."""
    shown = photos_on(other)
    worksheet.photos = [_listing(each.photo) for each in shown]
    worksheet.save(update_fields=["photos"])
    captions = {str(photo.pk): caption for _, photo, caption in shown if caption}
    worksheet.save_changes(worksheet.new_token(), captions=captions)


def _listing(photo: Photo) -> dict[str, Any]:
    is_erased = photo.erased_at is not None
    return {"id": str(photo.pk), "is_erased": is_erased, "is_private": photo.is_private}


def delete_unlisted_photos(worksheet: Worksheet) -> None:
    """And captions that no version has. An erased photo stays, so that its picture is known again.

    Call it with the worksheet locked, whenever a list of its photos has lost one or gone.
    """
    frozen = [each for row in worksheet.versions.values_list("photos", flat=True) for each in row]
    listed = {each["id"] for each in (*worksheet.photos, *frozen)}
    codes, photos = {each["caption"] for each in frozen}, worksheet.uploads.kept().without_content()
    has_deleted = bool(photos.exclude(pk__in=listed).delete()[0])
    for photo in photos:
        if photo.captions.keys() - codes:
            photo.captions = {code: text for code, text in photo.captions.items() if code in codes}
            photo.save(update_fields=["captions"])
            has_deleted = True
    if has_deleted:
        transaction.on_commit(truncate_wal)

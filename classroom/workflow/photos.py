"""Adding a photo to a worksheet, and removing one.

Neither takes a revision, so a photo can come from a phone while a laptop goes on typing.
"""

from django.db import transaction
from django.utils import timezone

from classroom.photos.decoding import Jpeg, shrink
from classroom.photos.limits import MAX_KEPT, MAX_PHOTOS
from classroom.photos.models import Photo
from classroom.site.refusal import RefusalError
from classroom.site.wal import truncate_wal
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.photos import ids_on, photos_on


def add_photo(worksheet: Worksheet, content: bytes, caption: str = "") -> Photo:
    """For a picture of our own, as the demo's are. An upload goes through `read_photo`."""
    photo = attach_photo(worksheet, shrink(content))
    if caption:
        captions = worksheet.captions | {str(photo.pk): caption}
        worksheet.save_changes(worksheet.new_token(), captions=captions)
    return photo


@transaction.atomic
def attach_photo(worksheet: Worksheet, jpeg: Jpeg) -> Photo:
    """The same picture again, as from a double click, is the same photo."""
    worksheet.lock()
    worksheet.refresh_from_db(fields=["draft"])
    if worksheet.is_warm_up:
        raise RefusalError("A warm-up takes no photos.")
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
        photo = worksheet.uploads.create(**jpeg._asdict())
    worksheet.photos.append({"id": str(photo.pk), "is_erased": False})
    # A blank row, since work counts as begun once there is anything in its draft.
    worksheet.draft, worksheet.saved_at = worksheet.draft or {"needs": [{}]}, timezone.now()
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
    worksheet.photos = [
        {"id": str(photo.pk), "is_erased": photo.erased_at is not None} for _, photo, _ in shown
    ]
    worksheet.save(update_fields=["photos"])
    captions = {str(photo.pk): caption for _, photo, caption in shown if caption}
    worksheet.save_changes(worksheet.new_token(), captions=captions)


def delete_unlisted_photos(worksheet: Worksheet) -> None:
    """Call it with the worksheet locked, whenever a list of its photos has lost one or gone."""
    lists = [worksheet.photos, *worksheet.versions.values_list("photos", flat=True)]
    listed = {each["id"] for photos in lists for each in photos}
    if worksheet.uploads.exclude(pk__in=listed).delete()[0]:
        transaction.on_commit(truncate_wal)

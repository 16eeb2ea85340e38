"""A second draft of one worksheet, which merging two accounts can leave."""

from django.db import transaction

from classroom.workflow.photos import delete_unlisted_photos, take_photos_of
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.photos import has_other_photos
from classroom.worksheets.versions import freeze_version, typed_content


def set_draft_aside(worksheet: Worksheet, unless_same_as: Worksheet | Version) -> None:
    """Call it with the worksheet locked. Fields that do not apply now count too."""
    held = worksheet.versions.filter(purpose=Version.Purpose.SET_ASIDE)
    others: list[Worksheet | Version] = [Worksheet(), unless_same_as, *held.defer("frozen_sheet")]
    drafts = [each.draft for each in others if not has_other_photos(worksheet, each)]
    own, *rest = (typed_content(each, with_set_aside=True) for each in [worksheet.draft, *drafts])
    if own not in rest:
        freeze_version(worksheet, worksheet.work().sheet, Version.Purpose.SET_ASIDE)


@transaction.atomic
def swap_draft(version: Version) -> None:
    """It becomes the draft, and the draft is set aside in its place."""
    worksheet = version.worksheet
    worksheet.lock()
    worksheet.refresh_from_db()
    if not worksheet.versions.contains(version):
        return  # A double click.
    set_draft_aside(worksheet, unless_same_as=version)
    worksheet.save_changes(worksheet.new_token(), draft=version.draft)
    take_photos_of(version, worksheet)
    version.delete()
    delete_unlisted_photos(worksheet)

"""A second draft of one worksheet, which merging two accounts can leave."""

from django.db import transaction

from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.outline import Draft
from classroom.worksheets.versions import freeze_version, typed_content


def set_draft_aside(worksheet: Worksheet, unless_same_as: Draft) -> None:
    """Call it with the worksheet locked. A blank draft, or one that a hand-in holds, needs none."""
    held = worksheet.versions.exclude(purpose=Version.Purpose.CLUE).values_list("draft", flat=True)
    if typed_content(worksheet.draft) not in map(typed_content, [{}, unless_same_as, *held]):
        freeze_version(worksheet, worksheet.work().sheet, Version.Purpose.SET_ASIDE)


@transaction.atomic
def take_up(version: Version) -> None:
    """It becomes the draft, and the draft is set aside in its place."""
    worksheet = version.worksheet
    worksheet.lock()
    worksheet.refresh_from_db()
    if not worksheet.versions.contains(version):
        return  # A double click.
    set_draft_aside(worksheet, unless_same_as=version.draft)
    worksheet.save_changes(worksheet.new_token(), draft=version.draft)
    version.delete()

"""What the demo's people do, through the same rules as real ones."""

from datetime import timedelta
from typing import Any

from django.utils import timezone

from classroom.accounts.models import User
from classroom.marking.marks import save_mark
from classroom.marking.scores import Score
from classroom.peers import queue
from classroom.photos.decoding import shrink
from classroom.photos.models import Photo
from classroom.site.revisions import RevisionToken
from classroom.workflow.hand_ins import hand_in
from classroom.workflow.photos import attach_photo
from classroom.workflow.releases import release
from classroom.worksheets.drafts import flatten, read_draft
from classroom.worksheets.models import Version, Worksheet

DEMO_PASSWORD = "telford-demo"

Script = dict[str, Any]


def make_account(username: str, **fields: Any) -> User:
    return User.objects.create_user(username, DEMO_PASSWORD, **fields)


def type_in(worksheet: Worksheet, typed: Script) -> None:
    draft = read_draft(flatten(worksheet.draft) | flatten(typed))
    worksheet.save_changes(worksheet.new_token(), draft=draft)


def give_clue(worksheet: Worksheet, assessor: User, script: Script) -> None:
    clue = queue.assign_assessor(queue.ask_for_clue(worksheet), assessor)
    clue.save_changes(clue.new_token(), notes=script["notes"], text=script["text"])
    queue.give_clue(clue)


def hand_in_as_told(worksheet: Worksheet, teacher: User, script: Script) -> None:
    version = hand_in(worksheet)
    version.created_at = timezone.now() - timedelta(minutes=script["hands_in"]["minutes_ago"])
    # Past the manager that refuses updates: made-up work needs a made-up past.
    Version._base_manager.filter(worksheet=worksheet).update(created_at=version.created_at)
    worksheet.tries.update(made_at=version.created_at)
    if given := script.get("mark"):
        scores = [Score(level=level, points="") for level in given["levels"]]
        mark = save_mark(version, teacher, RevisionToken(0, ""), scores, given["comment"])
        if given.get("released"):
            release(mark, teacher)


def supply_photo(worksheet: Worksheet, content: bytes, caption: str = "") -> Photo:
    """For a picture of our own. An upload goes through `read_photo`."""
    photo = attach_photo(worksheet, shrink(content))
    if caption:
        captions = worksheet.captions | {str(photo.pk): caption}
        worksheet.save_changes(worksheet.new_token(), captions=captions)
    return photo

"""Which of a worksheet's tasks are done, and which is next."""

from collections.abc import Set
from functools import lru_cache
from typing import Literal, NamedTuple

from classroom.workflow.hand_ins import current_hand_in
from classroom.workflow.standing import Standing
from classroom.worksheets.photos import missing_photos
from classroom.worksheets.tasks import Task, unfinished_words


class Item(NamedTuple):
    task: Task
    state: Literal["done", "next", "later"]


def checklist(standing: Standing, unfinished_numbers: Set[str]) -> tuple[Item, ...]:
    """It does not work the draft, so it is told what that would find."""
    words = unfinished_words(standing.worksheet.draft, has_clue=standing.must_answer_clue)
    to_do, can_wait = {*unfinished_numbers, *words}, set()
    if missing_photos(standing.worksheet):
        to_do.add(Task.PHOTOS)
    if standing.enrolment.takes_part_in_clues and not standing.enrolment.is_preview:
        if not standing.asked:
            to_do.add(Task.CLUE)
        elif not standing.given:
            can_wait.add(Task.CLUE)  # There may be no sheet to assess yet.
    if not (standing.is_closed or current_hand_in(standing)):
        to_do.add(Task.HAND_IN)
    # Nothing is next once it is marked, since nothing more can be handed in.
    has_next, has_photos = not standing.is_closed, standing.assignment.requires_photo
    return _items(frozenset(to_do), frozenset(can_wait), has_next=has_next, has_photos=has_photos)


@lru_cache(maxsize=256)  # Every save asks.
def _items(
    to_do: Set[str], can_wait: Set[str], *, has_next: bool, has_photos: bool
) -> tuple[Item, ...]:
    tasks = [task for task in Task if has_photos or task is not Task.PHOTOS]
    first = next((task for task in tasks if task in to_do), None) if has_next else None
    left = to_do | can_wait
    return tuple(
        Item(task, "next" if task is first else "later" if task in left else "done")
        for task in tasks
    )

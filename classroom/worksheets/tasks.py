"""The tasks of a worksheet, in order, and which of them a draft has yet to finish."""

from django.db.models import TextChoices

from calculations.solve import Attempt
from calculations.worked.sheet import Sheet
from classroom.worksheets.checking import WORDS, missing_words, overlong_words
from classroom.worksheets.outline import BRIDGE_PICKER, SECTIONS, Draft, is_untouched, path_of


class Task(TextChoices):
    """Its value is the id of its part of the page."""

    MEMBER = "the-member", "Member"
    SIZE = "the-size", "Size"
    LOADS = "the-loads", "Loads"
    ASSUMPTIONS = "the-assumptions", "Assumptions"
    CHECK = "the-check", "Check"
    PHOTOS = "the-photos", "Photo"  # Only where the teacher requires one.
    CONCLUSION = "the-conclusion", "Conclusion"
    NEEDS = "the-needs", "Self-assessment"
    CLUE = "peers", "Clue"
    HAND_IN = "hand-in", "Hand in"


_TASK_OF = {
    BRIDGE_PICKER: Task.MEMBER,
    "kind": Task.MEMBER,
    "member": Task.MEMBER,
    "sharing": Task.LOADS,
    "own_weight": Task.LOADS,
    "dead": Task.LOADS,
    "live": Task.LOADS,
    "assumptions": Task.ASSUMPTIONS,
    "safety": Task.CHECK,
    "conclusion": Task.CONCLUSION,
    "needs": Task.NEEDS,
    "clue": Task.CLUE,
}
_SECTION_OF = {
    path_of(group.table, field): name
    for name, groups in SECTIONS.items()
    for group in groups
    for field in group.fields
}


def _task_of(path: str) -> Task:
    return _TASK_OF.get(_SECTION_OF.get(path) or path.partition(".")[0], Task.SIZE)


def unfinished_numbers(draft: Draft, worked: Attempt, shown: Sheet) -> set[Task]:
    """`shown` is as much of the sheet as the student may see."""
    faults = (path for path in worked.report.faults if path.partition(".")[0] not in WORDS)
    tasks = set(map(_task_of, faults))
    if is_untouched(draft):
        tasks.add(Task.MEMBER)
    if worked.needs_a_load:
        tasks.add(Task.LOADS)
    if not shown.verdict:
        tasks.add(Task.CHECK)
    return tasks


def unfinished_words(draft: Draft, *, has_clue: bool) -> set[Task]:
    return set(map(_task_of, missing_words(draft, has_clue=has_clue) | overlong_words(draft)))

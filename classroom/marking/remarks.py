"""The parts of a hand-in that a teacher can comment on: its steps, and the student's words."""

from collections.abc import Iterable

from classroom.peers.models import Clue
from classroom.worksheets.models import Version
from classroom.worksheets.reflection import Reflection

WORDS = "words."  # No step's key begins so.


def remark_places(version: Version, clues_given: Iterable[Clue]) -> dict[str, str]:
    """The title of each, by its key in a mark's `step_comments`. Keys are stored: rename none."""
    if version.is_on_paper:
        return {}
    words = Reflection.of(version.draft)
    places = {
        "member": "The member",
        "loads": "The loads",
        **{f"assumption-{n}": f"Assumption {n}" for n, _ in enumerate(words.assumptions, 1)},
        "holds": "Whether it holds",
        "governs": "What governs",
        "limits": "The limits of use",
        **{f"need-{n}": f"Self-assessment item {n}" for n, _ in enumerate(words.needs, 1)},
        **({"changes": "What changed after the clue"} if words.changes else {}),
        **{f"clue-{clue.pk}": f"Clue {n} given" for n, clue in enumerate(clues_given, 1)},
    }
    steps = {key: step.title for key, step in version.sheet.steps.items()}
    return {WORDS + key: title for key, title in places.items()} | steps

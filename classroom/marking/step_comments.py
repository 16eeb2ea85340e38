"""The parts of a hand-in that a teacher can comment on: its steps, and the student's words."""

from collections.abc import Iterable
from difflib import get_close_matches

from classroom.marking.models import Mark
from classroom.peers.models import Clue
from classroom.worksheets.models import Version
from classroom.worksheets.photos import ids_on

WORDS = "words."  # No step's key begins so.


def comment_places(version: Version, clues_given: Iterable[Clue]) -> dict[str, str]:
    """The title of each, by its key in a mark's `step_comments`. Keys are stored: rename none."""
    if version.is_on_paper:
        return {}
    words = version.words
    places = {
        "member": "The member",
        "loads": "The loads",
        **{f"assumption-{n}": f"Assumption {n}" for n, _ in enumerate(words.assumptions, 1)},
        **{f"photo-{pk}": f"Photo {n}" for n, pk in enumerate(ids_on(version), 1)},
        "holds": "Whether it holds",
        "governs": "What governs",
        "limits": "The limits of use",
        **{f"need-{n}": f"Self-assessment item {n}" for n, _ in enumerate(words.needs, 1)},
        **({"changes": "What changed after the clue"} if words.changes else {}),
        **{f"clue-{clue.pk}": f"Clue {n} given" for n, clue in enumerate(clues_given, 1)},
    }
    steps = {key: step.title for key, step in version.sheet.steps.items()}
    return {WORDS + key: title for key, title in places.items()} | steps


def comments_carried(mark: Mark, later: Version) -> tuple[dict[str, str], list[tuple[str, str]]]:
    """A mark's comments under the keys that their words have in a later version, and then each
    one whose words are gone, with those words.
    """
    before, after = _numbered(mark.version), _numbered(later)
    carried, orphans = {}, []
    gone = {f"{WORDS}photo-{pk}" for pk in ids_on(mark.version) if pk not in ids_on(later)}
    for key, comment in mark.step_comments.items():
        if key in gone:
            orphans.append(("A photo", comment))
            continue
        if key not in before:
            carried[key] = comment
            continue
        kind = key.rpartition("-")[0]
        free = {text: k for k, text in after.items() if k.startswith(kind) and k not in carried}
        if closest := get_close_matches(before[key], free, n=1):
            carried[free[closest[0]]] = comment
        else:
            orphans.append((before[key], comment))
    return carried, orphans


def _numbered(version: Version) -> dict[str, str]:
    """The words whose keys change when a row above them is removed."""
    assumptions = [each.text for each in version.words.assumptions]
    return {
        f"{WORDS}{kind}-{number}": text
        for kind, texts in (("assumption", assumptions), ("need", version.words.needs))
        for number, text in enumerate(texts, 1)
    }

"""What may be put in front of the whole class."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple

from classroom.courses.models import Course
from classroom.overview.findings import Spread
from classroom.overview.work import Work
from classroom.site.revisions import digest
from classroom.workflow.standing import Standing
from classroom.worksheets.models import Worksheet

MIN_MARKS = 5


class Need(NamedTuple):
    """One item of a self-assessment."""

    text: str
    standing: Standing
    may_name_someone: bool

    @property
    def key(self) -> str:
        """It changes with the text, so an item that is rewritten must be picked again."""
        return digest(self.standing.worksheet.pk, self.text)

    @property
    def is_picked(self) -> bool:
        return self.key in self.standing.worksheet.projected_needs


def needs_in(work: Iterable[Work], course: Course) -> list[Need]:
    names_someone = _name_finder(course)
    return [Need(text, each.standing, names_someone(text)) for each in work for text in each.needs]


def pick(needs: Sequence[Need], keys: Collection[str]) -> None:
    picked: dict[Worksheet, list[str]] = {need.standing.worksheet: [] for need in needs}
    for need in needs:
        if need.key in keys:
            picked[need.standing.worksheet].append(need.key)
    for worksheet, own in picked.items():
        worksheet.projected_needs = own
    Worksheet.objects.bulk_update(picked, ["projected_needs"])


def projected(needs: Iterable[Need]) -> list[str]:
    """Those that a teacher picked, in an order that tells nothing."""
    return sorted({need.text for need in needs if need.is_picked}, key=str.casefold)


def mean_levels(spreads: Iterable[Spread]) -> list[tuple[str, str]]:
    """A spread would show the one lowest mark, and the mean of a few would be guessed from."""
    return [(each.title, each.mean_level) for each in spreads if len(each.percents) >= MIN_MARKS]


def _name_finder(course: Course) -> Callable[[str], bool]:
    """A test of whether a text has the name or id of anyone in the course."""
    people = [
        *course.enrolments.values_list(
            "student__first_name",
            "student__last_name",
            "student__username",
            "student_number",
            "email",
        ),
        *course.teachers.values_list("first_name", "last_name", "username"),
    ]
    names = _words(" ".join(field.partition("@")[0] for person in people for field in person))
    # Some scripts put no spaces between words.
    unspaced = [name for name in names if not name.isascii()]

    def names_someone(text: str) -> bool:
        words = _words(text)
        return bool(words & names) or any(name in word for name in unspaced for word in words)

    return names_someone


def _words(text: str) -> set[str]:
    letters = unicodedata.normalize("NFKD", text.casefold())
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return {word for word in re.findall(r"\w+", plain) if len(word) > 1 or not word.isascii()}

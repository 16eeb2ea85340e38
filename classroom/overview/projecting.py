"""What may be put in front of the whole class."""

import re
import unicodedata
from collections.abc import Iterable

from classroom.courses.models import Course
from classroom.overview.findings import Spread

FEWEST_MARKS = 5


def mean_levels(spreads: Iterable[Spread]) -> list[tuple[str, str]]:
    """A spread would show the one lowest mark, and the mean of a few would be guessed from."""
    return [(each.title, each.mean_level) for each in spreads if len(each.percents) >= FEWEST_MARKS]


def naming_nobody(texts: Iterable[str], course: Course) -> list[str]:
    """Those without the name or id of anyone in the course, in an order that tells nothing."""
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

    return sorted((text for text in texts if not names_someone(text)), key=str.casefold)


def _words(text: str) -> set[str]:
    letters = unicodedata.normalize("NFKD", text.casefold())
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return {word for word in re.findall(r"\w+", plain) if len(word) > 1 or not word.isascii()}

"""The owner's lists of who is on the site."""

from collections import defaultdict

from django.db.models import QuerySet

from classroom.accounts.models import User
from classroom.courses.models import Enrolment
from classroom.courses.names import by_name
from classroom.site.text import fold

MAX_FOUND = 20


def teachers() -> list[User]:
    found = User.objects.filter(is_teacher=True).prefetch_related("courses_taught")
    return sorted(found, key=lambda each: (not each.is_active, by_name(each)))


def find_students(typed: str) -> QuerySet[User]:
    """Matched here, since neither database ignores accents unaided. One more than is shown."""
    students = User.objects.filter(is_teacher=False)
    words = [word for each in typed.split() if (word := fold(each))]
    numbers = defaultdict(list)
    for pk, number in Enrolment.objects.values_list("student", "student_number"):
        numbers[pk].append(number)
    found = []
    for pk, *names in students.values_list("pk", "username", "first_name", "last_name"):
        known = [fold(each) for each in (*names, *numbers[pk])]
        if words and all(any(word in each for each in known) for word in words):
            found.append((words != known[:1], known[2], known[1], pk))
    first = [pk for *_, pk in sorted(found)[: MAX_FOUND + 1]]
    return students.filter(pk__in=first).prefetch_related("enrolments__course")

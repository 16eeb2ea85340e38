"""Steps for a class list that comes from the stand-in."""

from classroom.models import Identity
from tests.classroom.builders import url
from tests.classroom.lms.steps import launch
from tests.classroom.pages import Page, client_of


def shared(lms, activity, instructor):
    """A launch tells the site where the list is."""
    lms.class_list = True
    launch(lms, instructor, activity)


def fetch(teacher, course):
    return Page(client_of(teacher).post(url("lms-class-list", course), follow=True))


def names_on(preview):
    """In the order of the list."""
    fields = preview.fields
    rows = sorted(int(name.split("-")[1]) for name in fields if name.endswith("-first_name"))
    return [f"{fields[f'row-{n}-first_name']} {fields[f'row-{n}-last_name']}" for n in rows]


def listed(course):
    return sorted(map(str, course.class_list()))


def account_of(person):
    identity = Identity.objects.filter(subject=person.sub).first()
    return identity and identity.user

"""Every route, form field and button of the first release is still there."""

import json
import re
from pathlib import Path

import pytest
from django.urls import URLResolver, get_resolver

from classroom.models import Assignment, Mark
from tests.classroom.builders import change
from tests.classroom.pages import Page, client_of, visit
from tests.classroom.test_routes import NOT_PAGES, ROUTES, address

# Made by `surface` on the first release. Never remake it.
RELEASED = json.loads(Path(__file__).with_name("routes-1.0.json").read_text(encoding="utf-8"))


def patterns_of(patterns, prefix=""):
    for each in patterns:
        if isinstance(each, URLResolver):
            yield from patterns_of(each.url_patterns, f"{prefix}{each.pattern}")
        else:
            yield each.name, re.sub(r":\w+>", ">", f"{prefix}{each.pattern}")


def surface(things, users):
    """By address. `users` is by role. A page's fields are those that any of them is shown."""
    found = {}
    for name, pattern in patterns_of(get_resolver().url_patterns):
        _, allowed, methods = ROUTES[name]
        fields = set()
        for role in allowed & users.keys() if "GET" in methods and name not in NOT_PAGES else ():
            page = Page(client_of(users[role]).get(address(name, things)))
            controls = (
                a for tag, a in page.tags if tag in ("input", "select", "textarea", "button")
            )
            fields |= {attrs["name"] for attrs in controls if "name" in attrs}
        fields.discard("csrfmiddlewaretoken")
        found[pattern] = {"methods": methods, "fields": " ".join(sorted(fields))}
    return found


@pytest.mark.slow
def test_nothing_released_has_gone(things, author, assessor, teacher):
    users = {"visitor": None, "author": author, "assessor": assessor, "teacher": teacher}
    now = surface(things, users)
    for name, released in RELEASED.items():
        route = now[released["address"]]
        for kind in ("methods", "fields"):
            assert set(released[kind].split()) <= set(route[kind].split()), name


@pytest.mark.slow
def test_posts_with_only_the_released_fields_leave_the_new_settings_alone(things, teacher):
    change(things.assignment, is_hidden=True)
    descriptors = [each["levels"] for each in things.assignment.rubric]
    change(things.version.mark, step_comments={"words.limits": "Kept"})
    for name in ("edit-assignment", "edit-rubric", "desk"):
        page = visit(teacher, address(name, things))
        posted = {
            key: page.fields[key] for key in RELEASED[name]["fields"].split() & page.fields.keys()
        }
        assert page.response.client.post(page.url, posted).status_code == 302
    assignment = Assignment.objects.get(pk=things.assignment.pk)
    assert (assignment.is_hidden, [each["levels"] for each in assignment.rubric]) == (
        True,
        descriptors,
    )
    assert Mark.objects.get().step_comments == {"words.limits": "Kept"}

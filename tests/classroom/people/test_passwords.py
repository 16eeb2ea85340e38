import io
import re

import pytest
from django.core.management import CommandError, call_command
from django.utils import timezone

from classroom.accounts.passwords import issue_slips
from classroom.models import User
from classroom.people.slips import BATCH
from tests.classroom.builders import PASSWORD, everything_stored, url
from tests.classroom.gradebook.classes import make_marked_class
from tests.classroom.pages import client_of, visit


def sign_in(username, password):
    return visit(None, url("login")).press("Sign in", {"username": username, "password": password})


def slips_on(page):
    return dict(re.findall(r'"username">(.+?)<.*?"password">(.+?)<', page.html, re.DOTALL))


def choose(page, password):
    return page.press("Save my password", {"new_password1": password, "new_password2": password})


def test_a_slip_opens_nothing_until_it_is_replaced(teacher, course, owner, classmate, worksheet):
    User.objects.filter(pk=owner.pk).update(password="!")
    slips = slips_on(visit(teacher, url("slips", course)).press("Make slips"))
    assert list(slips) == [owner.username]
    given = slips[owner.username]
    assert given not in visit(teacher, url("slips", course)).html + str(everything_stored())

    page = sign_in(owner.username, given)
    assert page.url == page.follow(url("worksheet", worksheet)).url == url("password")
    assert page.response.client.post(url("hand-in", worksheet)).status_code == 401
    assert "Choose your own" in choose(page, given).text
    assert choose(page, "my-own-aqueduct").url == url("home")
    assert "do not match" in sign_in(owner.username, given).text
    assert "Nobody needs a slip" in visit(teacher, url("slips", course)).text


def test_a_large_class_comes_in_batches_that_spoil_no_earlier_slip(teacher):
    where = url("slips", make_marked_class(teacher, BATCH + 2).course)
    for button in ("Make slips", "Replace unused slips"):
        first = visit(teacher, where).press(button)
        second = first.press("Make the next slips")
        assert (len(slips_on(first)), len(slips_on(second))) == (BATCH, 2)
        assert slips_on(first).keys().isdisjoint(slips_on(second))
        assert "Make the next slips" not in second.buttons
        assert sign_in(*slips_on(first).popitem()).url == url("password")


def test_a_password_chosen_while_slips_are_hashed_is_kept(owner):
    User.objects.filter(pk=owner.pk).update(password="chosen meanwhile")
    assert issue_slips([owner]) == []
    assert User.objects.get(pk=owner.pk).password == "chosen meanwhile"


def test_a_reset_ends_sessions_and_the_lockout(teacher, owner):
    session = sign_in(owner.username, PASSWORD)
    for _ in range(10):
        sign_in(owner.username, "wrong")
    assert sign_in(owner.username, PASSWORD).status == 429
    page = visit(teacher, url("reset-password", owner.enrolments.get())).press("Reset it")
    assert session.follow(url("password")).url.startswith(url("login"))
    assert sign_in(*slips_on(page).popitem()).url == url("password")


@pytest.mark.parametrize("who", ["shared", "once shared", "removed", "teacher"])
def test_no_account_is_taken_over(teacher, course, other_teacher, other_student, owner, who):
    user = {"removed": owner, "teacher": other_teacher}.get(who, other_student)
    if who in ("once shared", "removed"):
        user.enrolments.update(removed_at=timezone.now())
    enrolment, _ = course.enrolments.get_or_create(student=user)
    User.objects.filter(pk=user.pk).update(must_change_password=True)
    client = client_of(teacher)
    before = everything_stored()["User"]
    assert client.post(url("reset-password", enrolment)).status_code in (403, 404)
    client.post(url("slips", course), {"replace": "yes"})
    client.post(url("correct-student", enrolment), {"first_name": "Renamed"})
    assert everything_stored()["User"] == before


def test_a_teachers_password_is_reset_from_the_command_line(teacher):
    out = io.StringIO()
    call_command("reset_password", "MPryce", stdout=out)
    assert sign_in("mpryce", out.getvalue().split()[-1]).url == url("password")
    with pytest.raises(CommandError, match="usernames: mpryce"):
        call_command("reset_password", "morgan")

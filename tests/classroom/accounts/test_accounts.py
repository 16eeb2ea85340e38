from datetime import timedelta

from django.contrib.sessions.models import Session
from django.utils import timezone

from classroom.accounts.invitations import invite_first_teacher
from classroom.models import Invitation, User
from tests.classroom.builders import PASSWORD, url
from tests.classroom.pages import sign_in, visit


def test_a_phones_capital_and_trailing_space_do_not_stop_a_sign_in(author):
    assert "Sign out" in sign_in(f"{author.username.title()} ").buttons


def test_signing_out_ends_the_session(author, worksheet):
    page = sign_in(author.username).press("Sign out")
    assert page.follow(url("worksheet", worksheet)).url.startswith(url("login"))


def test_the_first_teachers_link_works_once(db):
    replaced, token = invite_first_teacher(), invite_first_teacher()
    assert visit(None, url("invitation", replaced)).status == 404
    first, second = (visit(None, url("invitation", token)) for _ in range(2))
    typed = {"first_name": "Thomas", "password": PASSWORD}
    assert first.press("Make my account", typed | {"username": "one"}).url == url("new-course")
    assert second.press("Make my account", typed | {"username": "two"}).status == 404
    assert User.objects.get().is_teacher
    assert invite_first_teacher() is None


def test_an_old_link_is_dead(db):
    token = invite_first_teacher()
    Invitation.objects.update(expires_at=timezone.now())
    assert visit(None, url("invitation", token)).status == 404


def test_a_message_does_not_renew_a_sign_in_and_signing_in_again_does(teacher, course):
    page = sign_in(teacher.username)
    hours = (Session.objects.get().expire_date - timezone.now()) / timedelta(hours=1)
    assert 11.9 < hours <= 12
    soon = timezone.now() + timedelta(minutes=5)
    Session.objects.update(expire_date=soon)
    page = page.follow(url("course", course)).press("Close joining")
    assert "Nobody can join" in page.text
    assert Session.objects.get().expire_date == soon
    assert page.response.client.cookies["sessionid"]["expires"] == ""  # It ends with the browser.

    sign_in(teacher.username, browser=page)
    assert Session.objects.get().expire_date > soon + timedelta(hours=11)

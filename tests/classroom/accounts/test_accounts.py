import pytest
from django.utils import timezone

from classroom.accounts.invitations import invite_first_teacher
from classroom.models import Invitation, User
from tests.classroom.builders import PASSWORD, url
from tests.classroom.pages import visit


def sign_in(username, password=PASSWORD):
    return visit(None, url("login")).press("Sign in", {"username": username, "password": password})


def test_a_phones_capital_and_trailing_space_do_not_stop_a_sign_in(author):
    assert "Sign out" in sign_in(f"{author.username.title()} ").buttons


@pytest.mark.slow
def test_wrong_passwords_lock_the_account_and_not_the_room(author, classmate):
    for spelling in (author.username, author.username.upper()) * 5:
        sign_in(spelling, "wrong")
    assert sign_in(author.username).status == 429
    assert "Sign out" in sign_in(classmate.username).buttons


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

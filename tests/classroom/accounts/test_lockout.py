import pytest
from axes.models import AccessAttempt

from classroom.accounts.passwords import issue_cards
from tests.classroom.builders import PASSWORD, url
from tests.classroom.pages import sign_in

pytestmark = pytest.mark.slow
NEW = {"new_password1": "my-own-aqueduct", "new_password2": "my-own-aqueduct"}


def guess(username, browser=None, times=10):
    return [sign_in(username, "wrong", browser).status for _ in range(times)]


def used_by(user):
    return sign_in(user.username).press("Sign out")


def test_wrong_passwords_lock_the_account_and_not_the_room(author, classmate):
    for spelling in (author.username, author.username.upper()):
        guess(spelling, times=5)
    assert sign_in(author.username).status == 429
    assert "Sign out" in sign_in(classmate.username).buttons


def test_a_prank_does_not_lock_a_teacher_out_of_their_own_browser(teacher, author):
    laptop, pranksters = used_by(teacher), used_by(author)
    assert guess(teacher.username, pranksters) == [200] * 9 + [429]
    assert "My courses" in sign_in(teacher.username, browser=laptop).text
    # That sign-in gave the prankster no more guesses.
    assert sign_in(teacher.username, browser=pranksters).status == 429
    assert sign_in(teacher.username).status == 429


def test_guessing_is_limited_in_a_known_browser_too_and_locks_no_other(teacher):
    in_the_lab, laptop = used_by(teacher), used_by(teacher)
    assert guess(teacher.username, in_the_lab) == [200] * 9 + [429]
    assert sign_in(teacher.username, browser=in_the_lab).status == 429
    assert "My courses" in sign_in(teacher.username, browser=laptop).text


def test_a_shared_computer_is_known_to_each_who_has_used_it(teacher, author):
    shared = sign_in(author.username, browser=used_by(teacher)).press("Sign out")
    for user in (teacher, author):
        guess(user.username)
        assert sign_in(user.username, browser=shared).press("Sign out").status == 200


def test_a_browser_is_known_only_while_the_password_that_it_gave_holds(teacher):
    old, laptop = used_by(teacher), sign_in(teacher.username)
    laptop.follow(url("password")).press("Change it", NEW | {"old_password": PASSWORD})
    guess(teacher.username)
    assert sign_in(teacher.username, NEW["new_password1"], old).status == 429
    assert sign_in(teacher.username, NEW["new_password1"], laptop).status == 200


@pytest.mark.parametrize("cookie", ["other.{proof}", "{id}.0{proof}", "é.", ".", "a" * 3000])
def test_an_altered_cookie_is_only_an_unknown_browser(teacher, cookie):
    page = used_by(teacher)
    cookies = page.response.client.cookies
    browser, proof = cookies["browser"].value.split(".")
    cookies["browser"] = cookie.format(id=browser, proof=proof)
    guess(teacher.username)
    assert sign_in(teacher.username, browser=page).status == 429


def test_wrong_old_passwords_are_counted_and_none_is_stored(author):
    page = sign_in(author.username).follow(url("password"))
    wrong = NEW | {"old_password": "nearly-my-password"}
    assert [page.press("Change it", wrong).status for _ in range(10)] == [200] * 9 + [429]
    assert page.press("Change it", NEW | {"old_password": PASSWORD}).status == 429
    stored = str(AccessAttempt.objects.values().get())
    assert "old_password" in stored
    assert not [secret for secret in wrong.values() if secret in stored]


def test_a_reset_clears_the_count_of_every_browser(author):
    guess(author.username, used_by(author), times=1)
    guess(author.username, times=1)
    assert AccessAttempt.objects.count() == 2
    issue_cards([author])
    assert not AccessAttempt.objects.exists()

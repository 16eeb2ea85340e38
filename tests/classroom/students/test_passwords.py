import io

import pytest
from django.core.management import CommandError, call_command
from django.utils import timezone

from classroom.accounts.passwords import choose_password, issue_cards
from classroom.models import User
from classroom.views.sign_in_cards import BATCH
from tests.classroom.builders import PASSWORD, change, everything_stored, url
from tests.classroom.gradebook.classes import make_marked_class
from tests.classroom.pages import cards_on, client_of, sign_in, visit


def choose(page, password):
    return page.press("Save my password", {"new_password1": password, "new_password2": password})


def test_a_card_opens_nothing_until_it_is_replaced(teacher, course, author, classmate, worksheet):
    User.objects.filter(pk=author.pk).update(password="!")
    cards = cards_on(visit(teacher, url("sign-in-cards", course)).press("Make cards"))
    assert list(cards) == [author.username]
    given = cards[author.username]
    assert given not in visit(teacher, url("sign-in-cards", course)).html + str(everything_stored())

    page = sign_in(author.username, given)
    assert page.url == page.follow(url("worksheet", worksheet)).url == url("password")
    assert page.response.client.post(url("hand-in", worksheet)).status_code == 401
    assert "Choose your own" in choose(page, given).text
    assert choose(page, "my-own-aqueduct").url == url("home")
    assert "do not match" in sign_in(author.username, given).text
    assert "Nobody needs a card" in visit(teacher, url("sign-in-cards", course)).text


@pytest.mark.slow
def test_a_large_class_comes_in_batches_that_spoil_no_earlier_card(teacher):
    where = url("sign-in-cards", make_marked_class(teacher, BATCH + 2).course)
    for button in ("Make cards", "Replace unused cards"):
        first = visit(teacher, where).press(button)
        second = first.press("Make the next cards")
        assert (len(cards_on(first)), len(cards_on(second))) == (BATCH, 2)
        assert cards_on(first).keys().isdisjoint(cards_on(second))
        assert "Make the next cards" not in second.buttons
        assert sign_in(*cards_on(first).popitem()).url == url("password")


def test_a_password_chosen_while_cards_are_hashed_is_kept(author):
    User.objects.filter(pk=author.pk).update(password="chosen meanwhile")
    assert issue_cards([author]) == {}
    assert User.objects.get(pk=author.pk).password == "chosen meanwhile"


def test_a_card_that_was_replaced_meanwhile_cannot_set_a_password(author):
    User.objects.filter(pk=author.pk).update(password="replaced meanwhile")
    assert not choose_password(author, "my-own-aqueduct")
    assert User.objects.get(pk=author.pk).password == "replaced meanwhile"


@pytest.mark.slow
def test_a_reset_ends_sessions_and_the_lockout(teacher, author):
    session = sign_in(author.username, PASSWORD)
    for _ in range(10):
        sign_in(author.username, "wrong")
    assert sign_in(author.username, PASSWORD).status == 429
    page = visit(teacher, url("reset-password", author.enrolments.get())).press("Reset it")
    assert session.follow(url("password")).url.startswith(url("login"))
    assert sign_in(*cards_on(page).popitem()).url == url("password")


@pytest.mark.parametrize("who", ["shared", "once shared", "removed", "teacher"])
def test_no_account_is_taken_over(teacher, course, other_teacher, other_student, author, who):
    change(teacher, is_owner=False)
    user = {"removed": author, "teacher": other_teacher}.get(who, other_student)
    if who in ("once shared", "removed"):
        user.enrolments.update(removed_at=timezone.now())
    enrolment, _ = course.enrolments.get_or_create(student=user)
    User.objects.filter(pk=user.pk).update(must_change_password=True)
    client = client_of(teacher)
    before = everything_stored()["User"]
    assert client.post(url("reset-password", enrolment)).status_code in (403, 404)
    client.post(url("sign-in-cards", course), {"replace": "yes"})
    client.post(url("correct-student", enrolment), {"first_name": "Renamed"})
    assert everything_stored()["User"] == before


def test_a_teachers_password_is_reset_from_the_command_line(teacher):
    out = io.StringIO()
    call_command("reset_password", "MPryce", stdout=out)
    assert sign_in("mpryce", out.getvalue().split()[-1]).url == url("password")
    with pytest.raises(CommandError, match="usernames: mpryce"):
        call_command("reset_password", "morgan")

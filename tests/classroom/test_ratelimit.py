"""Every client here has the same address, as a class behind one router does."""

import pytest

from classroom.accounts.passwords import issue_cards
from classroom.site import ratelimit
from classroom.views import accounts, calculator_access, joining
from tests.classroom.builders import PASSWORD, url
from tests.classroom.pages import client_of, sign_in, visit


@pytest.fixture(autouse=True)
def small_limits(monkeypatch):
    """With a window so long that no test can straddle its end."""
    ratelimit.recent_counts.clear()
    for module, name in (
        (accounts, "WRONG_PASSWORDS"),
        (joining, "WRONG_CODES"),
        (calculator_access, "CALCULATIONS"),
    ):
        limit = getattr(ratelimit, name)._replace(seconds=10**9, per_browser=3, per_address=8)
        monkeypatch.setattr(module, name, limit)
    yield
    ratelimit.recent_counts.clear()


@pytest.mark.slow
def test_one_browser_guessing_codes_does_not_stop_the_class(course):
    guesser = visit(None, url("join"))
    statuses = [guesser.press("Join", {"code": f"WRONG{n}"}).status for n in range(20)]
    assert statuses == [200] * 3 + [429] * 17
    typed = {"code": course.code, "first_name": "Ana", "password": PASSWORD}
    for number in range(10):
        joined = visit(None, url("join")).press("Join", typed | {"username": f"ana{number}"})
        assert "You have joined" in joined.text


def test_a_guesser_who_drops_cookies_meets_the_limit_of_the_address(db):
    statuses = [client_of(None).post(url("join"), {"code": "WRONG"}).status_code for _ in range(10)]
    assert statuses == [200] * 8 + [429] * 2


@pytest.mark.slow
def test_one_browser_trying_many_accounts_does_not_stop_the_class(author):
    guesser = visit(None, url("login"))
    pages = [guesser.press("Sign in", {"username": f"u{n}", "password": "x"}) for n in range(12)]
    assert [page.status for page in pages] == [200] * 3 + [429] * 9
    assert int(pages[-1].response["Retry-After"]) > 0
    for _ in range(10):
        page = visit(None, url("login")).press(
            "Sign in", {"username": "oquill7", "password": PASSWORD}
        )
        assert "My work" in page.text


@pytest.mark.slow
def test_using_up_the_addresss_guesses_does_not_stop_a_known_browser_or_a_card(teacher, author):
    laptop = sign_in(teacher.username).press("Sign out")
    for number in range(8):
        sign_in(f"nobody{number}", "wrong")
    assert sign_in(teacher.username).status == 429
    assert "My courses" in sign_in(teacher.username, browser=laptop).text
    assert sign_in(author.username, issue_cards([author])[author]).url == url("password")


@pytest.mark.slow
def test_the_calculator_is_limited_and_a_worksheet_is_not(worksheet, author):
    calculator = visit(author, url("calculator"))
    assert [calculator.autosave({}).status_code for _ in range(5)] == [200] * 3 + [429] * 2
    page = calculator.follow(url("worksheet", worksheet))
    assert {page.autosave({"member.name": str(n)}).status_code for n in range(10)} == {200}

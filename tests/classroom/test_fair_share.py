"""Whose share a request comes from. Every client here has the same address."""

from itertools import count

import pytest
from django.test import Client

from classroom import fair_share
from classroom.site.shares import Shares
from tests.classroom.builders import COMPLETE, PASSWORD, url
from tests.classroom.pages import Page, client_of


@pytest.fixture
def browser(db, monkeypatch):
    """Makes browsers on one server, by whose stopwatch each request takes 5 seconds."""

    def slow_shares(share, **options):
        return Shares(share, **options | {"stopwatch": count(step=5).__next__})

    monkeypatch.setattr(fair_share, "Shares", slow_shares)
    server = Client(enforce_csrf_checks=True).handler

    def browser(user=None):
        client = client_of(user)
        client.handler = server
        return client

    return browser


def statuses(client, address, times=4):
    return [client.get(address).status_code for _ in range(times)]


def test_a_student_past_their_share_holds_up_no_classmate_or_teacher(
    browser, author, classmate, teacher
):
    assert statuses(browser(author), url("home")) == [200, 200, 429, 429]
    assert browser(author).get(url("home"))["Refresh"] == "3"  # In a new browser too.
    assert statuses(browser(classmate), url("home"), 2) == [200, 200]
    assert statuses(browser(teacher), url("home")) == [200] * 4


@pytest.mark.parametrize("route", ["my-data", "worksheet-opinions"])
def test_heavy_extras_cost_no_save(browser, author, worksheet, route):
    client = browser(author)
    assert statuses(client, url(route, *[worksheet][: route != "my-data"]))[-1] == 429
    assert Page(client.get(url("worksheet", worksheet))).autosave({}).status_code == 200


def test_a_refused_post_holds_its_typing(browser, author, worksheet):
    client = browser(author)
    page = Page(client.get(url("worksheet", worksheet)))
    client.get(url("home"))
    refused = page.press("Save", {"conclusion.limits": "An evening’s work"})
    assert (refused.status, refused.fields["conclusion.limits"]) == (429, "An evening’s work")
    assert "Refresh" not in refused.response
    assert "Send it again" in refused.buttons


def test_a_visitor_who_discards_cookies_shuts_out_nobody(browser, author, monkeypatch):
    assert [browser().get(url("calculator")).status_code for _ in range(4)] == [200, 200, 429, 429]
    assert browser(author).get(url("calculator")).status_code == 200
    assert {browser().get(url(name)).status_code for name in ("login", "join", "healthz")} == {200}
    newcomer = browser()
    assert newcomer.get(url("calculator")).status_code == 429
    monkeypatch.setattr(fair_share, "NEWCOMER_SECONDS", 0)  # As when its page asks again.
    assert newcomer.get(url("calculator")).status_code == 200


def test_signing_in_over_and_over_holds_up_nobody_else(browser, author, classmate):
    def sign_in(user):
        typed = {"username": user.username, "password": PASSWORD}
        return Page(browser().get(url("login"))).press("Sign in", typed).url

    assert [sign_in(author) for _ in range(3)][::2] == [url("home"), url("login")]
    assert sign_in(classmate) == url("home")


def test_a_visitor_who_makes_up_cookies_is_one_newcomer(browser):
    def send(number):
        client, token = browser(), f"{number:032}"
        client.cookies["csrftoken"] = token
        return client.post(url("calculator"), COMPLETE | {"csrfmiddlewaretoken": token}).status_code

    assert [send(number) for number in range(4)] == [200, 200, 429, 429]
    assert browser().get(url("calculator")).status_code == 200


def test_a_cached_example_never_stands_for_what_was_typed(db):
    page = Page(client_of(None).get(url("calculator")))
    assert page.press("Update", {"member.name": "Mine"}).fields["member.name"] == "Mine"
    other = Page(client_of(None).get(url("calculator")))
    assert other.fields["member.name"] == page.fields["member.name"]
    assert other.fields["csrfmiddlewaretoken"] != page.fields["csrfmiddlewaretoken"]

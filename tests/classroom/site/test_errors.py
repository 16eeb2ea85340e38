"""The page for a fault. tests/browser/test_failures.py meets it on a real server."""

from contextlib import contextmanager

import pytest
from django.db import connection
from django.test import Client

from tests.classroom.builders import PASSWORD, url
from tests.classroom.pages import Page

pytestmark = pytest.mark.django_db(transaction=True)
TYPED = {"conclusion.limits": 'An evening’s "work" <b>\nin two lines'}


@contextmanager
def without_sessions():
    with connection.cursor() as cursor:
        cursor.execute("ALTER TABLE django_session RENAME TO elsewhere")
        try:
            yield
        finally:
            cursor.execute("ALTER TABLE elsewhere RENAME TO django_session")


@pytest.fixture
def client(author):
    headers = {"Origin": "http://testserver"}
    client = Client(enforce_csrf_checks=True, raise_request_exception=False, headers=headers)
    client.force_login(author)
    return client


@pytest.mark.slow
def test_typing_is_held_until_the_database_is_back(client, worksheet):
    page = Page(client.get(url("worksheet", worksheet)))
    with without_sessions():
        held = page.press("Save", TYPED).press("Send it again")
        assert held.status == 500
        assert "That was not saved" in held.text
    assert held.press("Send it again").status == 200
    worksheet.refresh_from_db()
    assert worksheet.draft["conclusion"]["limits"] == TYPED["conclusion.limits"]


def test_a_fault_in_reading_a_page_does_not_speak_of_saving(client):
    with without_sessions():
        page = Page(client.get(url("home")))
    assert (page.status, page.buttons) == (500, {})
    assert "saved" not in page.text


def test_a_password_is_not_held(client):
    page = Page(client.get(url("password")))
    with without_sessions():
        failed = page.press("Change it", {"old_password": PASSWORD})
    assert (failed.status, failed.fields) == (500, {})

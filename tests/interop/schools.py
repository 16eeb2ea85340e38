"""The school's Google and Microsoft, as fixtures that a test file takes by name."""

import pytest

from tests.classroom.lms.school import TENANT, begin, callback_of, come_back, turn_on
from tests.classroom.lms.steps import SITE, new_browser
from tests.interop.provider import Provider


@pytest.fixture
def site(db, settings, monkeypatch):
    settings.SITE_URL, settings.HAS_LMS = SITE, True
    monkeypatch.setenv("AUTHLIB_INSECURE_TRANSPORT", "1")  # For the provider, which is on HTTP.


@pytest.fixture
def google(site, settings):
    with Provider.google(callback_of("google")) as provider:
        provider.kind = turn_on(settings, "google", provider).kind
        yield provider


@pytest.fixture
def microsoft(site, settings):
    with Provider.microsoft(callback_of("microsoft"), TENANT) as provider:
        provider.kind = turn_on(settings, "microsoft", provider).kind
        yield provider


def sign_in(provider, sub, browser=None, **claims):
    browser = browser or new_browser()
    callback = provider.approve(begin(browser, provider.kind), provider.user(sub, **claims))
    return come_back(browser, callback)

"""School sign-in, as its owner sets it up and a browser goes through it."""

from classroom.models import SignInProvider
from classroom.outbound.sealing import seal
from tests.classroom.builders import url
from tests.classroom.lms.steps import SITE
from tests.classroom.pages import Page

TENANT = "7b1c0a52-3d4e-4f60-8a71-92b3c4d5e6f7"
DOMAINS = ["school.example", "pupils.school.example"]


def callback_of(kind):
    return SITE + url("school-callback", kind)


def turn_on(settings, kind, provider):
    """`provider` is the test's own, on loopback."""
    settings.SIGN_IN_ISSUERS = settings.SIGN_IN_ISSUERS | {kind: provider.issuer_setting}
    whose = {"domains": DOMAINS} if kind == "google" else {"tenant": TENANT}
    return SignInProvider.objects.create(
        kind=kind, client_id=provider.client_id, sealed_secret=seal(provider.client_secret), **whose
    )


def begin(browser, kind, **query):
    """The provider's address, to which the browser is sent."""
    return browser.get(url("school-sign-in", kind), query)["Location"]


def come_back(browser, callback):
    return Page(browser.get(callback.removeprefix(SITE), follow=True))


def join(page, code, **typed):
    """`Page.press` cannot follow that form's action, which is only a fragment."""
    new = page.buttons["I am new to Telford"]
    fields = page.fields | {new["name"]: new["value"], "code": code} | typed
    return Page(page.response.client.post(page.url, fields, follow=True))

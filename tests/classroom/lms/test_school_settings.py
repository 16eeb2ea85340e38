"""The owner's form for Google or Microsoft, and where the buttons appear."""

import pytest

from classroom.models import Identity, SignInProvider
from tests.classroom.builders import everything_stored, url
from tests.classroom.lms.school import TENANT, begin, come_back, turn_on
from tests.classroom.lms.steps import new_browser, signed_in_as
from tests.classroom.lms.tiny_provider import TinyProvider
from tests.classroom.pages import visit

ODALYS = {"sub": "1093", "hd": "school.example"}


@pytest.fixture
def provider(https, settings, author):
    Identity.objects.create(user=author, provider="google", subject="1093")
    with TinyProvider() as provider:
        settings.SIGN_IN_ISSUERS = dict.fromkeys(("google", "microsoft"), provider.issuer)
        yield provider


@pytest.fixture
def fill_in(provider, teacher):
    def fill_in(kind="google", **typed):
        page = visit(teacher, url("provider", kind))
        usual = {"client_id": provider.client_id, "secret": provider.client_secret}
        usual |= {"domains": "school.example", "tenant": TENANT}
        return page.press("Save" if "Save" in page.buttons else "Turn it on", usual | typed)

    return fill_in


def sign_in(provider):
    browser = new_browser()
    return come_back(browser, provider.approve(begin(browser, "google"), ODALYS))


def test_the_owner_turns_it_on_and_the_secret_is_never_shown_or_stored_plain(
    provider, fill_in, teacher, author
):
    assert "Sign in with Google" not in visit(None, url("login")).text
    assert "and Google answers" in fill_in(domains="@School.Example staff.school.example").text
    assert SignInProvider.objects.get().domains == ["school.example", "staff.school.example"]
    assert "Sign in with Google" in visit(None, url("login")).text
    page = visit(teacher, url("provider", "google"))
    assert "https://testserver/school/google/callback/" in page.text
    for place in (page.source, str(everything_stored())):
        assert (provider.client_id in place, provider.client_secret in place) == (True, False)
    fill_in(secret="")
    assert signed_in_as(sign_in(provider)) == author.pk


@pytest.mark.parametrize(
    ("kind", "typed"),
    [
        ("google", {"domains": ""}),
        ("google", {"domains": "school.example gmail.com"}),
        ("google", {"domains": "*"}),
        ("google", {"domains": "@"}),
        ("google", {"secret": ""}),
        ("microsoft", {"tenant": "9188040d-6c67-4c5b-b112-36a304b66dad"}),
        ("microsoft", {"tenant": "9188040D6C674C5BB11236A304B66DAD"}),
    ],
)
def test_settings_that_would_admit_anyone_or_nobody_are_refused(fill_in, kind, typed):
    assert fill_in(kind, **typed).url == url("provider", kind)
    assert not SignInProvider.objects.exists()


@pytest.mark.parametrize("tenant", ["common", "organizations", "{tenantid}"])
def test_microsofts_multi_tenant_issuer_cannot_be_set_up(fill_in, tenant):
    assert "“common”, will not do" in fill_in("microsoft", tenant=tenant).text
    assert not SignInProvider.objects.exists()


def test_a_provider_that_does_not_answer_is_saved_with_a_warning(provider, fill_in):
    provider.faults["keys"] = None
    assert "It is saved, but does not work yet." in fill_in().text


def test_an_expired_secret_is_named_and_a_new_one_works_at_once(provider, fill_in, author):
    fill_in()
    provider.client_secret = "the-next-one"
    assert "The secret may have expired" in sign_in(provider).text
    fill_in()
    assert signed_in_as(sign_in(provider)) == author.pk


def test_under_another_secret_key_the_owner_must_enter_the_secret_again(
    provider, fill_in, settings, author
):
    fill_in()
    settings.SECRET_KEY = "another-server"
    browser = new_browser()
    assert "must enter its Google secret again" in come_back(browser, begin(browser, "google")).text
    assert "This field is required" in fill_in(secret="").text
    fill_in()
    assert signed_in_as(sign_in(provider)) == author.pk


def test_turning_it_off_ends_a_sign_in_that_has_begun_and_keeps_the_links(
    provider, fill_in, teacher, author
):
    fill_in()
    browser = new_browser()
    callback = provider.approve(begin(browser, "google"), ODALYS)
    signed_in = sign_in(provider)
    visit(teacher, url("provider", "google")).press("Turn it off")
    assert signed_in.follow(url("account")).url.startswith(url("login"))
    page = come_back(browser, callback)
    assert (page.status, signed_in_as(page)) == (404, None)
    fill_in()
    assert signed_in_as(sign_in(provider)) == author.pk


def test_on_plain_http_there_is_no_button_and_no_route(provider, settings):
    turn_on(settings, "google", provider)
    settings.HAS_LMS = False
    assert "Google" not in visit(None, url("login")).text
    assert visit(None, url("school-sign-in", "google")).status == 404
    assert provider.log == []

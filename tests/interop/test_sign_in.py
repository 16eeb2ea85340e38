"""School sign-in against a real OpenID provider: who is let in, and as whom."""

from urllib.parse import parse_qsl, urlsplit

import pytest
from django.contrib.sessions.models import Session

from classroom.models import Identity, SignInProvider
from classroom.outbound.sealing import seal
from tests.classroom import builders
from tests.classroom import conftest as cast
from tests.classroom.builders import everything_stored, url
from tests.classroom.lms.school import TENANT, begin, callback_of, come_back, join
from tests.classroom.lms.steps import new_browser, signed_in_as
from tests.interop import schools
from tests.interop.schools import sign_in

teacher, course, author = cast.teacher, cast.course, cast.author
site, google, microsoft = schools.site, schools.google, schools.microsoft

AGAIN = "That sign-in was used before, left too long, or begun in another browser."
PERSONAL = "9188040d-6c67-4c5b-b112-36a304b66dad"


@pytest.fixture(autouse=True)
def linked(author):
    Identity.objects.create(user=author, provider="google", subject="1093")
    Identity.objects.create(user=author, provider="microsoft", subject=f"{TENANT}/ab12")


def test_the_request_is_for_a_code_with_state_nonce_and_pkce_and_asks_whose_account(google):
    first, second = (
        dict(parse_qsl(urlsplit(begin(new_browser(), "google")).query)) for _ in range(2)
    )
    for name in ("state", "nonce", "code_challenge"):
        assert first.pop(name) != second[name]
    assert first == {
        "response_type": "code",
        "client_id": google.client_id,
        "redirect_uri": "https://testserver/school/google/callback/",
        "scope": "openid email profile",
        "code_challenge_method": "S256",
        "prompt": "select_account",
        "hd": "*",  # Google's hint for any Workspace account, since the school has two domains.
    }


def test_google_knows_a_student_by_sub_whatever_their_email_is_now(google, author):
    assert signed_in_as(sign_in(google, "1093", email="renamed@school.example")) == author.pk


def test_an_email_that_was_given_to_someone_else_opens_nothing(google, author):
    email = "odalys@school.example"
    author.enrolments.update(email=email), author.identities.update(known_as=email)
    page = sign_in(google, "2000", email=email, name=str(author))
    assert (signed_in_as(page), page.url) == (None, url("school-first-visit"))


@pytest.mark.parametrize("domain", ["pupils.school.example", "School.Example"])
def test_each_of_the_schools_domains_is_let_in(google, author, domain):
    assert signed_in_as(sign_in(google, "1093", hd=domain)) == author.pk


@pytest.mark.parametrize(
    "domain", [None, "", "other.example", "myschool.example", "a.school.example"]
)
def test_an_account_that_the_school_does_not_manage_is_refused_whatever_its_email(google, domain):
    page = sign_in(google, "1093", hd=domain, email="odalys@school.example")
    assert signed_in_as(page) is None
    assert "not one of your school’s Google accounts" in page.text


@pytest.mark.parametrize("is_verified", [True, False, "false", None])
def test_an_email_is_used_only_if_google_has_verified_it(google, is_verified):
    page = sign_in(google, "2000", email="amara@school.example", email_verified=is_verified)
    assert ("amara@school.example" in page.text) == (is_verified is True)


def test_googles_issuer_may_lack_its_scheme_but_may_not_be_another(google, author):
    google.token_issuer = google.issuer.partition("://")[2]
    assert signed_in_as(sign_in(google, "1093")) == author.pk
    google.token_issuer = "https://other.example"
    assert "is not for this site" in sign_in(google, "1093").text


def test_microsoft_knows_a_student_by_oid_even_after_the_app_is_registered_again(microsoft, author):
    for sub in ("for-this-app", "for-the-next"):
        assert signed_in_as(sign_in(microsoft, sub, oid="ab12")) == author.pk


@pytest.mark.parametrize(
    "claims",
    [
        {"tid": PERSONAL},
        {"tid": "11111111-2222-3333-4444-555555555555"},
        {"tid": None},
        {"idp": "live.com"},
        {"idp": f"https://sts.windows.net/{PERSONAL}/"},
    ],
)
def test_another_tenants_user_or_a_guest_is_refused(microsoft, claims):
    page = sign_in(microsoft, "any", oid="ab12", **claims)
    assert signed_in_as(page) is None
    assert "not one of your school’s own Microsoft accounts" in page.text


def test_another_tenants_issuer_is_refused_whatever_tid_it_claims(microsoft):
    microsoft.token_issuer = microsoft.issuer.replace(TENANT, PERSONAL)
    assert "is not for this site" in sign_in(microsoft, "any", oid="ab12").text


def test_without_an_oid_the_sub_is_not_used_instead(microsoft):
    assert "Microsoft did not say who you are." in sign_in(microsoft, "ab12").text


def test_microsofts_unverified_mail_takes_over_no_account(microsoft, author, course):
    email = "odalys@school.example"
    author.enrolments.update(email=email), author.identities.update(known_as=email)
    claims = dict.fromkeys(("email", "mail", "preferred_username", "upn"), email)
    page = sign_in(microsoft, "any", oid="cd34", name=str(author), **claims)
    assert signed_in_as(page) is None
    page = join(page, course.code)
    assert signed_in_as(page) not in (None, author.pk)


def test_one_providers_id_means_nothing_at_the_other(google):
    assert signed_in_as(sign_in(google, "1093")) is not None
    Identity.objects.filter(provider="google").delete()
    Identity.objects.update(subject="1093")
    assert signed_in_as(sign_in(google, "1093")) is None


def test_a_callback_works_once(google, author):
    browser = new_browser()
    callback = google.approve(begin(browser, "google"), google.user("1093"))
    assert signed_in_as(come_back(browser, callback)) == author.pk
    browser.logout()
    page = come_back(browser, callback)
    assert (signed_in_as(page), AGAIN in page.text) == (None, True)


def test_a_callback_works_only_in_the_browser_that_began_it(google):
    callback, other = (
        google.approve(begin(new_browser(), "google"), google.user("1093")),
        new_browser(),
    )
    begin(other, "google")
    page = come_back(other, callback)
    assert (signed_in_as(page), AGAIN in page.text) == (None, True)


def test_a_callback_is_not_taken_at_the_other_providers_address(google, microsoft):
    browser = new_browser()
    callback = google.approve(begin(browser, "google"), google.user("1093"))
    crossed = callback.replace(callback_of("google"), callback_of("microsoft"))
    assert AGAIN in come_back(browser, crossed).text


@pytest.mark.parametrize("other", [{"nonce": "another"}, {"code_challenge": "a" * 43}])
def test_a_code_that_was_made_for_another_request_is_refused(google, other):
    browser = new_browser()
    page = come_back(
        browser, google.approve(begin(browser, "google"), google.user("1093"), **other)
    )
    assert (signed_in_as(page), page.url) == (None, url("login"))


def test_a_student_who_says_no_is_back_at_the_sign_in_page(google):
    browser = new_browser()
    assert (
        "The sign-in was cancelled"
        in come_back(browser, google.deny(begin(browser, "google"))).text
    )


def test_a_secret_that_has_expired_is_named_plainly(microsoft):
    SignInProvider.objects.update(sealed_secret=seal("two-years-old"))
    assert "The secret may have expired" in sign_in(microsoft, "any", oid="ab12").text


def test_no_token_is_kept(google):
    sign_in(google, "1093"), sign_in(google, "2000")
    kept = str([everything_stored(), [each.get_decoded() for each in Session.objects.all()]])
    assert len(google.tokens) == 4
    assert [token for token in google.tokens if token in kept] == []


def test_a_disabled_account_stays_shut(google, author):
    builders.change(author, is_active=False)
    page = sign_in(google, "1093")
    assert (signed_in_as(page), "This account is disabled." in page.text) == (None, True)


@pytest.mark.parametrize(
    ("wanted", "reached"),
    [("/lab/", "/lab/"), *((each, "/") for each in ("//testserver/lab/", "/\\a.example", "lab"))],
)
def test_a_sign_in_leads_on_only_to_a_page_of_the_site(google, wanted, reached):
    browser = new_browser()
    callback = google.approve(begin(browser, "google", next=wanted), google.user("1093"))
    assert browser.get(callback)["Location"] == reached

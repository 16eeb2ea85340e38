"""School sign-in on the newest Authlib, with answers that a real provider would not give."""

import time

import pytest

from classroom.models import Identity, User
from classroom.site.ratelimit import SCHOOL_SIGN_INS
from tests.classroom.builders import url
from tests.classroom.lms.school import TENANT, begin, callback_of, come_back, join, turn_on
from tests.classroom.lms.stand_in import DROP
from tests.classroom.lms.stand_in.messages import Response, as_json
from tests.classroom.lms.steps import new_browser, signed_in_as
from tests.classroom.lms.tiny_provider import TinyProvider

ODALYS = {"sub": "1093", "hd": "school.example"}
NOT_OURS = "The answer from Google is not for this site."


@pytest.fixture
def google(https, settings, author):
    Identity.objects.create(user=author, provider="google", subject="1093")
    with TinyProvider() as provider:
        turn_on(settings, "google", provider)
        yield provider


def sign_in(provider, claims=ODALYS, kind="google", **options):
    browser = new_browser()
    return come_back(browser, provider.approve(begin(browser, kind), claims, **options))


def test_a_newcomer_joins_by_google_and_is_known_the_next_time(google, course):
    amara = ODALYS | {"sub": "77", "name": "Amara Okafor"}
    page = join(sign_in(google, amara), course.code)
    student = User.objects.get(pk=signed_in_as(page))
    assert (str(student), student.enrolments.get().course) == ("Amara Okafor", course)
    assert signed_in_as(sign_in(google, amara)) == student.pk
    assert {each.headers["User-Agent"].partition("/")[0] for each in google.log} == {"Telford"}


@pytest.mark.parametrize(
    "claims",
    [
        {"iss": "https://other.example"},
        {"iss": DROP},
        {"aud": "another-client"},
        {"aud": DROP},
        {"azp": "another-client"},
        {"nonce": "another"},
        {"nonce": DROP},
        {"nonce": DROP, "nonce_supported": False},
        {"exp": 1_000_000_000},
        {"exp": DROP},
        {"iat": 9_000_000_000},
        {"sub": DROP},
    ],
    ids=lambda claims: "-".join(f"{'no ' * (v is DROP)}{name}" for name, v in claims.items()),
)
def test_a_token_that_is_not_for_this_very_sign_in_is_refused(google, claims):
    page = sign_in(google, ODALYS | claims)
    assert (signed_in_as(page), page.url) == (None, url("login"))
    assert NOT_OURS in page.text


@pytest.mark.parametrize("signature", ["wrong key", "HS256", "none"])
def test_a_token_that_the_provider_did_not_sign_is_refused(google, signature):
    page = sign_in(google, signature=signature)
    assert (signed_in_as(page), page.url) == (None, url("login"))


def test_a_clock_that_is_a_minute_out_does_no_harm(google, author):
    assert signed_in_as(sign_in(google, ODALYS | {"iat": int(time.time()) + 60})) == author.pk


def test_a_new_key_is_fetched_when_it_is_first_met(google, author):
    sign_in(google)
    google.keys.rotate()
    assert signed_in_as(sign_in(google)) == author.pk


@pytest.mark.parametrize("where", ["openid-configuration", "token", "keys"])
@pytest.mark.parametrize(
    "answer",
    [
        None,
        Response(200, b"<h1>Down for maintenance</h1>"),
        Response(503, b"Busy"),
        Response(302, headers={"Location": "/elsewhere"}),
        *map(as_json, ([], [1], {}, 7, {"keys": 7, "id_token": 7, "access_token": "a"})),
    ],
    ids=lambda answer: answer and f"{answer.status} {answer.body[:9].decode()}",
)
def test_a_provider_that_is_unwell_gets_a_plain_page_and_is_asked_afresh(
    google, author, where, answer
):
    google.faults[where], browser = answer, new_browser()
    address = begin(browser, "google")
    is_sent_on = address.startswith(google.issuer)
    page = come_back(browser, google.approve(address, ODALYS) if is_sent_on else address)
    assert (signed_in_as(page), page.url) == (None, url("login"))
    assert "Google" in page.text_of(".error")
    assert signed_in_as(sign_in(google)) == author.pk


def test_claims_beside_the_token_are_never_believed(google):
    google.faults["token"] = as_json({"access_token": "a", "userinfo": ODALYS})
    assert signed_in_as(sign_in(google)) is None


@pytest.mark.parametrize(
    ("error", "words"),
    [
        ("access_not_configured", "Your school has not allowed Telford yet."),
        ("consent_required", "Your school has not allowed Telford yet."),
        ("access_denied", "The sign-in was cancelled"),
        ("{0.sealed_secret}", "Google refused the sign-in."),
    ],
)
def test_a_providers_error_is_put_in_the_sites_own_words(google, error, words):
    query = f"?error={error}&error_description=Ring+this+number"
    page = come_back(new_browser(), callback_of("google") + query)
    assert words in page.text
    assert "Ring this number" not in page.text


def test_microsofts_multi_tenant_issuer_is_not_accepted_in_a_token(https, settings, author):
    Identity.objects.create(user=author, provider="microsoft", subject=f"{TENANT}/ab12")
    claims = {"sub": "any", "tid": TENANT, "oid": "ab12"}
    with TinyProvider(f"/{TENANT}/v2.0") as provider:
        turn_on(settings, "microsoft", provider)
        assert signed_in_as(sign_in(provider, claims, "microsoft")) == author.pk
        for tenant in ("{tenantid}", "common"):
            templated = claims | {"iss": provider.issuer.replace(TENANT, tenant)}
            assert signed_in_as(sign_in(provider, templated, "microsoft")) is None


def test_one_browser_cannot_begin_sign_ins_without_end(google):
    browser = new_browser()
    browser.get(url("login"))
    address = url("school-sign-in", "google")
    tries = range(2 * SCHOOL_SIGN_INS.per_browser + 1)  # The count may start again among them.
    assert any(browser.get(address).status_code == 429 for _ in tries)

"""An LMS registers itself at a one-time address."""

import pytest
from django.utils import timezone

from classroom.models import Act, Platform, RegistrationLink
from classroom.people.teachers import hand_over
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.arriving import ASKED, heading, policy
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import Canvas, faults
from tests.classroom.lms.stand_in.names import (
    COLUMN_SCOPE,
    PLATFORM,
    RESULT_SCOPE,
    ROSTER_SCOPE,
    SCORE_SCOPE,
)
from tests.classroom.lms.stand_in.registration import describe
from tests.classroom.lms.steps import FAMILIES, SITE, launch, new_browser
from tests.classroom.pages import Page, visit

DONE, NOT_DONE = "Telford is registered", "Telford is not registered"


def new_address(owner, is_private=True):
    page = visit(owner, url("connections"))
    label = "Replace the address" if RegistrationLink.objects.exists() else None
    page = page.press(label or "Make a registration address", {"is_private": is_private})
    return page.text_of("#registration-address").removeprefix(SITE)


@pytest.fixture
def address(https, teacher):
    return new_address(teacher)


def register(lms, address, **changes):
    return Page(new_browser().get(address, lms.invitation() | changes))


@every_system
def test_an_lms_registers_itself_and_every_test_passes(lms, address, teacher):
    assert heading(register(lms, address)) == DONE
    lms.activate()
    platform = Platform.objects.get()
    assert (platform.issuer, platform.client_id) == (lms.issuer, lms.client_id)
    assert (platform.family, platform.token_audience) == (FAMILIES[platform.name], lms.audience)
    assert platform.deployments == ([lms.deployment_id] if lms.gives_deployment else [])
    assert set(lms.tool.scopes) == {SCORE_SCOPE, COLUMN_SCOPE, RESULT_SCOPE, ROSTER_SCOPE}
    assert (lms.privacy, lms.tool.keys_url) == ("public", SITE + url("lti-keys"))
    assert (Act.objects.get().kind, Act.objects.get().actor) == (Act.Kind.CONNECTED, teacher)
    page = visit(teacher, url("lms", platform)).press("Test the connection")
    assert (page.text.count("works."), page.text.count("failed.")) == (3, 0)


def test_the_last_page_can_be_framed_and_can_reach_its_opener(lms, address):
    response = register(lms, address).response
    assert (policy(response, "frame-ancestors"), response.get("X-Frame-Options")) == (["*"], None)
    assert response["Cross-Origin-Opener-Policy"] == "unsafe-none"


def test_the_address_is_shown_once_and_is_not_stored(address, teacher):
    token = address.split("/")[-2]
    assert len(token) >= 22
    assert token not in visit(teacher, url("connections")).text
    assert token not in str(builders.everything_stored())


def test_looking_at_the_address_does_not_use_it_up(lms, address):
    assert heading(visit(None, address)) == "This address is for your LMS"
    assert new_browser().head(address, lms.invitation()).status_code == 405
    assert heading(register(lms, address)) == DONE


@pytest.mark.parametrize("end", ["used", "withdrawn", "replaced", "old", "handed over", "guessed"])
def test_a_dead_address_calls_nobody(lms, address, teacher, other_teacher, end):
    {
        "used": lambda: register(lms, address),
        "withdrawn": lambda: visit(teacher, url("connections")).press("Withdraw it"),
        "replaced": lambda: new_address(teacher),
        "old": lambda: RegistrationLink.objects.update(expires_at=timezone.now()),
        "handed over": lambda: hand_over(teacher, other_teacher),
        "guessed": lambda: None,
    }[end]()
    lms.log.clear()
    page = register(lms, url("lti-register", "a-guess") if end == "guessed" else address)
    assert (page.status, "Ask the site’s owner for another" in page.text) == (403, True)
    assert (lms.log, Platform.objects.count()) == ([], end == "used")


def test_a_private_network_is_called_only_if_the_owner_said_so(lms, teacher):
    page = register(lms, new_address(teacher, is_private=False))
    assert (heading(page), "private network" in page.text, lms.log) == (NOT_DONE, True, [])


@pytest.mark.parametrize("kind", ["configuration", "registration"])
@pytest.mark.parametrize(
    "fault",
    [faults.status(500), faults.bad_json(), faults.redirect(), faults.answer({}), faults.huge(6)],
    ids=["an error", "a page", "a redirect", "nothing", "too much"],
)
def test_a_failure_is_explained_and_the_address_still_works(lms, address, kind, fault):
    lms.fail(kind, fault)
    page = register(lms, address)
    assert (page.status, heading(page), len(lms.calls(kind))) == (400, NOT_DONE, 1)
    assert not Platform.objects.exists()
    assert heading(register(lms, address)) == DONE


@pytest.mark.parametrize(
    "name", ["authorization_endpoint", "token_endpoint", "jwks_uri", "registration_endpoint"]
)
def test_a_configuration_with_an_address_of_no_use_is_refused(lms, address, name):
    for value in (None, 5, [lms.url], "/path", lms.url.replace("http", "ftp"), f"{lms.url}/\0"):
        lms.fail("configuration", faults.answer(describe(lms) | {name: value}))
        assert f"no HTTPS address for {name}" in register(lms, address).text
    assert lms.calls("registration") == []


def test_people_are_not_sent_to_sign_in_over_plain_http(lms, address):
    plain = {"authorization_endpoint": "http://lms.example/auth"}
    lms.fail("configuration", faults.answer(describe(lms) | plain))
    assert "no HTTPS address for authorization_endpoint" in register(lms, address).text


def test_junk_in_the_query_is_explained(lms, address):
    host = lms.url.removeprefix("http://")
    for junk in ("\0", "lms", f"ftp://{host}", f"http://a@{host}", "http://[", f"http://.{host}"):
        assert heading(register(lms, address, openid_configuration=junk)) == NOT_DONE
    assert lms.log == []
    for junk in ("", "é", "a\r\nX-Extra: 1", "a" * 9000):
        assert "error 401" in register(lms, address, registration_token=junk).text


@pytest.mark.parametrize("product", [{"product_family_code": "sakai"}, "moodle", None])
def test_an_lms_of_another_make_registers_too(lms, address, lms_course, instructor, product):
    lms.fail("configuration", faults.answer(describe(lms) | {PLATFORM: product}))
    register(lms, address)
    lms.activate()
    assert Platform.objects.get().family == "other"
    assert heading(launch(lms, instructor, lms_course)) == ASKED


@pytest.mark.parametrize("system", [Canvas])
def test_a_registration_cannot_take_over_one_that_exists(lms, platform, address):
    lms.fail("registration", faults.answer({"client_id": platform.client_id}))
    before = Platform.objects.values().get()
    assert "registered already" in register(lms, address).text
    assert (Platform.objects.values().get(), RegistrationLink.objects.count()) == (before, 1)

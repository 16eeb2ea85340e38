"""A launch that is not in order gets the plain page, and signs nobody in."""

import time

import pytest
from django.utils import timezone

from classroom.models import Launch, Platform, User
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.arriving import (
    ASKED,
    NEW_STUDENT,
    assert_not_opened,
    assert_refused,
    heading,
)
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import DROP, LTI, Canvas
from tests.classroom.lms.steps import (
    arrive,
    connect,
    launch,
    learner,
    new_browser,
    post,
    signed,
    signed_in_as,
)
from tests.classroom.pages import Page

FAR = 2**32  # A time that has not come.
# What is changed in the token, and a word of the cause that the page gives.
FAULTS = {
    "expired": ({"skew": -2 * 3600}, "expired"),
    "issued in the future": ({"skew": 600}, "not yet"),
    "not valid yet": ({"claims": {"nbf": FAR}}, "not yet"),
    "no exp": ({"claims": {"exp": DROP}}, "exp"),
    "no iat": ({"claims": {"iat": DROP}}, "iat"),
    "exp as text": ({"claims": {"exp": str(FAR)}}, "exp"),
    "exp that is no number": ({"claims": {"exp": float("nan")}}, "exp"),
    "another issuer": ({"claims": {"iss": "https://other.example"}}, "iss"),
    "no issuer": ({"claims": {"iss": DROP}}, "iss"),
    "another audience": ({"claims": {"aud": "another-tool"}}, "aud"),
    "other audiences": ({"claims": {"aud": ["one", "two"]}}, "aud"),
    "no audience": ({"claims": {"aud": DROP}}, "aud"),
    "an empty audience": ({"claims": {"aud": []}}, "aud"),
    "another azp": ({"claims": {"azp": "another-tool"}}, "azp"),
    "shared, with no azp": (
        {"claims": {"azp": DROP}, "edit": lambda made: made.update(aud=[made["aud"], "two"])},
        "azp",
    ),
    "another target": ({"claims": {LTI + "target_link_uri": "https://b.example/"}}, "b.example"),
    "another nonce": ({"claims": {"nonce": "a" * 64}}, "nonce"),
    "no nonce": ({"claims": {"nonce": DROP}}, "nonce"),
    "the wrong key": ({"signature": "wrong key"}, "signature"),
    "HS256": ({"signature": "HS256"}, "signature"),
    "RS512": ({"signature": "RS512"}, "signature"),
    "no signature": ({"signature": "none"}, "signature"),
    "an unknown key": ({"headers": {"kid": "made-up"}}, "key"),
    "an old version": ({"claims": {LTI + "version": "1.1.0"}}, "version"),
    "no version": ({"claims": {LTI + "version": DROP}}, "version"),
    "another type": ({"claims": {LTI + "message_type": "LtiSubmissionReviewRequest"}}, "neither"),
    "no type": ({"claims": {LTI + "message_type": DROP}}, "neither"),
    "no deployment": ({"claims": {LTI + "deployment_id": DROP}}, "deployment"),
    "no user": ({"claims": {"sub": DROP}}, "user"),
    "an empty user": ({"claims": {"sub": ""}}, "user"),
    "a list of users": ({"edit": lambda made: made.update(sub=[made["sub"]])}, "user"),
    "a user with a null": ({"edit": lambda made: made.update(sub=made["sub"] + "\0")}, "user"),
    "a user too long": ({"claims": {"sub": "5" * 256}}, "user"),
    "no course": ({"claims": {LTI + "context": DROP}}, "course"),
    "a course as text": ({"claims": {LTI + "context": "2"}}, "course"),
    "no activity": ({"claims": {LTI + "resource_link": {"title": "Strut"}}}, "activity"),
}


@pytest.fixture
def odalys(lms, lms_course, link, author):
    return learner(lms, lms_course, "Odalys Quillfeather", author)


@every_system
@pytest.mark.parametrize("fault", FAULTS)
def test_a_token_with_a_fault_is_not_believed(lms, odalys, activity, fault):
    changes, cause = FAULTS[fault]
    assert_not_opened(launch(lms, odalys, activity, **changes), cause)
    assert not Launch.objects.exists()


@every_system
def test_a_post_replayed_in_the_same_browser_is_refused(lms, odalys, activity):
    browser = new_browser()
    form = signed(lms, odalys, activity, browser)
    assert post(browser, form).status_code == 303
    assert_not_opened(arrive(browser, form), "used before")


@every_system
def test_a_post_is_no_use_in_another_browser_before_or_after(lms, odalys, activity, author):
    browser = new_browser()
    form = signed(lms, odalys, activity, browser)
    assert_not_opened(arrive(new_browser(), form), "cookie")
    assert signed_in_as(arrive(browser, form)) == author.pk
    assert_not_opened(arrive(new_browser(), form), "used before")


def test_the_cookie_cannot_be_made_from_what_the_lms_sees(lms, odalys, activity):
    browser, other = new_browser(), new_browser()
    form = signed(lms, odalys, activity, browser)
    (name,) = (each for each in browser.cookies if "launch" in each)
    for guess in (form.fields["state"], *form.fields["state"].split("."), ""):
        other.cookies[name] = guess
        assert_not_opened(arrive(other, form), "cookie")


def test_a_classmates_token_is_no_use_with_ones_own_state(lms, lms_course, odalys, activity):
    browser, csilla = new_browser(), learner(lms, lms_course, "Csilla Varga")
    own = signed(lms, csilla, activity, browser)
    own.fields["id_token"] = signed(lms, odalys, activity, new_browser()).fields["id_token"]
    assert_not_opened(arrive(browser, own), "nonce")


def test_the_address_of_a_launchs_page_is_no_use_in_another_browser(lms, odalys, activity):
    browser = new_browser()
    step = post(browser, signed(lms, odalys, activity, browser)).url
    assert_not_opened(Page(new_browser().get(step)), "another browser")


@pytest.mark.parametrize("state", ["", "made-up", "1.abc.def.ghi"])
def test_a_state_that_is_not_the_sites_is_refused(lms, odalys, activity, state):
    browser = new_browser()
    form = signed(lms, odalys, activity, browser)
    form.fields["state"] = state
    assert_not_opened(arrive(browser, form), "state")


def test_a_state_lasts_only_some_minutes(lms, odalys, activity, monkeypatch):
    browser, then = new_browser(), time.time() - 11 * 60
    with monkeypatch.context() as earlier:
        earlier.setattr(time, "time", lambda: then)
        location = post(browser, lms.login(odalys, activity)).url
    assert_not_opened(arrive(browser, lms.authorize(location)), "too long")


def test_a_question_left_open_runs_out(lms, lms_course, activity, classmate):
    page = launch(lms, learner(lms, lms_course, "Amara Okafor"), activity)
    assert heading(page) == ASKED
    Launch.objects.update(expires_at=timezone.now())
    assert_not_opened(page.press(NEW_STUDENT), "left too long")
    assert not User.objects.filter(first_name="Amara").exists()


@every_system
def test_an_error_from_the_lms_is_named(lms, odalys, activity):
    browser = new_browser()
    location = post(browser, lms.login(odalys, activity)).url
    assert_not_opened(arrive(browser, lms.deny(location)), "login_required")


@pytest.mark.parametrize("route", ["lti-login", "lti-launch", "lti-deep-link"])
def test_a_bookmark_gets_the_plain_page(https, route):
    assert_not_opened(Page(new_browser().get(url(route))))


@pytest.mark.parametrize(
    "changed", [{"iss": "https://other.example"}, {"client_id": "other"}, {"login_hint": ""}]
)
def test_a_login_request_for_no_registration_goes_nowhere(lms, odalys, activity, changed):
    form = lms.login(odalys, activity)
    form.fields.update(changed)
    assert_not_opened(Page(post(new_browser(), form)))


@every_system
def test_a_disconnected_lms_is_refused_at_each_step(lms, platform, odalys, activity):
    browser = new_browser()
    form = signed(lms, odalys, activity, browser)
    step = post(browser, signed(lms, odalys, activity, browser)).url
    builders.change(platform, is_connected=False)
    assert_refused(Page(post(browser, lms.login(odalys, activity))), "has disconnected your LMS")
    assert_refused(arrive(browser, form), "has disconnected your LMS")
    assert_not_opened(Page(browser.get(step)))


@pytest.mark.parametrize("system", [Canvas])
def test_two_schools_with_one_issuer_cannot_sign_for_each_other(lms, odalys, activity):
    with Canvas() as other:
        connect(other)
        assert Platform.objects.filter(issuer=lms.issuer).count() == 2
        form = lms.login(odalys, activity)
        del form.fields["client_id"]
        assert_not_opened(Page(post(new_browser(), form)), "client_id")
        lms.keys.sign = other.keys.sign
        assert_not_opened(launch(lms, odalys, activity), "key")

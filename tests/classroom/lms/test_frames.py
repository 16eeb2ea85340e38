"""Which pages an LMS may frame, and how a launch gets out of its frame."""

import pytest

from tests.classroom.builders import url
from tests.classroom.lms.arriving import (
    ASKED,
    LINK_COURSE,
    NEW_TEACHER,
    USE,
    assert_not_opened,
    browser_of,
    heading,
    policy,
    teaching,
)
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.steps import (
    arrive,
    launch,
    learner,
    new_browser,
    post,
    signed,
    signed_in_as,
)
from tests.classroom.pages import Page

FRAME, TAB = {"Sec-Fetch-Dest": "iframe"}, {"Sec-Fetch-Dest": "document"}
SAFARI = {"User-Agent": "Mozilla/5.0 (iPad) AppleWebKit/605.1.15 Version/15.6 Safari/604.1"}


def link_on(page):
    (link,) = (attrs for tag, attrs in page.tags if tag == "a")
    return link


def framed_by(response):
    assert "X-Frame-Options" not in response  # It cannot name a site.
    return policy(response, "frame-ancestors")


@every_system
def test_in_a_frame_a_link_opens_the_launch_in_a_new_tab(lms, instructor, activity, teacher):
    browser = new_browser()
    page = Page(post(browser, lms.login(instructor, activity), headers=FRAME))
    assert (page.status, framed_by(page.response)) == (200, ["*"])
    assert (link_on(page)["target"], page.fields) == ("_blank", {})
    location = browser.get(link_on(page)["href"], headers=TAB).url
    assert signed_in_as(arrive(browser, lms.authorize(location))) == teacher.pk


def test_old_safari_is_offered_the_link_once(lms, instructor, activity, teacher):
    browser = new_browser()
    page = Page(post(browser, lms.login(instructor, activity), headers=SAFARI))
    location = browser.get(link_on(page)["href"], headers=SAFARI).url
    assert signed_in_as(arrive(browser, lms.authorize(location))) == teacher.pk


def test_a_safari_that_says_it_is_in_a_tab_goes_straight_on(lms, instructor, activity):
    response = post(new_browser(), lms.login(instructor, activity), headers=SAFARI | TAB)
    assert response.url.startswith(lms.auth_url)


def test_an_activity_that_still_ends_in_a_frame_says_so_there(lms, instructor, activity):
    browser = new_browser()
    step = post(browser, signed(lms, instructor, activity, browser)).url
    page = Page(browser.get(step, headers=FRAME))
    assert_not_opened(page, "new window")
    assert framed_by(page.response) == ["*"]


@pytest.mark.parametrize("headers", [FRAME, SAFARI], ids=["frame", "old Safari"])
def test_a_deep_link_stays_in_its_frame(lms, instructor, lms_course, link, headers):
    response = post(new_browser(), lms.login(instructor, lms_course), headers=headers)
    assert response.url.startswith(lms.auth_url)


@every_system
def test_only_the_lms_that_asked_may_frame_a_deep_links_pages(lms, platform, lms_course):
    page = launch(lms, teaching(lms, lms_course, "Ines Duarte"), lms_course)
    for button in (NEW_TEACHER, LINK_COURSE, USE):
        assert framed_by(page.response) == [lms.url]
        assert policy(page.response, "form-action") == ["'self'"]
        page = page.press(button)
    assert framed_by(page.response) == policy(page.response, "form-action") == [lms.url]


def test_nobody_may_frame_a_launchs_question(lms, lms_course, activity, author):
    for person in (learner(lms, lms_course, "Amara Okafor"), teaching(lms, lms_course, "I Duarte")):
        page = launch(lms, person, activity)
        assert (heading(page), framed_by(page.response)) == (ASKED, ["'none'"])


def test_the_rest_of_the_site_stays_unframeable(lms, instructor, lms_course, activity, platform):
    teachers = launch(lms, instructor, activity)
    students = launch(lms, learner(lms, lms_course, "Amara Okafor"), activity)
    others = [teachers.follow(url(name)) for name in ("home", "account", "login", "calculator")]
    for page in (teachers, students, *others):
        assert page.response["X-Frame-Options"] == "DENY", page.url
        assert policy(page.response, "frame-ancestors") == ["'none'"], page.url
        assert policy(page.response, "form-action") == ["'self'"], page.url


def test_a_page_that_anyone_may_frame_shows_nothing_of_who_is_signed_in(
    lms, instructor, activity, teacher
):
    browser, fields = browser_of(teacher), lms.login(instructor, activity).fields
    assert "Pryce" in Page(browser.get(url("account"))).text
    for address in (url("lti-login"), url("lti-launch"), url("lti-register", "spent")):
        page = Page(browser.get(address, fields, headers=FRAME))
        assert framed_by(page.response) == ["*"]
        assert ("Pryce" in page.text, page.fields) == (False, {})


def test_a_hint_too_long_for_a_redirect_goes_on_by_a_page(lms, instructor, activity, teacher):
    lms.hints = lambda person: (person.sub, "+/&" * 700)
    browser = new_browser()
    page = Page(post(browser, lms.login(instructor, activity)))
    address = link_on(page)["href"]
    assert ("meta", {"http-equiv": "refresh", "content": f"0; url={address}"}) in page.tags
    assert signed_in_as(arrive(browser, lms.authorize(address))) == teacher.pk


def test_a_hint_too_long_for_any_address_is_refused(lms, instructor, activity):
    lms.hints = lambda person: (person.sub, "h" * 100_000)
    assert_not_opened(Page(post(new_browser(), lms.login(instructor, activity))), "too long")

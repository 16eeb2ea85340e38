"""What the tests of launches share."""

from classroom.accounts.passwords import issue_cards
from tests.classroom.builders import PASSWORD, url
from tests.classroom.lms.steps import launch, new_browser, signed_in_as
from tests.classroom.pages import Page

AGAIN = "Open it again from your course"
ASKED = "Do you already have an account?"
NOT_READY = "This activity is not ready yet"
NEW_TEACHER, NEW_STUDENT = "Make my teacher’s account", "I am new to Telford"
LINK_COURSE, USE = "Link the course", "Use this assignment"


def heading(page):
    return page.text_of("h1")


def assert_not_opened(page, cause=""):
    assert (page.status, heading(page), signed_in_as(page)) == (400, AGAIN, None)
    assert cause in page.text_of("#cause")


def assert_refused(page, reason):
    assert (page.status, signed_in_as(page)) == (403, None)
    assert reason in page.text


def browser_of(user):
    """In which they have signed in with their password."""
    browser = new_browser()
    page = Page(browser.get(url("login")))
    page = page.press("Sign in", {"username": user.username, "password": PASSWORD})
    assert signed_in_as(page) == user.pk
    return browser


def link_as(page, user, password=PASSWORD):
    return page.press("Link my account", {"username": user.username, "password": password})


def card_for(user):
    return issue_cards([user])[user]


def teaching(lms, lms_course, name):
    return lms_course.enrol(lms.person(name), "teacher")


def open_copy(lms, instructor, copy):
    """Its teacher opens the copied activity, and takes each default."""
    return launch(lms, instructor, copy.activities[0]).press(LINK_COURSE).press(USE)


def choices_on(page, name):
    return [attrs["value"] for _, attrs in page.tags if attrs.get("name") == name]


def policy(response, directive):
    directives = (each.split() for each in response["Content-Security-Policy"].split(";"))
    return next(sources for name, *sources in directives if name == directive)

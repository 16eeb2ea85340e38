"""Every page meets WCAG 2.2 AA, as far as axe can tell, on a Chromebook and on a phone."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.pages import (
    button,
    expect_saved,
    fill,
    follow,
    open_worksheet,
    press,
    second_tab,
    sign_in,
)

SCREENS = ({"width": 360, "height": 740}, {"width": 1366, "height": 768})
TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
# Axe's own wrapper loads it afresh for each run and brings back every pass, which is slow.
AUDIT = "(runOnly) => axe.run({runOnly, resultTypes: ['violations']}).then((r) => r.violations)"
UNFOLD = "document.querySelectorAll('details').forEach((each) => each.open = true)"
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
TOO_WIDE = """[...document.querySelectorAll('body *')]
    .filter((each) => each.getBoundingClientRect().right > innerWidth)
    .map((each) => each.outerHTML.slice(0, 60)).slice(0, 3)"""


def barriers(page):
    found = []
    page.evaluate(Axe().axe_script)
    page.evaluate(UNFOLD)
    for screen in SCREENS:
        page.set_viewport_size(screen)
        page.evaluate("scrollTo(0, 0)")
        where = f"{page.title()} at {screen['width']} px"
        for violation in page.evaluate(AUDIT, TAGS):
            targets = [node["target"] for node in violation["nodes"]]
            found.append(f"{where}: {violation['id']} at {targets}")
        if page.evaluate(OVERFLOW) > 0:
            found.append(f"{where}: scrolls sideways, for {page.evaluate(TOO_WIDE)}")
    return found


def barriers_at(page, *addresses):
    found = []
    for address in addresses:
        page.goto(address)
        found += barriers(page)
    return found


@pytest.fixture
def signed_in(visit, demo):
    def signed_in(username):
        page = visit(demo)
        sign_in(page, username)
        return page

    return signed_in


def test_a_visitors_pages(visit, demo, watch):
    watch.allow("status of 404")
    page = visit(demo)
    found = barriers_at(page, "/", "/accounts/login/", "/accounts/signed-out/", "/no-such-page/")
    found += barriers_at(page, "/invitations/spent/", "/calculator/?example=tower-post")
    page.goto("/join/")
    press(page, "Join")
    assert found + barriers(page) == []


def test_the_pages_that_turn_someone_away(visit, demo, watch):
    watch.allow("status of 403", "status of 429")
    page = visit(demo)
    page.goto("/join/")
    page.context.clear_cookies()
    press(page, "Join")
    found = barriers(page)
    page.goto("/accounts/login/")
    while page.locator("h1").inner_text() == "Sign in":
        fill(page, {"username": "forgetful", "password": "wrong"})
        press(page, "Sign in")
    assert found + barriers(page) == []


def test_a_worksheet_with_errors_and_a_conflict(page, watch):
    watch.allow("status of 409")
    fill(page, {"member.width": "wide"})
    press(page, "Hand in")
    tab = second_tab(page)
    fill(tab, {"member.name": "Newer"})
    expect(tab.locator("#lacking")).to_be_visible()
    expect_saved(tab)
    fill(page, {"member.name": "Older"})
    expect(button(page, "Replace it with this one")).to_be_visible()
    assert barriers(page) == []


def test_a_students_pages(signed_in):
    page = signed_in("student8")
    found = barriers(page)
    follow(page, "See your mark")
    found += barriers(page)
    open_worksheet(page)
    found += barriers(page)
    follow(page, "Report this clue")
    assert found + barriers(page) + barriers_at(page, "/accounts/password/") == []


def test_a_teachers_course_pages(signed_in):
    page = signed_in("teacher")
    found = barriers_at(page, "/", "/courses/1/", "/courses/1/settings/", "/assignments/1/")
    found += barriers_at(page, "/assignments/1/settings/", "/assignments/1/rubric/")
    found += barriers_at(page, "/students/8/term/", "/assignments/1/delete/")
    assert found == []


@pytest.mark.parametrize("kind", ["/marking/", "/students/"])
def test_a_teachers_view_of_a_sheet(signed_in, kind):
    page = signed_in("teacher")
    page.goto("/assignments/1/")
    address = page.locator(f'th a[href*="{kind}"]').first
    assert barriers_at(page, address.get_attribute("href")) == []


def test_the_pages_for_giving_a_clue(signed_in):
    page = signed_in("teacher")
    page.goto("/assignments/1/")
    follow(page, "Find an assessor")
    found = barriers(page)
    press(page, "Write the clue myself")
    assert found + barriers(page) == []

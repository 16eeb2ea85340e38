"""Every page meets WCAG 2.2 AA, as far as axe can tell, on a Chromebook and on a phone."""

import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import barriers
from tests.browser.pages import (
    button,
    expect_saved,
    fill,
    follow,
    open_worksheet,
    press,
    second_tab,
)


def barriers_at(page, *addresses):
    found = []
    for address in addresses:
        page.goto(address)
        found += barriers(page)
    return found


def test_the_audit_finds_a_planted_barrier(visit, demo):
    page = visit(demo)
    page.goto("/accounts/signed-out/")
    page.locator("h1").evaluate("(heading) => (heading.style.color = '#aaa')")
    assert ["color-contrast" in barrier for barrier in barriers(page)] == [True, True]


def test_text_that_passes_does_not_excuse_text_like_it(visit, demo):
    page = visit(demo)
    page.goto("/accounts/signed-out/")
    page.locator("main").evaluate("""(main) => {
        main.innerHTML = "<div><p>Clear</p></div><div><p id=dark>On a dark ground</p></div>"
            + "<div><p id=faint>Faint</p><p id=again>Faint again</p></div>"
            + "<div><p>Large</p><p id=small>Small</p></div>";
        main.children[1].style.background = "#333";
        main.children[2].style.opacity = 0.3;
        Object.assign(main.children[3].style, {color: "#888", fontVariantNumeric: "tabular-nums"});
        main.children[3].firstChild.style.fontSize = "26px";
    }""")
    named = [barrier.partition("color-contrast at ")[2] for barrier in barriers(page)]
    assert named == ["[['#dark'], ['#faint'], ['#again'], ['#small']]"] * 2


def test_a_visitors_pages(visit, demo, watch):
    watch.allow("status of 404")
    page = visit(demo)
    found = barriers_at(page, "/", "/accounts/login/", "/accounts/signed-out/", "/no-such-page/")
    found += barriers_at(page, "/invitations/spent/", "/calculator/?example=tower-post")
    page.goto("/join/")
    press(page, "Join")
    assert found + barriers(page) == []


def test_the_links_that_stand_in_for_panels(visit, demo):
    page = visit(demo)
    page.route("**/static/advice/*.js", lambda route: route.fulfill(content_type="text/javascript"))
    assert barriers_at(page, "/calculator/?example=tower-post") == []
    expect(page.get_by_role("link", name="Work out the advice")).to_be_visible()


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
    page.goto("/")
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

"""Chromium, with what Safari 15.0 lacks taken away, and as a browser too old for the scripts."""

import pytest
from playwright.sync_api import expect

from tests.browser.pages import (
    CAPACITY,
    COLUMN,
    button,
    complete_worksheet,
    expect_saved,
    fill,
    open_as_newcomer,
    press,
    second_tab,
    sign_in,
)

SAFARI_15 = """
delete AbortSignal.timeout;
delete Array.prototype.at;
delete String.prototype.at;
delete Element.prototype.checkVisibility;
delete HTMLElement.prototype.inert;
delete HTMLFormElement.prototype.requestSubmit;
delete window.BroadcastChannel;
Object.defineProperty(SubmitEvent.prototype, "submitter", { value: null });
"""


@pytest.fixture
def old(visit, demo):
    page = visit(demo)
    page.context.add_init_script(SAFARI_15)
    return page


def test_a_student_saves_adds_a_row_reads_opinions_and_hands_in(old):
    page = open_as_newcomer(old)
    complete_worksheet(page)
    expect_saved(page)
    button(page, "+ Another assumption").click()
    expect(page.locator('[name="assumptions.1.text"]')).to_be_focused()
    page.locator("summary", has_text="Second opinions").click()
    expect(page.locator(".panel[open]")).to_contain_text("O86")
    press(page, "Hand in")
    assert "/receipts/" in page.url


def test_signing_out_clears_the_other_tabs(old):
    page = open_as_newcomer(old)
    other = second_tab(page)
    with other.expect_navigation():
        press(page, "Sign out")
    expect(other.get_by_role("link", name="Sign in").first).to_be_visible()


def test_a_teacher_watches_the_class_and_marks_by_keyboard(old):
    sign_in(old, "teacher")
    old.clock.install()
    old.goto("/assignments/1/")
    with old.expect_response(lambda response: "since=" in response.url):
        old.clock.fast_forward(5000)
    old.locator("a[href^='/marking/']", has_text="Mark").first.click()
    expect(old.locator(".rubric-row.current")).to_be_visible()
    old.keyboard.press("3")
    expect_saved(old)
    old.keyboard.press("s")
    expect(old.locator(".step-comment summary:focus")).to_have_count(1)


def test_a_browser_that_cannot_read_the_scripts_posts_plainly(visit, demo, watch):
    page = visit(demo)
    page.route(
        "**/live-form*.js", lambda route: route.fulfill(body="", content_type="text/javascript")
    )
    page.goto("/calculator/?example=blank")
    fill(page, COLUMN)
    press(page, "Update the sheet")
    expect(page.locator("#tally")).to_contain_text(CAPACITY)
    assert set(watch.faults) == {"LiveForm is not defined"}
    watch.faults.clear()

"""A save that the server refuses keeps its typing, says why, and goes through later."""

import pytest
from playwright.sync_api import expect

from tests.browser.pages import (
    COLUMN,
    expect_saved,
    expect_typed,
    field,
    fill,
    kept_on_device,
    second_tab,
    skip_to_retry,
    status,
)


@pytest.mark.parametrize("code", [429, 503])
def test_the_replys_cause_is_shown_as_text_and_the_save_is_sent_again(page, watch, code):
    watch.allow(f"status of {code}")
    body = "<h1>Not this</h1><p data-cause>The disk is\n <b>full</b> &lt;i&gt;.</p>"
    page.clock.install()
    page.route(page.url, lambda route: route.fulfill(status=code, body=body))
    fill(page, COLUMN)
    told = "Not saved: The disk is full <i>. Your typing is kept on this device."
    expect(status(page)).to_have_text(told)
    assert "Tower+post" in kept_on_device(page)[0]
    page.unroute_all()
    skip_to_retry(page)
    expect_saved(page)
    expect_typed(second_tab(page), COLUMN)


def test_text_far_over_its_limit_is_refused_at_its_field_until_it_is_shortened(page, watch):
    watch.allow("status of 413")
    fill(page, COLUMN | {"conclusion.limits": "word " * 2000})
    expect(status(page)).to_contain_text("too much text in “Within what limits of use?”")
    note = page.locator('[data-note="conclusion.limits"]')
    expect(note).to_have_text("This can be 3,000 characters at most. It has 10,000.")
    field(page, "conclusion.limits").fill("Indoors.")
    expect_saved(page)
    expect(note).to_be_empty()
    expect_typed(second_tab(page), COLUMN)


def test_a_panel_that_is_put_off_loads_by_itself(visit, demo, watch):
    watch.allow("status of 429")
    page = visit(demo)
    page.goto("/calculator/")
    page.route("**/opinions/", lambda route: route.fulfill(status=429), times=1)
    page.locator("summary", has_text="Second opinions").click()
    expect(page.locator(".panel[open]")).to_contain_text("O86")

"""From a broken block to the value on a worksheet."""

import re

from playwright.sync_api import expect

from tests.browser.accessibility import barriers
from tests.browser.pages import COLUMN, button, field, fill, press


def test_a_class_tests_its_wood_and_a_worksheet_follows(page, signed_in):
    fill(page, COLUMN)
    page.get_by_text("Your own test results").click()
    with page.expect_popup() as opened:
        page.get_by_role("link", name="the class’s wood tests").click()
    tests = opened.value
    tests.get_by_text("Log a crushed block").click()
    fill(tests, {"block-thickness": "1", "block-width": "25.4 mm", "block-load": "400"})
    tests.once("dialog", lambda warning: warning.dismiss())
    tests.get_by_role("link", name="Use SI units").click(no_wait_after=True)
    expect(field(tests, "block-load")).to_have_value("400")
    press(tests, "Log the block")
    expect(field(tests, "block-load")).to_be_focused()
    assert barriers(tests) == []
    for load in ("3600", "3900", "4000", "4100", "4400"):
        fill(tests, {"block-thickness": "1", "block-width": "1", "block-load": load})
        with tests.expect_navigation():
            button(tests, "Log the block").dblclick()
        if load == "4400":
            assert barriers(tests) == []
        tests.get_by_role("link", name="Log another block").click()
    expect(tests.get_by_role("img", name=re.compile("5 pieces.*Mean: 4,000 psi"))).to_be_visible()

    teacher = signed_in("teacher")
    teacher.goto(tests.url)
    assert barriers(teacher) == []
    card = teacher.get_by_role("listitem").filter(has_text=page.locator("h1").inner_text())
    card.get_by_role("link", name="Choose its values").click()
    press(teacher, "Adopt these values")
    assert barriers(teacher) == []

    field(page, "member.name").fill("Tested post")
    crushing = field(page, "material.crushing_strength")
    expect(crushing).to_have_attribute("placeholder", "The class’s tests")
    expect(page.get_by_text("from the class’s tests.")).to_be_visible()

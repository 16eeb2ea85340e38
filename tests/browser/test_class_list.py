"""A teacher corrects an awkward class list before importing it."""

import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import barriers
from tests.browser.pages import PASSWORD, button, field, fill, post, press

# The names are made up.
LIST = """Period 1
Driscoll Bryn
Kofi Osei (Kay) 350118802
Miss Teeq
Period 2
Ines Varga
"""


@pytest.mark.parametrize("has_scripts", [True, False])
def test_the_teacher_has_the_last_word(visit, demo, has_scripts):
    page = visit(demo, java_script_enabled=has_scripts)
    post(page, "/accounts/login/", {"username": "teacher", "password": PASSWORD})
    page.goto("/courses/1/import/")
    fill(page, {"pasted": LIST})
    press(page, "Preview")
    page.get_by_label("Class", exact=True).select_option("Period 1")
    press(page, "Show it")
    button(page, "Swap the names in row 2").press("Enter")
    expect(field(page, "row-2-first_name")).to_have_value("Bryn")
    fill(page, {"row-3-first_name": "Kay", "row-4-first_name": "Missy", "row-4-last_name": "Teeq"})
    if has_scripts:
        expect(page.locator("#to-add")).to_have_text("3")
    with page.expect_navigation():
        field(page, "row-4-last_name").press("Enter")
    expect(page.get_by_label("Put back Missy Teeq")).to_be_checked()
    if has_scripts:
        assert barriers(page) == []
    with page.expect_navigation():
        button(page, "Import").first.click()
    expect(page.locator("main")).to_contain_text("3 added")
    page.goto("/courses/1/")
    for name in ("Bryn Driscoll", "Kay Osei", "Missy Teeq"):
        expect(page.locator("main")).to_contain_text(name)

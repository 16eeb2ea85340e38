import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import barriers
from tests.browser.pages import (
    COLUMN,
    LOADS,
    button,
    field,
    fill,
    fill_account,
    follow,
    join,
    open_worksheet,
    press,
)


@pytest.fixture
def site(chromium, new_site):
    return new_site("--no-calculator")


def set_assignment(teacher, site):
    teacher.goto(site.invitation())
    fill_account(teacher, "Morgan")
    press(teacher, "Make my account")
    fill(teacher, {"name": "Design 12"})
    press(teacher, "Make the course")
    code = teacher.locator(".code").inner_text()
    follow(teacher, "New assignment")
    teacher.locator('[name="working"][value="try"]').check()
    press(teacher, "Set the assignment")
    return code


@pytest.mark.parametrize("has_scripts", [True, False])
def test_a_student_takes_the_stronger_axis_and_mends_it(visit, site, has_scripts):
    page = visit(site, java_script_enabled=has_scripts)
    join(page, set_assignment(visit(site), site))
    assert page.request.get("/calculator/").status == 403
    open_worksheet(page)
    fill(page, COLUMN | LOADS)
    if not has_scripts:
        press(page, "Save the draft")
    expect(page.locator("#tally")).to_contain_text("9 steps to try")

    box, feedback = field(page, "answer.slenderness"), page.locator("#feedback-slenderness")
    box.fill("6")
    button(page, "Check Slenderness").click()
    expect(feedback).to_contain_text("Which one would it choose?")
    expect(box).to_be_focused()
    if has_scripts:
        assert barriers(page) == []

    box.fill("12")
    if has_scripts:
        box.press("Enter")
    else:
        press(page, "Check Slenderness")
    expect(feedback).to_contain_text("Right.")
    expect(feedback).to_be_focused()
    expect(page.locator("#tally")).to_contain_text("8 steps to try")

"""Marking as a teacher does it: by keyboard, scrolling to read."""

import csv

import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import barriers
from tests.browser.pages import (
    button,
    expect_saved,
    field,
    follow,
    press,
    second_tab,
    status,
)

pytestmark = pytest.mark.database

# The warm-up's five hand-ins, in name order. The rows are worth 20, 25, 20, 20 and 15, and a level
# earns the middle of its band: 24.5 for R, 54.5, 64.5, 74.5 and 90.5, with 78 for 3+ and 83 for 4-.
KEYS = {
    "Noah Bélanger": (["3", "3", "3", "3", "3"], "74.5"),
    "Mateo García": (["4", "2", "2", "2", "2"], "69.7"),
    "Fatima Haddad": (["3+", "4-", "3+", "3+", "3+"], "79.3"),
    "Priya Raman": (["r", "1", "1", "1", "4"], "53.9"),
    "Jordan Whitefeather": (["4", "4", "4", "4", "3"], "88.1"),
}
READING = ["ArrowDown"] * 3 + ["Space", "ArrowRight", "PageDown", "ArrowUp", "Shift+Space", "End"]


@pytest.fixture
def teacher(signed_in):
    return signed_in("teacher")


def open_sheet(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name, exact=True).click()


def scroll(page, keys):
    for key in keys:
        page.keyboard.press(key)


def leave_by(page, key):
    with page.expect_navigation():
        page.keyboard.press(key)


def exported(page, number):
    page.goto(f"/assignments/{number}/export/")
    page.get_by_label("Include marks").check()
    with page.expect_download() as download:
        button(page, "Download CSV file").click()
    _, *rows = csv.reader(download.value.path().read_text(encoding="utf-8-sig").splitlines())
    return {f"{row[1]} {row[0]}": (row[5], row[9]) for row in rows if row[5]}


def test_five_sheets_get_exactly_the_marks_that_were_typed(teacher):
    teacher.goto("/assignments/2/")
    open_sheet(teacher, "Noah Bélanger")
    for _ in KEYS:  # The demo has marked them: clear every row, so that they wait again.
        scroll(teacher, [*"33333", *["Backspace", "0"] * 5])
        expect(teacher.locator("#stage")).to_have_text("Handed in")
        if teacher.locator("[rel=next]").count():
            leave_by(teacher, "n")
    teacher.goto("/assignments/2/")
    teacher.locator("#to-mark").focus()
    leave_by(teacher, "Enter")

    for name, (levels, total) in KEYS.items():
        expect(teacher.locator("h1")).to_have_text(name)
        assert teacher.evaluate("[scrollY, location.hash]") == [0, ""]
        scroll(teacher, READING)
        assert teacher.evaluate("scrollY") > 0
        expect(teacher.locator(".levels :checked")).to_have_count(0)
        for level in levels:
            teacher.keyboard.type(level)
            scroll(teacher, ["ArrowDown", "Space", "ArrowLeft"])
        scroll(teacher, ["w", "PageDown", "c", "Control+a"])
        teacher.keyboard.type(f"Well argued: {total}")
        scroll(teacher, ["Escape", "ArrowDown", "Space"])
        expect(teacher.locator("h1")).to_be_in_viewport()
        expect(teacher.locator("#total")).to_contain_text(total)
        teacher.evaluate("history.replaceState(null, '', '#conclusion')")
        leave_by(teacher, "Enter")

    expect(teacher.locator("main")).to_contain_text("No other sheet is waiting")
    assert barriers(teacher) == []
    open_sheet(teacher, "Fatima Haddad")
    assert barriers(teacher) == []
    typed = {name: (total, f"Well argued: {total}") for name, (_, total) in KEYS.items()}
    assert exported(teacher, 2) == typed


def test_a_released_mark_changes_only_on_purpose(teacher):
    teacher.goto("/assignments/1/")
    open_sheet(teacher, "Jordan Whitefeather")
    desk = teacher.url
    scroll(teacher, [*READING, *"1111", "Escape", "1", "Enter"])
    expect(teacher.locator("#total")).to_contain_text("86.1")
    expect_saved(teacher)

    teacher.locator('[name="level.0"][value="1"]').check()
    expect(status(teacher)).to_have_text("Not saved")
    # 20 points at 54.5% in place of 90.5% is 7.2 fewer.
    expect(teacher.locator("#total")).to_contain_text("78.9")
    field(teacher, "points.1").press("Enter")
    warnings = []
    teacher.once("dialog", lambda dialog: (warnings.append(dialog.type), dialog.dismiss()))
    teacher.get_by_role("link", name="My courses").click(no_wait_after=True)
    other = teacher.context.new_page()
    assert exported(other, 1)["Jordan Whitefeather"][0] == "86.1"
    assert (warnings, teacher.url) == (["beforeunload"], desk)

    press(teacher, "Change the released mark")
    expect(teacher.locator("main")).to_contain_text("went from 86.1 to 78.9")
    assert barriers(teacher) == []


def test_a_released_marks_refusal_goes_once_it_is_mended(teacher, watch):
    watch.allow("status of 422")
    teacher.goto("/assignments/1/")
    open_sheet(teacher, "Jordan Whitefeather")
    field(teacher, "points.0").fill("21")
    press(teacher, "Change the released mark")
    faults = teacher.locator("[data-refusal], .rubric-row .error")
    expect(faults).to_have_count(2)
    field(teacher, "comment").fill("See me.")
    expect(teacher.locator("[data-refusal]")).to_contain_text("the comment")
    field(teacher, "points.0").fill("20")
    expect(faults).to_have_count(0)
    expect(status(teacher)).to_have_text("Not saved")
    press(teacher, "Change the released mark")
    # 20 points in place of 90.5% of them is 1.9 more.
    expect(teacher.locator("main")).to_contain_text("went from 86.1 to 88")


def test_a_stale_mark_says_what_its_newest_typing_would_change(teacher, watch):
    watch.allow("status of 409")
    teacher.goto("/assignments/1/")
    follow(teacher, "Mark 2 sheets")
    other = second_tab(teacher)
    field(other, "points.0").fill("10")
    expect_saved(other)
    field(teacher, "points.0").fill("19")
    expect(teacher.locator("[data-stale]")).to_contain_text("from 10 points to 19 points.")
    field(teacher, "points.0").fill("18")
    expect(teacher.locator("[data-stale]")).to_contain_text("from 10 points to 18 points.")
    expect(status(teacher)).to_have_text("Not saved")


def test_the_class_page_follows_a_lesson(teacher):
    teacher.clock.install()
    teacher.goto("/assignments/1/?show=handed-in")
    expect(teacher.locator("tbody tr")).to_have_count(2)
    desk = teacher.context.new_page()
    desk.goto("/assignments/1/")
    follow(desk, "Mark 2 sheets")
    desk.keyboard.type("33333")
    expect(desk.locator("#stage")).to_have_text("Marked")
    teacher.locator("#sort-mark").focus()
    teacher.clock.fast_forward(6000)
    expect(teacher.locator("tbody tr")).to_have_count(1)
    expect(teacher.locator("#sort-mark")).to_be_focused()


def test_the_settings_say_whom_a_change_affects_as_it_is_typed(teacher):
    teacher.goto("/assignments/1/settings/")
    field(teacher, "due_at").fill("2020-01-06T09:00")
    expect(teacher.locator("#effects")).to_contain_text("Their hand-in becomes late: Mateo García")
    assert barriers(teacher) == []


def test_enter_does_not_give_an_unread_revision_its_old_mark(teacher, signed_in, watch):
    teacher.goto("/assignments/1/")
    open_sheet(teacher, "Fatima Haddad")
    press(teacher, "Return to revise")
    follow(teacher, "Draft and record")
    # With no connection, a plain form stays on its page.
    watch.allow("net::ERR_INTERNET_DISCONNECTED")
    teacher.context.set_offline(True)
    button(teacher, "Save the comment").click()
    expect(teacher.get_by_role("alert")).to_contain_text("Not saved: no connection")
    teacher.context.set_offline(False)

    student = signed_in("student7")
    student.goto("/assignments/1/")
    press(student, "Hand in again")
    student.close()
    teacher.goto("/assignments/1/")
    open_sheet(teacher, "Fatima Haddad")
    scroll(teacher, ["Enter", "Enter"])
    expect(teacher.locator("#carried .notice")).to_be_focused()
    expect(teacher.locator("#stage")).to_have_text("Handed in")
    expect(button(teacher, "Save and next")).to_be_in_viewport(ratio=1)
    assert barriers(teacher) == []


def test_a_hand_in_that_meets_a_finished_mark_says_that_nothing_was_handed_in(teacher, signed_in):
    student = signed_in("student6")
    student.goto("/assignments/1/")
    teacher.goto("/assignments/1/")
    open_sheet(teacher, "Mateo García")
    teacher.keyboard.type("33333")
    expect(teacher.locator("#stage")).to_have_text("Marked")
    field(student, "conclusion.limits").evaluate("(box) => (box.value = 'Typed just now')")
    button(student, "Hand in again").click()
    expect(status(student)).to_have_text("Nothing was handed in. Saved")
    expect(student.locator("#hand-in")).to_contain_text("Your teacher is marking this")


def test_typing_kept_from_before_a_release_is_offered(teacher, watch):
    watch.allow("net::ERR_FAILED")
    teacher.goto("/assignments/1/")
    open_sheet(teacher, "Fatima Haddad")
    other = second_tab(teacher)
    other.route("**/marking/*/", lambda route: route.abort())
    other.keyboard.type("1")
    field(other, "comment").fill("Typed with no connection")
    expect(status(other)).to_contain_text("kept on this device")
    press(teacher, "Release")
    other.close()
    button(teacher, "Show the other one").click()
    expect(field(teacher, "comment")).to_have_value("Typed with no connection")
    expect(teacher.locator('[name="level.0"][value="1"]')).to_be_checked()
    expect(status(teacher)).to_have_text("Not saved")


def test_a_comment_that_a_conflict_interrupts_presses_no_shortcut(teacher, watch):
    watch.allow("status of 409")
    teacher.goto("/assignments/2/")
    open_sheet(teacher, "Noah Bélanger")
    stale = second_tab(teacher)
    levels = stale.locator(".levels input:checked")
    before = levels.evaluate_all("radios => radios.map((each) => each.value)")
    field(teacher, "comment").fill("From the other tab")
    expect_saved(teacher)

    field(stale, "comment").fill("Check you")
    expect(stale.locator("[data-stale]")).to_be_focused()
    stale.keyboard.type("nr1")
    button(stale, "Replace it with this one").click()
    expect(field(stale, "comment")).to_be_focused()
    stale.keyboard.type("r 2")
    expect_saved(stale)
    stale.reload()
    expect(field(stale, "comment")).to_have_value("Check your 2")
    assert levels.evaluate_all("radios => radios.map((each) => each.value)") == before

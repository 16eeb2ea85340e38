"""A teacher goes from the board's class list to the board's gradebook, and retypes nothing."""

import csv

from playwright.sync_api import expect

from tests.browser.accessibility import barriers
from tests.browser.pages import (
    PASSWORD,
    button,
    complete_worksheet,
    fill,
    follow,
    open_worksheet,
    press,
)
from tests.browser.test_journey import set_up_course

# The names are made up.
CLASS_LIST = """\
OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator
#000700101,#rarsenault,Arsenault,Renée,rarsenault@example.org,#
#000700102,#bdriscoll,Driscoll,Bryn,bdriscoll@example.org,#
#000700103,#kosei,Osei,Kofi,kosei@example.org,#
"""
# One level in every row earns the middle of its band: 95 to 100, 73 to 76, and 60 to 62.
KEYS = {"Renée Arsenault": "4+" * 5, "Bryn Driscoll": "3" * 5, "Kofi Osei": "2-" * 5}
MARKS = {"#000700101": 97.5, "#000700102": 74.5, "#000700103": 61}
# The count is kept in the tab's storage, since the last key of a sheet leaves its page.
COUNT_PRESSES = """
for (const type of ["keydown", "pointerdown"]) {
  addEventListener(type, () => sessionStorage[type] = Number(sessionStorage[type] ?? 0) + 1, true);
}
"""


def import_class(teacher, path):
    follow(teacher, "Import a class list")
    assert barriers(teacher) == []
    teacher.get_by_label("Upload a file").set_input_files(path)
    press(teacher, "Preview")
    expect(teacher.locator("#row-2").get_by_label("First name")).to_have_value("Renée")
    assert barriers(teacher) == []
    with teacher.expect_navigation():
        button(teacher, "Import").first.click()
    expect(teacher.locator("main")).to_contain_text("3 added")


def make_cards(teacher):
    assert barriers(teacher) == []
    press(teacher, "Make cards")
    assert barriers(teacher) == []
    return [
        {name: card.locator(f".{name}").inner_text() for name in ("username", "password")}
        for card in teacher.locator(".sign-in-cards > li").all()
    ]


def hand_in_from(card, student):
    student.goto("/accounts/login/")
    fill(student, card)
    press(student, "Sign in")
    fill(student, {"new_password1": PASSWORD, "new_password2": PASSWORD})
    press(student, "Save my password")
    open_worksheet(student)
    complete_worksheet(student)
    student.on("dialog", lambda dialog: dialog.accept())
    press(student, "Hand in")
    expect(student.locator("h1")).to_have_text("Handed in")


def mark_by_keyboard(teacher):
    rows = teacher.locator(".rubric-row").count()
    teacher.evaluate("sessionStorage.keydown = sessionStorage.pointerdown = 0")
    teacher.evaluate(COUNT_PRESSES)
    teacher.keyboard.type(KEYS[teacher.locator("h1").inner_text()])
    with teacher.expect_navigation():
        teacher.keyboard.press("Enter")
    keys, clicks = teacher.evaluate("[+sessionStorage.keydown, +sessionStorage.pointerdown]")
    assert rows < keys <= 2 * rows + 2
    assert clicks == 0


def brightspace_marks(teacher):
    with teacher.expect_download() as download:
        button(teacher, "Download Brightspace file").click()
    _, *rows = csv.reader(download.value.path().read_text(encoding="utf-8").splitlines())
    return {number: float(mark) for number, _, mark, _ in rows}


def test_a_class_list_comes_back_with_its_marks(visit, empty_site, tmp_path):
    teacher = visit(empty_site)
    set_up_course(teacher, empty_site.invitation())
    assignment = teacher.url
    follow(teacher, "Design 12")
    course = teacher.url

    path = tmp_path / "class.csv"
    path.write_text(CLASS_LIST, encoding="utf-8-sig")
    import_class(teacher, path)
    for card in make_cards(teacher):
        hand_in_from(card, visit(empty_site))

    teacher.goto(assignment)
    follow(teacher, "Mark 3 sheets")
    for _ in KEYS:
        mark_by_keyboard(teacher)

    follow(teacher, "Export marks")
    press(teacher, "Download Brightspace file")
    expect(teacher.get_by_role("alert")).to_contain_text("would hold no marks")
    assert brightspace_marks(teacher) == {}
    teacher.goto(assignment)
    teacher.once("dialog", lambda dialog: dialog.accept())
    press(teacher, "Release 3 marks")
    follow(teacher, "Export marks")
    assert brightspace_marks(teacher) == MARKS

    found = barriers(teacher)
    for start, link in ((assignment, "PDFs"), (assignment, "Extensions"), (course, "Removed")):
        teacher.goto(start)
        follow(teacher, link)
        found += barriers(teacher)
    assert found == []
    assert "Traceback" not in empty_site.output()


def test_the_preview_counts_only_those_who_will_be_added(signed_in):
    teacher = signed_in("teacher")
    teacher.goto("/courses/1/import/")
    fill(teacher, {"pasted": "Bryn Driscoll\nKofi Osei\nMorgan Pryce"})
    press(teacher, "Preview")
    counts = teacher.locator("#to-add, #skipped")
    expect(counts).to_have_text(["2", "1"])
    teacher.get_by_label("Leave out Kofi Osei").check()
    expect(counts).to_have_text(["1", "2"])
    with teacher.expect_navigation():
        button(teacher, "Import").first.click()
    expect(teacher.locator("main")).to_contain_text("1 added")

from playwright.sync_api import expect

from tests.browser.pages import (
    CAPACITY,
    complete_worksheet,
    fill,
    fill_account,
    follow,
    join,
    open_worksheet,
    press,
)

CLUE = "What if everyone stands at one end?"


def set_up_course(teacher, invitation):
    teacher.goto(invitation)
    fill_account(teacher, "Morgan")
    press(teacher, "Make my account")
    fill(teacher, {"name": "Design 12"})
    press(teacher, "Make the course")
    code = teacher.locator(".code").inner_text()
    follow(teacher, "New assignment")
    press(teacher, "Set the assignment")
    return code


def test_the_handouts_column_goes_from_typing_to_a_released_mark(visit, empty_site):
    teacher, author, assessor = (visit(empty_site) for _ in range(3))
    code = set_up_course(teacher, empty_site.invitation())

    for student, name in ((author, "Ada"), (assessor, "Bryn")):
        join(student, code, name)
        open_worksheet(student)
        complete_worksheet(student)
        expect(student.locator("#tally")).to_contain_text(CAPACITY)
        press(student, "Ask for a clue")

    press(assessor, "Assess a classmate’s sheet")
    expect(assessor.locator("h1")).to_contain_text("Ada")
    fill(assessor, {"notes": "The bracing is clear.", "text": CLUE})
    press(assessor, "Send the clue")

    author.reload()
    expect(author.locator("#peers")).to_contain_text(CLUE)
    fill(author, {"clue.changes": "I checked it with the whole load."})
    press(author, "Hand in")
    expect(author.locator("h1")).to_have_text("Handed in")
    expect(author.locator(".pad")).to_contain_text(CAPACITY)
    expect(author.locator("figure", has_text="The column curve")).to_contain_text("477.5 psi")

    teacher.reload()
    follow(teacher, "Mark 1 sheet")
    expect(teacher.locator(".pad")).to_contain_text(CLUE)
    teacher.keyboard.type("4+4+4+4+4+")
    expect(teacher.locator("#total")).to_contain_text("level 4+")
    total = teacher.locator("#total").inner_text()
    with teacher.expect_navigation():
        teacher.keyboard.press("Enter")

    author.reload()
    expect(author.locator("main")).not_to_contain_text("Thinking:")
    teacher.once("dialog", lambda dialog: dialog.accept())
    press(teacher, "Release 1 mark")

    author.goto("/")
    follow(author, "See your mark")
    expect(author.locator(".total")).to_have_text(total)
    assessor.goto("/")
    expect(assessor.locator("main")).not_to_contain_text("See your mark")
    assert "Traceback" not in empty_site.output()

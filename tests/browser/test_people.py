"""One account for each student, and the owner's pages, on a real server."""

from playwright.sync_api import expect

from tests.browser.accessibility import barriers
from tests.browser.pages import PASSWORD, fill, follow, new_account, post, press


def test_a_student_waits_is_added_and_is_merged_with_their_work(visit, demo, signed_in):
    teacher, student = signed_in("teacher"), visit(demo)
    teacher.goto("/students/8/term/")
    first, last = teacher.locator("h1").inner_text().split(maxsplit=1)
    student.goto("/join/")
    account = new_account(first)
    fill(student, account | {"last_name": last, "code": "DEMO"})
    press(student, "Join")
    expect(student.get_by_role("heading", name="Waiting to join")).to_be_visible()
    found = barriers(student)

    teacher.goto("/")
    follow(teacher, "1 student is waiting for you")
    found += barriers(teacher)
    press(teacher, "Add them as a new student")
    teacher.goto("/students/8/term/")
    follow(teacher, "Merge with their other account")
    twin = teacher.get_by_role("option", name=f"{first} {last}").get_attribute("value")
    teacher.get_by_label("Their other account").select_option(twin)
    press(teacher, "Compare them")
    found += barriers(teacher)
    teacher.get_by_label(account["username"]).check()
    press(teacher, "Merge them")

    student.reload()
    expect(student.get_by_role("link", name="See your mark").first).to_be_visible()
    assert found == []


def test_the_owner_invites_disables_and_hands_over(visit, demo, signed_in):
    owner, colleague = signed_in("teacher"), visit(demo)
    owner.on("dialog", lambda question: question.accept())
    owner.goto("/owner/?student=student")
    found = barriers(owner)
    press(owner, "Invite a teacher")
    account = new_account("Ines")
    post(colleague, owner.locator(".invitation").inner_text(), account)

    owner.goto("/owner/")
    follow(owner, "Change teachers")
    owner.get_by_label("Ines Jones").check()
    found += barriers(owner)
    press(owner, "Save")
    follow(owner, "Ines Jones")
    found += barriers(owner)
    press(owner, "Disable")
    colleague.goto("/courses/1/")
    expect(colleague.locator("h1")).to_have_text("Sign in")

    press(owner, "Enable")
    owner.get_by_text("Make them the site’s owner").click()
    fill(owner, {"password": PASSWORD})
    owner.keyboard.press("Enter")
    expect(owner.get_by_text("now owns this site")).to_be_visible()
    post(colleague, "/accounts/login/", account)
    colleague.goto("/owner/")
    expect(colleague.locator(".record")).to_contain_text("handed the site to Ines Jones")
    assert found == []

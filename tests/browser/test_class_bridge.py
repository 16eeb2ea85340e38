import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import barriers
from tests.browser.pages import (
    LOADS,
    PASSWORD,
    WORDS,
    button,
    expect_saved,
    field,
    fill,
    follow,
    new_account,
    pick,
    post,
    press,
)
from tests.classroom.pdf.reading import lines_of

DEMO_BRIDGE = "/assignments/4/"


def hand_in_design(page, part, thickness, width):
    pick(page, part)
    if part != "plank":
        page.get_by_label("Tension (pulled)" if part == "chain" else "Compression (pushed)").check()
    fill(page, {"member.thickness": thickness, "member.width": width} | LOADS | WORDS)
    fill(page, {"live.0.label": "Sandbags", "live.0.force": "100 lb"})
    if part == "plank":
        fill(page, {"live.0.force": "106 lb"})  # With its part of the spread load.
    else:
        button(page, "+ Spread test load").click()
        expect(field(page, "live.1.force")).to_have_value("600 lb")
    page.get_by_label("Yes, it holds").check()
    expect(page.locator("#tally")).to_contain_text("Adequate")
    press(page, "Hand in")
    assert "/receipts/" in page.url


def adopt(page, part, label):
    page.locator(f"#designs-{part} summary").click()
    with page.expect_navigation():
        page.locator(f"#designs-{part}").get_by_role("button", name=label).click()


@pytest.mark.database
def test_three_students_take_an_empty_bridge_to_its_cut_list(visit, demo, signed_in):
    teacher = signed_in("teacher")
    teacher.goto("/courses/1/assignments/new/")
    press(teacher, "Set the assignment")
    assignment = teacher.url
    students = {name: visit(demo) for name in ("Ada", "Bo", "Cy")}
    for name, page in students.items():
        post(page, "/join/", new_account(name) | {"code": "DEMO"})

    follow(teacher, "Set a bridge")
    field(teacher, "hanger_spacing").fill("5 ft")
    field(teacher, "span").focus()
    expect(teacher.locator("#id_hanger_spacing_note")).to_contain_text("7.2 bays")
    field(teacher, "hanger_spacing").fill("3")
    expect(teacher.locator("#drawing")).to_contain_text("12 bays of 3 ft")
    assert barriers(teacher) == []
    field(teacher, "hanger_spacing").fill("2")
    press(teacher, "Save the bridge")
    teacher.get_by_label("Ada Jones").select_option("deck")
    teacher.get_by_label("Bo Jones").select_option("chains")
    press(teacher, "Save the teams")
    expect(teacher.locator(".rolls li", has_text="Towers")).to_contain_text("Nobody yet")
    assert barriers(teacher) == []
    follow(teacher, "The whole")
    expect(teacher.locator(".rating")).to_contain_text("No rating yet")

    ada, bo, cy = students.values()
    for page in students.values():
        page.goto(assignment)
    expect(ada.locator("#pick-chain")).to_be_disabled()
    hand_in_design(ada, "plank", "1", "6")
    hand_in_design(bo, "chain", "1", "2")
    cy.set_viewport_size({"width": 360, "height": 740})
    hand_in_design(cy, "tower", "3", "3")

    teacher.reload()
    for part, name in (("plank", "Ada"), ("chain", "Bo"), ("tower", "Cy")):
        adopt(teacher, part, f"of {name} Jones")
    for part in ("cross-beam", "hanger", "backstay"):
        adopt(teacher, part, "of the example")
    # The example's backstay tears out at 1,440 lb. 1,440 cos 30° = 331.55 + 750 × 1.221.
    expect(teacher.locator(".rating")).to_contain_text("Provisionally rated for 732 lb of sandbags")
    expect(teacher.locator(".weakest-link")).to_contain_text("backstay, at its bolted end")
    expect(teacher.locator("#assumed")).to_contain_text("382 lb too little")
    assert barriers(teacher) == []
    field(teacher, "showing").select_option("nameless")
    press(teacher, "Set")

    bo.goto("/")
    follow(bo, "The class’s bridge")
    expect(bo.locator("#part-chain")).to_contain_text("Your design")
    assert "Ada" not in bo.content()
    posts = bo.get_by_role("table", name="Cut list").get_by_role("row", name="Tower post")
    expect(posts).to_contain_text("3 × 3 in Eastern white pine 42 in 4", use_inner_text=True)
    printed = lines_of(bo.request.get(f"{bo.url}pdf/").body())
    assert ("Cut list" in printed, "732 lb" in printed, "Jones" in printed) == (True, True, False)

    follow(teacher, "Project it")
    teacher.locator("#load").press("End")
    expect(teacher.locator(".load-now")).to_contain_text("The backstay is used up")


def test_a_student_who_is_typing_is_told_of_a_change_and_loses_nothing(signed_in):
    student, teacher = signed_in("builder9"), signed_in("teacher")
    student.set_viewport_size({"width": 360, "height": 740})
    student.goto(DEMO_BRIDGE)
    teacher.goto(f"{DEMO_BRIDGE}bridge/dimensions/")
    field(teacher, "sag").fill("4")
    expect(teacher.locator("#effects")).to_contain_text("Juno Achterberg")
    press(teacher, "Save the bridge")

    limits = field(student, "conclusion.limits")
    limits.press_sequentially("Sandbags only")
    expect(student.locator("#id_noted")).to_contain_text("Sag: 4 ft, in place of 3 ft")
    expect(student.locator("#stage .bridge-news")).to_be_in_viewport()
    expect(limits).to_be_focused()
    expect(limits).to_be_in_viewport()
    field(student, "member.width").press("Enter")
    expect_saved(student)
    assert barriers(student) == []

    button(student, "I have read this").click()
    expect(student.locator("#id_noted")).to_have_count(0)
    expect(student.locator("#the-loads h2")).to_be_focused()
    student.reload()
    expect(limits).to_have_value("Sandbags only")
    expect(student.locator(".brief")).to_contain_text("Sag 4 ft")


def test_a_bridge_is_set_and_a_member_picked_without_scripts(visit, demo):
    teacher, student = (visit(demo, java_script_enabled=False) for _ in range(2))
    post(teacher, "/accounts/login/", {"username": "teacher", "password": PASSWORD})
    teacher.goto(f"{DEMO_BRIDGE}bridge/dimensions/")
    field(teacher, "deck_width").fill("4")
    press(teacher, "Draw it")
    expect(teacher.locator("#drawing")).to_contain_text("4 ft wide")
    press(teacher, "Save the bridge")

    post(student, "/accounts/login/", {"username": "builder1", "password": PASSWORD})
    student.goto(DEMO_BRIDGE)
    student.locator("#pick-cross-beam").press("Enter")
    expect(student.locator(".brief")).to_contain_text("The member’s length 4 ft")

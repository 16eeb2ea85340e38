from playwright.sync_api import expect

from tests.browser.pages import (
    CAPACITY,
    COLUMN,
    LOADS,
    button,
    complete_worksheet,
    expect_saved,
    expect_typed,
    field,
    fill,
    join,
    open_worksheet,
    press,
)


def hold_next_request(page, act):
    """Returns the request that `act` causes, held back as a slow network would."""
    held = []
    page.route(page.url, lambda route: held.append(route), times=1)
    with page.expect_request(page.url):
        act()
    while not held:
        page.evaluate("0")  # Lets Playwright deliver the route.
    return held[0]


def add_live_loads(page, labels):
    for index, label in enumerate(labels):
        if index:
            button(page, "+ Another live load").click()
            expect(field(page, f"live.{index}.label")).to_be_focused()
        fill(page, {f"live.{index}.label": label})


def test_adding_and_removing_rows_keeps_typing_and_focus(page):
    fill(page, COLUMN)
    add_live_loads(page, ["Students", "Cart"])
    button(page, "Remove live load 1").click()
    expect(button(page, "Undo")).to_be_focused()
    expect(field(page, "live.1.label")).to_have_count(0)
    expect_typed(page, COLUMN | {"live.0.label": "Cart"})


def test_an_impatient_second_click_removes_no_second_row(page):
    add_live_loads(page, ["Students", "Cart", "Snow"])
    expect_saved(page)
    save = hold_next_request(page, lambda: fill(page, {"member.name": "Post"}))
    button(page, "Remove live load 1").dblclick()
    save.continue_()
    expect(field(page, "live.2.label")).to_have_count(0)
    fill(page, {"member.name": "Tower post"})
    expect_saved(page)
    expect_typed(page, {"live.0.label": "Cart", "live.1.label": "Snow"})


def test_switching_units_keeps_the_sizes_and_the_focus(page):
    fill(page, COLUMN)
    si = page.get_by_label("SI", exact=True)
    si.check()
    expect(field(page, "shown_units")).to_have_value("si")
    expect_typed(page, {"member.thickness": "2 in", "member.length": "10 ft"})
    expect(si).to_be_focused()
    page.keyboard.press("ArrowLeft")
    expect(page.locator("#tally")).to_contain_text(CAPACITY)


def test_typing_goes_on_while_the_form_is_being_reshaped(page):
    reshape = hold_next_request(page, page.get_by_label("SI", exact=True).check)
    field(page, "member.name").press_sequentially("Tower")
    reshape.continue_()
    expect(field(page, "shown_units")).to_have_value("si")
    page.keyboard.type(" post")
    expect_saved(page)
    page.reload()
    expect_typed(page, {"member.name": "Tower post"})


def test_an_error_appears_at_its_field_and_goes_when_mended(page):
    fill(page, COLUMN | {"member.width": "wide"})
    expect(field(page, "member.width")).to_have_attribute("aria-invalid", "true")
    expect(page.locator('[data-note="member.width"]')).not_to_be_empty()
    fill(page, COLUMN)
    expect(field(page, "member.width")).to_have_attribute("aria-invalid", "false")


def test_the_calculator_follows_typing_and_keeps_nothing(visit, demo):
    page = visit(demo)
    page.goto("/calculator/?example=blank")
    fill(page, COLUMN)
    expect(page.locator("#tally")).to_contain_text(CAPACITY)
    assert page.evaluate("localStorage.length") == 0


def test_the_worksheet_works_without_javascript(visit, demo):
    page = visit(demo, java_script_enabled=False)
    join(page, "DEMO")
    open_worksheet(page)
    complete_worksheet(page)
    press(page, "Save and update the sheet")
    expect(page.locator("#tally")).to_contain_text(CAPACITY)
    press(page, "+ Another live load")
    press(page, "Remove live load 2")
    expect_typed(page, COLUMN | LOADS)
    press(page, "Hand in")
    expect(page.locator("h1")).to_have_text("Handed in")

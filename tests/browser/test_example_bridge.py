from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import barriers
from tests.browser.pages import follow, press

# What the wide drawing says and shows, whether the server or the script made it so.
SEEN = """() => {
  const svg = document.querySelector(".bridge-drawing > svg");
  const shown = [...svg.querySelectorAll("text, rect, path")]
    .filter((each) => !each.closest("[display=none]"));
  const facts = (each) =>
    [each.textContent, each.getAttribute("width"), each.closest("[color]")?.getAttribute("color")];
  return [document.querySelector(".load-now").innerText, svg.ariaLabel, shown.map(facts)];
}"""


@pytest.fixture
def page(visit, demo):
    page = visit(demo)
    page.goto("/bridge/")
    return page


def field(page, path):
    """The slider's form has a hidden one of the same name."""
    return page.locator(f'#inputs [name="{path}"]')


def slider(page):
    return page.get_by_role("slider", name="Load the bridge")


def expect_chain(page, size):
    expect(page.locator("#part-chain .part-name")).to_contain_text(size)


def test_it_opens_with_its_answer_drawing_and_slider_and_has_no_barriers(page):
    for opening in (page.locator(".rating"), page.locator("figure > svg").first, slider(page)):
        expect(opening).to_be_in_viewport(ratio=1)
    assert barriers(page) == []
    expect(page.locator("#working-tower math").first).to_be_visible()
    page.goto("/bridge/?bridge.sag=deep")
    assert barriers(page) == []


def test_it_answers_as_one_types_and_keeps_an_open_sheet_in_step(page):
    page.get_by_text("The chain’s working").click()
    sheet = page.locator("#working-chain")
    expect(sheet).to_contain_text("Verdict: Adequate")
    slider(page).press("Home")
    field(page, "parts.chain.thickness").fill("0.5")
    expect_chain(page, "0.5 × 2 in")
    expect(sheet).to_contain_text("Verdict: Overloaded")
    expect(page.locator(".weakest-link")).to_contain_text("is the chain")
    expect(slider(page)).to_have_value("12")
    expect(field(page, "parts.chain.thickness")).to_be_focused()
    assert (
        urlsplit(page.url).query
        == "units=imperial&parts.chain.thickness=0.5&typed_in=imperial&working=chain"
    )
    page.reload()
    expect_chain(page, "0.5 × 2 in")


def test_a_fault_keeps_the_drawing_and_a_change_of_units_keeps_the_bridge(page):
    field(page, "parts.chain.width").fill("wide")
    field(page, "parts.chain.width").press("Enter")
    expect(field(page, "parts.chain.width")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#drawing .out-of-date")).to_be_visible()
    field(page, "parts.chain.width").fill("4")
    page.get_by_label("SI", exact=True).check()
    expect_chain(page, "2 × 4 in (51 × 102 mm)")
    expect(field(page, "bridge.span")).to_have_value("36 ft")
    page.get_by_label("Imperial").check()
    expect_chain(page, "2 × 4 in")


def test_the_script_draws_each_stop_as_the_server_does(page):
    other = page.context.new_page()
    for key, stop in (("End", 12), ("ArrowLeft", 11), ("Home", 0), ("ArrowRight", 1)):
        slider(page).press(key)
        other.goto(f"/bridge/?load={stop}")
        assert page.evaluate(SEEN) == other.evaluate(SEEN), key


def test_a_part_on_the_drawing_leads_to_its_fields(page):
    page.locator("svg text", has_text="Tower post").first.click()
    expect(field(page, "parts.tower.thickness")).to_be_focused()


def test_a_clicker_loads_the_projector_until_a_part_is_used_up(page):
    follow(page, "Project it")
    expect(page.locator(".load-now")).to_contain_text("No sandbags")
    for _ in range(14):
        page.keyboard.press("PageDown")
    expect(page.locator(".load-now")).to_contain_text("is used up")
    expect(page.locator("[data-slot=burst]:visible")).to_have_count(1)
    page.keyboard.press("PageUp")
    expect(page.locator(".load-now")).to_contain_text("Every part holds")
    assert page.evaluate("document.documentElement.scrollHeight") == 768
    assert page.locator("figure > svg").first.bounding_box()["height"] > 450
    assert barriers(page) == []


def test_it_all_works_without_scripts(visit, demo):
    page = visit(demo, java_script_enabled=False)
    page.goto("/bridge/")
    field(page, "parts.chain.thickness").fill("1")
    press(page, "Work it out")
    slider(page).press("End")
    press(page, "Show this load")
    expect(page.locator(".load-now")).to_contain_text("The chain is used up")
    page.get_by_text("The chain’s working").click()
    follow(page, "Show each step for the chain")
    expect(page.locator("#working-chain")).to_contain_text("Verdict:")
    follow(page, "Project it")
    follow(page, "More sandbags")
    expect(slider(page)).to_have_value("1")
    follow(page, "Back to the bridge")
    expect_chain(page, "1 × 2 in")

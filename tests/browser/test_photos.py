import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import barriers
from tests.browser.pages import (
    button,
    complete_worksheet,
    expect_saved,
    expect_typed,
    field,
    fill,
    follow,
    open_as_newcomer,
    press,
    second_tab,
)
from tests.classroom.photos.files import picture_file, quarters, saved

LIMITS = {"conclusion.limits": "Dry days only"}


def file(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def choose(page, *files):
    with page.expect_file_chooser() as chooser:
        button(page, "+ Add photos").press("Enter")
    chooser.value.set_files(files)


def cards(page):
    return page.locator(".photo-card")


def news(page):
    return page.locator("#photo-status")


def test_from_a_phones_photo_to_the_desk_and_its_erasing(page, signed_in):
    complete_worksheet(page)
    heic = saved(quarters(), "HEIF")
    choose(page, file("a.heic", heic), file("b.jpg", heic[:500]), file("c.png", picture_file()))
    expect(news(page)).to_contain_text("“c.png” is added")
    expect(news(page)).to_contain_text("“b.jpg” was not added. This picture is damaged")
    page.get_by_label("Caption of photo 1").fill("Forces on the saddle")
    expect_saved(page)
    assert barriers(page) == []
    press(page, "Hand in")
    expect(page.locator("img.photo").first).to_have_js_property("naturalWidth", 96)

    follow(page, "Back to the worksheet")
    page.once("dialog", lambda dialog: dialog.accept())
    button(page, "Remove photo 2").click()
    expect(page.locator("#news")).to_contain_text("Changed since handing in")
    expect(button(page, "+ Add photos")).to_be_focused()
    choose(page, file("c.png", picture_file()))
    expect(page.locator("#news")).to_contain_text("Your receipt")

    desk = signed_in("teacher")
    desk.goto("/marking/" + page.locator("#news a").get_attribute("href").split("/", 2)[2])
    expect(desk.locator("#own-working")).to_contain_text("Forces on the saddle")
    assert barriers(desk) == []
    follow(desk, "Erase photo 1")
    assert barriers(desk) == []
    press(desk, "Erase it")
    expect(desk.locator("#own-working")).to_contain_text("Photo 1 was erased")
    fill(page, LIMITS)
    expect(cards(page).first).to_contain_text("Photo 1 was erased")


def test_a_required_photo_is_a_tenth_stage_that_still_fits_a_phone(page, signed_in):
    teacher = signed_in("teacher")
    teacher.goto("/assignments/1/settings/")
    field(teacher, "requires_photo").check()
    press(teacher, "Save")
    complete_worksheet(page)
    press(page, "Hand in")
    page.get_by_role("link", name="Add a photo of your own working.").click()
    expect(button(page, "+ Add photos")).to_be_focused()
    choose(page, file("a.jpg", picture_file()))
    expect(page.locator("#lacking")).to_contain_text("Nothing is missing now")
    press(page, "Ask for a clue")
    expect(page.locator("#checklist .next")).to_contain_text("10 Hand in")
    assert barriers(page) == []


def test_a_photo_from_another_device_stops_no_typing(page):
    phone = second_tab(page)
    fill(page, {"member.name": "Post"})
    expect_saved(page)
    choose(phone, *(file(f"{seed}.jpg", picture_file(seed)) for seed in range(7)))
    expect(news(phone)).to_contain_text("“6.jpg” was not added. A worksheet can have 6")
    expect(cards(phone)).to_have_count(6)
    fill(page, LIMITS)
    expect(cards(page)).to_have_count(6)
    expect_saved(page)
    expect(field(page, "conclusion.limits")).to_be_focused()
    expect(phone.locator("[data-stale]")).to_have_count(0)


def test_a_refusal_by_size_or_by_the_network_keeps_the_typing(page, watch, tmp_path):
    watch.allow("ERR_INTERNET_DISCONNECTED")
    sent, huge = [], tmp_path / "huge.jpg"
    huge.write_bytes(picture_file().ljust(16 * 2**20))
    page.on("request", lambda request: sent.append(request.url))
    fill(page, LIMITS)
    choose(page, huge)
    expect(news(page)).to_contain_text("over 15 MB")
    assert not [each for each in sent if each.endswith("/photos/")]
    expect_saved(page)
    page.context.set_offline(True)
    choose(page, file("a.jpg", picture_file()))
    expect(news(page)).to_contain_text("no connection")
    expect_typed(page, LIMITS)


def test_a_hand_in_waits_for_a_photo_that_is_on_its_way(page):
    complete_worksheet(page)
    held = []
    page.route("**/photos/", lambda route: held.append(route), times=1)
    with page.expect_request("**/photos/"):
        choose(page, file("a.jpg", picture_file()))
    button(page, "Hand in").click()
    expect(page.locator("#hand-in")).to_contain_text("a photo is still being added")
    held[0].continue_()
    expect(page.locator("#hand-in")).to_contain_text("Check your photos")
    press(page, "Hand in")
    expect(page.locator("img.photo")).to_have_count(1)


@pytest.mark.parametrize(("megabytes", "answer"), [(20, "over 15 MB"), (40, "15 MB at most")])
def test_without_scripts_even_a_huge_file_loses_no_typing(
    megabytes, answer, visit, demo, watch, tmp_path
):
    watch.allow("status of 413")
    page, huge = open_as_newcomer(visit(demo, java_script_enabled=False)), tmp_path / "huge.jpg"
    huge.write_bytes(picture_file().ljust(megabytes * 10**6))
    fill(page, LIMITS)
    press(page, "+ Add photos")
    field(page, "photos").set_input_files(huge)
    press(page, "Add them")
    expect(page.locator("body")).to_contain_text(answer)
    if megabytes > 32:
        page.get_by_role("link", name="Choose again").click()
    field(page, "photos").set_input_files(file("a.jpg", picture_file()))
    press(page, "Add them")
    expect(cards(page)).to_have_count(1)
    expect_typed(page, LIMITS)

"""Typing is never lost, and never left for the next person."""

import pytest
from playwright.sync_api import expect

from tests.browser.pages import (
    CAPACITY,
    COLUMN,
    button,
    complete_worksheet,
    expect_saved,
    expect_typed,
    field,
    fill,
    follow,
    join,
    kept_on_device,
    open_worksheet,
    press,
    second_tab,
    sign_in,
    skip_to_retry,
    status,
)

pytestmark = pytest.mark.database

PRIVATE = {"conclusion.governs": "Words for my teacher alone"}


@pytest.fixture(autouse=True)
def allow_lost_requests(watch):
    watch.allow("net::ERR_INTERNET_DISCONNECTED")


def lose_saves(page):
    """Pages still load, as on a connection that comes and goes."""

    def lose(route):
        if route.request.method == "POST":
            route.abort("internetdisconnected")
        else:
            route.continue_()

    page.route("**/worksheets/*/", lose)


def expect_stored(page, typed):
    expect_saved(page)
    assert kept_on_device(page) == []
    expect_typed(second_tab(page), typed)


def test_typing_while_offline_is_saved_on_return(page):
    page.context.set_offline(True)
    fill(page, COLUMN)
    expect(status(page)).to_contain_text("Not saved: no connection")
    page.context.set_offline(False)
    expect(page.locator("#tally")).to_contain_text(CAPACITY)
    expect_stored(page, COLUMN)


def test_a_save_that_was_given_up_on_cannot_land_after_its_retry(page, watch):
    watch.allow("net::ERR_")
    held = []
    page.route("**/worksheets/*/", lambda r: (held.append(r.request), r.abort()), times=1)
    field(page, "conclusion.limits").fill("Older")
    expect(status(page)).to_contain_text("Not saved")
    field(page, "conclusion.limits").fill("Newer")
    expect_saved(page)

    assert page.request.fetch(held[0]).status == 409
    page.reload()
    expect(field(page, "conclusion.limits")).to_have_value("Newer")


def test_unsaved_typing_survives_a_reload(page):
    page.clock.install()
    lose_saves(page)
    fill(page, COLUMN)
    expect(status(page)).to_contain_text("kept on this device")
    page.once("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(status(page)).to_contain_text("kept on this device")
    page.unroute_all()
    skip_to_retry(page)
    expect_typed(page, COLUMN)
    expect_stored(page, COLUMN)


def test_typing_that_comes_back_is_not_hidden_in_a_fold(page):
    grade = field(page, "member.grade")
    page.locator("details", has=grade).locator("summary").click()
    lose_saves(page)
    (chosen,) = grade.select_option(index=1)
    expect(status(page)).to_contain_text("kept on this device")
    page.once("dialog", lambda dialog: dialog.accept())
    page.goto("about:blank")
    page.unroute_all()
    page.go_back()
    expect(grade).to_have_value(chosen)
    expect(grade).to_be_visible()


def test_a_tab_is_not_its_own_rival_after_a_lost_answer_and_a_wifis_sign_in_page(page, watch):
    watch.allow("net::ERR_")
    page.clock.install()
    saves = "**/worksheets/*/"
    page.route(saves, lambda route: (route.fetch(), route.abort()), times=1)
    fill(page, {"conclusion.limits": "Stored, but unanswered"})
    expect(status(page)).to_contain_text("Not saved")
    page.route(saves, lambda route: route.fulfill(body="<h1>Join our Wi-Fi</h1>"), times=1)
    with page.expect_response(saves):
        fill(page, {"conclusion.limits": "Never sent"})
    fill(page, {"conclusion.limits": "Newest"})
    expect_stored(page, {"conclusion.limits": "Newest"})


def test_kept_typing_that_the_site_refuses_does_not_lock_the_worksheet(page, watch):
    watch.allow("status of 400")
    fill(page, COLUMN)
    expect_saved(page)
    # Over a megabyte once it is encoded, in few characters, since each takes time to lay out.
    field(page, "conclusion.limits").evaluate("box => box.value = '“…” '.repeat(38_000)")
    fill(page, PRIVATE)
    expect(status(page)).to_contain_text("too much text")
    page.once("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(status(page)).to_contain_text("too much text")
    expect_typed(page, PRIVATE)
    field(page, "conclusion.limits").click()
    fill(page, {"conclusion.limits": "Indoors."})
    expect_stored(page, COLUMN | PRIVATE)


def test_handing_in_while_offline_stays_on_the_page(page):
    complete_worksheet(page)
    expect_saved(page)
    page.context.set_offline(True)
    button(page, "Hand in").click()
    expect(status(page)).to_contain_text("Nothing was handed in. Not saved")
    expect_typed(page, COLUMN)
    page.context.set_offline(False)
    expect(status(page)).to_have_text("Nothing was handed in. Saved")
    expect(page.get_by_role("alert")).to_contain_text("press “Hand in”")
    press(page, "Hand in")
    expect(page.locator("h1")).to_have_text("Handed in")


def test_signing_out_leaves_no_draft_in_storage_another_tab_or_history(page):
    tab = second_tab(page)
    lose_saves(tab)
    fill(tab, PRIVATE)
    expect(status(tab)).to_contain_text("kept on this device")
    assert kept_on_device(page)

    page.once("dialog", lambda dialog: dialog.accept())
    press(page, "Sign out")
    expect(tab.locator("h1")).to_have_text("Will it hold?")
    for each in (page, tab):
        assert kept_on_device(each) == []
    assert page.evaluate("indexedDB.databases()") == page.evaluate("caches.keys()") == []
    page.go_back()
    expect(page.locator("h1")).to_have_text("Sign in")


def test_an_expired_sign_in_says_not_saved_and_recovers(visit, demo, watch):
    watch.allow("status of 401")
    page = visit(demo)
    username = join(page, "DEMO")
    open_worksheet(page)
    page.clock.install()
    page.context.clear_cookies(name="sessionid")
    fill(page, COLUMN)
    expect(status(page)).to_contain_text("Not saved: you are signed out")
    expect(page.get_by_role("link", name="Sign in (new tab)")).to_be_visible()
    sign_in(page.context.new_page(), username)
    skip_to_retry(page)
    expect_stored(page, COLUMN)


@pytest.fixture
def stale_tab(page, watch):
    watch.allow("status of 409")
    tab = second_tab(page)
    fill(page, {"member.name": "Newer"})
    expect_saved(page)
    fill(tab, {"member.name": "Older"})
    expect(tab.get_by_role("alert")).to_contain_text("changed in another tab")
    expect_typed(tab, {"member.name": "Older"})
    return tab


def test_a_stale_tab_can_give_way(stale_tab):
    follow(stale_tab, "Open the saved one")
    expect_stored(stale_tab, {"member.name": "Newer"})


def test_a_stale_tab_can_replace_the_saved_draft(stale_tab):
    button(stale_tab, "Replace it with this one").click()
    expect(field(stale_tab, "member.name")).to_be_focused()
    expect(field(stale_tab, "member.name")).to_be_in_viewport()
    expect_stored(stale_tab, {"member.name": "Older"})


def test_a_stale_tab_stops_blaming_the_connection_once_it_is_back(stale_tab):
    stale_tab.context.set_offline(True)
    button(stale_tab, "Replace it with this one").click()
    expect(status(stale_tab)).to_contain_text("no connection")
    stale_tab.context.set_offline(False)
    expect(status(stale_tab)).to_have_text("Not saved")


@pytest.mark.parametrize("is_wanted", [True, False])
def test_a_refused_tabs_typing_is_only_offered_to_the_other(page, stale_tab, is_wanted):
    stale_tab.close()
    page.reload()
    expect(button(page, "Show the other one")).to_be_visible()
    expect_typed(page, {"member.name": "Newer"})
    expect_saved(page)
    if is_wanted:
        button(page, "Show the other one").click()
        button(page, "Replace it with this one").click()
    else:
        button(page, "Discard it").click()
    expect(button(page, "Show the other one")).to_be_hidden()
    expect_stored(page, {"member.name": "Older" if is_wanted else "Newer"})


def test_a_link_followed_at_once_waits_for_the_save(page):
    fill(page, PRIVATE)
    with page.expect_navigation():
        page.get_by_role("link", name="My work").click()
    expect(page.locator("main")).to_contain_text("Drafting")
    assert kept_on_device(page) == []


def test_a_removed_row_can_be_put_back(page):
    written = {"assumptions.0.text": "لا توجد عقد في 2 in", "assumptions.0.reason": "We chose it"}
    fill(page, written)
    button(page, "Remove assumption 1").click()
    expect_typed(page, dict.fromkeys(written, ""))
    button(page, "Undo").click()
    expect_typed(page, written)
    expect(field(page, "assumptions.0.text")).to_have_css("direction", "rtl")
    expect_stored(page, written)


def test_reloading_a_refused_clue_does_not_send_it_again(page):
    complete_worksheet(page)
    press(page, "Ask for a clue")
    press(page, "Assess a classmate’s sheet")
    fill(page, {"notes": "The bracing is clear."})
    press(page, "Send the clue")
    expect(page.get_by_role("alert").filter(has_text="Not sent yet")).to_be_focused()
    expect(page.locator("[data-note=text].error")).to_be_in_viewport()
    typed = {"text": "What if they all stand at one end?"}
    fill(page, typed)
    expect_saved(page)
    assert page.reload().request.method == "GET"
    expect_typed(page, typed)
    expect_saved(page)

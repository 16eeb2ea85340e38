"""From an LMS's frame, in a browser that blocks third-party cookies.

The site is on localhost and the LMS on 127.0.0.1, so each is a third party to the other.
"""

import json
import re
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import LOADER, TAGS, barriers
from tests.browser.conftest import PATIENCE
from tests.browser.https import https_proxy
from tests.browser.pages import PASSWORD, button, expect_saved, fill, follow, press, sign_in
from tests.classroom.lms.stand_in import Moodle


@pytest.fixture
def site(chromium, new_site, tmp_path):
    with https_proxy(tmp_path) as proxy:
        proxy.server = new_site("--demo", "--workers", "1", variables={"TELFORD_URL": proxy.url})
        proxy.behind = urlsplit(proxy.server.url).netloc
        yield proxy


@pytest.fixture
def lms(site):
    def keys():
        with site.server.connect() as connection:
            connection.request("GET", "/lti/keys/", headers={"X-Forwarded-Proto": "https"})
            return json.load(connection.getresponse())

    with Moodle(tool_keys=keys) as lms:
        yield lms


@pytest.fixture
def computer(chromium, site, lms, watch):
    """Opens a tab on a computer of its own."""
    contexts = []

    def computer():
        context = chromium.new_context(base_url=site.url, ignore_https_errors=True)
        contexts.append(context)
        context.set_default_timeout(PATIENCE)
        # It would come back in a frame, if third-party cookies were allowed.
        context.add_cookies([{"name": "probe", "value": "1", "url": site.url, "sameSite": "None"}])
        watch.follow(context, site.url)
        page = context.new_page()
        session = context.new_cdp_session(page)
        session.send("Network.enable")
        session.send("Network.setCookieControls", {"enableThirdPartyCookieRestriction": True})
        return page

    yield computer
    for context in contexts:
        context.close()
    watch.faults = [each for each in watch.faults if f"another host: {lms.url}/" not in each]


def barriers_at(page, address):
    """A frame's page, in a tab of its own, where the audit can resize it."""
    with page.context.new_page() as tab:
        tab.goto(address)
        return barriers(tab)


def register(owner, lms):
    sign_in(owner, "teacher")
    owner.goto("/connections/")
    owner.get_by_label("on the school’s own network").check()
    press(owner, "Make a registration address")
    found = barriers(owner)
    owner.goto(lms.registration_page(owner.locator("#registration-address").inner_text()))
    button(owner.frame_locator("iframe"), "Done").click()
    expect(owner).to_have_title("Registered")
    lms.activate()
    owner.goto("/connections/")
    follow(owner, "Moodle at")
    press(owner, "Test the connection")
    expect(owner.get_by_text("works.")).to_have_count(3)
    return found + barriers(owner) + barriers_at(owner, "/connections/lms/new/")


def add_activity(teacher, lms, person, course):
    teacher.goto(lms.page(person, course))
    frame, found = teacher.frame("tool"), []
    fill(frame, {"username": "teacher", "password": PASSWORD})
    found += barriers_in(frame)
    press(frame, "Link my account")
    frame.get_by_role("radio").first.check()
    found += barriers_in(frame)
    press(frame, "Link the course")
    frame.get_by_label("A new assignment").check()
    fill(frame, {"title": "Deck beam"})
    found += barriers_in(frame)
    button(frame, "Use this assignment").click()
    expect(frame.get_by_role("heading")).to_have_text("Added to the course")
    return found


def barriers_in(frame):
    frame.wait_for_load_state()
    frame.evaluate(LOADER)
    frame.evaluate("loadAudit()")
    return [f"{frame.title()}: {each['id']}" for each in frame.evaluate("(t) => audit(t)", TAGS)]


def test_a_class_begins_from_the_lmss_frame(site, lms, computer, watch):
    course = lms.course()
    found = register(computer(), lms)
    found += add_activity(computer(), lms, course.enrol(lms.person("M Pryce"), "teacher"), course)
    (activity,) = course.activities
    assert activity.title == "Deck beam"
    in_frame = " ".join(cookies for path, cookies in site.cookies if path == "/lti/launch/")
    assert ("launch" in in_frame, "probe" in in_frame) == (True, False)

    student = computer()
    student.goto(lms.page(course.enrol(lms.person("Xiadani Wrzesniewski")), activity))
    frame = student.frame("tool")
    link = frame.get_by_role("link", name="Open Telford")
    expect(link).to_be_visible()
    found += barriers_in(frame)
    with student.context.expect_page() as opened:
        link.click()
    expect(frame.get_by_role("status")).to_have_text("It is open in another tab.")
    tab = opened.value
    expect(tab.get_by_role("heading", level=1)).to_have_text("Do you already have an account?")
    found, question = found + barriers(tab), tab.url
    press(tab, "I am new to Telford")
    expect(tab).to_have_url(re.compile("/worksheets/"))
    fill(tab, {"member.name": "Tower post"})
    expect_saved(tab)
    assert "probe" in site.cookies[-1][1]

    press(tab, "Sign out")
    watch.allow("status of 400")
    tab.goto(question)
    expect(tab.get_by_role("heading", level=1)).to_have_text("Open it again from your course")
    assert found + barriers(tab) == []

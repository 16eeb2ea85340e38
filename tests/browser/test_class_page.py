import pytest
from playwright.sync_api import expect

from tests.browser.pages import follow, sign_in
from tests.browser.test_accessibility import barriers
from tests.servers import serving


@pytest.fixture
def demo(chromium):
    """One of its own, since other tests add students to the shared one."""
    with serving("--demo") as server:
        yield server


def test_a_teacher_finds_what_to_reteach_and_projects_it(visit, demo):
    page = visit(demo)
    sign_in(page, "teacher")
    follow(page, "Warm-up")
    follow(page, "What to reteach")
    commonest = page.locator(".groups li").first
    expect(commonest).to_contain_text("Took the stronger direction")
    expect(commonest).to_contain_text("Fatima Haddad")
    expect(page.locator("figure img")).not_to_have_js_property("naturalWidth", 0)
    assert barriers(page) == []

    follow(page, "Project it without names")
    expect(commonest).to_contain_text("4 of 8")
    assert "Haddad" not in page.content()
    assert barriers(page) == []

    follow(page, "Back to the page with names")
    follow(page, "Fatima Haddad")
    expect(page.locator('[data-step="allowable_stress"]')).to_contain_text("Shown on request")
    assert barriers(page) == []

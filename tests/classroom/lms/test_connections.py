"""The owner connects an LMS by its form, and tests, changes, disconnects and deletes it."""

import pytest

from classroom.models import Act, CourseLink, Identity, Platform, Worksheet
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.arriving import ASKED, assert_not_opened, assert_refused, heading
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import Brightspace, faults
from tests.classroom.lms.stand_in.names import ROSTER_SCOPE
from tests.classroom.lms.steps import FAMILIES, SITE, launch, learner, new_browser, post
from tests.classroom.pages import Page, client_of, visit

TEST = "Test the connection"


def details_of(lms):
    return {
        "family": FAMILIES[type(lms).__name__],
        "addresses": f"{lms.url}/my/courses",
        "issuer": lms.issuer,
        "client_id": lms.client_id,
        "authorization_url": lms.auth_url,
        "token_url": lms.token_url,
        "key_set_url": lms.keys_url,
        "is_private": "on",
    }


def results(page):
    return page.text.count("works."), page.text.count("failed.")


@pytest.fixture
def form(lms, teacher):
    """The LMS's administrator has added the tool, with the addresses that this page gives."""
    page = visit(teacher, url("add-lms"))
    addresses = [
        SITE + url(each) for each in ("lti-login", "lti-launch", "lti-deep-link", "lti-keys")
    ]
    assert all(each in page.text for each in addresses)
    lms.install(*addresses)
    return page


@pytest.fixture
def page(platform, teacher):
    return visit(teacher, url("lms", platform))


@every_system
def test_an_lms_is_connected_by_the_form(lms, form, instructor, lms_course):
    assert results(form.press("Connect it", details_of(lms)).press(TEST)) == (3, 0)
    assert heading(launch(lms, instructor, lms_course)) == ASKED
    platform = Platform.objects.get()
    assert (platform.name, platform.addresses) == (type(lms).__name__, [lms.url])
    assert Act.objects.get().kind == Act.Kind.CONNECTED


def test_the_public_key_is_there_to_paste_and_the_private_one_is_not(form):
    assert ("BEGIN PUBLIC KEY" in form.text, "PRIVATE KEY" in form.text) == (True, False)


@pytest.mark.parametrize(
    "name", ["addresses", "issuer", "authorization_url", "token_url", "key_set_url"]
)
def test_each_address_must_be_https(lms, form, name):
    for typed in (
        "http://lms.example/",
        "lms.example",
        "javascript:alert(1)",
        "https://a@b.example",
    ):
        assert (
            "begins with https://" in form.press("Connect it", details_of(lms) | {name: typed}).text
        )
    assert not Platform.objects.exists()


def test_the_same_registration_is_not_saved_twice(lms, form):
    form.press("Connect it", details_of(lms))
    assert "registered already" in form.press("Connect it", details_of(lms)).text
    assert Platform.objects.count() == 1


def test_the_usual_audience_follows_a_corrected_token_address(lms, form):
    page = form.press("Connect it", details_of(lms) | {"token_url": f"{lms.token_url}/"})
    assert results(page.press(TEST)) == (1, 2)
    assert results(page.press("Save", {"token_url": lms.token_url}).press(TEST)) == (3, 0)


@pytest.mark.parametrize("system", [Brightspace])
def test_the_usual_audience_follows_a_corrected_make(lms, form):
    page = form.press("Connect it", details_of(lms) | {"family": "moodle"})
    assert results(page.press("Save", {"family": "desire2learn"}).press(TEST)) == (3, 0)


def test_an_audience_that_was_typed_is_kept(lms, form):
    lms.audience = "urn:school:tokens"
    page = form.press("Connect it", details_of(lms) | {"token_audience": lms.audience})
    assert results(page.press("Save", {"name": "Hwb"}).press(TEST)) == (3, 0)


def test_the_test_says_which_part_fails(lms, page):
    lms.fail("keys", faults.status(403))
    assert "launches:</b> failed. 127.0.0.1 answered with error 403" in page.press(TEST).text
    lms.tool.scopes.remove(ROSTER_SCOPE)
    tested = page.press(TEST)
    assert (results(tested), "class lists:</b> failed" in tested.text) == ((2, 1), True)
    lms.go_down()
    assert results(page.press(TEST)) == (0, 3)


def test_the_page_shows_the_courses_and_deployments(lms, instructor, activity, page, course):
    activity.course.deployment_id = "deployment-7"
    CourseLink.objects.update(deployment_id="deployment-7")
    launch(lms, instructor, activity)
    text = page.follow(page.url).text
    assert all(each in text for each in ("deployment-7", course.name, activity.course.title))


def test_changed_details_forget_the_old_keys(lms, instructor, activity, page):
    launch(lms, instructor, activity)
    page.press("Save", {"key_set_url": f"{lms.url}/moved"})
    assert_not_opened(launch(lms, instructor, activity), "404")


def test_refused_details_change_nothing(page):
    before = Platform.objects.values().get()
    refused = page.press("Save", {"name": "Hwb", "token_url": "nowhere"})
    assert (heading(refused)[:6], Platform.objects.values().get()) == ("Moodle", before)


def test_a_disconnected_lms_can_be_connected_again(lms, lms_course, activity, page, worksheet):
    odalys = learner(lms, lms_course, "Odalys Quillfeather", worksheet.enrolment.student)
    off = [page.press("Disconnect") for _ in range(2)][-1]
    assert_refused(
        Page(post(new_browser(), lms.login(odalys, activity))), "has disconnected your LMS"
    )
    page.press(TEST)
    page.press("Save", {"name": "Hwb"})  # In a tab that was left open.
    assert (lms.log, Platform.objects.get().is_connected) == ([], False)
    off.press("Connect it again")
    assert launch(lms, odalys, activity).url == url("worksheet", worksheet)
    kinds = [each.kind for each in Act.objects.order_by("pk")]
    assert kinds == ["disconnected", "reconfigured", "connected"]


def test_disconnecting_signs_out_everyone_who_is_linked_but_not_this_browser(
    lms, lms_course, activity, page
):
    amara = launch(lms, learner(lms, lms_course, "Amara Okafor"), activity)
    assert amara.follow(url("account")).url == url("account")
    assert "Connect it again" in page.press("Disconnect").buttons
    assert amara.follow(url("account")).url.startswith(url("login"))


def test_the_owner_is_told_who_has_no_other_way_in(lms, lms_course, activity, page):
    launch(lms, learner(lms, lms_course, "Amara Okafor"), activity)
    assert "1 of those accounts has no other way in" in page.follow(page.url).text


def test_only_a_disconnected_lms_is_deleted_and_only_when_confirmed(page, teacher, platform):
    client_of(teacher).post(page.url, {"delete": "", "confirm": "delete"})
    page.press("Disconnect").press("Delete it", {"confirm": "yes"})
    assert Platform.objects.exists()


def test_deleting_an_lms_leaves_the_accounts_and_the_work(lms, lms_course, activity, page, course):
    amara = learner(lms, lms_course, "Amara Okafor")
    launch(lms, amara, activity)
    builders.retype(Worksheet.objects.get(), builders.COMPLETE)
    page.press("Disconnect").press("Delete it", {"confirm": "delete"})
    assert not any(each.objects.exists() for each in (Platform, Identity, CourseLink))
    assert course.class_list().get().worksheets.get().draft["member"]["name"] == "Tower post"
    assert_not_opened(Page(post(new_browser(), lms.login(amara, activity))), "no registration")

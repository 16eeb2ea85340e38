"""A launch that is in order, from its login request to a sign-in."""

from http.cookies import SimpleCookie
from urllib.parse import parse_qs, urlsplit

import pytest
from django.utils import timezone

from classroom.lti import launches
from classroom.models import Activity, Launch, Worksheet
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.arriving import (
    NOT_READY,
    assert_not_opened,
    assert_refused,
    browser_of,
    heading,
)
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import DROP, LTI, Brightspace, Canvas
from tests.classroom.lms.steps import (
    arrive,
    launch,
    learner,
    new_browser,
    place,
    post,
    signed,
    signed_in_as,
)
from tests.classroom.pages import Page


@pytest.fixture
def odalys(lms, lms_course, link, author):
    return learner(lms, lms_course, "Odalys Quillfeather", author)


@every_system
def test_a_student_lands_on_their_worksheet(lms, odalys, activity, author, worksheet):
    page = launch(lms, odalys, activity)
    assert (page.url, signed_in_as(page)) == (url("worksheet", worksheet), author.pk)


@every_system
def test_a_teacher_lands_on_the_class_page(lms, instructor, activity, teacher, assignment):
    page = launch(lms, instructor, activity)
    assert (page.url, signed_in_as(page)) == (url("assignment", assignment), teacher.pk)


@every_system
def test_the_login_request_may_be_a_get(lms, odalys, activity, author):
    browser = new_browser()
    location = browser.get(url("lti-login"), lms.login(odalys, activity).fields)["Location"]
    assert signed_in_as(arrive(browser, lms.authorize(location))) == author.pk


def test_the_client_id_may_be_left_out_of_the_login_request(lms, odalys, activity, author):
    browser, form = new_browser(), lms.login(odalys, activity)
    del form.fields["client_id"]
    assert signed_in_as(arrive(browser, lms.authorize(post(browser, form).url))) == author.pk


def test_the_login_never_redirects_to_the_target_that_it_is_given(lms, odalys, activity):
    form = lms.login(odalys, activity)
    form.fields["target_link_uri"] = "https://elsewhere.example/"
    location = post(new_browser(), form).url
    assert location.startswith(f"{lms.auth_url}?")
    assert "elsewhere" not in location


def test_an_authorization_address_keeps_its_own_query(lms, platform, odalys, activity):
    builders.change(platform, authorization_url=f"{lms.auth_url}?school=menai")
    query = parse_qs(urlsplit(post(new_browser(), lms.login(odalys, activity)).url).query)
    assert (query["school"], query["scope"]) == (["menai"], ["openid"])


def test_a_login_request_stores_nothing(lms, odalys, activity, writes):
    writes.clear()
    assert post(new_browser(), lms.login(odalys, activity)).status_code == 302
    assert writes == []


def test_the_signed_post_is_answered_with_303(lms, odalys, activity):
    browser = new_browser()
    assert post(browser, signed(lms, odalys, activity, browser)).status_code == 303


def test_the_cookie_comes_back_from_another_site_and_is_kept_from_scripts(lms, odalys, activity):
    cookies = post(new_browser(), lms.login(odalys, activity)).cookies
    (cookie,) = (each for name, each in cookies.items() if "launch" in name)
    name, *attributes = cookie.OutputString().split("; ")
    assert {"Secure", "HttpOnly", "SameSite=None", "Partitioned", "Path=/"} <= set(attributes)
    assert (name.startswith("__Host-"), cookie["domain"]) == (True, "")
    assert 0 < cookie["max-age"] <= 25 * 60  # As the privacy page says.


def test_the_cookie_is_deleted_from_its_own_partition_at_the_end(lms, odalys, activity):
    cookies = launch(lms, odalys, activity).response.client.cookies
    (cookie,) = (each for name, each in cookies.items() if "launch" in name)
    assert (cookie.value, cookie["max-age"]) == ("", 0)
    assert "Partitioned" in cookie.OutputString()


@every_system
def test_two_tabs_do_not_collide(lms, lms_course, odalys, activity, course, author):
    second = builders.make_assignment(course)
    browser, places = new_browser(), (activity, place(lms, lms_course, second))
    forms = [signed(lms, odalys, each, browser) for each in places]
    pages = [arrive(browser, form) for form in reversed(forms)]
    worksheets = Worksheet.objects.filter(enrolment__student=author).order_by("-assignment_id")
    assert [page.url for page in pages] == [url("worksheet", each) for each in worksheets]


def test_a_second_launch_leaves_the_first_tab_able_to_save(lms, odalys, activity, worksheet):
    first = launch(lms, odalys, activity)
    launch(lms, odalys, activity, first.response.client)
    assert first.autosave({"member.name": "Deck beam"}).status_code == 200
    assert Worksheet.objects.get().draft["member"]["name"] == "Deck beam"


def test_each_launch_starts_a_fresh_session(lms, odalys, activity, author):
    browser = browser_of(author)
    before, thief = browser.cookies["sessionid"].value, new_browser()
    launch(lms, odalys, activity, browser)
    thief.cookies["sessionid"] = before
    assert thief.get(url("account")).url.startswith(url("login"))
    assert browser.get(url("account")).status_code == 200


@every_system
def test_back_after_signing_out_signs_nobody_in(lms, odalys, activity):
    browser = new_browser()
    form = signed(lms, odalys, activity, browser)
    step, cookies = post(browser, form).url, SimpleCookie(browser.cookies.output(header=""))
    assert signed_in_as(Page(browser.get(step, follow=True)).press("Sign out")) is None
    browser.cookies.update(cookies)  # Even if it has kept the launch's cookie.
    assert_not_opened(Page(browser.get(step)))
    assert_not_opened(arrive(browser, form))


def test_a_launch_that_was_not_ready_is_no_way_in_for_the_next_person(
    lms, lms_course, odalys, link, assignment
):
    activity = lms.activity(lms_course)
    page = launch(lms, odalys, activity)
    assert heading(page) == NOT_READY
    link.activities.create(resource_link_id=activity.id, assignment=assignment)
    assert_not_opened(page.follow(page.url))


def test_a_launch_that_was_refused_is_no_way_in_for_the_next_person(lms, odalys, activity, author):
    author.enrolments.update(removed_at=timezone.now())
    page = launch(lms, odalys, activity)
    assert_refused(page, "You were removed")
    author.enrolments.update(removed_at=None)
    assert_not_opened(page.follow(page.url))


def test_an_ended_launch_keeps_nothing_of_the_person(lms, odalys, activity):
    browser = new_browser()
    step = post(browser, signed(lms, odalys, activity, browser)).url
    assert "Quillfeather" in str(Launch.objects.values().get())
    browser.get(step)
    assert "Quillfeather" not in str(Launch.objects.values().get())


def test_only_launches_that_have_run_out_are_forgotten(lms, odalys, activity):
    launch(lms, odalys, activity)
    Launch.objects.update(expires_at=timezone.now())
    launch(lms, odalys, activity)
    launches.forget_expired()
    assert Launch.objects.get().expires_at > timezone.now()


@pytest.mark.parametrize(
    "change",
    [
        lambda client: {"claims": {"aud": [client]}},
        lambda client: {"claims": {"aud": ["another-tool", client], "azp": client}},
        lambda client: {"claims": {"https://lms.example/unheard-of": {"a": [1]}, "jti": 5}},
        lambda client: {"claims": {LTI + "lis": DROP, LTI + "launch_presentation": DROP}},
        lambda client: {"headers": {"x5t": "abc", "unheard-of": 1}},
        lambda client: {"headers": {"kid": DROP}},
    ],
    ids=["listed", "shared", "more claims", "fewer claims", "more headers", "its only key"],
)
def test_what_the_specifications_allow_is_accepted(lms, odalys, activity, author, change):
    assert signed_in_as(launch(lms, odalys, activity, **change(lms.client_id))) == author.pk


@pytest.mark.parametrize("system", [Brightspace, Canvas])
def test_a_deployment_made_after_registering_is_noted(lms, platform, odalys, activity):
    for _ in range(2):
        launch(lms, odalys, activity)
    platform.refresh_from_db()
    assert platform.deployments == [lms.deployment_id]


def test_the_same_course_id_in_another_deployment_is_another_course(lms, odalys, activity):
    page = launch(lms, odalys, activity, claims={LTI + "deployment_id": "77"})
    assert (heading(page), signed_in_as(page)) == (NOT_READY, None)


@every_system
def test_a_launch_stores_where_marks_and_the_class_list_are(lms, odalys, activity, link):
    launch(lms, odalys, activity)
    link.refresh_from_db()
    assert link.members_url == lms.roster_url(activity.course)
    assert link.line_items_url == lms.columns_url(activity.course)
    assert Activity.objects.get().line_item_url == activity.column.url


def test_a_hidden_assignment_stays_hidden(lms, odalys, activity, assignment):
    builders.change(assignment, is_hidden=True, title="Surprise strut")
    page = launch(lms, odalys, activity)
    assert (page.url, "Surprise strut" in page.text) == (url("home"), False)
    assert "has not opened that assignment" in page.text
    builders.change(assignment, is_hidden=False)
    assert "Surprise strut" in launch(lms, odalys, activity).text

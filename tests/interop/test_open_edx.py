"""Launches, a deep link and a score, signed and checked by Open edX's own code."""

import pytest
from jwt import InvalidSignatureError

from classroom.lti import signing
from classroom.lti.outbox import send_due
from classroom.models import Platform, Worksheet
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.arriving import LINK_COURSE, USE, assert_not_opened, link_as
from tests.classroom.lms.conftest import https  # noqa: F401
from tests.classroom.lms.stand_in.keys import public_jwk, rsa_key
from tests.classroom.lms.steps import SITE, arrive, new_browser, signed_in_as
from tests.interop.open_edx import OpenEdx

pytestmark = pytest.mark.usefixtures("https")


@pytest.fixture
def edx():
    keys = signing.key_set()
    login, launch, deep_link = (SITE + url(f"lti-{to}") for to in ("login", "launch", "deep-link"))
    with OpenEdx(login, launch, lambda: keys, deep_link) as edx:
        Platform.objects.create(
            name="Open edX",
            family="other",
            issuer=edx.issuer,
            client_id=edx.client_id,
            authorization_url=edx.auth_url,
            token_url=edx.token_url,
            token_audience=edx.token_url,
            key_set_url=edx.keys_url,
            addresses=[edx.issuer],
            is_private=True,
        )
        yield edx


@pytest.fixture
def assignment(db):
    owner = builders.make_user("mpryce", "Morgan Pryce", is_teacher=True, is_owner=True)
    return builders.make_assignment(builders.make_course(owner))


@pytest.fixture
def teacher(assignment):
    return assignment.course.teachers.get()


@pytest.fixture
def picked(edx, assignment, teacher):
    """The last page of the teacher's deep link."""
    page = link_as(launch(edx, "morgan", role="instructor", deep_link=True), teacher)
    page = page.press(LINK_COURSE, {"course": assignment.course_id})
    return page.press(USE, {"assignment": assignment.pk})


def signed(edx, browser, sub, **person):
    return edx.authorize(browser.get(edx.login(sub, **person).removeprefix(SITE)).url)


def launch(edx, sub, **person):
    browser = new_browser()
    return arrive(browser, signed(edx, browser, sub, **person))


def reply(edx, page):
    return edx.receive(page.buttons["Add it to Open edX"]["formaction"], page.fields)


def test_open_edx_takes_the_reply_to_its_deep_link(edx, picked, assignment):
    (item,) = reply(edx, picked)
    assert (item["type"], item["title"]) == ("ltiResourceLink", assignment.title)
    assert item["lineItem"]["scoreMaximum"] == 100


def test_open_edx_really_checks_the_replys_signature(edx, picked):
    kid = signing.key_set()["keys"][0]["kid"]
    edx.tool_keys = lambda: {"keys": [public_jwk(rsa_key("wrong"), kid)]}
    with pytest.raises(InvalidSignatureError):
        reply(edx, picked)


def test_its_launches_land_on_the_class_page_and_the_worksheet(edx, picked, assignment, teacher):
    reply(edx, picked)
    page = launch(edx, "morgan", role="instructor")
    assert (page.url, signed_in_as(page)) == (url("assignment", assignment), teacher.pk)
    page = launch(edx, "amara", name="Amara Okafor", email="amara@school.example")
    place = assignment.course.class_list().get()
    assert (page.url, str(place)) == (url("worksheet", place.worksheets.get()), "Amara Okafor")


def test_its_launch_works_only_once(edx, picked):
    reply(edx, picked)
    browser = new_browser()
    form = signed(edx, browser, "amara", name="Amara Okafor")
    arrive(browser, form).press("Sign out")
    assert_not_opened(arrive(browser, form), "used before")


def test_a_released_mark_goes_to_it_with_a_token_that_it_issued(edx, picked, teacher):
    reply(edx, picked)
    launch(edx, "amara", name="Amara Okafor")
    builders.make_released(builders.retype(Worksheet.objects.get(), builders.COMPLETE), teacher)
    send_due()
    (score,) = edx.scores
    # The middle of level 3's band, 73 to 76.
    assert (score["userId"], score["scoreGiven"], score["scoreMaximum"]) == ("amara", 74.5, 100)

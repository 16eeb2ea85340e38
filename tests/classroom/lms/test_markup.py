"""What an LMS claims, or someone types, stays text on the pages of a launch."""

from classroom.models import Assignment, Course, Platform, User
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.arriving import (
    LINK_COURSE,
    NEW_STUDENT,
    NEW_TEACHER,
    USE,
    link_as,
    teaching,
)
from tests.classroom.lms.stand_in import DL, LTI
from tests.classroom.lms.steps import launch, learner, new_browser, post
from tests.classroom.pages import Page, visit
from tests.classroom.test_routes import MARKUP


def claiming(claims):
    claims |= dict.fromkeys(("given_name", "family_name"), MARKUP) | {"email": f"{MARKUP}@a"}
    claims[LTI + "context"]["title"] = MARKUP
    claims.get(LTI + "resource_link", {})["title"] = MARKUP
    if settings := claims.get(DL + "deep_linking_settings"):
        settings["deep_link_return_url"] += MARKUP


def as_text(page):
    assert MARKUP in page.text, page.url
    assert "<xmp" not in page.html, page.url
    assert "default-src 'self'" in page.response["Content-Security-Policy"]
    assert "no-store" in page.response["Cache-Control"]
    return page


def test_markup_stays_text_on_a_teachers_way_in(lms, platform, lms_course, teacher):
    Platform.objects.update(name=MARKUP)
    page = launch(lms, teaching(lms, lms_course, "Ines Duarte"), lms_course, edit=claiming)
    page = as_text(page).press(NEW_TEACHER)
    builders.make_assignment(builders.make_course(User.objects.latest("pk")))
    Course.objects.update(name=MARKUP)
    Assignment.objects.update(title=MARKUP)
    page = as_text(page.follow(page.url))
    page = as_text(page.press(LINK_COURSE, {"course": "new"}))
    as_text(page.press(USE, {"assignment": "new", "title": MARKUP}))
    as_text(visit(teacher, url("lms", platform)))


def test_markup_stays_text_on_a_students_way_in(lms, lms_course, activity, teacher, course, author):
    Platform.objects.update(name=MARKUP)
    author.enrolments.update(email=f"{MARKUP}@a")
    page = as_text(launch(lms, learner(lms, lms_course, "Amara Okafor"), activity, edit=claiming))
    as_text(link_as(page, User(username=MARKUP)))
    as_text(as_text(page.press(NEW_STUDENT)).follow(url("account")))
    as_text(visit(teacher, url("course", course)))


def test_markup_stays_text_on_the_pages_that_open_nothing(lms, lms_course, instructor, activity):
    Platform.objects.update(name=MARKUP)
    lms.hints = lambda person: (MARKUP, MARKUP * 60)
    form, amara = lms.login(instructor, activity), learner(lms, lms_course, "Amara Okafor")
    as_text(Page(post(new_browser(), form, headers={"Sec-Fetch-Dest": "iframe"})))
    assert "<xmp" not in Page(post(new_browser(), form)).html
    as_text(Page(new_browser().post(url("lti-launch"), {"error": MARKUP})))
    del lms.hints
    as_text(launch(lms, amara, lms.activity(lms_course)))
    as_text(launch(lms, amara, activity, claims={LTI + "roles": []}))

"""Every route, as every role. A new route needs a line in ROUTES."""

from copy import deepcopy
from urllib.parse import urlsplit

import pytest
from django.db import transaction
from django.urls import URLResolver, get_resolver
from django.utils import timezone

from classroom.models import (
    Activity,
    Assignment,
    Clue,
    Course,
    CourseLink,
    Enrolment,
    Identity,
    Mark,
    Platform,
    SignInProvider,
    Try,
    User,
    Worksheet,
)
from classroom.people import teachers
from classroom.workflow.releases import release
from classroom.worksheets.outline import with_member
from classroom.worksheets.set_members import presets
from tests.classroom import builders
from tests.classroom.builders import COMPLETE, everything_stored, url
from tests.classroom.lms.conftest import https  # noqa: F401
from tests.classroom.pages import Page, client_of, visit
from tests.classroom.warm_ups.steps import answer, finish

pytestmark = pytest.mark.usefixtures("https")

CLASS = {"author", "classmate", "assessor", "teacher"}
SIGNED_IN = CLASS | {"other_student", "other_teacher"}
ANYONE = SIGNED_IN | {"visitor"}
AUTHOR, TEACHER = {"author"}, {"teacher"}

# Name: what its address takes, who is let in, and the methods that it answers.
ROUTES = {
    "home": (None, ANYONE, "GET POST"),
    "healthz": (None, ANYONE, "GET"),
    "calculator": (None, ANYONE, "GET POST"),
    "calculator-frames": (None, ANYONE, "POST"),
    "calculator-steps": (None, ANYONE, "GET"),
    "picture": ("picture", ANYONE, "GET"),
    "example-bridge": (None, ANYONE, "GET"),
    "example-bridge-projector": (None, ANYONE, "GET"),
    "example-bridge-pdf": (None, ANYONE, "GET"),
    "lab": (None, ANYONE, "GET"),
    "lab-topic": ("topic", ANYONE, "GET"),
    "join": (None, ANYONE, "GET POST"),
    "login": (None, ANYONE, "GET POST"),
    "logout": (None, ANYONE, "POST"),
    "signed-out": (None, ANYONE, "GET POST"),
    "invitation": ("token", ANYONE, "GET POST"),
    "password": (None, SIGNED_IN, "GET POST"),
    "account": (None, SIGNED_IN, "GET POST"),
    "my-data": (None, SIGNED_IN, "GET POST"),
    "privacy": (None, ANYONE, "GET POST"),
    "edit-privacy": (None, TEACHER, "GET POST"),
    "backup": (None, TEACHER, "GET POST"),
    "owner": (None, TEACHER, "GET POST"),
    "owner-account": ("author", TEACHER, "GET POST"),
    "owner-course": ("course", TEACHER, "GET POST"),
    "stop-waiting": (None, SIGNED_IN, "POST"),
    "answer-request": ("course", TEACHER, "POST"),
    "merge-student": ("enrolment", TEACHER, "GET POST"),
    "set-aside": ("aside", AUTHOR | TEACHER, "GET POST"),
    "remove-teacher": ("course", TEACHER, "POST"),
    "archive-course": ("course", TEACHER, "POST"),
    "delete-course": ("course", TEACHER, "GET POST"),
    "delete-student": ("enrolment", TEACHER, "GET POST"),
    "new-course": (None, {"teacher", "other_teacher"}, "GET POST"),
    "course": ("course", TEACHER, "GET POST"),
    "edit-course": ("course", TEACHER, "GET POST"),
    "new-assignment": ("course", TEACHER, "GET POST"),
    "assignment": ("assignment", CLASS, "GET POST"),
    "edit-assignment": ("assignment", TEACHER, "GET POST"),
    "edit-rubric": ("assignment", TEACHER, "GET POST"),
    "reteach": ("assignment", TEACHER, "GET POST"),
    "answers": ("assignment", TEACHER, "GET"),
    "projector": ("assignment", TEACHER, "GET"),
    "release-all": ("assignment", TEACHER, "POST"),
    "import-roster": ("course", TEACHER, "GET POST"),
    "sign-in-cards": ("course", TEACHER, "GET POST"),
    "invite-teacher": ("course", TEACHER, "GET POST"),
    "removed-students": ("course", TEACHER, "GET POST"),
    "set-joining": ("course", TEACHER, "POST"),
    "change-code": ("course", TEACHER, "POST"),
    "correct-student": ("enrolment", TEACHER, "GET POST"),
    "reset-password": ("enrolment", TEACHER, "GET POST"),
    "move-student": ("enrolment", TEACHER, "GET POST"),
    "remove-student": ("enrolment", TEACHER, "GET POST"),
    "restore-student": ("enrolment", TEACHER, "POST"),
    "export-marks": ("assignment", TEACHER, "GET POST"),
    "class-pdf": ("assignment", TEACHER, "GET POST"),
    "hand-in-pdf": ("version", AUTHOR | TEACHER, "GET"),
    "worksheet": ("worksheet", AUTHOR, "GET POST"),
    "warm-up": ("worksheet", AUTHOR, "GET POST"),
    "worksheet-advice": ("worksheet", AUTHOR, "GET"),
    "worksheet-opinions": ("worksheet", AUTHOR, "GET"),
    "calculator-advice": ("calculation", ANYONE, "GET"),
    "calculator-opinions": ("calculation", ANYONE, "GET"),
    "hand-in": ("worksheet", AUTHOR, "POST"),
    "ask-for-clue": ("worksheet", AUTHOR, "POST"),
    "take-sheet": ("worksheet", AUTHOR, "POST"),
    "draft": ("worksheet", TEACHER, "GET POST"),
    "receipt": ("version", AUTHOR, "GET POST"),
    "desk": ("version", TEACHER, "GET POST"),
    "student-work": ("assignment enrolment", TEACHER, "GET POST"),
    "student": ("enrolment", TEACHER, "GET POST"),
    "preview": ("assignment", TEACHER, "POST"),
    "move-marks": ("assignment", TEACHER, "GET POST"),
    "delete-assignment": ("assignment", TEACHER, "GET POST"),
    "desk-names": ("version", TEACHER, "POST"),
    "extensions": ("assignment", TEACHER, "GET POST"),
    "copy-assignment": ("assignment", TEACHER, "GET POST"),
    "add-photos": ("worksheet", AUTHOR, "GET POST"),
    "photo": ("photo", AUTHOR | TEACHER | {"assessor"}, "GET"),
    "erase-photo": ("photo", TEACHER, "GET POST"),
    "clue": ("clue", {"assessor"}, "GET POST"),
    "report-clue": ("clue", AUTHOR, "GET POST"),
    "moderate-clue": ("clue", TEACHER, "POST"),
    "clue-request": ("asked", TEACHER, "GET POST"),
    "class-bridge": ("bridged", CLASS, "GET POST"),
    "class-bridge-projector": ("bridged", CLASS, "GET"),
    "class-bridge-pdf": ("bridged", CLASS, "GET"),
    "bridge-dimensions": ("bridged", TEACHER, "GET POST"),
    "bridge-teams": ("bridged", TEACHER, "GET POST"),
    "samples": ("course", CLASS, "GET POST"),
    "sample": ("sample", AUTHOR | TEACHER, "GET POST"),
    "tested-values": ("assignment", TEACHER, "GET POST"),
    "write-clue": ("asked", TEACHER, "POST"),
    "unlink": ("identity", AUTHOR | TEACHER, "GET POST"),  # It is an account's, not a course's.
}
# These are there only on HTTPS.
LMS_ROUTES = {
    "lti-login": (None, ANYONE, "GET POST"),
    "lti-launch": (None, ANYONE, "GET POST"),
    "lti-deep-link": (None, ANYONE, "GET POST"),
    "lti-step": ("token", ANYONE, "GET POST"),
    "lti-keys": (None, ANYONE, "GET"),
    "lti-register": ("token", ANYONE, "GET"),
    "lms-class-list": ("course", TEACHER, "POST"),
    "unlink-course": ("course", TEACHER, "POST"),
    "send-marks": ("assignment", TEACHER, "POST"),
    "school-first-visit": (None, ANYONE, "GET POST"),
    "school-sign-in": ("provider", ANYONE, "GET"),
    "school-callback": ("provider", ANYONE, "GET"),
    "connections": (None, TEACHER, "GET POST"),
    "add-lms": (None, TEACHER, "GET POST"),
    "lms": ("platform", TEACHER, "GET POST"),
    "provider": ("provider", TEACHER, "GET POST"),
}
ROUTES |= LMS_ROUTES
# With nothing from an LMS, or from the school, these turn everyone away.
LAUNCHES = ("lti-login", "lti-launch", "lti-deep-link", "lti-step", "lti-register")
SIGN_INS = ("school-first-visit", "school-sign-in", "school-callback")
# Enough to change something, wherever a guard is missing.
POSTED = COMPLETE | builders.in_every_row("4") | {"overwrite": "", "hide": "", "report": "Unkind"}
POSTED |= {"name": "Renamed", "time_zone": "UTC", "notes": "New", "text": "New", "comment": "New"}
POSTED |= {"reset": "", "inviting": "owner", "admit": ""}
POSTED |= {"kind": "block", "block-thickness": "1", "block-width": "1", "block-load": "4000"}
POSTED |= {"part": "chain", "design": "example", "deal": ""}
POSTED |= {"link": "", "disconnect": "", "off": ""}
OWNERS = ("owner", "owner-account", "owner-course", "backup", "edit-privacy")
OWNERS += ("connections", "add-lms", "lms", "provider")
NOT_PAGES = ("picture", "healthz", "hand-in-pdf", "my-data", "example-bridge-pdf", "photo")
NOT_PAGES += ("class-bridge-pdf", "lti-keys")
MARKUP = '"></textarea><xmp id=typed>'


def address(name, things):
    return url(name, *(getattr(things, each) for each in (ROUTES[name][0] or "").split()))


def route_names(patterns):
    for each in patterns:
        yield from route_names(each.url_patterns) if isinstance(each, URLResolver) else [each.name]


def assert_self_contained(page):
    assert "default-src 'self'" in page.response["Content-Security-Policy"]
    assert page.response["Cache-Control"].count("no-store") == 1
    for tag, attrs in page.tags:
        assert tag not in ("style", "template"), page.url  # The parser skips what a template holds.
        assert tag != "script" or "src" in attrs, page.url
        assert not [name for name in attrs if name == "style" or name.startswith("on")], page.url
        for name in ("src", "href", "action", "formaction"):
            assert urlsplit(attrs.get(name) or "")[:2] == ("", ""), page.url


def test_the_table_knows_every_route():
    assert sorted(route_names(get_resolver().url_patterns), key=str) == sorted(ROUTES)


@pytest.mark.slow
@pytest.mark.parametrize("role", sorted(ANYONE))
def test_each_role_gets_in_only_where_it_should(role, things, writes, request):
    user = None if role == "visitor" else request.getfixturevalue(role)
    client, before = client_of(user), everything_stored()
    cookies = client.cookies
    for name, (_, allowed, methods) in ROUTES.items():
        for method in ("GET", "POST"):
            with transaction.atomic():
                client.cookies, where = deepcopy(cookies), address(name, things)
                writes.clear()
                response = client.get(where) if method == "GET" else client.post(where, POSTED)
                if role == "visitor" and role not in allowed:
                    expected = {302 if method == "GET" else 401}
                elif method not in methods:
                    expected = {405}
                elif name == "invitation" and user and not user.is_teacher:
                    expected = {403}
                elif name in LAUNCHES:
                    expected = {403 if name == "lti-register" else 400}
                else:
                    expected = {200, 302} if role in allowed else {404}
                assert response.status_code in expected, (name, method)
                if response.status_code == 302 and name not in SIGN_INS:
                    assert response.url.startswith(url("login")) == (role not in allowed), name
                if writes and (role not in allowed or method not in methods or name in LAUNCHES):
                    assert everything_stored() == before, (name, method)
                if response["Content-Type"].startswith("text/html") and response.content:
                    assert_self_contained(Page(response))
                transaction.set_rollback(True)


@pytest.mark.slow
@pytest.mark.parametrize("role", sorted(ANYONE))
def test_without_https_no_lms_route_is_there(role, things, writes, settings, request):
    client = client_of(None if role == "visitor" else request.getfixturevalue(role))
    settings.SITE_URL, settings.HAS_LMS = "", False
    writes.clear()
    for name in LMS_ROUTES:
        assert client.get(address(name, things)).status_code == 404, name
        assert client.post(address(name, things), POSTED).status_code == 404, name
    assert writes == []


@pytest.mark.slow
def test_a_disabled_teacher_is_a_visitor_even_once_enabled_again(things, teacher, co_teacher):
    client = client_of(co_teacher)
    cookies = deepcopy(client.cookies)
    assert client.get(address("course", things)).status_code == 200
    for act in (teachers.disable, teachers.enable):
        act(co_teacher, teacher)
        before = everything_stored()
        for name, (_, allowed, _) in ROUTES.items():
            if allowed != ANYONE:
                client.cookies = deepcopy(cookies)
                assert client.get(address(name, things)).url.startswith(url("login")), name
                assert client.post(address(name, things), POSTED).status_code == 401, name
        assert everything_stored() == before


def test_teaching_a_course_opens_none_of_the_owners_pages(things, co_teacher):
    client = client_of(co_teacher)
    for name in OWNERS:
        assert client.get(address(name, things)).status_code == 404, name
        assert client.post(address(name, things), POSTED).status_code == 404, name


@pytest.mark.slow
def test_owning_the_site_opens_no_other_teachers_class(things, teacher, co_teacher):
    things.course.teachers.remove(teacher)
    client = client_of(teacher)
    for name, (takes, allowed, methods) in ROUTES.items():
        if takes and allowed != ANYONE and name not in (*OWNERS, "unlink"):
            send = client.post if "POST" in methods else client.get
            assert send(address(name, things), POSTED).status_code == 404, name


@pytest.mark.parametrize("role", ["author", "assessor"])
def test_a_removed_student_is_an_outsider(role, things, request):
    client = client_of(request.getfixturevalue(role))
    Enrolment.objects.update(removed_at=timezone.now())
    for name, (takes, allowed, methods) in ROUTES.items():
        if takes and role in allowed and allowed != ANYONE and name != "unlink":
            send = client.post if "POST" in methods else client.get
            assert send(address(name, things), POSTED).status_code == 404, name


@pytest.mark.parametrize("role", ["author", "teacher"])
def test_an_absurd_number_in_an_address_is_not_found(role, request):
    client = client_of(request.getfixturevalue(role))
    for name, (takes, _, methods) in ROUTES.items():
        if takes in (
            "course",
            "assignment",
            "bridged",
            "enrolment",
            "author",
            "identity",
            "platform",
        ):
            send = client.post if "POST" in methods else client.get
            assert send(url(name, 10**30)).status_code == 404, name


@pytest.mark.slow
def test_any_post_after_the_sign_in_ran_out_says_so_and_keeps_the_typing(things):
    client = client_of(None)
    for name, (_, allowed, _) in ROUTES.items():
        if allowed != ANYONE:
            page = Page(client.post(address(name, things), POSTED))
            assert "That was not saved" in page.text, name
            assert page.fields.items() >= POSTED.items(), name


@pytest.mark.slow
def test_what_people_type_stays_text_on_every_page(things, worksheet, teacher, request):
    words = ("name", "label", "text", "reason", "governs", "limits")
    typed = {path: MARKUP for path in COMPLETE if path.endswith(words)} | {"clue.changes": MARKUP}
    builders.change(worksheet, captions={str(things.photo.pk): MARKUP})
    Mark.objects.all().delete()
    mark = builders.make_mark(builders.retype(worksheet, typed), teacher, comment=MARKUP)
    release(mark, teacher)
    things.version = mark.version
    frozen = {"draft": mark.version.draft, "frozen_sheet": mark.version.frozen_sheet}
    builders.rewrite(*worksheet.versions.all(), **frozen)
    builders.retype(worksheet, {"member.width": MARKUP})
    rubric = [{"title": MARKUP, "points": 100, "guidance": MARKUP, "levels": {"1": MARKUP}}]
    User.objects.update(first_name=MARKUP, last_name=MARKUP)
    Course.objects.update(name=MARKUP)
    Enrolment.objects.update(student_number=MARKUP, note=MARKUP)
    Worksheet.objects.update(comment=MARKUP, commented_at=timezone.now())
    Assignment.objects.update(title=MARKUP, instructions=MARKUP, rubric=rubric)
    Clue.objects.update(notes=MARKUP, text=MARKUP, report=MARKUP, reported_at=timezone.now())
    Platform.objects.update(name=MARKUP, client_id=MARKUP, deployments=[MARKUP])
    CourseLink.objects.update(title=MARKUP)
    Activity.objects.update(title=MARKUP, trouble=MARKUP)
    Identity.objects.update(known_as=MARKUP)
    SignInProvider.objects.update(client_id=MARKUP, domains=[MARKUP])
    in_address = {"example": "tower-post", "member.name": MARKUP, "live.0.label": MARKUP}
    for role in ("author", "assessor", "teacher"):
        client = client_of(request.getfixturevalue(role))
        for name, (_, allowed, methods) in ROUTES.items():
            if role in allowed and "GET" in methods and name not in NOT_PAGES + LAUNCHES:
                query = in_address if name in ("calculator", "calculator-steps") else {}
                query = {"bridge.span": MARKUP} if name.startswith("example-bridge") else query
                page = Page(client.get(address(name, things), query, follow=True))
                assert MARKUP in page.text, name
                assert "<xmp" not in page.html, name


@pytest.mark.slow
def test_what_people_type_stays_text_on_a_warm_ups_pages(assignment, author, teacher):
    """On an ordinary assignment, its two routes only redirect."""

    def check(user, name, thing):
        page = Page(client_of(user).get(url(name, thing)))
        assert page.status == 200, name
        assert MARKUP in page.text, name
        assert "<xmp" not in page.html, name
        assert_self_contained(page)

    member = with_member(presets()["handout"].member, name=MARKUP)
    member["dead"] = [{"label": MARKUP, "force": "400 lb"}]
    builders.change(assignment, working="try", set_member=member, title=MARKUP, instructions=MARKUP)
    User.objects.update(first_name=MARKUP, last_name=MARKUP)
    Course.objects.update(name=MARKUP)
    page = answer(visit(author, url("assignment", assignment)), "8", "7", MARKUP)
    assert (page.fields["answer.dead_load"], "<xmp" in page.html) == (MARKUP, False)
    worksheet = Worksheet.objects.get()
    Try.objects.update(typed=MARKUP)
    Worksheet.objects.update(comment=MARKUP, commented_at=timezone.now())
    check(author, "warm-up", worksheet)
    for name in ("answers", "assignment", "edit-assignment"):
        check(teacher, name, assignment)

    finish(page)
    mark = builders.make_mark(Worksheet.objects.get(), teacher, comment=MARKUP)
    builders.change(mark, returned_at=timezone.now())
    builders.change(assignment, set_member=with_member(member, width="6 in"))
    check(author, "warm-up", worksheet)
    visit(author, url("warm-up", worksheet)).press("start on the new one")
    check(teacher, "answers", assignment)
    check(teacher, "draft", worksheet)


def test_a_change_is_noticed(worksheet, author, writes):
    """The walk of the routes compares what is stored only after a write."""
    client = client_of(author)
    writes.clear()
    client.post(url("ask-for-clue", worksheet), POSTED)
    assert writes

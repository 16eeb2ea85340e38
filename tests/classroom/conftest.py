"""The cast. Each name is odd enough that finding it in a page means something."""

from functools import cache
from types import SimpleNamespace

import pytest
from django.db import connection
from django.template import Template

from classroom.accounts.invitations import invite
from classroom.demo.acts import supply_photo
from classroom.models import Platform, SignInProvider, Version
from classroom.outbound.sealing import seal
from classroom.site.health import health
from classroom.worksheets.versions import freeze_version
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.class_bridge.steps import with_bridge
from tests.classroom.pages import visit
from tests.classroom.photos.files import picture_file

PLAIN_RENDER = Template._render


@pytest.fixture(scope="session", autouse=True)
def plain_templates(django_test_environment):
    """Django's test client would copy the context of every template, and no test reads one."""
    Template._render = PLAIN_RENDER


@pytest.fixture(autouse=True)
def well_again():
    """A process remembers a trouble, which the next test must not inherit."""
    yield
    health.trouble = None


@pytest.fixture
def writes(db):
    """The statements so far that could have changed one of the site's own tables."""
    made = []

    def note(execute, sql, *details):
        if "classroom_" in sql and not sql.startswith("SELECT"):
            made.append(sql)
        return execute(sql, *details)

    with connection.execute_wrapper(note):
        yield made


@pytest.fixture
def teacher(db):
    return builders.make_user("mpryce", "Morgan Pryce", is_teacher=True, is_owner=True)


@pytest.fixture
def course(teacher):
    return builders.make_course(teacher)


@pytest.fixture
def assignment(course):
    return builders.make_assignment(course)


@pytest.fixture
def author(course):
    return builders.make_student(course, "oquill7", "Odalys Quillfeather")


@pytest.fixture
def classmate(course):
    return builders.make_student(course, "cvarga3", "Csilla Varga")


@pytest.fixture
def assessor(course):
    return builders.make_student(course, "azhuk9", "Anselm Zhukovsky")


@pytest.fixture
def other_teacher(db):
    return builders.make_user("tokafor", "Tunde Okafor", is_teacher=True)


@pytest.fixture
def other_student(other_teacher):
    return builders.make_student(builders.make_course(other_teacher), "sxiong2", "Suyin Xiong")


@pytest.fixture
def worksheet(assignment, author):
    """The author's, complete and not yet sent anywhere."""
    return builders.make_worksheet(assignment, author)


@cache
def signed_tokens():
    pages = (url("calculator"), url("lab-topic", "resilience"))
    tags = [attrs for page in pages for _, attrs in visit(None, page).tags]
    panel = next(attrs["data-source"] for attrs in tags if "data-source" in attrs)
    image = next(attrs["src"] for attrs in tags if "data-drawn" in attrs)
    return panel.split("/")[2], image.removeprefix("/pictures/").removesuffix(".svg")


@pytest.fixture
def things(course, assignment, worksheet, author, assessor, teacher):
    """One of each thing that an address can name."""
    photo = supply_photo(worksheet, picture_file(), "My sketch")
    clue = builders.give(builders.make_lease(worksheet, assessor))
    builders.retype(worksheet, {"clue.changes": "More load"})
    mark = builders.make_mark(worksheet, teacher)
    assignment.gives_advice = True
    assignment.save()
    calculation, picture = signed_tokens()
    aside = freeze_version(worksheet, worksheet.work().sheet, Version.Purpose.SET_ASIDE)
    course.join_requests.create(student=builders.make_user("odalys", str(author)))
    bridged = with_bridge(builders.make_assignment(course))
    builders.change(bridged, title="One bridge", bridge_showing="named")
    # Neither the LMS nor the school's sign-in has an address that could be called.
    platform = Platform.objects.create(name="Moodle", family="moodle", addresses=["unset"])
    link = platform.course_links.create(course=course, context_id="2")
    link.activities.create(assignment=assignment, resource_link_id="3")
    return SimpleNamespace(
        aside=aside,
        sample=builders.make_block(course, author),
        bridged=bridged,
        author=author,
        course=course,
        assignment=assignment,
        enrolment=worksheet.enrolment,
        worksheet=worksheet,
        photo=photo,
        clue=clue,
        asked=clue.request,
        version=mark.version,
        calculation=calculation,
        topic="plate",
        token=invite(),
        picture=picture,
        platform=platform,
        identity=platform.identities.create(user=author, subject="4"),
        provider=SignInProvider.objects.create(kind="google", sealed_secret=seal("5")).kind,
    )


@pytest.fixture
def co_teacher(course, other_teacher):
    course.teachers.add(other_teacher)
    return other_teacher

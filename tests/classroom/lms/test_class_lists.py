"""Fetching a class list by names and roles: its pages, each system's ways, and its failures."""

import pytest

from classroom.lti import members, services
from classroom.models import CourseLink, Enrolment, Identity
from tests.classroom.builders import everything_stored, url
from tests.classroom.lms.class_lists import fetch, listed, names_on, shared
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import Brightspace, Canvas, faults
from tests.classroom.lms.steps import launch, learner, signed_in_as
from tests.classroom.pages import client_of, visit

NAMES = ["Caro Diaz", "Zoë Ó Briain", "Amara Okafor", "Dev Patel", "Ben Singh"]  # By last name.
LEARNER = "http://purl.imsglobal.org/vocab/lis/v2/membership#Learner"


@pytest.fixture(autouse=True)
def opened(lms, activity, instructor):
    shared(lms, activity, instructor)


@pytest.fixture
def people(lms, lms_course):
    lms.page_size = 2
    return [learner(lms, lms_course, name) for name in NAMES]


@every_system
def test_every_page_is_previewed_and_each_student_then_arrives_in_their_own_account(
    lms, activity, course, teacher, people
):
    before = everything_stored()
    page = fetch(teacher, course)
    assert (names_on(page), len(lms.calls("roster"))) == (NAMES, 3)
    assert {**everything_stored(), "User": None} == {**before, "User": None}
    assert listed(course) == []

    page = page.press("Import")
    assert "5 added, 0 matched, 5 linked" in page.text
    assert page.url == url("course", course)
    for person in (people[0], people[-1]):
        enrolment = Enrolment.objects.get(student=signed_in_as(launch(lms, person, activity)))
        ids = (str(enrolment), enrolment.student_number, enrolment.email)
        assert ids == (person.name, person.student_number, person.email)
    assert listed(course) == sorted(NAMES)


@pytest.mark.parametrize("system", [Canvas])
def test_paging_finds_the_next_among_canvass_several_links(course, teacher, people):
    assert names_on(fetch(teacher, course)) == NAMES


def test_the_preview_is_in_order_of_last_name(lms, lms_course, course, teacher):
    for name in reversed(NAMES):
        learner(lms, lms_course, name)
    assert names_on(fetch(teacher, course)) == NAMES


def test_the_next_pages_address_is_not_lower_cased(lms, course, teacher, people):
    fetch(teacher, course)
    assert [each.query.get("page") for each in lms.calls("roster")[1:]] == [
        "Bookmark:2",
        "Bookmark:4",
    ]


@every_system
def test_teachers_and_suspended_students_are_not_listed(lms, lms_course, course, teacher):
    lms_course.enrol(lms.person("Ines Duarte"), "teacher")
    lms_course.enrol(lms.person("Sam Gone"), active=False)
    learner(lms, lms_course, "Amara Okafor")
    assert names_on(fetch(teacher, course)) == ["Amara Okafor"]


@pytest.mark.parametrize("system", [Brightspace, Canvas])
def test_assistants_and_observers_are_not_listed(lms, lms_course, course, teacher, people):
    lms_course.enrol(people[0], "assistant"), lms_course.enrol(people[1], "observer")
    assert names_on(fetch(teacher, course)) == NAMES[2:]


def test_moodles_non_editing_teachers_are_warned_of_and_left_out_if_known(
    lms, lms_course, platform, course, teacher, other_teacher
):
    known = learner(lms, lms_course, "Tunde Okafor", other_teacher)
    lms_course.enrol(known, "assistant"), lms_course.enrol(lms.person("Ines Duarte"), "assistant")
    learner(lms, lms_course, "Amara Okafor")
    page = fetch(teacher, course)
    assert "Moodle lists non-editing teachers as students." in page.text
    assert names_on(page) == ["Ines Duarte", "Amara Okafor"]
    page.press("Import", {"leave_out": "1"})
    assert listed(course) == ["Amara Okafor"]
    assert not Identity.objects.filter(known_as__startswith="ines").exists()


@pytest.mark.parametrize("system", [Brightspace])
def test_brightspace_may_list_only_those_who_have_launched(lms, activity, course, teacher, people):
    lms.class_list = False
    assert "Brightspace lists no students." in fetch(teacher, course).text
    launch(lms, people[1], activity)
    page = fetch(teacher, course)
    assert names_on(page) == [NAMES[1]]
    assert "Brightspace lists only those who have opened Telford" in page.text


@pytest.mark.parametrize("system", [Canvas])
@pytest.mark.parametrize("role", ["test student", "student"])
def test_canvass_test_student_is_not_listed_even_without_its_role(
    lms, lms_course, activity, instructor, course, teacher, role
):
    tester = lms.student_view(instructor, lms_course)
    launch(lms, tester, activity)
    lms_course.enrol(tester, role)
    learner(lms, lms_course, "Amara Okafor")
    assert names_on(fetch(teacher, course)) == ["Amara Okafor"]


@every_system
@pytest.mark.parametrize("privacy", ["anonymous", "email_only"])
def test_a_list_without_names_is_not_imported(lms, course, teacher, people, privacy):
    lms.privacy = privacy
    assert "shares no names. Each student is still added when" in fetch(teacher, course).text


def test_with_names_withheld_only_linked_students_have_one(
    lms, lms_course, course, teacher, author
):
    learner(lms, lms_course, "Odalys Quillfeather", author, student_number="0042")
    learner(lms, lms_course, "Amara Okafor")
    lms.privacy = "anonymous"
    page = fetch(teacher, course).press("Import")
    assert "0 added, 1 matched (1 with new ids), 1 skipped." in page.text
    assert course.enrolments.get().student_number == "0042"


def test_odd_members_are_passed_over_and_a_repeated_one_is_listed_once(lms, course, teacher):
    amara = {"user_id": 7, "roles": [LEARNER], "name": "Amara\x00 Okafor", "email": None}
    odd = [None, "text", {"roles": [LEARNER]}, amara | {"user_id": ["8"]}]
    odd += [amara | {"user_id": "9", "roles": roles} for roles in (None, [{}], ["Mentor"])]
    odd.append(amara | {"user_id": "10", "status": "Deleted"})
    lms.fail("roster", faults.answer({"members": [amara, *odd, amara]}))
    fetch(teacher, course).press("Import")
    assert listed(course) == ["Amara Okafor"]
    assert course.enrolments.get().student.identities.get().subject == "7"


@pytest.mark.parametrize(
    "fault",
    [
        faults.status(500),
        faults.status(429),
        faults.bad_json(),
        faults.answer([]),
        faults.answer({"error": "Try later"}),
        faults.stall(0),
        faults.redirect(),
        faults.huge(6),
    ],
)
def test_half_a_class_never_passes_for_the_whole(lms, course, teacher, people, fault):
    lms.fail("roster", fault, after=1)
    page = fetch(teacher, course)
    assert "No class list was read." in page.text
    assert names_on(page) == []


def test_a_next_page_at_another_origin_is_not_fetched(lms, lms_course, course, teacher, people):
    lms.fail(
        "roster", faults.next_page(lms.roster_url(lms_course).replace("127.0.0.1", "localhost"))
    )
    assert "Telford may not call http://localhost:" in fetch(teacher, course).text
    assert len(lms.calls("roster")) == 1


def test_pages_that_lead_in_a_circle_are_given_up(lms, lms_course, course, teacher, people):
    lms.fail("roster", faults.next_page(lms.roster_url(lms_course)), after=1)
    assert "No class list was read." in fetch(teacher, course).text
    assert len(lms.calls("roster")) == 2


@pytest.mark.parametrize(
    ("module", "limit", "value"),
    [
        (services, "MAX_PAGES", 2),
        (services, "MAX_SECONDS_PAGING", -1),
        (members, "MAX_STUDENTS", 4),
    ],
)
def test_a_list_that_is_too_long_is_refused(
    course, teacher, people, monkeypatch, module, limit, value
):
    monkeypatch.setattr(module, limit, value)
    assert "No class list was read." in fetch(teacher, course).text


def test_a_token_that_ends_between_pages_is_renewed(lms, course, teacher, people):
    lms.fail("roster", faults.status(401), after=1)
    assert names_on(fetch(teacher, course)) == NAMES


def test_an_lms_that_does_not_share_its_list_is_not_asked_for_it(lms, course, teacher):
    CourseLink.objects.update(members_url="")
    assert "Get the list from Moodle" not in visit(teacher, url("import-roster", course)).buttons
    page = client_of(teacher).post(url("lms-class-list", course), follow=True)
    assert "No class list was read." in page.text
    assert lms.calls("roster") == []

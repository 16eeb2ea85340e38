from random import Random

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from calculations.render.figures.class_curve import class_figure
from calculations.worked.units import UnitSystem
from classroom.models import Assignment, Enrolment, Mark, User
from classroom.overview import findings
from classroom.overview.work import class_work
from classroom.pictures.links import address_of
from tests.calculations.render.figures.test_class_curve import member
from tests.classroom import builders
from tests.classroom.builders import COMPLETE, url
from tests.classroom.pages import Page, client_of, visit
from tests.classroom.test_query_counts import copies


def answer(worksheet, key, typed):
    page = visit(worksheet.enrolment.student, url("worksheet", worksheet))
    posted = page.fields | {"check": key, f"answer.{key}": typed}
    assert page.response.client.post(page.url, posted).status_code < 400
    worksheet.refresh_from_db()


@pytest.fixture
def trying(assignment, worksheet):
    assignment.working = Assignment.Mode.TRIED
    assignment.save()
    return builders.retype(worksheet, {"member.name": "Post"})


def summary(groups):
    return [(each.title, [row.enrolment.student for row in each.students]) for each in groups]


@pytest.mark.slow
def test_a_mistake_in_a_draft_counts_once_and_outlasts_its_mending(assignment, trying, author):
    answer(trying, "slenderness", "6")
    answer(trying, "slenderness", "6.01")
    assert summary(findings.held_up(class_work(assignment))) == [
        ("Stuck at a step: Slenderness", [author])
    ]
    answer(trying, "slenderness", "12")
    work = class_work(assignment)
    assert summary(findings.mistakes_made(work)) == [("Took the stronger direction", [author])]
    assert findings.step_counts(work) == [("Slenderness", 1, 0, 0)]
    assert findings.held_up(work) == []
    Enrolment.objects.update(removed_at=timezone.now())
    assert findings.mistakes_made(class_work(assignment)) == []


def test_an_empty_class_has_a_page(assignment, teacher):
    page = visit(teacher, url("reteach", assignment))
    assert "No sheet has reached a verdict" in page.text
    assert "nothing to show yet" in page.press("Project it without names").text


def tick(page, index):
    return {
        "need": [attrs["value"] for _, attrs in page.tags if attrs.get("name") == "need"][index]
    }


def test_the_projector_shows_only_the_items_picked_and_as_they_were_then(
    worksheet, author, teacher
):
    assert "may pick an item to show the class" in visit(author, url("worksheet", worksheet)).text
    builders.retype(worksheet, {"needs.1.text": "Reading is slow with my dyslexia"})
    projector = url("projector", worksheet.assignment)
    assert "How bolts" not in visit(teacher, projector).text

    page = visit(teacher, url("reteach", worksheet.assignment))
    assert "dyslexia" in page.text
    shown = page.press("Project it without names", tick(page, 0))
    assert shown.url == projector
    assert ("How bolts" in shown.text, "dyslexia" in shown.text) == (True, False)

    builders.retype(worksheet, {"needs.0.text": "How bolts bore me"})
    assert "How bolts" not in visit(teacher, projector).text


def test_the_projector_names_nobody(assignment, trying, classmate, teacher):
    answer(trying, "slenderness", "6")
    Enrolment.objects.update(student_number="00778899")
    needs = {"needs.1.text": "What VÁRGA’s post did", "needs.2.text": "I am 00778899"}
    builders.retype(trying, needs)
    page = visit(teacher, url("reteach", assignment))
    assert "Quillfeather" in page.text
    assert page.text.count("may name someone") == 2
    secrets = ["00778899", "VÁRGA", "data-user", url("assignment", assignment)]
    assert [secret for secret in secrets if secret not in page.text] == []
    page = page.press("Project it without names", tick(page, 0))
    secrets += [str(trying.pk), "/assignments/"]
    for person in User.objects.values_list("first_name", "last_name", "username"):
        secrets += person
    assert [secret for secret in secrets if secret in page.text] == []
    assert "Took the stronger direction" in page.text
    assert COMPLETE["needs.0.text"] in page.text


@pytest.mark.slow
def test_the_projector_shows_only_a_mean_and_only_of_five_marks(assignment, course, teacher):
    for number, level in enumerate(["R", "3", "3", "3+", "4"]):
        assert "means" not in visit(teacher, url("projector", assignment)).classes
        student = builders.make_student(course, f"s{number}")
        builders.make_mark(builders.make_worksheet(assignment, student), teacher, level)
    spread = findings.spreads(class_work(assignment))[0]
    assert dict(spread.counts) == {"R": 1, "1": 0, "2": 0, "3": 3, "4": 1}
    # The middles of the bands are 24.5, 74.5, 74.5, 78 and 90.5, whose mean is 68.4.
    page = visit(teacher, url("projector", assignment))
    assert page.text.count(">2+<") == 5
    assert "means" in page.classes

    # Five marks of 2+ have the same mean level, so the projector cannot tell the two apart.
    Mark.objects.update(scores=[{"level": "2+", "points": ""}] * 5, total=68)
    assert dict(findings.spreads(class_work(assignment))[0].counts)["2"] == 5
    assert page.follow(page.url).html == page.html


@pytest.mark.slow
def test_drafts_with_tries_cost_no_more_queries_in_a_large_class(assignment, trying, teacher):
    answer(trying, "slenderness", "6")
    client, counts = client_of(teacher), []
    for size in (30, 300):
        numbers = range(Enrolment.objects.count(), size)
        students = User.objects.bulk_create(User(username=f"s{n}") for n in numbers)
        worksheets = copies(trying, copies(trying.enrolment, students, "student"), "enrolment")
        copies(trying.tries.get(), worksheets, "worksheet")
        with CaptureQueriesContext(connection) as queries:
            for name in ("reteach", "projector"):
                assert f"{size} of {size}" in Page(client.get(url(name, assignment))).text
        counts.append(len(queries))
    assert counts[0] == counts[1]


@pytest.mark.slow
def test_the_picture_of_three_hundred_members_has_a_short_address():
    random = Random(1)
    sheets = [member(random.uniform(1, 5000), length=random.uniform(1, 11)) for _ in range(300)]
    assert len(address_of(class_figure(sheets), UnitSystem.IMPERIAL)) < 1500

import re

import pytest

from classroom.workflow.hand_ins import hand_in
from tests.classroom import builders
from tests.classroom.builders import COMPLETE, change, days_ago, make_worksheet, retype, url
from tests.classroom.pages import Page, client_of, visit


@pytest.fixture
def page(teacher, assignment):
    return lambda query="": visit(teacher, url("assignment", assignment) + query)


@pytest.fixture
def three(assignment, worksheet, classmate, assessor, teacher):
    """Quillfeather has a mark, Varga a failing draft, and Zhukovsky nothing."""
    builders.make_released(worksheet, teacher)
    make_worksheet(assignment, classmate, COMPLETE | {"member.name": "Leg", "live.0.force": "9000"})
    change(assessor.enrolments.get(), extra_days=9)
    change(assignment, due_at=days_ago(1))


def names(page):
    return "".join(re.findall(r'<th scope="row"><a [^>]+>\w+ (\w)', page.html))


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("", "QVZ"),
        ("?sort=-name", "ZVQ"),
        ("?sort=stage", "ZVQ"),
        ("?sort=member", "VQZ"),
        ("?sort=-verdict", "VQZ"),
        ("?sort=due", "ZQV"),
        ("?sort=-mark", "QVZ"),
        ("?sort=active", "QVZ"),
        ("?sort=clues", "QVZ"),
        ("?show=drafting", "V"),
        ("?show=overdue", "V"),
        ("?show=late", "Q"),
        ("?show=missing", ""),
        ("?show=nonsense&sort=--name", "QVZ"),
    ],
)
def test_counts_filter_and_columns_sort(three, page, query, expected):
    assert names(page(query)) == expected


def test_a_row_has_the_member_and_verdict_that_the_teacher_would_mark(three, page, worksheet):
    retype(worksheet, {"member.name": "Changed", "live.0.force": "9000"})
    _, first, second, _ = page().text.split('<th scope="row">')
    assert ("Tower post" in first, "Adequate" in first) == (True, True)
    assert ("Leg" in second, "Overloaded" in second) == (True, True)


def test_asking_for_news_gets_nothing_until_there_is_some(
    worksheet, assignment, teacher, page, monkeypatch, django_assert_max_num_queries
):
    now = days_ago(0)
    monkeypatch.setattr("django.utils.timezone.now", lambda: now)
    client = client_of(teacher)

    def news(html):
        state = re.search('data-state="(\\w+)"', html)[1]
        return client.get(url("assignment", assignment), {"since": state})

    html = page().html
    for act, words in (
        (lambda: retype(worksheet, {"member.name": "Strut"}), "Strut"),
        (lambda: hand_in(worksheet), "Mark 1 sheet"),
        (lambda: builders.make_mark(worksheet, teacher), "74.5, not released"),
        (lambda: builders.make_student(assignment.course, "new"), "New Jones"),
    ):
        with django_assert_max_num_queries(7):
            assert news(html).status_code == 204
        act()
        html = Page(news(html)).html
        assert words in html
        assert "<html" not in html


def test_home_and_the_course_say_what_waits_and_archiving_warns(
    worksheet, assignment, course, classmate, teacher
):
    hand_in(worksheet)
    builders.make_mark(make_worksheet(assignment, classmate), teacher)
    home, page = visit(teacher, url("home")), visit(teacher, url("course", course))
    assert all(words in home.text for words in ("1 to mark", "1 to release"))
    warning = "1 unmarked sheet and 1 unreleased mark"
    assert warning in page.buttons["Archive it"]["data-confirm"]
    assert warning in page.press("Archive it").text

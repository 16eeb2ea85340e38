import pytest
from django.core.management import CommandError

from calculations.render.result import to_result
from classroom.demo import load_demo
from classroom.models import Assignment, User, Version
from classroom.overview.progress import Stage, progress_of
from tests.classroom.builders import everything_stored, url
from tests.classroom.pages import visit


def test_the_demo_shows_every_stage_and_every_kind_of_member(db):
    load_demo()
    assignment = Assignment.objects.get(course__code="DEMO")
    rows = progress_of(assignment, assignment.course.class_list())
    assert len(rows) == 8
    assert {row.stage for row in rows} >= set(Stage) - {Stage.RETURNED}
    results = [to_result(version.sheet, None) for version in Version.objects.all()]
    assert {result.get("case") for result in results} >= {1, 2, 3}
    assert "tension" in {result["action"] for result in results}
    assert "overloaded" in {result["verdict"] for result in results}
    for username in ("teacher", *(f"student{number}" for number in range(1, 9))):
        typed = {"username": username, "password": "telford-demo"}
        home = visit(None, url("login")).press("Sign in", typed)
        assert assignment.title in home.text
        assert home.follow(url("assignment", assignment)).status == 200

    before = everything_stored()
    load_demo()
    assert everything_stored() == before


def test_the_demo_keeps_out_of_a_real_site(teacher):
    with pytest.raises(CommandError, match="real accounts"):
        load_demo()
    assert list(User.objects.all()) == [teacher]

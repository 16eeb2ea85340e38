import pytest
from django.core.management import CommandError

from calculations.render.result import to_result
from classroom.bridge.adopting import ClassBridge
from classroom.demo import load_demo
from classroom.models import Assignment, Try, User, Version
from classroom.overview import findings
from classroom.overview.work import class_work
from classroom.workflow.standing import Stage, class_standings
from tests.classroom.builders import everything_stored, url
from tests.classroom.pages import visit

RARE = {Stage.RETURNED, Stage.COLLECTED, Stage.MISSING, Stage.EXCUSED}


@pytest.mark.slow
def test_the_demo_shows_every_stage_and_every_kind_of_member(db):
    load_demo()
    assignment = Assignment.objects.filter(course__code="DEMO").first()
    assert assignment.working == Assignment.Mode.SHOWN
    rows = class_standings(assignment)
    assert len(rows) == 8
    assert {row.stage for row in rows} == set(Stage) - RARE
    versions = Version.objects.filter(worksheet__assignment=assignment)
    results = [to_result(version.sheet, None) for version in versions]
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


@pytest.mark.slow
def test_the_warm_up_fills_the_class_page(db):
    load_demo()
    work = class_work(Assignment.objects.get(working=Assignment.Mode.TRIED))
    mistakes = {group.title: len(group.students) for group in findings.mistakes_made(work)}
    assert mistakes == {
        "Took the stronger direction": 4,
        "Stopped at Pass One": 2,
        "Used the nominal size": 2,
        "Chose the wrong case": 1,
        "Counted one of several": 1,
        "Divided feet by inches": 1,
        "Ignored the holes": 1,
        "Left out the safety factor": 1,
        "Left out the share": 1,
        "Left the root out of K": 1,
    }
    assert len(findings.held_up(work)) == 4
    assert {len(spread.percents) for spread in findings.spreads(work)} == {5}
    assert {made.outcome for each in work for made in each.tries} == set(Try.Outcome)


@pytest.mark.slow
def test_the_set_member_has_a_class_part_of_the_way_through(db):
    load_demo()
    work = class_work(Assignment.objects.get(varies_member=True))
    stages = {each.standing.stage for each in work}
    assert stages == {Stage.UNTOUCHED, Stage.DRAFTING, Stage.HANDED_IN}
    mistakes = {group.title for group in findings.mistakes_made(work)}
    assert mistakes == {"Divided feet by inches", "Left out the safety factor"}


@pytest.mark.slow
def test_the_second_course_has_a_bridge_half_designed_and_leaves_the_first_alone(db):
    load_demo()
    [assignment] = Assignment.objects.exclude(course__code="DEMO")
    assert list(ClassBridge(assignment).worked.parts) == ["plank", "cross-beam", "chain"]
    assert not User.objects.filter(enrolments__course__code="DEMO").filter(
        enrolments__course=assignment.course
    )
    for row in class_standings(assignment):
        assert (row.is_changed, row.is_off_bridge) == (False, False)
        assert not row.latest or row.latest.sheet.verdict == "adequate"
        assert visit(row.enrolment.student, url("class-bridge", assignment)).status == 200


def test_the_demo_keeps_out_of_a_real_site(teacher):
    with pytest.raises(CommandError, match="real accounts"):
        load_demo()
    assert list(User.objects.all()) == [teacher]

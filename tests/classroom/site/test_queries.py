import pytest
from django.db import connection
from django.db.models import F

from classroom.models import Worksheet
from classroom.site.queries import prepared, update
from tests.classroom.builders import (
    days_ago,
    everything_stored,
    make_assignment,
    make_student,
    make_worksheet,
    retype,
)


def worksheets_of(assignment, student):
    found = Worksheet.objects.authored_by(student).filter(assignment=assignment, revision__gte=0)
    return found.select_related("assignment__course").annotate(
        name=F("enrolment__student__username")
    )


def facts(worksheets):
    return [
        (each.pk, each.draft, each.saved_at, each.name, each.assignment.course.created_at)
        for each in worksheets
    ]


def test_it_finds_for_each_key_what_the_queryset_does_in_one_query(
    course, author, classmate, teacher, django_assert_num_queries
):
    fetch, assignments = prepared(worksheets_of), [make_assignment(course) for _ in range(2)]
    for assignment in assignments:
        for student in (author, classmate):
            retype(make_worksheet(assignment, student), {"member.name": student.username})
    for assignment in assignments:
        for student, count in ((author, 1), (classmate, 1), (teacher, 0)):
            with django_assert_num_queries(1):
                found = facts(fetch(assignment, student))
            assert len(found) == count
            assert found == facts(worksheets_of(assignment, student))
            assert found == facts(fetch(assignment.pk, student.pk))


def test_it_keeps_the_query_and_never_the_rows(assignment, worksheet, author):
    fetch = prepared(worksheets_of)
    fetch(assignment, author)[0].draft.clear()
    retype(worksheet, {"member.name": "Hanger"})
    assert fetch(assignment, author)[0].draft["member"]["name"] == "Hanger"


def test_an_update_changes_one_row_and_only_while_it_matches(assignment, worksheet, classmate):
    other = make_worksheet(assignment, classmate)
    enrolment = make_student(assignment.course, "new").enrolments.get()
    changes = {"draft": {"ß": ["'%s"]}, "saved_at": days_ago(1), "enrolment": enrolment}
    before = everything_stored()

    assert not update(worksheet, changes, revision=1)
    assert everything_stored() == before
    assert update(worksheet, changes, revision=0)

    assert list(Worksheet.objects.filter(**changes)) == [worksheet]
    assert Worksheet.objects.get(pk=other.pk).draft == other.draft


@pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite keeps plans unasked.")
def test_postgresql_keeps_the_plan_of_a_prepared_query_and_of_no_other(assignment, author):
    def runs_of_kept_statements():
        with connection.cursor() as cursor:
            cursor.execute("SELECT sum(generic_plans + custom_plans) FROM pg_prepared_statements")
            return cursor.fetchone()[0] or 0

    fetch, before = prepared(worksheets_of), runs_of_kept_statements()
    for _ in range(3):
        fetch(assignment, author)
        list(worksheets_of(assignment, author))
    assert runs_of_kept_statements() == before + 3
    assert connection.connection.prepare_threshold is None

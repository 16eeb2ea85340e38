"""A teacher's pages ask the database the same number of questions for any size of class."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from classroom.models import Clue, ClueRequest, Enrolment, Mark, User, Version, Worksheet
from tests.classroom.pages import client_of
from tests.classroom.test_routes import ROUTES, address


def copies(original, parents, field):
    """One copy of a record for each parent."""
    model = type(original)
    values = model.objects.filter(pk=original.pk).values().get()
    del values["id"], values[f"{field}_id"]
    made = model.objects.bulk_create(model(**values, **{field: parent}) for parent in parents)
    # Autovacuum cannot see a test's rows, so PostgreSQL would plan for empty tables.
    with connection.cursor() as cursor:
        for table in (model._meta.db_table, User._meta.db_table):
            cursor.execute(f"ANALYZE {table}")
    return made


def grow_class(things, size):
    """Every newcomer has asked, had a clue, handed in and been marked."""
    numbers = range(things.course.enrolments.count(), size)
    students = User.objects.bulk_create(User(username=f"s{n}", first_name=f"S{n}") for n in numbers)
    enrolments = copies(things.worksheet.enrolment, students, "student")
    worksheets = copies(things.worksheet, enrolments, "enrolment")
    requests = copies(
        things.asked, copies(things.asked.version, worksheets, "worksheet"), "version"
    )
    copies(things.clue, requests, "request")
    copies(things.version.mark, copies(things.version, worksheets, "worksheet"), "version")
    for enrolment in enrolments:
        enrolment.samples.create(
            course=things.course,
            number=enrolment.pk + 1,
            kind="block",
            wood=things.sample.wood,
            typed=things.sample.typed,
            crushing_strength=4000,
        )
    Mark.objects.update(released_at=timezone.now())
    Worksheet.objects.update(extended_to="2099-01-01T00:00Z")
    assert Enrolment.objects.count() == size
    assert (
        Version.objects.exclude(pk=things.aside.pk).count()
        == 2 * ClueRequest.objects.count()
        == 2 * Clue.objects.count()
    )


@pytest.mark.slow
def test_thirty_students_cost_as_many_queries_as_three_hundred(things, teacher):
    client = client_of(teacher)
    pages = [name for name, (_, who, how) in ROUTES.items() if "teacher" in who and "GET" in how]

    def count(name):
        with CaptureQueriesContext(connection) as queries:
            client.get(address(name, things))
        return len(queries)

    grow_class(things, 30)
    small = {name: count(name) for name in pages}
    grow_class(things, 300)
    assert {name: count(name) for name in pages} == small
    assert small["assignment"] > 0

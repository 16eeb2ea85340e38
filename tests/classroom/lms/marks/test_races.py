"""Acts that come from the stand-in's thread, while the outbox waits for its answer to a score."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from django.db import connection

from classroom.lti.courses import unlink_course
from classroom.lti.outbox import send_due
from classroom.models import Assignment, Platform
from classroom.people.merging import merge
from classroom.privacy.erasing import erase_assignment, erase_student
from tests.servers import eventually, needs_postgres

pytestmark = [pytest.mark.slow, pytest.mark.django_db(transaction=True)]


def failures_in(caplog):
    return [each for each in caplog.records if each.levelname == "ERROR"]


@pytest.fixture
def meanwhile(book, lms):
    def meanwhile(act):
        def once(request):
            lms.during_score = None
            with closing(connection):
                results.append(act())

        results, lms.during_score = [], once
        book.later()
        return results[0]

    return meanwhile


def test_a_teacher_who_takes_that_mark_back_is_told_that_it_may_be_there(book, meanwhile):
    amara = book.released()
    told = meanwhile(lambda: book.desk(amara).press("Take back the release"))
    assert "sees no mark now. Moodle may have 80." in told.text
    assert book[amara].score == 80
    assert "Moodle still has 80." in book.desk(amara).text


def test_a_later_mark_that_is_taken_back_does_not_go(book, meanwhile):
    book.released()
    ben = book.released("Ben Singh", "70")
    meanwhile(lambda: book.take_back(ben))
    book.later()
    assert book.posts == [80]


def test_a_change_to_that_mark_goes_in_the_next_round(book, meanwhile):
    amara = book.released()
    meanwhile(lambda: book.edit(amara, "85"))
    book.later()
    assert book[amara].score == 85


def test_a_second_server_leaves_the_activity_alone(book, meanwhile):
    book.released(), book.released("Ben Singh", "70")
    meanwhile(send_due)
    assert book.posts == [80, 70]


@pytest.mark.parametrize("stop", ["hide", "disconnect", "unlink", "delete"])
def test_the_round_ends_if_marks_may_no_longer_go(book, link, meanwhile, stop, caplog):
    acts = {
        "hide": lambda: Assignment.objects.update(is_hidden=True),
        "disconnect": lambda: Platform.objects.update(is_connected=False),
        "unlink": lambda: unlink_course(link, book.teacher),
        "delete": lambda: erase_assignment(book.assignment),
    }
    book.released(), book.released("Ben Singh", "70")
    meanwhile(acts[stop])
    book.later()
    assert (book.posts, failures_in(caplog)) == ([80], [])


@needs_postgres
@pytest.mark.parametrize("act", ["merge", "erase"])
def test_merging_or_erasing_a_student_waits_while_their_mark_is_taken_up(book, act, caplog):
    own = book.released().worksheet.enrolment
    twin = book.pupil("Amara Okafor-Reid", is_linked=False).worksheet.enrolment

    def by_teacher():
        with closing(connection):
            return merge(own, twin, own, book.teacher) if act == "merge" else erase_student(own)

    def is_waiting():
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT 1 FROM pg_locks WHERE NOT granted "
                "AND pg_backend_pid() = ANY(pg_blocking_pids(pid))"
            )
            return cursor.fetchone()

    def interrupt(execute, sql, *details):
        if sql.startswith('INSERT INTO "classroom_delivery"'):
            begun.append(pool.submit(by_teacher))
            eventually(is_waiting)
        return execute(sql, *details)

    begun = []
    with ThreadPoolExecutor(1) as pool, connection.execute_wrapper(interrupt):
        book.later()
    assert ([each.exception() for each in begun], failures_in(caplog)) == ([None], [])

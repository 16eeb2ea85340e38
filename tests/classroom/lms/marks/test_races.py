"""Acts that come from the stand-in's thread, while the outbox waits for its answer to a score."""

from contextlib import closing

import pytest
from django.db import connection

from classroom.lti.outbox import send_due
from classroom.models import Assignment, Platform
from classroom.privacy.erasing import erase_assignment

pytestmark = [pytest.mark.slow, pytest.mark.django_db(transaction=True)]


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
        "unlink": link.delete,
        "delete": lambda: erase_assignment(book.assignment),
    }
    book.released(), book.released("Ben Singh", "70")
    meanwhile(acts[stop])
    book.later()
    assert (book.posts, caplog.records) == ([80], [])

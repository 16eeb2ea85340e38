"""The outbox, when the LMS or the site itself fails."""

import time
from datetime import timedelta

import pytest
from django.db import connection
from django.db.models import F
from django.utils.http import http_date

from classroom.lti.outbox import LEASE, send_due
from classroom.models import Activity, Delivery
from classroom.outbound import calls
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import faults
from tests.classroom.lms.steps import place

PASSING = {
    **{str(code): faults.status(code) for code in (408, 409, 429, 500, 502, 503, 504)},
    "hang-up": faults.stall(0),
    "redirect": faults.redirect(),
    "huge": faults.huge(6),
}


@every_system
def test_a_mark_released_in_an_outage_arrives_after_it(book, lms):
    lms.go_down()
    amara = book.released()
    book.later()
    said = "0 of 1 released mark sent to {}. 127.0.0.1 could not be reached. Telford keeps trying."
    assert said.format(book.name) in book.page().text_of(".outbox")
    lms.come_back()
    book.later()
    assert (book[amara].score, book.wait) == (80, None)
    assert "keeps trying" not in book.page().text


@pytest.mark.parametrize("fault", PASSING.values(), ids=PASSING)
def test_a_score_that_meets_a_passing_fault_is_tried_again_but_not_at_once(book, lms, fault):
    lms.fail("score", fault)
    amara = book.released()
    send_due()
    assert book.posts == [80]
    assert Activity.objects.get().due_at > Delivery.objects.get().tried_at + timedelta(seconds=1)
    book.later()
    assert (book[amara].score, book.posts, book.wait) == (80, [80, 80], None)


@pytest.mark.parametrize(
    "fault",
    [
        *(faults.status(code) for code in (400, 401, 403, 503)),
        *map(faults.answer, ([], {}, {"access_token": "a\r\nb"}, {"access_token": "é"})),
        faults.bad_json(),
    ],
)
def test_with_no_token_nothing_is_sent_and_nothing_is_said_to_be_there(book, lms, fault, caplog):
    lms.fail("token", fault)
    amara = book.released()
    book.later()
    assert "Telford keeps trying." in book.page().text
    assert "may have" not in book.desk(amara).press("Take back the release").text
    book.release(amara)
    book.later()
    assert (book.posts, caplog.records) == ([80], [])


def test_the_wait_grows_with_each_failure_but_never_past_an_hour(book, lms):
    book.released()
    lms.fail("score", faults.status(503), times=99)
    waits = []
    for _ in range(14):
        book.later()
        waits.append(book.wait)
    assert waits[0] < waits[3] < waits[6] < waits[-1] <= 3600


@pytest.mark.parametrize("as_date", [False, True])
def test_retry_after_is_heeded_and_stops_the_round(book, lms, as_date):
    book.released(), book.released("Ben Singh")
    lms.fail("score", faults.status(429, http_date(time.time() + 600) if as_date else 600))
    book.later()
    assert len(book.posts) == 1
    assert 300 < book.wait <= 600


@pytest.mark.parametrize("asked", ["soon", "-5", "9" * 5000, "Fri, 31 Dec 9999 23:59:59 GMT"])
def test_an_absurd_retry_after_does_not_end_the_trying(book, lms, asked, caplog):
    book.released()
    lms.fail("score", faults.status(503, asked))
    book.later()
    assert book.wait <= 3600
    assert caplog.records == []


@pytest.mark.parametrize("fault", [faults.status(500), faults.status(503), faults.stall(0)])
def test_a_student_whose_score_always_fails_keeps_nobody_waiting(book, lms, fault):
    amara, ben = book.released(), book.released("Ben Singh", "70")
    lms.fail("score", fault, times=99, person=amara.person)
    book.later()
    book.later()
    assert (book[amara].score, book[ben].score) == (None, 70)


@every_system
def test_a_score_whose_answer_was_lost_is_sent_again(book, lms):
    lms.fail("score", faults.lost_answer())
    amara = book.released()
    book.later()
    assert "0 of 1 released mark sent" in book.page().text
    book.later()
    assert "1 of 1 released mark sent" in book.page().text
    assert book[amara].score == 80


@pytest.mark.slow
def test_a_stalled_score_is_given_up_and_sent_again(book, lms, monkeypatch):
    amara = book.sent()
    book.edit(amara, "85")
    lms.fail("score", faults.stall())
    with monkeypatch.context() as patch:
        patch.setattr(calls, "MAX_SECONDS", 0.2)
        book.later()
    assert "did not answer within" in book.page().text
    book.later()
    assert book[amara].score == 85


@every_system
def test_one_token_serves_a_class_and_is_renewed_once_it_is_refused(book, lms):
    def tokens():
        return sum(each.form["scope"].endswith("/score") for each in lms.calls("token"))

    book.sent(), book.sent("Ben Singh")
    assert tokens() == 1
    lms.expire_tokens()
    book.sent("Caro Diaz")
    assert tokens() == 2


def test_a_token_is_not_used_past_its_life(book, lms):
    lms.token_life = 10
    book.sent()
    lms.wait(10)
    book.sent("Ben Singh")
    assert {each.status for each in lms.calls("score")} == {200}


def test_a_score_that_no_token_will_open_is_not_tried_without_end(book, lms):
    lms.fail("score", faults.status(401), times=99)
    book.released()
    book.later()
    assert len(book.posts) == 2
    assert "Moodle does not allow this. Its administrator can" in book.page().text


def test_a_column_at_an_address_that_the_owner_did_not_give_is_not_called(book, lms):
    elsewhere = book.activity.column.url.replace("127.0.0.1", "localhost")
    Activity.objects.update(line_item_url=elsewhere)
    book.released()
    book.later()
    assert book.posts == []
    assert "Telford may not call http://localhost:" in book.page().text


def test_one_activitys_trouble_does_not_hold_up_another(book, lms, assignment):
    second = place(lms, book.activity.course, assignment)
    book.open(second)
    amara = book.released()
    lms.fail("score", faults.status(503))
    book.later()
    assert {book[amara].score, second.column[amara.person].score} == {None, 80}


def test_after_a_crash_in_a_round_the_rest_goes_when_its_lease_ends(book, lms):
    def crash_after_the_first_score(execute, *statement):
        if book.posts:
            raise SystemExit
        return execute(*statement)

    amara, ben = book.released(), book.released("Ben Singh", "70")
    with connection.execute_wrapper(crash_after_the_first_score), pytest.raises(SystemExit):
        send_due()
    connection.needs_rollback = False  # Of the test's own transaction, which a server has not.
    book.later()
    assert book.posts == [80]
    assert "0 of 2 released marks sent" in book.page().text
    Activity.objects.update(leased_until=F("leased_until") - LEASE)
    book.later()
    assert (book[amara].score, book[ben].score, book.wait) == (80, 70, None)

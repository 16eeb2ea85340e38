"""What a score holds, and what each system makes of it."""

import re
from datetime import datetime

import jwt
import pytest
from django.utils import timezone

from classroom.models import Mark, Platform
from classroom.workflow.hand_ins import hand_in
from tests.classroom import builders
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import Brightspace, Canvas, Moodle
from tests.classroom.lms.steps import launch


def only(*systems):
    return pytest.mark.parametrize("system", systems, ids=lambda each: each.__name__)


@every_system
def test_a_score_is_complete_fully_graded_and_holds_nothing_else_of_the_student(book, lms, teacher):
    amara = book.pupil()
    builders.make_released(amara.worksheet, teacher, "3", "Use f<Fc & <b>say</b> why, Zoë")
    Mark.objects.update(step_comments={"area": "Beside the work"})
    book.later()
    (post,) = lms.calls("score")
    sent = post.json
    assert re.fullmatch(r"[\d-]{10}T[\d:]{8}\.\d{3}(Z|[+-]\d\d:\d\d)", sent.pop("timestamp"))
    if isinstance(lms, Canvas):
        del sent["submission"], sent["https://canvas.instructure.com/lti/submission"]
    assert sent == {
        "userId": amara.person.sub,
        "scoreGiven": 74.5,  # The middle of 73 to 76.
        "scoreMaximum": 100,
        "comment": "Use f<Fc & <b>say</b> why, Zoë",
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",
    }
    assert (book[amara].score, book[amara].feedback) == (74.5, sent["comment"])


def test_moodles_score_address_keeps_its_query_and_gets_the_media_type(book, lms):
    book.sent()
    (post,) = lms.calls("score")
    assert post.url.endswith("/lineitem/scores?type_id=1")
    assert post.headers["Content-Type"] == "application/vnd.ims.lis.v1.score+json"


@every_system
def test_a_column_out_of_forty_gets_each_share_and_a_zero_is_a_mark(book, activity):
    activity.column.maximum = 40
    pupils = [book.released(f"Pupil N{total}", total) for total in ("75", "100", "0")]
    book.later()
    assert [book[each].score for each in pupils] == [30, 40, 0]
    assert "kept" not in book.page().text_of(".outbox")


def test_a_second_score_in_one_of_moodles_seconds_is_sent_again_later(book, lms):
    lms.skew = 100  # So that the next is stale however slowly this runs.
    amara = book.sent()
    book.edit(amara, "85")
    book.later()
    assert (lms.calls("score")[-1].status, book[amara].score) == (409, 80)
    lms.wait(100)
    book.later()
    assert book[amara].score == 85


@every_system
def test_each_attempt_is_stamped_with_the_present_and_not_with_the_marking(book, lms):
    amara = book.released()
    Mark.objects.update(released_at=builders.days_ago(3))
    book[amara].changed = builders.days_ago(1).timestamp()
    began = timezone.now().replace(microsecond=0)
    book.later()
    assert datetime.fromisoformat(lms.calls("score")[0].json["timestamp"]) >= began
    assert book[amara].score == 80


@every_system
def test_a_changed_total_brings_the_comment_again_so_that_the_feedback_stays(book):
    amara = book.released()
    book.edit(amara, "80", "Clear loads")
    book.later()
    book.edit(amara, "85", "Clear loads")
    book.later()
    assert (book[amara].score, book[amara].feedback) == (85, "Clear loads")


@every_system
def test_handing_in_sends_nothing_that_could_erase_a_mark(book, lms):
    amara = book.pupil()
    book[amara].score = 60
    hand_in(amara.worksheet)
    book.later()
    assert (book.posts, book[amara].score) == ([], 60)


@pytest.mark.parametrize(
    ("system", "role", "status"),
    [
        (Moodle, "teacher", 400),
        (Moodle, "assistant", 400),
        (Moodle, None, 400),
        (Brightspace, "observer", 403),
        (Brightspace, None, 403),
        (Canvas, "teacher", 422),
        (Canvas, None, 422),
    ],
)
def test_one_who_cannot_be_graded_is_refused_once_and_holds_up_nobody(
    book, lms_course, role, status
):
    amara, ben = book.released(), book.released("Ben Singh", "70")
    lms_course.enrol(amara.person, role) if role else lms_course.unenrol(amara.person)
    book.later()
    assert (book[amara].score, book[ben].score, book.wait) == (None, 70, None)
    assert re.search(rf"refused it: [^<]*they may not be [^<]+ \({status}\)", book.page().text)

    lms_course.enrol(amara.person, "student")
    book.page().press("Send those again")
    book.later()
    assert (book[amara].score, sorted(book.posts)) == (80, [70, 80, 80])


@only(Brightspace)
def test_brightspaces_404_for_an_unknown_student_is_not_taken_for_a_deleted_column(book, lms):
    ben, amara = book.sent("Ben Singh", "70"), book.released()
    lms.people.remove(amara.person)
    book.later()
    assert "1 of 2 released marks sent to Brightspace. 1 refused." in book.page().text_of(".outbox")
    assert (book[ben].score, book.posts, book.wait) == (70, [70, 80], None)


def test_moodle_takes_the_mark_of_a_suspended_student(book, lms_course):
    amara = book.released()
    lms_course.enrol(amara.person, active=False)
    book.later()
    assert book[amara].score == 80


@only(Canvas)
def test_an_unpublished_assignment_in_canvas_is_named_as_the_likely_cause(book, activity):
    activity.column.published = False
    book.released()
    book.later()
    assert "Canvas refused it: its assignment may be unpublished" in book.page().text


@only(Canvas)
def test_a_stale_score_in_canvas_is_not_blamed_on_the_students_enrolment(book, lms):
    amara = book.released()
    book[amara].changed = lms.now() + 600
    book.later()
    assert "Canvas refused it: it may have a mark with a later time (400)" in book.page().text


@only(Canvas)
def test_canvas_is_told_when_the_work_came_in_and_counts_no_attempt(book, lms, activity, teacher):
    activity.column.attempts = 1
    amara, monday = book.pupil(), datetime.fromisoformat("2026-03-02T14:05:00Z")
    book[amara].submissions = 1
    builders.rewrite(builders.make_released(amara.worksheet, teacher).version, created_at=monday)
    book.later()
    assert (book[amara].score, book[amara].submissions) == (74.5, 1)
    submitted_at = lms.calls("score")[0].json["submission"]["submittedAt"]
    assert datetime.fromisoformat(submitted_at) == monday


@only(Canvas)
def test_work_on_paper_is_not_made_late_in_canvas_by_when_it_was_recorded(book, lms):
    book.sent()
    assert "submission" not in lms.calls("score")[0].json


@only(Canvas)
@pytest.mark.slow
def test_canvas_is_never_sent_a_score_for_its_test_student(
    book, lms, activity, assignment, teacher
):
    launch(lms, lms.student_view(book.instructor, activity.course), activity)
    worksheet = builders.retype(assignment.worksheets.get(), builders.COMPLETE)
    builders.make_released(worksheet, teacher)
    book.sent()
    assert book.posts == [80]


@only(Brightspace)
def test_brightspaces_audience_is_not_its_token_address(book, lms):
    Platform.objects.update(token_audience=lms.token_url)
    amara = book.released()
    book.later()
    assert "Brightspace would not let Telford in" in book.page().text
    Platform.objects.update(token_audience="https://api.brightspace.com/auth/token")
    book.later()
    assert book[amara].score == 80


@only(Brightspace)
def test_brightspace_gets_one_audience_and_not_a_list(book, lms):
    book.sent()
    assertion = lms.calls("token")[0].form["client_assertion"]
    claims = jwt.decode(assertion, options={"verify_signature": False})
    assert claims["aud"] == "https://api.brightspace.com/auth/token"


@every_system
def test_an_lms_whose_clock_is_twenty_seconds_behind_still_gives_a_token(book, lms):
    lms.skew = -20
    assert book[book.sent()].score == 80


@every_system
def test_no_call_has_a_librarys_user_agent_which_some_sites_refuse(book, lms):
    book.sent()
    assert {each.kind for each in lms.log} == {"keys", "token", "score", "results"}
    assert {each.headers["User-Agent"].partition("/")[0] for each in lms.log} == {"Telford"}

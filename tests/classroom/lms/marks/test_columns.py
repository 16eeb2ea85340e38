"""Finding, making and losing an activity's column, and marks that are changed in it."""

import pytest

from classroom.models import Activity, AssignmentKey, CourseLink
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import Canvas, columns, faults

NO_COLUMN = "The activity has no column in the gradebook, or was deleted."


@pytest.fixture
def without_column(book, lms_course):
    lms_course.columns.clear()
    Activity.objects.update(line_item_url="")


def add_column(book, **wanted):
    item = {"label": "Other", "scoreMaximum": 100} | wanted
    return columns.add(book.lms, book.activity.course, item)


@every_system
@pytest.mark.usefixtures("without_column")
def test_a_column_is_made_only_when_the_teacher_asks_and_only_once(book, lms_course, assignment):
    amara = book.released()
    book.later()
    page = book.page()
    assert (NO_COLUMN in page.text, lms_course.columns, book.wait) == (True, [], None)
    for _ in range(2):
        page.press("Make a column")
        book.later()
    (column,) = lms_course.columns
    assert (column.label, column.maximum, book[amara].score) == (assignment.title, 100, 80)


@pytest.mark.usefixtures("without_column")
def test_a_column_that_is_refused_is_not_asked_for_over_and_over(book, lms):
    book.released()
    book.later()
    lms.fail("new column", faults.status(403), times=5)  # As Moodle does for a deleted activity.
    book.page().press("Make a column")
    book.later()
    assert (len(lms.calls("new column")), book.wait) == (1, None)
    assert "would not make a column" in book.page().text


@every_system
@pytest.mark.usefixtures("without_column")
def test_a_lost_answer_does_not_make_a_second_column(book, lms, lms_course):
    amara = book.released()
    book.later()
    book.page().press("Make a column")
    lms.fail("new column", faults.lost_answer())
    book.later()
    book.later()
    assert (len(lms_course.columns), book[amara].score) == (1, 80)


@every_system
@pytest.mark.usefixtures("without_column")
def test_of_several_columns_its_own_is_found_on_any_page(book, lms, activity, assignment):
    lms.page_size, key = 2, AssignmentKey.of(assignment)
    twin = lms.activity(activity.course, maximum=None)
    add_column(book), add_column(book, resourceLinkId=twin.id, resourceId=key)
    add_column(book, resourceLinkId=activity.id)
    own = add_column(book, resourceLinkId=activity.id, resourceId=key)
    book.released()
    book.later()
    assert [each for each in activity.course.columns if each.marks] == [own]


@pytest.mark.usefixtures("without_column")
def test_another_activitys_column_is_never_taken(book, lms, activity, assignment):
    twin = lms.activity(activity.course, maximum=None)
    add_column(book, resourceLinkId=twin.id, resourceId=AssignmentKey.of(assignment))
    book.released()
    book.later()
    assert book.posts == []


@pytest.mark.usefixtures("without_column")
def test_no_column_is_offered_where_the_site_may_not_make_one(book, lms):
    CourseLink.objects.update(scopes=["https://purl.imsglobal.org/spec/lti-ags/scope/score"])
    book.released()
    book.later()
    page = book.page()
    assert NO_COLUMN in page.text
    assert "Make a column" not in page.buttons
    assert lms.calls("columns") == []


@every_system
def test_a_deleted_activity_is_reported_and_can_be_given_up(book, activity):
    amara = book.sent()
    book.released("Ben Singh", "70")
    activity.delete()
    book.later()
    book.later()
    page = book.page()
    assert f"0 of 2 released marks sent to {book.name}. {NO_COLUMN}" in page.text_of(".outbox")
    assert book.wait is None
    assert "still has" not in book.desk(amara).press("Take back the release").text
    assert f"No marks go to {book.name}" in page.press("Stop sending to it").text


@every_system
def test_a_column_that_was_made_anew_gets_every_mark(book, lms_course, activity):
    amara, ben = book.sent(), book.released("Ben Singh", "70")
    lms_course.columns.clear()
    add_column(book, resourceLinkId=activity.id)
    book.later()
    book.later()
    assert (book[amara].score, book[ben].score) == (80, 70)


@every_system
def test_a_spell_of_404s_neither_forgets_what_was_sent_nor_sends_it_again(book, lms):
    amara, caro = book.sent(), book.sent("Caro Diaz", "60")
    lms.override(book.activity.column, amara.person, 99)
    book.take_back(caro)
    ben = book.released("Ben Singh", "70")
    for kind in ("score", "column", "columns"):
        lms.fail(kind, faults.status(404), times=99)
    book.later()
    book.later()
    lms.plans.clear()
    book.later()
    assert (book[amara].score, book[ben].score, book.posts.count(80)) == (99, 70, 1)
    assert f"{book.name} still has 60." in book.page().text


def test_an_override_in_moodle_is_shown_until_it_is_lifted(book, lms):
    amara = book.released()
    lms.override(book.activity.column, amara.person, 91)
    book.later()
    page = book.page()
    assert "Moodle kept its own mark for 1." in page.text
    assert "Sent, but Moodle kept 91." in book.desk(amara).text
    book[amara].overridden = False
    page.press("Send those again")
    book.later()
    assert book[amara].score == 80
    assert "kept" not in book.page().text_of(".outbox")


def test_an_override_is_noticed_even_if_its_round_was_cut_short(book, lms):
    amara, ben = book.released(), book.released("Ben Singh", "70")
    lms.override(book.activity.column, amara.person, 91)
    lms.fail("score", faults.status(503), person=ben.person)
    book.later()
    book.later()
    assert "Sent, but Moodle kept 91." in book.page().text


@pytest.mark.parametrize("system", [Canvas])
def test_a_mark_changed_in_the_lms_is_replaced_only_by_sending_all_again(book, lms):
    amara = book.sent()
    lms.override(book.activity.column, amara.person, 91)
    book.sent("Ben Singh", "70")
    assert book[amara].score == 91
    book.page().press("Send all again")
    book.later()
    assert book[amara].score == 80


@pytest.mark.parametrize(
    "result",
    [
        {"resultScore": "NaN", "resultMaximum": 100},
        {"resultScore": 5, "resultMaximum": 0},
        {"resultScore": 1e300, "resultMaximum": 1e-300},
        {"resultScore": [80]},
        {"resultScore": -1},
        {},
    ],
)
def test_a_result_that_makes_no_sense_is_not_called_an_override(book, lms, result, caplog):
    amara = book.released()
    lms.fail("results", faults.answer([None, result | {"userId": amara.person.sub}]))
    book.later()
    assert (len(lms.calls("results")), book.wait, caplog.records) == (1, None, [])
    assert book.page().text_of(".sending") == "Sent to Moodle."


def test_a_mark_is_sent_though_it_cannot_be_read_back(book, lms):
    lms.fail("results", faults.status(500))
    book.sent()
    assert (book.page().text_of(".sending"), book.wait) == ("Sent to Moodle.", None)

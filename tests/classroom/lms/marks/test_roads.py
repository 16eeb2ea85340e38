"""Each way in which the mark that counts can change, or become one that can be sent."""

import pytest
from django.utils import timezone

from classroom.models import Enrolment, Identity
from classroom.people import joining
from classroom.people.merging import merge
from classroom.workflow.enrolments import move, remove, restore
from classroom.workflow.releases import return_for_revision, take_back_release
from classroom.workflow.standing import standing_of
from tests.classroom import builders
from tests.classroom.builders import PASSWORD, days_ago, in_every_row, url
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.steps import launch, place
from tests.classroom.pages import visit

pytestmark = every_system


def hand_in_again(pupil, teacher, level):
    return_for_revision(pupil.mark, teacher)
    builders.retype(pupil.worksheet, {"member.name": "Revised post"})
    return builders.make_mark(pupil.worksheet, teacher, level, "Second look")


def test_a_mark_goes_only_once_it_is_released_at_the_desk(book):
    amara = book.marked()
    book.sent("Ben Singh", "70")
    assert book.posts == [70]
    book.desk(amara).press("Release")
    book.later()
    book.later()
    assert (book[amara].score, book.posts, book.wait) == (80, [70, 80], None)


def test_releasing_all_sends_each_mark_to_its_own_student(book):
    amara, ben, caro = book.marked(), book.marked("Ben Singh", "70"), book.pupil("Caro Diaz")
    book.page().press("Release 2 marks")
    book.later()
    assert [book[each].score for each in (amara, ben, caro)] == [80, 70, None]


def test_a_change_to_a_released_total_or_comment_follows_it(book):
    amara = book.sent()
    book.desk(amara).press("Change the released mark", {"points.0": "85"})
    book.later()
    assert book[amara].score == 85
    book.desk(amara).press("Change the released mark", {"comment": "Neat"})
    book.later()
    assert (book[amara].score, book[amara].feedback) == (85, "Neat")


def test_of_several_changes_between_rounds_only_the_newest_goes(book):
    amara = book.released()
    book.edit(amara, "81")
    book.edit(amara, "82")
    book.later()
    assert book.posts == [82]


@pytest.mark.slow
def test_a_move_to_a_new_rubric_sends_the_new_total(book, teacher, assignment):
    amara = book.pupil()
    builders.make_mark(amara.worksheet, teacher)
    book.desk(amara).press("Release", in_every_row("2") | {"level.0": "4"})
    book.later()
    weights = {"form-0-points": "30", "form-1-points": "15"}
    visit(teacher, url("edit-rubric", assignment)).press("Save the rubric", weights)
    page = visit(teacher, url("move-marks", assignment))
    (key,) = (attrs["value"] for _, attrs in page.tags if attrs.get("name") == "move")
    page.press("Move the ticked marks", {"move": key})
    book.later()
    assert book.posts == [69.7, 72.3]  # 90.5% of 20 and then of 30; 64.5% of the rest.


def test_a_release_taken_back_before_its_round_is_never_sent(book):
    book.take_back(book.released())
    book.later()
    assert book.posts == []


def test_a_release_taken_back_stays_there_and_its_edits_wait_for_the_next(book):
    amara = book.sent()
    book.take_back(amara)
    book.edit(amara, "55", "Not for their eyes")
    book.later()
    assert (book[amara].score, book.posts) == (80, [80])
    book.release(amara)
    book.later()
    assert book[amara].score == 55


def test_the_same_mark_released_again_is_sent_again(book):
    amara = book.sent()
    book.take_back(amara)
    book[amara].score = None  # Its teacher deleted it there, as they were told to.
    book.release(amara)
    book.later()
    assert book[amara].score == 80


def test_a_revisions_mark_replaces_the_first_only_while_it_is_released(book, teacher):
    amara = book.pupil()
    builders.make_released(amara.worksheet, teacher, "2", "First look")
    hand_in_again(amara, teacher, "4")
    book.later()
    assert (book[amara].score, book[amara].feedback) == (64.5, "First look")
    book.release(amara)
    book.later()
    assert (book[amara].score, book[amara].feedback) == (90.5, "Second look")
    book.take_back(amara)
    book.later()
    assert (book[amara].score, book[amara].feedback) == (64.5, "First look")


def test_the_comment_on_work_that_is_only_returned_is_not_sent(book, teacher):
    return_for_revision(builders.make_mark(book.pupil().worksheet, teacher), teacher)
    book.sent("Ben Singh", "70")
    assert book.posts == [70]


@pytest.mark.parametrize("keeps_linked", [True, False])
def test_a_merge_joins_a_linked_account_to_a_marked_one(book, teacher, keeps_linked):
    linked, marked = book.pupil(), book.released("Amara Okafor-Reid", is_linked=False)
    book.later()
    pair = [each.worksheet.enrolment for each in (linked, marked)]
    kept, other = pair if keeps_linked else reversed(pair)
    merge(kept, other, kept, teacher)
    book.later()
    assert (book[linked].score, book.posts) == (80, [80])


def test_a_merge_remembers_a_mark_that_the_lms_still_has(book, teacher):
    linked, twin = book.sent(), book.pupil("Amara Okafor-Reid", is_linked=False)
    take_back_release(standing_of(linked.worksheet).mark, teacher)
    kept = twin.worksheet.enrolment
    merge(kept, linked.worksheet.enrolment, kept, teacher)
    assert "still has 80" in book.page().text


def test_a_removed_students_mark_waits_until_they_are_restored(book):
    amara = book.released()
    remove(amara.worksheet.enrolment)
    book.later()
    assert book.posts == []
    restore(amara.worksheet.enrolment)
    book.later()
    assert book[amara].score == 80


def test_a_mark_waits_while_its_student_is_moved_to_another_course(book, course, teacher):
    amara, other = book.released(), builders.make_course(teacher)
    move(amara.worksheet.enrolment, other)
    book.later()
    assert book.posts == []
    move(Enrolment.objects.get(course=other), course)
    book.later()
    assert book[amara].score == 80


def test_a_mark_goes_when_its_student_links_by_password(book, lms, activity):
    amara = book.released(is_linked=False)
    book.later()
    assert book.posts == []
    page = launch(lms, amara.person, activity)
    page.press("Link my account", {"username": amara.user.username, "password": PASSWORD})
    book.later()
    assert book[amara].score == 80


def test_a_mark_goes_when_the_teacher_links_its_student(book, course, platform, teacher):
    amara = book.released(is_linked=False)
    book.later()
    waiting = builders.make_user("waiting")
    builders.change(waiting, password="!")
    identity = Identity.objects.create(user=waiting, platform=platform, subject=amara.person.sub)
    asking = course.join_requests.create(student=waiting, identity=identity)
    joining.link_to_place(asking, amara.worksheet.enrolment, teacher)
    book.later()
    assert book[amara].score == 80


def test_a_mark_goes_when_the_class_list_links_its_student(book, lms, course, teacher):
    lms.class_list = True
    amara = book.released(is_linked=False)
    book.later()
    page = visit(teacher, url("import-roster", course)).press(f"Get the list from {book.name}")
    page.press("Import", {"row-1": amara.worksheet.enrolment.pk})
    book.later()
    assert book[amara].score == 80


@pytest.mark.parametrize("hiding", [{"is_hidden": True}, {"opens_at": days_ago(-2)}])
def test_marks_wait_until_students_can_see_the_assignment(book, assignment, hiding):
    amara = book.released()
    builders.change(assignment, **hiding)
    book.later()
    assert book.posts == []
    assert "The rest go when students can see the assignment." in book.page().text
    builders.change(assignment, is_hidden=False, opens_at=timezone.now())
    book.later()
    assert book[amara].score == 80


def test_marks_wait_while_the_lms_is_disconnected(book, platform, teacher):
    page = visit(teacher, url("lms", platform)).press("Disconnect")
    amara = book.released()
    book.later()
    assert book.posts == []
    page.press("Connect it again")
    book.later()
    assert book[amara].score == 80


def test_a_second_activity_gets_the_marks_that_were_released_before_it(book, lms, assignment):
    amara = book.sent()
    second = place(lms, book.activity.course, assignment, title="Resit")
    book.open(second)
    book.later()
    assert (second.column[amara.person].score, book.posts) == (80, [80, 80])
    assert "Resit: 1 of 1 released mark sent" in book.page().text_of("main")


def test_another_assignments_marks_never_reach_this_column(book, course, teacher):
    amara, other = book.pupil(), builders.make_assignment(course)
    builders.make_released(builders.make_worksheet(other, amara.user), teacher)
    book.sent("Ben Singh", "70")
    assert book.posts == [70]

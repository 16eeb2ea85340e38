"""The marks that an LMS has, when a course, an activity or a student is linked another way."""

import pytest

from classroom.models import AssignmentKey
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.arriving import LINK_COURSE, NOT_READY, USE, heading
from tests.classroom.lms.stand_in import Canvas
from tests.classroom.lms.steps import launch
from tests.classroom.pages import visit


def unlink_course(book):
    visit(book.teacher, url("course", book.assignment.course)).press("Unlink it")


def test_taking_back_a_release_still_warns_once_the_course_is_unlinked(book):
    amara = book.sent()
    unlink_course(book)
    assert "Moodle still has 80." in book.desk(amara).press("Take back the release").text


@pytest.mark.parametrize("system", [Canvas])
def test_linking_again_sends_only_what_was_released_meanwhile(book, lms, course):
    amara = book.sent()
    lms.override(book.activity.column, amara.person, 95)
    unlink_course(book)
    ben = book.released("Ben Singh", "70")
    book.later()
    assert book.posts == [80]
    launch(lms, book.instructor, book.activity).press(LINK_COURSE, {"course": course.pk})
    book.later()
    assert (book[amara].score, book[ben].score) == (95, 70)


class TestAnActivityWithMarksThatNamesAnotherAssignment:
    @pytest.fixture(autouse=True)
    def repointed(self, book, course):
        self.amara, self.ben = book.sent(), book.sent("Ben Singh", "70")
        self.second = builders.make_assignment(course)
        worksheet = builders.make_worksheet(self.second, self.amara.user)
        builders.make_released(worksheet, book.teacher, level="1")
        book.activity.custom["assignment"] = AssignmentKey.of(self.second)

    def choose(self, book, assignment):
        page = launch(book.lms, book.instructor, book.activity)
        assert "Another assignment’s marks would replace them" in page.text
        page.press(USE, {"assignment": assignment.pk})
        book.later()

    def test_a_students_launch_replaces_nothing(self, book, lms):
        assert heading(launch(lms, self.amara.person, book.activity)) == NOT_READY
        book.later()
        assert book.posts == [80, 70]

    def test_the_teacher_can_keep_the_first(self, book, lms):
        self.choose(book, book.assignment)
        page = launch(lms, self.amara.person, book.activity)
        assert (page.url, book.posts) == (url("worksheet", self.amara.worksheet), [80, 70])

    def test_the_teacher_can_go_on_and_is_shown_the_marks_that_stay(self, book):
        self.choose(book, self.second)
        assert book[self.amara].score == 54.5  # The middle of level 1's band, 53 to 56.
        assert "Moodle still has 70." in visit(book.teacher, url("assignment", self.second)).text


def test_unlinking_a_student_names_the_marks_that_went_to_that_person(book):
    page = visit(book.teacher, url("unlink", book.sent().user.identities.get()))
    for each in (page, page.press("Unlink it")):
        assert f"Moodle still has the marks for “{book.assignment}”" in each.text

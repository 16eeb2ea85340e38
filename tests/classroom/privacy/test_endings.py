import pytest
from axes.models import AccessAttempt

from classroom.models import Clue, User, Worksheet
from classroom.workflow.releases import release
from tests.classroom import builders
from tests.classroom.builders import everything_stored, url
from tests.classroom.pages import client_of, visit


@pytest.fixture
def busy_class(assignment, worksheet, author, assessor, teacher):
    """The author and the assessor have swapped clues, and the author has a released mark."""
    builders.give(builders.make_lease(worksheet, assessor))
    theirs = builders.make_worksheet(
        assignment, assessor, builders.COMPLETE | {"member.name": "Leg"}
    )
    builders.give(builders.make_lease(theirs, author), text="From the author")
    mark = builders.make_mark(builders.retype(worksheet, {"clue.changes": "More"}), teacher)
    release(mark, teacher)
    return mark


@pytest.mark.slow
def test_a_deleted_student_leaves_only_the_clue_that_they_gave(
    busy_class, worksheet, assessor, teacher
):
    page = visit(teacher, url("delete-student", worksheet.enrolment))
    assert "nothing was deleted" in page.press("Delete", {"confirm": "someone"}).text
    before = str(everything_stored())
    page.press("Delete", {"confirm": "oquill7"})
    after = str(everything_stored())
    for trace in ("oquill7", "Quillfeather", "Tower post", "Sound reasoning"):
        assert (trace in before, trace in after) == (True, False), trace
    assert Clue.objects.get().assessor is None
    assert "From the author" in visit(assessor, url("worksheet", Worksheet.objects.get())).text


def test_a_deleted_students_wrong_passwords_go_with_them(worksheet, author, classmate, teacher):
    for user in (author, classmate):
        visit(None, url("login")).press("Sign in", {"username": user.username, "password": "no"})
    tried = AccessAttempt.objects.values_list("username", flat=True)
    assert set(tried.all()) == {author.username, classmate.username}
    page = visit(teacher, url("delete-student", worksheet.enrolment))
    page.press("Delete", {"confirm": author.username})
    assert set(tried.all()) == {classmate.username}


def test_a_deleted_course_leaves_its_teacher_and_students_of_other_courses(
    busy_class, course, author, teacher, other_teacher
):
    builders.make_course(other_teacher).enrolments.create(student=author)
    visit(teacher, url("delete-course", course)).press("Delete it", {"confirm": course.code})
    assert set(User.objects.all()) == {teacher, other_teacher, author}
    left = {name for name, rows in everything_stored().items() if rows}
    assert left == {"User", "Course", "Course_teachers", "Enrolment", "Act"}


@pytest.mark.slow
def test_an_archived_course_can_be_read_but_not_changed(
    busy_class, course, worksheet, author, teacher
):
    open_tab = visit(author, url("worksheet", worksheet))
    way_in = f'href="{url("assignment", worksheet.assignment)}"'
    assert way_in in visit(author, url("home")).html
    archived = visit(teacher, url("course", course)).press("Archive it")
    assert open_tab.autosave({"member.name": "Late"}).status_code == 404
    assert "74.5" in visit(author, url("receipt", busy_class.version)).text
    assert way_in not in visit(author, url("home")).html
    assert "closed to new" in visit(None, url("join")).press("Join", {"code": course.code}).text

    archived.press("Bring it back from the archive")
    assert open_tab.autosave({"member.name": "Late"}).status_code == 200


def test_the_demo_course_is_not_deleted_since_it_could_not_be_loaded_again(course, teacher):
    course.code = "DEMO"
    course.save()
    client_of(teacher).post(url("delete-course", course), {"confirm": "DEMO"})
    assert teacher.courses_taught.exists()

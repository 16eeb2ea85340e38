from tests.classroom.builders import make_course, url
from tests.classroom.pages import visit


def test_a_copy_has_the_settings_and_none_of_the_work(assignment, worksheet, teacher):
    assignment.rubric = [{"title": "All", "points": 100, "guidance": ""}]
    assignment.safety_factors = {"basswood": 6}
    assignment.save()
    next_term = make_course(teacher)
    visit(teacher, url("copy-assignment", assignment)).press("Copy it", {"course": next_term.pk})
    copy = next_term.assignments.get()
    assert (copy.rubric, copy.safety_factors) == (assignment.rubric, {"basswood": 6})
    assert not copy.worksheets.exists()
    assert assignment.course.assignments.get().worksheets.get() == worksheet


def test_it_cannot_be_copied_into_another_teachers_course(assignment, teacher, other_teacher):
    theirs = make_course(other_teacher)
    visit(teacher, url("copy-assignment", assignment)).press("Copy it", {"course": theirs.pk})
    assert not theirs.assignments.exists()

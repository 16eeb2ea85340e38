import pytest

from tests.classroom.lms.marks.gradebook import Gradebook


@pytest.fixture
def book(lms, activity, instructor, assignment, teacher):
    return Gradebook(lms, activity, instructor, assignment, teacher)

"""After any run of acts, every page and export agrees with the rules, and nothing is lost."""

import os
from random import Random

import pytest

from tests.classroom.workflow.lesson import Lesson
from tests.servers import POSTGRES

LESSONS = int(os.environ.get("LESSONS", "1"))  # Set it higher for a longer search.
SEEDS = range(bool(POSTGRES), 2 * LESSONS, 2)  # Each database plays different ones.
STEPS = 50


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_everyone_is_shown_the_same(
    seed, assignment, author, classmate, teacher, co_teacher, writes
):
    for each in assignment.course.class_list():
        each.student_number, each.email = f"0{each.pk}", f"{each.pk}@example.org"
        each.external_ids = {"canvas_id": str(each.pk)}
        each.save()
    lesson = Lesson(Random(seed), assignment, [author, classmate], [teacher, co_teacher], writes)
    for _ in range(STEPS):
        lesson.check(lesson.step())
    assert len(lesson.stages) >= 4

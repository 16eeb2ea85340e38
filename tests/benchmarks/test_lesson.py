"""CI runs no benchmark, so this notices when their students can no longer use the pages."""

import asyncio

import pytest

from tests.benchmarks.lesson.browser import Log
from tests.benchmarks.lesson.people import Student, Teacher
from tests.benchmarks.lesson.school import open_school


@pytest.mark.slow
def test_the_simulated_class_saves_hands_in_and_is_marked():
    async def lesson():
        for student in students:
            await student.begin()
            await student.hand_in()
        await teacher.sign_in()
        await teacher.open_desk()
        await teacher.mark()

    with open_school("sqlite", 4) as school, school.serving() as server:
        log = Log()
        students = [Student(name, school.roll, log) for name in school.roll.students]
        teacher = Teacher(school.roll, log)
        for person in (*students, teacher):
            person.point_at(server)
        asyncio.run(lesson())
        assert [len(student.receipts) for student in students] == [1] * 4
        assert school.losses(students, teacher) == []

"""Makes a class in an empty database, and prints its addresses. Takes the number of students."""

import json
import sys

import django

EARLY_HAND_INS = 10


def main(size):
    django.setup()
    from classroom.models import User
    from classroom.site.startup import prepare_database
    from classroom.workflow.hand_ins import hand_in
    from tests.classroom import builders

    prepare_database()
    teacher = builders.make_user("teacher", is_teacher=True)
    course = builders.make_course(teacher)
    assignment = builders.make_assignment(course)

    def enrol(name):
        # One hash serves for all, since making each would take as long as signing in.
        user = User.objects.create(username=name, first_name=name, password=teacher.password)
        return course.enrolments.create(student=user).student

    early = [builders.make_worksheet(assignment, enrol(f"early{n}")) for n in range(EARLY_HAND_INS)]
    roll = {
        "password": builders.PASSWORD,
        "assignment": assignment.get_absolute_url(),
        "desks": [builders.url("desk", hand_in(worksheet)) for worksheet in early],
        "students": [enrol(f"student{n}").username for n in range(size)],
        "bystander": enrol("bystander").username,
    }
    print(json.dumps(roll))


if __name__ == "__main__":
    main(int(sys.argv[1]))

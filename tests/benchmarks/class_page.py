"""What it costs to keep the class page up to date, against opening it.

Run as `python -m tests.benchmarks.class_page`. Exits 1 if a ratio is over its limit.
"""

import os
import re
import sys
from tempfile import TemporaryDirectory
from time import process_time

import django
from django.conf import settings
from django.core.management import call_command

SIZES = (30, 300)
MAX_SHARE = 0.25  # Of opening the page, for asking when nothing has changed.
ROUNDS = 9


def seconds(client, address, query):
    start = process_time()
    response = client.get(address, query)
    return process_time() - start, response


def measure(size):
    """The least time to open the page, to ask for no news, and to get news of one save."""
    from classroom.workflow.hand_ins import hand_in
    from tests.classroom import builders
    from tests.classroom.pages import client_of

    teacher = builders.make_user(f"teacher{size}", is_teacher=True)
    assignment = builders.make_assignment(builders.make_course(teacher))
    for number in range(size):
        student = builders.make_student(assignment.course, f"student{size}-{number}")
        typed = builders.COMPLETE | {"live.0.force": str(size + number)}
        worksheet = builders.make_worksheet(assignment, student, typed)
        if number % 2 == 0:
            hand_in(worksheet)
    client, address = client_of(teacher), builders.url("assignment", assignment)

    rounds = []
    for number in range(ROUNDS):
        opening, page = seconds(client, address, {})
        since = {"since": re.search(r'data-state="(\w+)"', page.text)[1]}
        quiet, _ = seconds(client, address, since)
        builders.retype(worksheet, {"member.name": f"Post {number}"})
        news, changed = seconds(client, address, since)
        assert f"Post {number}" in changed.text
        rounds.append((opening, quiet, news))
    return map(min, zip(*rounds, strict=True))


def main():
    shares = []
    with TemporaryDirectory() as folder:
        os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
        settings.DATABASES["default"]["NAME"] = f"{folder}/benchmark.sqlite3"
        django.setup()
        call_command("migrate", verbosity=0)
        for size in SIZES:
            opening, quiet, news = measure(size)
            shares.append(quiet / opening)
            print(
                f"{size} students: opening takes {opening * 1000:.0f} ms; no news {shares[-1]:.2f} "
                f"of that (limit {MAX_SHARE}); news of a save {news / opening:.2f}"
            )
    return int(max(shares) > MAX_SHARE)


if __name__ == "__main__":
    sys.exit(main())

"""What ten times the students cost an import, from the file's bytes to the database.

Run as `python -m tests.benchmarks.rosters`. Exits 1 if time or memory is over its limit.
"""

import os
import resource
import sys
from statistics import median
from tempfile import TemporaryDirectory
from time import process_time

import django

from tests.classroom.rosters.samples import long_list, xlsx

FEW, MANY = 500, 5_000
MAX_GROWTH = 12
MAX_MEGABYTES = 500
ROUNDS = 5


def time_import(content):
    """Processor seconds for a first and a second import into an empty site."""
    from django.db import transaction

    from classroom.courses.models import Course
    from classroom.rosters.enrolling import carry_out, importing
    from classroom.rosters.import_state import begin
    from classroom.rosters.preview import Preview
    from classroom.rosters.tables import read_file

    with transaction.atomic():
        course = Course.objects.create(name="Design 12", time_zone="UTC")
        start = process_time()
        for _ in range(2):
            state = begin(course, read_file(content))
            with importing(course):
                carry_out(course, Preview(course, state).plan)
        seconds = process_time() - start
        transaction.set_rollback(True)
    return seconds


def as_xlsx(text):
    return xlsx(line.split(",") for line in text.splitlines())


def growth(name, save):
    lists = [save(long_list(size)) for size in (FEW, MANY)]
    rounds = [[time_import(content) for content in lists] for _ in range(ROUNDS)]
    few, many = map(median, zip(*rounds, strict=True))
    print(
        f"{name}: {FEW} students {few:.2f} s, {MANY} students {many:.2f} s, "
        f"{many / few:.1f} times (limit {MAX_GROWTH})"
    )
    return many / few


def main():
    with TemporaryDirectory() as folder:
        os.environ.pop("DATABASE_URL", None)
        os.environ.update(TELFORD_DATA_DIR=folder, DJANGO_SETTINGS_MODULE="classroom.settings")
        django.setup()
        from classroom.site.startup import prepare_database

        prepare_database()
        worst = max(growth("CSV", str.encode), growth("xlsx", as_xlsx))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    megabytes = peak / (1e6 if sys.platform == "darwin" else 1e3)
    print(f"Peak memory: {megabytes:.0f} MB (limit {MAX_MEGABYTES})")
    return int(worst > MAX_GROWTH or megabytes > MAX_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())

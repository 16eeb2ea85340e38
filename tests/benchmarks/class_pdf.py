"""The time and memory of a whole class's PDF, for a class and for one ten times its size.

Run as `python -m tests.benchmarks.class_pdf [students [photos]]`, on Linux or macOS. The smaller
class has 10 students unless a number is given. With the word `photos`, each has six. Exits 1 if the
ratio or the memory is over its limit.
"""

import os
import resource
import sys
from tempfile import TemporaryDirectory
from time import perf_counter

import django
from django.conf import settings
from django.core.management import call_command

MAX_RATIO = 12
MAX_MEGABYTES = 500


def time_class(size, kind, has_photos):
    from classroom.workflow.hand_ins import hand_in
    from tests.classroom import builders
    from tests.classroom.pages import client_of
    from tests.classroom.photos.steps import add_six_pages

    teacher = builders.make_user(f"teacher{size}", is_teacher=True)
    assignment = builders.make_assignment(builders.make_course(teacher))
    for number in range(size):
        student = builders.make_student(assignment.course, f"student{size}-{number}")
        # No two sheets are alike, so that no cache flatters the larger class.
        typed = builders.COMPLETE | {"live.0.force": str(size + number)}
        worksheet = builders.make_worksheet(assignment, student, typed)
        hand_in(add_six_pages(worksheet) if has_photos else worksheet)
    client, address = client_of(teacher), builders.url("class-pdf", assignment)

    started = perf_counter()
    client.post(address)
    while b"<progress" in client.get(f"{address}?continue").content:
        pass
    download = client.post(address, {"download": kind}).getvalue()
    seconds = perf_counter() - started
    assert download.startswith((b"%PDF", b"PK"))
    print(f"{size} students: {seconds:.1f} s, {len(download) / 1e6:.1f} MB of {kind}")
    return seconds


def peak_megabytes():
    """The peak of this process and that of the typesetter, added."""
    from classroom.pictures.workers import PDF_POOL

    peaks = [
        resource.getrusage(resource.RUSAGE_SELF).ru_maxrss,
        PDF_POOL.run(resource.getrusage, resource.RUSAGE_SELF).ru_maxrss,
    ]
    return sum(peaks) * (1 if sys.platform == "darwin" else 1024) / 1e6


def main(size, has_photos):
    with TemporaryDirectory() as folder:
        os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
        settings.DATABASES["default"]["NAME"] = f"{folder}/benchmark.sqlite3"
        django.setup()
        call_command("migrate", verbosity=0)
        from classroom.pdf.runs import MAX_IN_ONE_PDF

        kind = "pdf" if 10 * size <= MAX_IN_ONE_PDF else "zip"
        time_class(1, kind, has_photos)  # Starts the typesetter.
        small, large = (time_class(each, kind, has_photos) for each in (size, 10 * size))
    ratio, megabytes = large / small, peak_megabytes()
    print(f"Ten times the students: {ratio:.1f} times the time (limit {MAX_RATIO})")
    print(f"Peak memory: {megabytes:.0f} MB (limit {MAX_MEGABYTES})")
    return ratio > MAX_RATIO or megabytes >= MAX_MEGABYTES


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 10, "photos" in sys.argv))

import json
import os
import subprocess
import sys

import pytest
from django.core.management import CommandError, call_command

from classroom.site.folders import RESOURCES
from tests.classroom.builders import make_student
from tests.classroom.rosters import samples


@pytest.mark.slow
def test_a_preview_prints_json_lines_and_makes_no_data_folder(tmp_path):
    file = tmp_path / "list.csv"
    file.write_text(samples.ONEROSTER, encoding="utf-16")
    run = subprocess.run(
        [sys.executable, RESOURCES / "manage.py", "import_roster", file, "--preview"],
        env=os.environ | {"TELFORD_DATA_DIR": str(tmp_path / "data")},
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    keys = ("first_name", "last_name", "email", "student_number")
    assert [json.loads(line) for line in run.stdout.splitlines()] == [
        dict(zip(keys, student, strict=True)) for student in (samples.RENEE, samples.DARA)
    ]
    assert list(tmp_path.iterdir()) == [file]


@pytest.mark.django_db(transaction=True)
def test_it_imports_nothing_until_told_about_columns_and_namesakes(course, tmp_path, settings):
    settings.DATA_DIR = tmp_path / "data"
    joined = make_student(course, "al", "Al Reed")
    file = tmp_path / "list.csv"
    file.write_text("Al Reed,07\nBo Lund,08", encoding="utf-8")
    command = ["import_roster", str(file), f"--course={course.code}"]
    with pytest.raises(CommandError, match="--column"):
        call_command(*command)
    command += ["--column=full_name=1", "--column=student_number=2"]
    with pytest.raises(CommandError, match="--same-name"):
        call_command(*command)
    assert course.enrolments.count() == 1
    call_command(*command, "--same-name=match")
    assert course.enrolments.count() == 2
    assert joined.enrolments.get().student_number == "07"

import json
import os
import subprocess
import sys

import pytest
from django.core.management import CommandError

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
def test_it_imports_nothing_until_told_about_columns_and_namesakes(course, command):
    joined = make_student(course, "al", "Al Reed")
    given = ["Al,Reed,07\nBo,Lund,08", f"--course={course.code}"]
    with pytest.raises(CommandError, match="--column"):
        command(*given)
    given += ["--column=first_name=1", "--column=last_name=2", "--column=student_number=3"]
    with pytest.raises(CommandError, match="--same-name"):
        command(*given)
    assert course.enrolments.count() == 1
    command(*given, "--same-name=match")
    assert course.enrolments.count() == 2
    assert joined.enrolments.get().student_number == "07"


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize(("answer", "emails"), [("match", ["bo@x.ca"]), ("add", ["", "bo@x.ca"])])
def test_a_match_whose_names_differ_is_asked(course, command, answer, emails):
    command("Name,OEN\nAl Reed,7", f"--course={course.code}")
    given = ["Name,OEN,Email\nBo Lund,7,bo@x.ca", f"--course={course.code}", "--same-name=match"]
    with pytest.raises(CommandError, match=r"student number with Al Reed.*--same-id"):
        command(*given)
    command(*given, f"--same-id={answer}")
    assert [each.email for each in course.enrolments.all()] == emails


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize(
    ("content", "part"), samples.TWO_CLASSES, ids=["sheets", "column", "titles"]
)
def test_one_of_several_classes_must_be_chosen(course, command, lines, content, part):
    assert lines(content) == ["Al/Reed ?", "Bo/Lund ?"]
    for flags in [], [f"--{part}=Period 9"]:
        with pytest.raises(CommandError, match="“Period 1”, “Period 2”"):
            command(content, f"--course={course.code}", *flags)
    assert lines(content, f"--{part}=Period 2") == ["Bo/Lund"]
    command(content, f"--course={course.code}", f"--{part}=Period 2")
    assert str(course.enrolments.get()) == "Bo Lund"


def test_a_picked_first_name_is_not_overruled_by_a_preferred_one(lines):
    text = "Legal first name,First name,Preferred name,Surname\nAlan,Al,Ally,Reed"
    assert lines(text, "--column=first_name=1") == ["Alan/Reed"]


@pytest.mark.django_db(transaction=True)
def test_a_canvas_gradebook_of_two_sections_needs_no_new_option(course, command):
    rows = ["Student,ID,SIS User ID,SIS Login ID,Section", '"Reed, Al",7,0907,areed,TDJ4M-01']
    command("\n".join([*rows, '"Lund, Bo",8,0908,blund,TDJ4M-02']), f"--course={course.code}")
    assert [str(each) for each in course.class_list()] == ["Al Reed", "Bo Lund"]

import csv
import io

import pytest
from django.core.management import CommandError, call_command
from django.utils import timezone
from openpyxl import load_workbook

from classroom.demo import load_demo
from classroom.models import Mark, User
from tests.classroom.builders import make_mark, make_student, make_worksheet, retype, url
from tests.classroom.pages import visit

IDS = {"brightspace_username": "oq", "canvas_id": "7", "canvas_login": "oq", "canvas_section": "A"}


def release(mark, **changes):
    Mark.objects.filter(pk=mark.pk).update(released_at=timezone.now(), **changes)


def rows(response):
    return list(csv.reader(io.StringIO(response.content.decode("utf-8-sig"))))


def export(*arguments):
    out, err = io.StringIO(), io.StringIO()
    call_command("export_marks", *arguments, stdout=out, stderr=err)
    return out.getvalue(), err.getvalue()


LAYOUTS = {
    "brightspace": [
        "OrgDefinedId,Username,Thinking Points Grade,End-of-Line Indicator",
        "#0042,#oq,84,#",
    ],
    "moodle": ["Email address,Thinking,Feedback", "OQ@example.org,84,Sound reasoning"],
    "canvas": [
        "Student,ID,SIS User ID,SIS Login ID,Section,Thinking",
        "    Points Possible,,,,,100",
        '"Quillfeather, Odalys",7,0042,oq,A,84',
    ],
}


@pytest.mark.parametrize("kind", LAYOUTS)
def test_each_gradebook_gets_its_layout_and_the_command_agrees(marked, download, course, kind):
    assert download(kind).content.decode().splitlines() == LAYOUTS[kind]
    out, err = export("--course", course.code.lower(), "--format", kind, "--item", "Thinking")
    assert out.splitlines() == LAYOUTS[kind]
    assert "Csilla Varga (cvarga3) has no" in err


def test_the_newest_released_mark_counts_unless_asked(marked, download, worksheet, teacher):
    Mark.objects.update(returned_at=timezone.now())
    newer = make_mark(retype(worksheet, {"live.0.force": "700"}), teacher)
    assert rows(download("moodle"))[1][1] == "84"
    assert rows(download("moodle", unreleased="on"))[1][1] == "74.5"
    release(newer, total=0)
    assert rows(download("moodle"))[1][1] == "0"


def test_a_removed_student_is_not_exported(marked, download, author):
    author.enrolments.update(removed_at=timezone.now())
    assert [row[2] for row in rows(download("csv"))] == ["Username", "cvarga3"]


def test_two_students_with_one_name_keep_their_own_rows(assignment, teacher, download):
    for username, total in (("tam1", 61), ("tam2", 92)):
        student = make_student(assignment.course, username, "Tam O'Fennick")
        student.enrolments.update(student_number=f"0{total}")
        release(make_mark(make_worksheet(assignment, student), teacher), total=total)
    assert [(row[2], row[5]) for row in rows(download("csv"))[1:]] == [
        ("tam1", "61"),
        ("tam2", "92"),
    ]
    assert rows(download("brightspace"))[1:] == [["#061", "", "61", "#"], ["#092", "", "92", "#"]]


def test_the_page_counts_the_marks_in_each_file(marked, classmate, teacher, assignment):
    make_mark(make_worksheet(assignment, classmate), teacher)
    text = visit(teacher, url("export-marks", assignment)).text
    # Only the two spreadsheets can hold the classmate, who has no id.
    assert text.count("Holds 1 mark, or 2 with those not released.") == 2
    assert text.count("Holds 1 mark.") == 3


def test_a_shared_id_is_named_and_never_sent(marked, download, classmate, teacher, assignment):
    classmate.enrolments.update(email="oq@example.org", student_number="0042")
    page = visit(teacher, url("export-marks", assignment))
    assert "(oquill7) has the same email address as a classmate" in page.text
    assert "(cvarga3) has no Canvas ID" in page.text
    assert len(rows(download("moodle"))) == 1
    assert rows(download("brightspace"))[1:] == [["", "#oq", "84", "#"]]


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t\n=1"])
def test_text_like_a_formula_stays_text(marked, download, text):
    User.objects.update(last_name=text)
    Mark.objects.update(comment=f"{text}\x07")
    plain = rows(download("csv"))[2]
    assert plain[0] == plain[9] == f"'{text}"
    cells = load_workbook(io.BytesIO(download("xlsx").content)).active[3]
    assert [(cell.value, cell.data_type) for cell in (cells[0], cells[3], cells[5], cells[9])] == [
        (text, "s"),
        ("0042", "s"),
        (84, "n"),
        (text, "s"),
    ]


def test_no_line_of_a_comment_starts_a_formula(marked, download):
    Mark.objects.update(comment="f\n=1+1\n\n=2\nso")
    assert rows(download("csv"))[1][9] == "f\n'=1+1\n\n'=2\nso"


def test_any_title_makes_a_safe_file_name(assignment, download):
    assignment.title = '../"Pont" é\r\n桥'
    assignment.save()
    header = download("xlsx")["Content-Disposition"]
    assert header == 'attachment; filename="design-12-pont-e-marks.xlsx"'


@pytest.mark.slow
def test_every_demo_student_has_the_ids(db):
    load_demo()
    for kind, layout in LAYOUTS.items():
        out, err = export("--course", "DEMO", "--format", kind)
        assert err == "", kind
        assert len(out.splitlines()) >= len(layout), kind


@pytest.mark.slow
def test_the_command_finds_an_assignment_or_lists_them(marked, course, assignment, tmp_path):
    course.assignments.create(title="Later", due_at=timezone.now())
    assert "no marks" in export("--course", course.code)[1]
    file = tmp_path / "marks.xlsx"
    export(
        f"--course={course.code}", f"--assignment={assignment}", "--format=xlsx", f"--output={file}"
    )
    assert load_workbook(file).active["F2"].value == 84
    with pytest.raises(CommandError, match=f"{assignment.pk}: Thinking"):
        export("--course", course.code, "--assignment", "Other")
    with pytest.raises(CommandError, match="No course"):
        export("--course", "NOPE")


def test_status_and_criteria_follow_the_first_releases_columns(
    download, worksheet, classmate, teacher, assignment
):
    release(make_mark(worksheet, teacher, "4+"))
    header, marked, unmarked = rows(download("csv"))
    assert header == [
        *("Last name", "First name", "Username", "Student number", "Email", "Thinking", "Level"),
        *("Released", "Late", "Comment", "Status", "Assumptions (20)"),
        *("Geometry, loads and force (25)", "Explaining the stress check (20)"),
        *("Conclusion (20)", "Self and peer assessment (15)"),
    ]
    # 97.5% of each.
    assert marked[10:] == ["Mark released", "19.5", "24.4", "19.5", "19.5", "14.6"]
    assert unmarked[10:] == ["Not started", *[""] * 5]
    assert load_workbook(io.BytesIO(download("xlsx").content)).active["P2"].value == 14.6


def test_a_mark_on_an_earlier_rubric_keeps_its_own_columns(
    download, worksheet, teacher, assignment
):
    release(make_mark(worksheet, teacher))
    assignment.rubric = [{"title": "=All", "points": 100, "guidance": ""}]
    assignment.save()
    header, marked = rows(download("csv"))
    assert list(zip(header, marked, strict=True))[11:13] == [
        ("'=All (100)", ""),
        ("Assumptions (20)", "14.9"),
    ]


def test_a_file_with_no_marks_comes_only_after_a_warning(worksheet, teacher, assignment):
    page = visit(teacher, url("export-marks", assignment))
    assert "No mark is released yet" in page.text
    warned = page.press("Download CSV file")
    assert "Nothing was downloaded" in warned.text
    assert "Quillfeather,Odalys" in warned.press("Download CSV file").text

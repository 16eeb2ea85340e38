"""What each gradebook makes of its file. Moodle's readings were seen in Moodle 4.3."""

import io

import pytest
from django.core.management import CommandError
from openpyxl import load_workbook

from classroom.models import Enrolment, Mark, User
from tests.classroom.builders import url
from tests.classroom.gradebook.test_exports import IDS, export, rows
from tests.classroom.pages import visit

pytestmark = pytest.mark.usefixtures("marked")


@pytest.mark.parametrize(
    ("comment", "cell"),
    [
        ("Use f<Fc. Then explain.", "Use f&lt;Fc. Then explain."),
        ("<b>R&D</b> &amp;", "&lt;b&gt;R&amp;D&lt;/b&gt; &amp;amp;"),
        ("- Check the units", "&#45; Check the units"),
        ("=1+1", "&#61;1+1"),
        ("f<=Fc;==2", "f&lt;&#61;Fc;&#61;&#61;2"),
        ("Two things:\r\n- units\n\n+ signs", "Two things:\n&#45; units\n\n&#43; signs"),
        ('A 2\\" post, \\', 'A 2&#92;" post, &#92;'),
        ("The depth (h)", '<span class="nolink">The depth (h)</span>'),
        ('Très bien, it\'s "sound" (a-b=c)', 'Très bien, it\'s "sound" (a-b=c)'),
    ],
)
def test_moodle_gets_a_comment_as_html(download, course, comment, cell):
    Mark.objects.update(comment=comment)
    assert rows(download("moodle"))[1][2] == cell
    printed, _ = export("--course", course.code, "--format", "moodle")
    assert cell.replace('"', '""') in printed


def test_moodle_gets_a_columns_name_with_no_apostrophe(download):
    assert rows(download("moodle", item="-Q&A: f<Fc"))[0][1] == "&#45;Q&A: f&#60;Fc"


@pytest.mark.parametrize("address", ["-oq@example.org", "+o.q@example.org"])
def test_moodle_gets_an_address_that_starts_with_a_sign_after_a_space(download, author, address):
    author.enrolments.update(email=address)
    assert rows(download("moodle"))[1][0] == f" {address}"


@pytest.mark.parametrize("address", ["=oq@example.org", "-cmd|'x'!A1@example.org"])
def test_an_address_like_a_formula_is_left_out_since_it_would_stop_the_import(
    download, author, teacher, assignment, address
):
    author.enrolments.update(email=address)
    assert len(rows(download("moodle"))) == 1
    page = visit(teacher, url("export-marks", assignment))
    assert "would take for a formula: their email address." in page.text


def test_no_id_is_sent_with_an_apostrophe(download, author):
    ids = IDS | {"brightspace_username": "-oq", "canvas_login": "+oq"}
    Enrolment.objects.filter(student=author).update(student_number="4;=2", external_ids=ids)
    assert rows(download("brightspace"))[1] == ["", "#-oq", "84", "#"]
    assert rows(download("canvas"))[2][1:] == ["7", "", "", "A", "84"]


def test_no_name_passes_for_the_row_of_maximums_in_canvas(download):
    User.objects.update(last_name="Points Possible")
    assert download("canvas").text.count("Points Possible") == 1


@pytest.mark.parametrize(("kind", "column"), [("brightspace", 2), ("moodle", 1), ("canvas", 5)])
@pytest.mark.parametrize(
    ("total", "out_of", "points"),
    [
        (84, "40", "33.6"),
        (100, "40", "40"),
        (0, "40", "0"),
        (79.9, "5", "3.995"),  # 4 would be the next level.
        (74.5, "12,5", "9.3125"),
        (50, "33.3", "16.65"),
        (84, "250", "210"),
    ],
)
def test_marks_are_scaled_to_the_column(download, course, kind, column, total, out_of, points):
    Mark.objects.update(total=total)
    file = download(kind, out_of=out_of)
    assert rows(file)[-1][column] == points
    printed, _ = export(
        f"--course={course.code}", f"--format={kind}", "--item=Thinking", f"--maximum={out_of}"
    )
    assert printed.splitlines() == file.text.splitlines()


def test_canvas_is_told_the_maximum(download):
    assert rows(download("canvas", out_of="33.3"))[1][5] == "33.3"


def test_a_spreadsheet_gains_a_last_column_for_another_maximum(download):
    usual, scaled = rows(download("csv")), rows(download("csv", out_of="40"))
    assert [row[:-1] for row in scaled] == usual
    assert [row[-1] for row in scaled] == ["Out of 40", "33.6", ""]
    assert (
        load_workbook(io.BytesIO(download("xlsx", out_of="40").content)).active["Q2"].value == 33.6
    )


@pytest.mark.parametrize("typed", [{}, {"out_of": ""}])
def test_marks_are_out_of_100_unless_asked(teacher, assignment, typed):
    page = visit(teacher, url("export-marks", assignment))
    assert ",84,Sound" in page.press("Download Moodle file", typed).source


@pytest.mark.parametrize("out_of", ["0", "-40", "lots", "nan", "1e99"])
def test_a_maximum_that_makes_no_sense_gives_no_file(teacher, assignment, course, out_of):
    page = visit(teacher, url("export-marks", assignment))
    page = page.press("Download Moodle file", {"out_of": out_of})
    assert page.text_of("#div_id_out_of .invalid-feedback")
    with pytest.raises(CommandError, match="--maximum"):
        export("--course", course.code, f"--maximum={out_of}")


def test_the_page_names_the_three_choices_that_moodle_needs(teacher, assignment):
    text = visit(teacher, url("export-marks", assignment)).text
    assert "set “Map to” to “Email address”" in text
    assert "the second column to your item, and “Feedback” to “Feedback for” your item" in text


@pytest.mark.parametrize(
    ("name", "item", "caution"),
    [
        ("Brightspace", "-Bridge", "adds an apostrophe"),
        ("Canvas", "+Bridge", "adds an apostrophe"),
        ("Canvas", "Bridge Final Grade (5501)", "Canvas keeps “Final Grade”"),
        ("Canvas", "ID", "Canvas keeps “ID”"),
    ],
)
def test_a_name_that_the_gradebook_would_miss_gets_one_warning(
    teacher, assignment, course, download, name, item, caution
):
    button = f"Download {name} file"
    warned = visit(teacher, url("export-marks", assignment)).press(button, {"item": item})
    assert caution in warned.text_of("[role=alert].warning")
    assert "no marks" not in warned.text_of("[role=alert].warning")
    assert warned.press(button).source == download(name.lower(), item=item).text
    _, errors = export("--course", course.code, "--format", name.lower(), f"--item={item}")
    assert caution in errors


@pytest.mark.parametrize(
    ("name", "item"),
    [("Canvas", "+Bridge (5501)"), ("Canvas", "Section modulus"), ("Moodle", "-Bridge")],
)
def test_a_name_that_the_gradebook_can_use_gets_no_warning(teacher, assignment, name, item):
    page = visit(teacher, url("export-marks", assignment))
    assert "Content-Disposition" in page.press(f"Download {name} file", {"item": item}).response


def test_the_command_puts_the_columns_name_on_one_line(course):
    printed, _ = export("--course", course.code, "--format=brightspace", "--item= Unit\n 3 ")
    assert ",Unit 3 Points Grade," in printed

"""On the preview, the teacher can overrule everything that was read."""

import pytest
from django.core import signing
from django.utils import timezone

from tests.classroom.builders import make_student, url
from tests.classroom.pages import Page, client_of
from tests.classroom.rosters import samples

pytestmark = pytest.mark.slow


def enrolled(course):
    return [
        f"{each.student.first_name}/{each.student.last_name} {each.student_number}".strip()
        for each in course.enrolments.listed()
    ]


def enrol(course, username, name, **ids):
    enrolments = make_student(course, username, name).enrolments
    enrolments.update(**ids)
    return enrolments.get()


def test_doubtful_rows_come_first_then_skipped_ones(preview):
    page = preview("Al Reed\nRoom 9\nSuyin\nBo Lund")
    assert [attrs["id"] for _, attrs in page.tags if attrs.get("class") == "person"] == [
        f"row-{row}" for row in (3, 2, 1, 4)
    ]
    assert "only one name" in page.text_of("#row-3")


def test_any_cell_is_corrected_and_any_row_put_back_or_left_out(preview, course):
    page = preview("Name,Status\nAl Reed,\nBo Lund,Left\nCy Marr,\n,Active")
    said = {"row-2-student_number": "07", "put_back": 3, "leave_out": 4, "row-5-first_name": "Di"}
    page.press("Check again", said).press("Import", {"put_back": [3, 5]})
    assert enrolled(course) == ["Al/Reed 07", "Bo/Lund", "Di/"]


def test_an_error_stands_at_its_field_and_the_typing_is_kept(preview, course):
    page = preview("Name,OEN\nAl Reed,7\nBo Lund,7")
    page = page.press("Import", {"row-2-first_name": "", "row-2-last_name": "Reid"})
    assert "needs a first name" in page.text_of("#error-2-first_name")
    assert "same student number" in page.text_of("#error-3-student_number")
    assert not enrolled(course)
    page.press("Import", {"row-2-first_name": "Al", "row-3-student_number": "8"})
    assert enrolled(course) == ["Al/Reid 7", "Bo/Lund 8"]


def test_names_swap_in_one_row_or_in_all(preview, course):
    page = preview("Zwick Ulla Mae\nOrlo Fen\nIvo Quarry").press("Swap all first and last names")
    page.press("Swap the names in row 3").press("Import")
    assert enrolled(course) == ["Ulla Mae/Zwick", "Fen/Orlo", "Ivo/Quarry"]


@pytest.mark.parametrize(
    ("content", "part"), samples.TWO_CLASSES, ids=["sheets", "column", "titles"]
)
def test_the_teacher_chooses_among_classes(preview, course, content, part):
    page = preview(content)
    assert "Import" not in page.buttons
    page.response.client.post(page.url, page.fields | {"step": "confirm"})
    assert not enrolled(course)
    page.press("Show it", {part: "Period 2" if part == "class" else 1}).press("Import")
    assert enrolled(course) == ["Bo/Lund"]


def test_import_never_takes_a_class_that_was_not_shown(preview, course):
    page = preview(samples.TWO_CLASSES[1][0]).press("Show it", {"class": "Period 1"})
    page = page.press("Import", {"class": "all"})
    assert not enrolled(course)
    page.press("Import")
    assert enrolled(course) == ["Al/Reed", "Bo/Lund"]


def test_an_unused_column_of_ids_is_offered(preview, course):
    page = preview("Name,Fiche\nAl Reed,350118801")
    page.press("Use it as the student number").press("Import")
    assert enrolled(course) == ["Al/Reed 350118801"]


def test_moodles_participants_bring_advice_to_use_its_gradebook(preview):
    assert "gradebook export" in preview(samples.MOODLE).text
    assert "gradebook export" not in preview(samples.GOOGLE).text


def test_a_rows_place_in_a_form_is_not_an_id(preview, course):
    preview("ID,Email,Name\n1,a@x.ca,Al Reed\n2,b@x.ca,Bo Lund").press("Import")
    preview("ID,Email,Name\n1,c@x.ca,Cy Marr").press("Import")
    assert [each.email for each in course.enrolments.all()] == ["a@x.ca", "b@x.ca", "c@x.ca"]


@pytest.mark.parametrize("column", ["OEN", "Email"])
def test_a_match_whose_names_differ_is_asked_even_after_one_answer_for_all(preview, course, column):
    enrol(course, "al", "Al Reed", student_number="7", email="7")
    page = preview(f"Name,{column}\nBo Lund,7").press("Import", {"all_same": "on"})
    assert "The names differ" in page.text
    page.press("Import", {"row-2": "new"})
    assert enrolled(course) == ["Al/Reed 7", "Bo/Lund"]


def test_a_sure_match_can_be_refused_and_its_number_stays_with_one_student(preview, course):
    enrol(course, "al", "Al Reed", student_number="7")
    page = preview("Name,OEN\nAl Reed,7").press("Import", {"row-2": "new"})
    assert "another student has it" in page.text
    assert enrolled(course) == ["Al/Reed 7", "Al/Reed"]


def test_a_student_who_joined_under_their_legal_name_is_offered(preview, course):
    joined = enrol(course, "al", "Alan Reed", student_number="")
    page = preview("First name,Preferred name,Last name,OEN\nAlan,Al,Reed,7").press("Import")
    page.press("Import", {"row-2": joined.pk})
    assert enrolled(course) == ["Alan/Reed 7"]


@pytest.mark.parametrize("number", ["7", ""])
def test_a_current_student_matches_before_a_removed_twin(preview, course, number):
    ids = {"student_number": "7", "email": "a@x.ca"}
    enrol(course, "areed", "Al Reed", removed_at=timezone.now(), **ids)
    current = enrol(course, "al", "Al Reed", student_number=number)
    preview("Name,OEN,Email\nAl Reed,7,a@x.ca").press("Import", {"all_same": "on"})
    assert course.enrolments.listed().get(**ids) == current


def test_a_removed_student_can_be_brought_back(preview, course):
    gone = enrol(course, "al", "Al Reed", student_number="7", removed_at=timezone.now())
    preview("Name,OEN\nAl Reed,7").press("Import", {"row-2": f"restore-{gone.pk}"})
    assert course.enrolments.listed().get() == gone


@pytest.mark.parametrize("text", ["Name\nAl Reed\nBo Lund", "Name,OEN\nAl Reed,7\nBo Lund,8"])
def test_a_second_confirm_adds_nobody_twice(preview, course, text):
    enrol(course, "al", "Al Reed", student_number="7")
    page = preview(text)
    for _ in range(2):
        page.press("Import", {"row-2": "new"})
        assert course.enrolments.count() == 3


def test_a_namesake_added_in_another_tab_is_shown_before_being_matched(preview, course):
    page = preview("Al Reed\nBo Lund")
    preview("Al Reed").press("Import")
    page = page.press("Import")
    assert "while this page was open" in page.text
    page.press("Import", {"row-1": "new"})
    assert enrolled(course) == ["Al/Reed", "Al/Reed", "Bo/Lund"]


def test_a_preview_left_open_from_the_first_release_still_confirms(teacher, course):
    al, bo = (enrol(course, name[:2].lower(), name, email="") for name in ("Al Reed", "Bo Lund"))
    cells = [["Al Reed", "7"], ["Bo Lund", "8"], ["Cy Marr", "9"], ["Morgan Pryce", ""]]
    table = {"headings": ["Name", "OEN"], "rows": list(enumerate(cells, 2)), "notes": []}
    state = [table, {"full_name": 0, "student_number": 1}, {"row-2": str(al.pk)}]
    posted = {
        "progress": signing.dumps(state, salt=f"class-list-{course.pk}", compress=True),
        "row-3": bo.pk,
        "leave_out": 4,
    }
    client, address = client_of(teacher), url("import-roster", course)
    assert "<details open>" in Page(client.post(address, posted | {"step": "pick"})).html
    client.post(address, posted | {"step": "confirm"})
    assert enrolled(course) == ["Al/Reed 7", "Bo/Lund 8", "Morgan/Pryce"]


def test_leaving_out_a_row_does_not_let_its_repeat_in(preview, course):
    preview("Name,OEN\nAl Reed,7\nBo Lund,8\nAl Reed,7").press("Import", {"leave_out": 2})
    assert enrolled(course) == ["Bo/Lund 8"]


def test_swapping_all_turns_a_corrected_row_too(preview, course):
    page = preview("First,Last\nOrlo,Fen\nQuarry,Ivo").press("Swap the names in row 3")
    page.press("Swap all first and last names").press("Import")
    assert enrolled(course) == ["Fen/Orlo", "Quarry/Ivo"]


def test_a_look_at_another_sheet_loses_no_correction(preview, course):
    page = preview(samples.TWO_CLASSES[0][0]).press("Show it", {"sheet": 0})
    page = page.press("Show it", {"sheet": 1, "row-2-first_name": "Alan"})
    page.press("Show it", {"sheet": 0}).press("Import")
    assert enrolled(course) == ["Alan/Reed"]


def test_a_mistyped_email_is_refused_at_its_box(preview, course):
    page = preview("Al Reed").press("Import", {"row-1-email": "al.example.org"})
    assert "not an email address" in page.text_of("#error-1-email")
    assert not enrolled(course)


@pytest.mark.parametrize(
    ("stored", "listed"),
    [
        ("Al Reed", "Al J,Reed"),
        ("Al Reed", "Al,Reed Jr."),
        ("Al Reed", "Al,Reed Ruiz"),
        ("Al Reed (he/him)", "Al,Reed"),
    ],
)
def test_a_name_with_a_word_more_or_less_is_asked_about(preview, course, stored, listed):
    known = enrol(course, "al", stored)
    page = preview(f"First,Last,OEN\n{listed},7\nAl,Lund,8").press("Import")
    assert "Say whether this is the same student" in page.text_of("#row-2")
    page.press("Import", {"row-2": known.pk})
    assert [each.student_number for each in course.class_list()] == ["7", "8"]


def test_a_student_stored_under_their_legal_name_is_matched(preview, course):
    enrol(course, "al", "Alan Reed", student_number="7")
    page = preview("First,Last,Preferred Name,OEN\nAlan,Reed,Al,7").press("Import")
    assert "Nothing changed" in page.text

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from classroom.rosters import limits
from classroom.rosters.import_state import unpack
from tests.classroom.builders import everything_stored, make_student, url
from tests.classroom.pages import Page, visit
from tests.classroom.rosters import samples


@pytest.mark.parametrize(
    "text",
    [samples.BRIGHTSPACE, samples.CANVAS, samples.MOODLE, samples.NAMES],
    ids=["brightspace", "canvas", "moodle", "names"],
)
def test_an_apostrophe_enrols_and_a_second_import_changes_nothing(preview, course, text):
    page = preview(text)
    assert not course.enrolments.exists()
    assert page.press("Import").url == url("sign-in-cards", course)
    students = [each.student for each in course.class_list()]
    assert [(each.username, str(each)) for each in students] == [
        ("rcotemarsh", "Renée Côté-Marsh"),
        ("dotarrow", "Dara O'Tarrow"),
    ]
    assert not any(each.has_usable_password() for each in students)
    again = preview(text)
    before = everything_stored()
    page.press("Import")
    assert "Nothing changed" in again.press("Import").text
    assert everything_stored() == before


@pytest.mark.parametrize(
    "text", ["Al Reed\nAl Reed", "Name,Email\nAl Reed,a@example.org\nAl Reed,b@example.org"]
)
def test_two_students_with_one_name_stay_two(preview, course, text):
    for _ in range(2):
        preview(text).press("Import")
        assert [each.student.username for each in course.class_list()] == ["areed", "areed2"]


def test_each_gradebook_adds_its_ids_to_the_same_student(preview, course):
    preview(samples.BRIGHTSPACE).press("Import")
    preview(samples.CANVAS).press("Import")
    renee, _ = course.class_list()
    assert (renee.student_number, renee.email) == ("0071", "RCote@example.org")
    assert renee.external_ids == {
        "brightspace_username": "rcote",
        "canvas_id": "31",
        "canvas_login": "rcote",
        "canvas_section": "P2",
    }


def test_a_match_by_name_waits_for_the_teacher(preview, course):
    joined = make_student(course, "ren", "renee Cote-Marsh").enrolments.get()
    page = preview(samples.BRIGHTSPACE).press("Import")
    assert "Say whether" in page.text
    assert course.enrolments.count() == 1
    page.press("Import", {"row-2": joined.pk})
    assert course.enrolments.count() == 2
    assert course.enrolments.get(student_number="0071") == joined


def test_one_answer_confirms_every_clear_match_and_no_other(preview, course):
    names = {"al": "Al Reed", "bo": "Bo Lund", "cy": "Cy Marr", "di": "Di Voss", "ed": "Ed Orr"}
    for username, name in (names | {"di2": "Di Voss"}).items():
        make_student(course, username, name)
    course.enrolments.filter(student__username="ed").update(student_number="99")
    page = preview("Name,OEN\nAl Reed,1\nBo Lund,2\nCy Marr,3\nDi Voss,4\nEd Orr,5")
    assert "all 3 clear matches" in page.text
    page = page.press("Import", {"all_same": "on", "row-4": "new"})
    assert page.text.count("Say whether") == 2
    page.press("Import", {"all_same": "on", "row-5": "new", "row-6": "new"})
    numbered = course.enrolments.filter(student_number__in="12345").order_by("student_number")
    assert [each.student.username for each in numbered] == ["al", "bo", "cmarr", "dvoss", "eorr"]


def test_two_rows_cannot_be_one_student(preview, course):
    joined = make_student(course, "al", "Al Reed").enrolments.get()
    page = preview("Name,OEN\nAl Reed,1\nAl Reed,2\nBo Lund,3")
    page = page.press("Import", {"row-2": joined.pk, "row-3": joined.pk})
    assert "cannot both be" in page.text
    assert course.enrolments.count() == 1
    page.press("Import", {"row-3": "new"})
    assert course.enrolments.count() == 3


def test_nobody_outside_the_course_is_attached(preview, course, other_student):
    other_student.enrolments.update(student_number="5")
    preview("Name,OEN\nSuyin Xiong,5").press("Import")
    assert course.enrolments.get().student != other_student


def test_a_removed_student_and_a_listed_teacher_are_not_added(preview, course, author):
    course.enrolments.update(student_number="5", removed_at=author.joined_at)
    page = preview("Name,OEN\nOdalys Quillfeather,5\nMorgan Pryce,")
    assert "stays removed" in page.text
    page.press("Import")
    assert not course.class_list()


def test_the_teacher_picks_columns_that_have_no_headings(teacher, course):
    page = visit(teacher, url("import-roster", course)).press("Preview", {"pasted": "07\tReed\tAl"})
    assert "No heading says which name is which" in page.text
    page = page.press("Preview", {"student_number": 0, "first_name": ""})
    assert "Pick a first and a last name" in page.text
    page.press("Preview", {"first_name": 2}).press("Import")
    assert str(course.enrolments.get(student_number="07")) == "Al Reed"


def test_passwords_and_phone_numbers_do_not_reach_even_the_page(preview, course):
    carried = str(unpack(course, preview(samples.ONEROSTER).fields["progress"]))
    assert "Renée" in carried
    for secret in ("hunter-two", "555-"):
        assert (secret in samples.ONEROSTER, secret in carried) == (True, False)


def test_an_altered_preview_is_refused(preview, course):
    page = preview(samples.NAMES)
    assert "Give the list again" in page.press("Import", {"progress": "x"}).text
    assert not course.enrolments.exists()


@pytest.mark.slow
def test_questions_come_in_pages_and_answers_last_between_them(preview, course):
    size = limits.ROWS_A_PAGE + 2
    preview("\n".join(f"Sam Reed{n}" for n in range(1, size + 1))).press("Import")
    page = preview(samples.long_list(size))
    page = page.press("Next page", {"row-2": "new", "row-2-first_name": "Sami"})
    page = page.press("Import", {f"row-{size + 1}": "new"})
    assert "Page 1 of 2" in page.text
    assert f"2 added, {size - 2} matched" in page.press("Import", {"all_same": "on"}).text
    assert course.enrolments.filter(student__first_name="Sami").exists()


@pytest.mark.slow
def test_the_longest_list_fits_the_sites_form_limits(preview, course):
    page = preview(samples.long_list(limits.MAX_STUDENTS))
    assert len(page.fields) < 1500
    response = page.response.client.post(page.url, page.fields | {"step": "confirm"})
    assert response.status_code == 302
    assert course.enrolments.count() == limits.MAX_STUDENTS


@pytest.mark.slow
def test_the_preview_takes_as_many_queries_for_300_as_for_30(preview, teacher, course):
    counts = []
    for size in (30, 300):
        preview(samples.long_list(size // 2)).press("Import")
        client = visit(teacher, url("import-roster", course)).response.client
        with CaptureQueriesContext(connection) as queries:
            page = Page(
                client.post(url("import-roster", course), {"pasted": samples.long_list(size)})
            )
        assert page.text_of("#matched") == str(size // 2)
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_a_teacher_who_is_left_out_is_not_counted_as_added(preview, course):
    page = preview("Bryn Driscoll\nKofi Osei\nMorgan Pryce")
    assert (page.text_of("#to-add"), page.text_of("#skipped")) == ("2", "1")
    page.press("Import")
    assert course.class_list().count() == 2


def test_a_row_stays_left_out_through_a_change_of_columns(preview, course):
    page = preview("Name,Locker\nBryn Driscoll,7\nKofi Osei,8")
    page.press("Preview", {"leave_out": "3", "student_number": 1}).press("Import")
    assert [(str(each), each.student_number) for each in course.class_list()] == [
        ("Bryn Driscoll", "7")
    ]

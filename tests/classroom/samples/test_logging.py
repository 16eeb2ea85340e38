"""Logging a piece, and who sees what of it."""

import json

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from calculations.problem import ProblemError
from classroom.demo.samples import example_samples
from classroom.models import Sample
from classroom.people.merging import merge
from classroom.samples import logbook
from classroom.samples.findings import scatters_of
from classroom.site.refusal import RefusalError
from tests.classroom.backups.files import run
from tests.classroom.builders import change, everything_stored, make_block, make_student, url
from tests.classroom.pages import Page, client_of, visit

STICK = {
    "stick-width": "1",
    "stick-depth": "25.4 mm",
    "stick-span": "1' 2\"",
    "stick-breaking_load": "410",
}


@pytest.fixture
def page(course, author):
    return visit(author, url("samples", course))


def test_a_student_logs_a_stick_sees_it_worked_and_corrects_it(page, author):
    page = page.press("Log the stick", STICK | {"stick-load": "100", "stick-sag": "0.0553"})
    assert "8,610 psi" in page.text_of(".pad")
    assert "1,241,000 psi" in page.text_of(".piece-results")
    assert page.fields["stick-depth"] == "25.4 mm"
    page.press("Save the correction")
    assert Sample.objects.get().corrected_at is None
    page = page.press(
        "Save the correction", {"stick-breaking_load": "400", "stick-load": "", "stick-sag": ""}
    )
    assert Sample.objects.get(enrolment__student=author).results == pytest.approx(
        {"rupture_strength": 8400}
    )
    assert "Stick 1 is deleted" in page.press("Delete this stick").text
    assert not Sample.objects.exists()


def test_an_error_is_at_its_field_and_nothing_typed_is_lost(page):
    typed = STICK | {"stick-span": "<b>long", "stick-wood": "white-ash"}
    page = page.press("Log the stick", typed)
    assert "Type it like" in page.text_of("#id_stick-span_note")
    assert page.fields.items() >= typed.items()
    assert "<b>long" not in page.html
    assert not Sample.objects.exists()


def test_a_bad_correction_changes_nothing(course, author):
    page = visit(author, make_block(course, author).get_absolute_url())
    page = page.press("Save the correction", {"block-load": ""})
    assert page.text_of("#id_block-load_note") == "Give the greatest load."
    assert Sample.objects.get().crushing_strength == 4000


def test_an_odd_result_is_asked_about_once_for_each_question(page):
    page = page.press("Log the stick", STICK | {"stick-breaking_load": "41"})
    assert "10% of Table 2’s" in page.text_of("#id_stick-breaking_load_note")
    page = page.press("Log the stick", {"stick-breaking_load": "4100"})
    assert not Sample.objects.exists()
    page.press("Log the stick")
    assert Sample.objects.get().rupture_strength == pytest.approx(86_100)


def test_a_double_click_logs_one_but_a_second_piece_is_never_lost(page, course, author):
    assert page.press("Log the stick", STICK).url == page.press("Log the stick", STICK).url
    page.press("Log the stick", STICK | {"stick-breaking_load": "400"})  # After Back.
    visit(author, url("samples", course)).press("Log the stick", STICK)
    assert [each.number for each in Sample.objects.all()] == [1, 2, 3]


def test_bare_numbers_are_in_the_units_beside_them_which_are_remembered(page, course):
    page = page.follow(page.url + "?units=si")
    page = page.press(
        "Log the block", {"block-thickness": "20", "block-width": "20", "block-load": "12000"}
    )
    assert "30 MPa" in page.text_of(".piece-results")
    assert page.follow(url("samples", course)).fields["units"] == "si"


def test_there_is_a_limit_for_a_student_and_for_a_course(page, course, author, teacher):
    for _ in range(logbook.MAX_EACH):
        last = make_block(course, author)
    page = page.press("Log the stick", STICK)
    assert "30 pieces at most" in page.text_of("[role=alert]")
    assert page.fields.items() >= STICK.items()
    Sample.objects.bulk_create(
        Sample(course=course, number=n, kind="block", wood=last.wood, typed={})
        for n in range(last.number + 1, logbook.MAX_IN_COURSE)
    )
    make_block(course, teacher)
    with pytest.raises(RefusalError, match="1,000 pieces"):
        make_block(course, teacher)


def test_only_the_teacher_sees_who_logged_each(course, author, classmate, teacher):
    theirs, own = make_block(course, classmate, 4321), make_block(course, author, 4567)
    page = visit(author, url("samples", course))
    taught = visit(teacher, url("samples", course))
    assert "4,321 psi" in page.text
    for secret in ("Varga", str(theirs.pk)):
        assert secret in taught.text
        assert secret not in page.text
    assert own.get_absolute_url() in page.html
    assert "Yours" in page.text_of("figure")
    assert "Yours" not in taught.text_of("figure")


def test_nobody_changes_anothers_readings(course, author, classmate, teacher):
    sample, before = make_block(course, author), everything_stored()["Sample"]
    for data in ({"delete": ""}, {"kind": "block", "block-load": "1"}):
        assert client_of(classmate).post(url("sample", sample), data).status_code == 404
        client_of(teacher).post(url("sample", sample), data)
    assert client_of(author).post(url("samples", course), {"exclude": sample.pk}).status_code == 404
    assert everything_stored()["Sample"] == before


def test_a_piece_set_aside_stays_in_sight_and_can_be_put_back(course, author, teacher):
    *_, weak = (make_block(course, author, load) for load in (*[4000] * 5, 1000))
    page = visit(teacher, url("samples", course))
    assert "6 pieces is 3,500 psi" in page.text
    page = page.press("Set aside block 6")
    assert "5 pieces is 4,000 psi" in page.text
    assert "1,000 psi" in page.text_of(".pieces")
    own = visit(author, url("sample", weak))
    assert "Your teacher has set this piece aside" in own.text
    own.press("Save the correction", {"block-load": "4600"})
    page = page.follow(page.url)
    assert "corrected since" in page.text
    assert "5 pieces is 4,000 psi" in page.text
    assert "6 pieces is 4,100 psi" in page.press("Put back block 6").text


def test_a_student_cannot_delete_a_piece_while_it_is_set_aside(course, author, teacher):
    piece, teachers = make_block(course, author), make_block(course, teacher)
    left_open = visit(author, url("sample", piece))
    for each in (piece, teachers):
        logbook.set_excluded(each, is_excluded=True)
    page = left_open.press("Delete this block")
    assert "cannot be deleted" in page.text_of("[role=alert]")
    assert "Delete this block" not in page.buttons
    visit(teacher, url("sample", teachers)).press("Delete this block")
    assert Sample.objects.get() == piece
    logbook.set_excluded(piece, is_excluded=False)
    assert "is deleted" in left_open.press("Delete this block").text


def test_setting_aside_a_piece_that_has_gone_says_so(course, author, teacher):
    sample = make_block(course, author)
    page = visit(teacher, url("samples", course))
    sample.delete()
    assert "has been deleted" in page.press("Set aside block 1").text
    assert (
        "has been deleted"
        in Page(page.response.client.post(page.url, {"include": "x"}, follow=True)).text
    )


def test_an_archived_course_is_only_read(page, course, author, teacher):
    own = visit(author, url("sample", make_block(course, author)))
    taught = visit(teacher, url("samples", course))
    change(course, archived_at=timezone.now())
    before = everything_stored()["Sample"]
    for after in (
        page.press("Log the stick", STICK),
        own.press("Save the correction", {"block-load": "4100"}),
        own.press("Delete this block"),
        taught.press("Set aside block 1"),
    ):
        assert logbook.ARCHIVED in after.text
    assert everything_stored()["Sample"] == before
    for each in (page, own, taught):
        again = each.follow(each.url)
        assert "4,000 psi" in again.text
        assert list(again.buttons) == ["Sign out"]


def test_from_a_preview_a_teacher_is_still_the_teacher(course, assignment, teacher, co_teacher):
    preview = visit(teacher, url("assignment", assignment)).press("Open it as a student")
    assert url("samples", course) in preview.html
    page = preview.follow(url("samples", course)).press("Log the stick", STICK)
    assert Sample.objects.get(teacher=teacher).enrolment is None
    assert "Delete this stick" in visit(co_teacher, page.url).buttons


def test_a_course_that_tests_nothing_is_not_cluttered(course, assignment, author, teacher):
    def links():
        home, class_page = visit(author, url("home")), visit(teacher, url("assignment", assignment))
        return url("samples", course) in home.html, url(
            "tested-values", assignment
        ) in class_page.html

    assert links() == (False, False)
    assert url("samples", course) in visit(author, url("assignment", assignment)).html
    make_block(course, author)
    assert links() == (True, True)


def test_a_hidden_assignment_stays_hidden(course, assignment, author, teacher):
    make_block(course, author)
    factors, tested = {"eastern-white-pine": 6}, {"eastern-white-pine": {"crushing_strength": 4e3}}
    change(assignment, safety_factors=factors, tested_values=tested)
    for is_hidden in (False, True):
        change(assignment, is_hidden=is_hidden)
        text = visit(author, url("samples", course)).text
        assert (assignment.title in text, "allows 666.7 psi" in text) == (not is_hidden,) * 2


def test_a_larger_class_costs_no_more_queries(course, author, teacher):
    def count(user):
        client = client_of(user)
        with CaptureQueriesContext(connection) as queries:
            client.get(url("samples", course))
        return len(queries)

    make_block(course, author)
    few = count(author), count(teacher)
    for number in range(6):
        make_block(course, make_student(course, f"student{number}"))
        make_block(course, teacher, wood="basswood")
    assert (count(author), count(teacher)) == few


def test_they_are_a_students_own_data_and_go_when_the_student_does(
    course, author, classmate, teacher
):
    make_block(course, classmate, 4321)
    enrolment = make_block(course, author, 4567).enrolment
    data = client_of(author).get(url("my-data")).content
    [sample] = json.loads(data)["courses"][0]["samples"]
    assert (sample["typed"]["load"], sample["crushing_strength"]) == ("4567", 4567)
    page = visit(teacher, url("delete-student", enrolment))
    assert "The 1 piece that they tested" in page.text
    [confirm] = page.fields.keys() - {"csrfmiddlewaretoken"}
    page.press("Delete", {confirm: author.username})
    assert Sample.objects.get().crushing_strength == 4321


def test_a_removed_students_pieces_still_count(course, author, teacher):
    change(make_block(course, author).enrolment, removed_at=timezone.now())
    page = visit(teacher, url("samples", course))
    assert "Quillfeather (removed)" in page.text
    assert "With 1 piece to count" in page.text
    with pytest.raises(RefusalError):
        make_block(course, author)


def test_merging_two_accounts_keeps_the_pieces_of_both(course, author, classmate, teacher):
    kept, other = (make_block(course, each).enrolment for each in (author, classmate))
    merge(kept, other, kept, teacher)
    assert kept.samples.count() == 2


@pytest.mark.slow
@pytest.mark.django_db(transaction=True)
def test_a_backup_brings_them_back(course, author, teacher, settings, tmp_path):
    settings.DATA_DIR = tmp_path / "data"
    settings.DATA_DIR.mkdir()
    make_block(course, author, 4000, width="0.9")
    logbook.set_excluded(make_block(course, teacher), is_excluded=True)
    before = everything_stored()["Sample"]
    run("backup", tmp_path / "site.telford")
    Sample.objects.all().delete()
    run("restore", tmp_path / "site.telford", "--overwrite")
    assert everything_stored()["Sample"] == before


def test_the_examples_are_believable_but_for_one(course, author):
    for kind, typed in example_samples():
        logbook.log_sample(course, author, kind, typed)
    scatters = scatters_of(course.samples.all(), [])
    assert [len(each.counted) for each in scatters] == [8, 7, 6]
    shares = [value / each.tabled for each in scatters for value in each.counted]
    assert sum(not 0.7 < each < 1.1 for each in shares) == 1
    with pytest.raises(ProblemError, match="width"):
        logbook.log_sample(course, author, "stick", {})

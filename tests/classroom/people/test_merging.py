from datetime import timedelta

import pytest
from django.utils import timezone

from classroom.models import Clue, ClueRequest, Mark, MarkChange, Try, User, Version, Worksheet
from classroom.peers import queue
from classroom.people.lookalikes import Lookalikes
from classroom.workflow import hand_ins
from classroom.workflow.releases import release
from classroom.workflow.standing import standing_of
from tests.classroom import builders
from tests.classroom.builders import change, url
from tests.classroom.pages import client_of, sign_in, visit

pytestmark = pytest.mark.slow


@pytest.fixture
def listed(course):
    ids = {
        "student_number": "0340",
        "email": "oq@school.example",
        "external_ids": {"canvas_id": "7"},
    }
    return builders.make_listed(course, "oquillfeather", "Odalys Quillfeather", **ids)


@pytest.fixture
def second(assignment, listed):
    """The listed account's own worksheet, with other numbers than the author's."""
    typed = builders.COMPLETE | {"member.name": "Second post", "live.0.force": "540"}
    return builders.make_worksheet(assignment, listed.student, typed)


def compare(teacher, author, listed):
    return visit(teacher, f"{url('merge-student', listed)}?twin={author.enrolments.get().pk}")


def merged(teacher, author, listed):
    """The standing of their one worksheet."""
    assert "They are merged" in compare(teacher, author, listed).press("Merge them").text
    return standing_of(Worksheet.objects.get(enrolment__student=author))


@pytest.mark.parametrize(
    ("one", "other", "has_come", "are_twins"),
    [
        (("Zoé O'Neil", ""), ("zoe oneil", "12"), True, True),
        (("Mary-Anne Li", ""), ("Maryanne Li", ""), True, True),
        (("Ace Rocket", "0012"), ("Zoe Lee", "12"), True, True),
        (("Sam Okafor", ""), ("Samuel Émond Okafor", "12"), False, True),
        (("Sam Okafor", ""), ("Samuel Okafor", "12"), True, False),
        (("Zoe Lee", "21"), ("Zoe Lee", "12"), False, True),
        (("Zoe Lee", "21"), ("Zoe Lee", "12"), True, False),
        (("Ada Okafor", ""), ("Amara Okafor", ""), False, False),
    ],
)
def test_who_is_shown_as_twins(course, one, other, has_come, are_twins):
    for username, (name, number) in {"one": one, "other": other}.items():
        course.enrolments.create(student=builders.make_user(username, name), student_number=number)
    User.objects.filter(username="other").update(must_change_password=not has_come)
    assert len(Lookalikes(course.class_list()).twins()) == are_twins


def test_the_mark_of_a_twin_reaches_every_gradebook(
    teacher, course, assignment, author, worksheet, listed
):
    mark = builders.make_released(worksheet, teacher)
    hand_ins.record_as(assignment.worksheets.create(enrolment=listed), "missing")
    for where in (url("home"), url("assignment", assignment)):
        assert "1 student may have two accounts" in visit(teacher, where).text_of("main")
    assert (
        url("merge-student", author.enrolments.get()) in visit(teacher, url("course", course)).html
    )

    assert merged(teacher, author, listed).mark == mark

    assert Worksheet.objects.get().recorded_as == ""
    assert not User.objects.filter(username="oquillfeather").exists()
    assert "two accounts?" not in visit(teacher, url("course", course)).text
    for kind, known_by in (
        ("moodle", "oq@school.example"),
        ("brightspace", "#0340"),
        ("canvas", ",7,"),
    ):
        lines = (
            client_of(teacher)
            .post(url("export-marks", assignment), {"format": kind})
            .text.splitlines()
        )
        assert known_by in lines[-1]
        assert "74.5" in lines[-1]


def test_the_teacher_chooses_the_sign_in_and_the_details(teacher, author, listed, worksheet):
    typed = author.enrolments.get()
    change(typed, student_number="999", extra_days=2, note="Sits at the front")
    change(author, first_name="Dally")
    change(listed, note="Has a scribe")
    page = compare(teacher, author, listed)
    assert (page.fields["account"], page.fields["details"]) == (str(typed.pk), str(listed.pk))

    page.press("Merge them", {"account": listed.pk, "details": typed.pk})

    listed.refresh_from_db()
    assert (str(listed), listed.student.username) == ("Dally Quillfeather", "oquillfeather")
    assert (listed.student_number, listed.email, listed.extra_days) == (
        "999",
        "oq@school.example",
        2,
    )
    assert listed.note == "Has a scribe\n\nSits at the front"
    assert listed.worksheets.get() == worksheet
    assert "do not match" in sign_in(author.username).text
    assert "no longer two accounts" in page.press("Merge them").text


def test_of_two_sign_ins_in_use_neither_is_chosen_for_the_teacher(teacher, course, author):
    twin = builders.make_student(course, "again", str(author)).enrolments.get()
    assert "Choose the one" in compare(teacher, author, twin).press("Merge them").text
    assert course.enrolments.count() == 2


def test_both_hand_ins_and_marks_are_kept_in_order(
    teacher, assignment, author, worksheet, listed, second
):
    first = builders.make_released(second, teacher, "2", "The earlier")
    later = builders.make_released(worksheet, teacher, "4", "The later")
    builders.rewrite(first.version, created_at=builders.days_ago(2))
    change(assignment, due_at=builders.days_ago(1))
    frozen = dict(Version.objects.values_list("pk", "frozen_sheet"))
    history = MarkChange.objects.count()
    assert "mark of 90.5 will count" in compare(teacher, author, listed).text_of(".notice")

    standing = merged(teacher, author, listed)

    assert [(each, each.number) for each in standing.versions] == [
        (first.version, 1),
        (later.version, 2),
    ]
    assert (standing.mark, standing.is_late, standing.is_changed) == (later, False, False)
    assert dict(Version.objects.hand_ins().values_list("pk", "frozen_sheet")) == frozen
    assert (Mark.objects.count(), MarkChange.objects.count()) == (2, history)
    assert "The earlier" in visit(author, url("receipt", first.version)).text


@pytest.mark.parametrize("taken", ["collected", "a zero on paper"])
def test_what_was_taken_later_from_the_unused_account_buries_no_hand_in(
    teacher, assignment, author, worksheet, listed, second, taken
):
    real = hand_ins.hand_in(worksheet)
    builders.rewrite(real, created_at=builders.days_ago(2))
    change(assignment, due_at=builders.days_ago(1))
    if taken == "collected":
        hand_ins.collect_draft(second)
    else:
        release(hand_ins.record_paper(second, teacher, "0").mark, teacher)
    warning = compare(teacher, author, listed).text_of(".notice")
    assert "That of oquill7 will be the newest" in warning
    assert ("mark of 0 will count" in warning) == (taken != "collected")

    standing = merged(teacher, author, listed)

    assert (standing.latest, standing.needs_marking, standing.is_late) == (real, True, False)
    assert standing.worksheet.draft["member"]["name"] == "Tower post"


def test_typing_in_a_field_that_does_not_apply_is_kept_too(teacher, author, worksheet, listed):
    hand_ins.hand_in(worksheet)
    typed = builders.COMPLETE | {"subsystem.span": "18"}
    builders.make_worksheet(worksheet.assignment, listed.student, typed)
    (aside,) = merged(teacher, author, listed).set_aside
    assert aside.draft["subsystem"]["span"] == "18"


def test_the_other_draft_is_kept_and_can_be_swapped_in(teacher, author, worksheet, listed, second):
    builders.retype(second, {"needs.0.text": ""})
    tomorrow = timezone.now() + timedelta(days=30)
    change(second, comment="Check the load", commented_at=timezone.now(), extended_to=tomorrow)
    second.tries.create(step="area", basis="any", outcome="wrong")

    standing = merged(teacher, author, listed)

    assert (standing.worksheet, standing.stage, standing.due_at) == (
        worksheet,
        "drafting",
        tomorrow,
    )
    assert (standing.worksheet.comment, Try.objects.get().worksheet) == (
        "Check the load",
        worksheet,
    )
    aside = url("set-aside", *standing.set_aside)
    assert aside in visit(teacher, url("draft", worksheet)).html
    assert "Second post" in visit(teacher, aside).text
    for name in ("Second post", "Tower post"):
        aside = url("set-aside", *standing_of(worksheet).set_aside)
        assert aside in visit(author, url("worksheet", worksheet)).html
        assert (
            visit(author, aside).press("Work on this draft instead").fields["member.name"] == name
        )


def test_a_page_left_open_is_offered_the_choice_of_drafts(
    teacher, author, worksheet, listed, second
):
    builders.retype(worksheet, {"needs.0.text": ""})
    tab = visit(author, url("worksheet", worksheet))
    tab.autosave({"member.name": "Typed before"})
    assert merged(teacher, author, listed).worksheet.draft == second.draft
    assert tab.autosave({"member.name": "Typed after"}).status_code == 409
    assert tab.autosave({"member.name": "Typed after", "overwrite": ""}).status_code == 200


def test_different_names_are_pointed_out(teacher, author, classmate, listed):
    assert "names differ" not in compare(teacher, author, listed).text
    assert "names differ" in compare(teacher, classmate, listed).text


def test_a_set_aside_draft_opens_no_step_that_is_still_to_try(
    teacher, assignment, author, worksheet, listed, second
):
    change(assignment, working="try")
    builders.retype(second, {"needs.0.text": ""})
    aside = url("set-aside", *merged(teacher, author, listed).set_aside)
    assert "3,820" in visit(teacher, aside).text
    assert "3,820" not in visit(author, aside).text


def test_clues_given_and_received_by_both_are_kept(
    teacher, assignment, author, worksheet, listed, second, assessor, classmate
):
    theirs = [builders.make_worksheet(assignment, each) for each in (assessor, classmate)]
    for sheet, writer, text in (
        (worksheet, assessor, "To the first?"),
        (second, assessor, "To the second?"),
        (theirs[0], listed.student, "From the second?"),
        (theirs[1], listed.student, "From the second, too?"),
        (theirs[1], author, "From the first?"),
    ):
        builders.give(builders.make_lease(sheet, writer), text=text)
    builders.make_lease(second, author)

    standing = merged(teacher, author, listed)

    assert (Clue.objects.given().count(), Clue.objects.unsent().count()) == (5, 0)
    page = visit(author, url("worksheet", standing.worksheet))
    assert "To the first?" in page.text
    assert "To the second?" in page.text
    assert {clue.request.author for clue in standing.given} == {assessor, classmate}
    assert len(standing_of(theirs[1]).clues) == 2
    version = hand_ins.hand_in(builders.retype(standing.worksheet, {"clue.changes": "Both"}))
    assert "To the second?" in visit(teacher, url("desk", version)).text


def test_a_student_waits_in_the_queue_once(teacher, author, worksheet, listed, second):
    for each in (worksheet, second):
        queue.ask_for_clue(each)
    assert merged(teacher, author, listed).asked == ClueRequest.objects.waiting().get()


def test_an_account_that_another_course_has_is_kept_for_it(teacher, author, listed, other_teacher):
    elsewhere = builders.make_course(other_teacher).enrolments.create(student=listed.student)
    compare(teacher, author, listed).press("Merge them")
    assert list(User.objects.get(username="oquillfeather").enrolments.all()) == [elsewhere]


def test_only_two_students_of_one_course_can_be_merged(teacher, author, listed, other_student):
    before = builders.everything_stored()
    for twin in (listed, other_student.enrolments.get()):
        where = f"{url('merge-student', listed)}?twin={twin.pk}"
        client_of(teacher).post(where, {"account": listed.pk, "details": listed.pk})
    assert builders.everything_stored()["Enrolment"] == before["Enrolment"]


def test_two_people_are_not_asked_about_again(teacher, course, author, listed):
    assert "two accounts?" in visit(teacher, url("course", course)).text
    assert "two accounts?" not in compare(teacher, author, listed).press("They are two people").text
    assert course.enrolments.count() == 2

"""Clearing rows, changing the rubric under begun marks, and starting a revision's mark."""

from decimal import Decimal

import pytest

from classroom.marking.carry_over import carried_scores
from classroom.models import Mark
from classroom.workflow.hand_ins import hand_in
from classroom.workflow.releases import release
from tests.classroom.builders import in_every_row, make_worksheet, retype, url
from tests.classroom.pages import reply_in, visit

FIRST_ROW_HIGH = in_every_row("2") | {"level.0": "4"}
BEFORE, AFTER = Decimal("69.7"), Decimal("72.3")  # 90.5% of 20 and then of 30; 64.5% of the rest.


@pytest.fixture
def desk(teacher, worksheet):
    return visit(teacher, url("desk", hand_in(worksheet)))


@pytest.fixture
def edit(teacher, assignment):
    return lambda typed: visit(teacher, url("edit-rubric", assignment)).press(
        "Save the rubric", typed
    )


def reweigh(edit):
    return edit({"form-0-points": "30", "form-1-points": "15"})


@pytest.mark.slow
def test_a_mark_whose_rows_were_cleared_takes_the_new_rubric(desk, edit):
    desk.autosave({"level.0": "4", "comment": "Kept"})
    desk.autosave({"level.0": "", "comment": "Kept"})
    assert "earlier rubric" not in reweigh(edit).text
    desk.follow(desk.url).autosave(FIRST_ROW_HIGH)
    assert Mark.objects.values_list("total", "comment").get() == (AFTER, "Kept")


@pytest.mark.slow
def test_begun_marks_are_listed_and_moved_but_a_released_one_only_if_ticked(
    desk, edit, teacher, assignment, classmate
):
    desk.autosave(FIRST_ROW_HIGH)
    other = hand_in(make_worksheet(assignment, classmate))
    visit(teacher, url("desk", other)).press("Release", FIRST_ROW_HIGH)
    assert "2 marks are on an earlier rubric" in reweigh(edit).text

    page = visit(teacher, url("move-marks", assignment)).press("Move the ticked marks")
    assert "1 mark is on an earlier rubric" in page.text
    assert [each.total for each in Mark.objects.order_by("pk")] == [AFTER, BEFORE]

    page = visit(teacher, url("move-marks", assignment))
    [key] = (attrs["value"] for _, attrs in page.tags if attrs.get("name") == "move")
    told = page.press("Move the ticked marks", {"move": key})
    assert "Csilla Varga’s released mark went from 69.7 to 72.3" in told.text


@pytest.mark.slow
def test_a_mark_released_since_the_page_was_opened_is_not_moved(desk, edit, teacher, assignment):
    desk.autosave(FIRST_ROW_HIGH)
    reweigh(edit)
    page = visit(teacher, url("move-marks", assignment))
    release(Mark.objects.get(), teacher)
    assert "were not moved" in page.press("Move the ticked marks").text
    assert Mark.objects.get().total == BEFORE


def test_scores_follow_their_criteria_and_typed_points_keep_their_share():
    def rubric(**points):
        return [
            {"title": title, "points": out_of, "guidance": ""} for title, out_of in points.items()
        ]

    scores = [{"level": "3+", "points": ""}, {"level": "", "points": "45"}]
    mark = Mark(rubric=rubric(Assumptions=40, Loads=60), scores=scores)
    assert carried_scores(mark, rubric(Loads=20, Sketch=30, Assumption=50)) == [
        {"level": "", "points": "15"},
        {"level": "", "points": ""},
        {"level": "3+", "points": ""},
    ]


@pytest.mark.slow
def test_a_desk_left_open_keeps_each_level_with_its_criterion(desk, edit):
    edit({"form-0-title": "Conclusion", "form-3-title": "Assumptions"})
    page = desk.press("Save and next", FIRST_ROW_HIGH)
    assert "The rubric was changed" in page.text
    assert (page.fields["level.0"], page.fields["level.3"]) == ("2", "4")


@pytest.mark.slow
def test_descriptors_are_edited_and_read_beforehand(desk, edit, worksheet, author):
    assert "each with a sound reason" in visit(author, url("worksheet", worksheet)).text
    desk.autosave({"level.0": "3+"})
    assert "earlier rubric" not in edit({"form-0-level_3": "Three good guesses"}).text
    assert "Three good guesses" in visit(author, url("worksheet", worksheet)).text
    notices = reply_in(desk.autosave({"level.0": "3-", "level.4": "4+"}))["notices"]
    assert (notices["meaning-0"], notices["earned-4"]) == ("Three good guesses", "14.6")


@pytest.mark.slow
def test_a_revision_starts_from_the_earlier_levels_and_comment(desk, worksheet, teacher):
    typed = FIRST_ROW_HIGH | {"comment": "Count the deck", "step.words.governs": "Which case?"}
    desk.press("Return to revise", typed)
    second = hand_in(retype(worksheet, {"dead.0.force": "60"}))
    page = visit(teacher, url("desk", second))
    assert page.fields.items() >= (typed | {"step.words.governs": ""}).items()
    for words in ("you wrote: <bdi>Which case?", "since version 1", "60 lb", "not saved for this"):
        assert words in page.text
    assert 'role="status">Saved' not in page.html
    assert Mark.objects.count() == 1
    assert "still the one that you wrote" in reply_in(page.autosave({}))["notices"]["news"]
    assert Mark.objects.get(version=second).total == BEFORE


@pytest.mark.slow
def test_comments_follow_their_words_when_a_row_above_is_removed(worksheet, teacher):
    pins = {"assumptions.1.text": "Pins at both ends", "assumptions.1.reason": "One bolt each"}
    desk = visit(teacher, url("desk", hand_in(retype(worksheet, pins))))
    desk.autosave({"step.words.assumption-1": "Is it?", "step.words.assumption-2": "Good"})
    moved = {"assumptions.0.text": "Pins at both of its ends"} | dict.fromkeys(pins, "")
    page = visit(teacher, url("desk", hand_in(retype(worksheet, moved))))
    assert page.fields["step.words.assumption-1"] == "Good"
    assert '>The wood is clear</dt><dd dir="auto">Is it?' in page.html


@pytest.mark.slow
def test_a_rubric_page_left_open_is_told_of_a_change_before_it_undoes_it(edit, teacher, assignment):
    def first_row():
        assignment.refresh_from_db()
        return assignment.rubric[0]["points"]

    stale = visit(teacher, url("edit-rubric", assignment))
    reweigh(edit)
    told = stale.press("Save the rubric")
    assert "Assumptions (30)" in told.text
    assert first_row() == 30
    told.press("Save the rubric")
    assert first_row() == 20

"""Nothing changes a released mark unless the teacher means it."""

import pytest

from classroom.models import Mark
from classroom.workflow.hand_ins import hand_in
from tests.classroom.builders import in_every_row, make_mark, make_released, retype, url
from tests.classroom.pages import client_of, reply_in, visit


@pytest.fixture
def desk(worksheet, teacher):
    return visit(teacher, url("desk", make_released(worksheet, teacher).version))


@pytest.mark.slow
def test_neither_an_autosave_nor_enter_changes_it(desk):
    assert desk.autosave({"level.0": "1"}).status_code == 422
    page = desk.press("Save", {"level.0": "1"})
    assert (page.status, page.fields["level.0"]) == (422, "1")
    assert 'role="status">Not saved' in page.html
    assert "70.5" in reply_in(desk.autosave({"level.0": "1", "preview": ""}))["regions"]["total"]
    assert Mark.objects.get().total == 74.5


def test_a_change_is_told_in_words_on_the_same_sheet(desk):
    page = desk.press("Change the released mark", {"level.0": "1", "comment": "On reflection"})
    assert page.url == desk.url
    # 20 points at 54.5% in place of 74.5% is 4 fewer.
    assert "went from 74.5 to 70.5" in page.text
    assert "Assumptions, from level 3 to level 1; the comment" in page.text


def test_a_row_of_it_cannot_be_cleared(desk):
    assert desk.press("Change the released mark", {"level.0": ""}).status == 422
    assert Mark.objects.get().total == 74.5


def test_only_the_refusal_of_an_incomplete_mark_goes_once_it_is_complete(desk):
    cleared = {"level.0": ""}
    assert desk.press("Change the released mark", cleared).text_of("#until-complete")
    assert "until-complete" not in reply_in(desk.autosave(cleared | {"preview": ""}))["notices"]
    # A page from before these two regions must meet them last.
    *_, edits, mended = reply_in(desk.autosave({"preview": ""}))["notices"].items()
    assert (edits, mended) == (("edits", "nothing"), ("until-complete", ""))
    outdated = desk.press("Change the released mark", cleared | {"basis": "another rubric’s"})
    assert outdated.text_of("[data-refusal]")
    assert 'id="until-complete"' not in outdated.html


@pytest.mark.slow
def test_a_release_can_be_taken_back(desk, author):
    def found_on_receipt():
        receipt = visit(author, url("receipt", Mark.objects.get().version))
        return "74.5" in receipt.text, "Sound reasoning" in receipt.text, "total" in receipt.classes

    assert all(found_on_receipt())
    page = desk.press("Take back the release")
    assert "The student sees no mark now" in page.text
    assert "Release taken back by Morgan Pryce" in page.text
    assert not any(found_on_receipt())
    assert (
        "The release was taken back"
        in desk.press("Change the released mark", in_every_row("1")).text
    )


@pytest.mark.slow
def test_a_hand_in_that_arrives_while_the_desk_is_open_is_told_first(worksheet, teacher, author):
    desk = visit(teacher, url("desk", hand_in(worksheet)))
    hand_in(retype(worksheet, {"live.0.force": "800"}))
    assert "a newer version" in reply_in(desk.autosave({"level.0": "3"}))["notices"]["news"]
    told = desk.press("Release", in_every_row("3"))
    assert "Not released: version 2 came in" in told.text
    assert Mark.objects.get().released_at is None

    told.press("Release")
    class_page = visit(teacher, url("assignment", worksheet.assignment))
    exported = client_of(teacher).post(url("export-marks", worksheet.assignment), {"format": "csv"})
    assert all("74.5" in each.text for each in (visit(author, url("home")), class_page, exported))


def test_the_class_releases_only_the_marks_that_were_on_the_page(worksheet, teacher):
    make_mark(worksheet, teacher)
    page = visit(teacher, url("assignment", worksheet.assignment))
    make_mark(worksheet, teacher, "1")
    told = page.press("Release 1 mark")
    assert "Nothing was released" in told.text
    assert "1 mark is released" in told.press("Release 1 mark").text


@pytest.mark.slow
def test_a_stale_page_takes_back_the_release_and_leaves_the_newer_scores(desk):
    desk.follow(desk.url).press("Change the released mark", in_every_row("4"))
    assert "The release is taken back" in desk.press("Take back the release").text
    assert Mark.objects.values_list("total", "released_at").get() == (90.5, None)


@pytest.mark.slow
def test_returning_it_may_change_its_comment_but_not_its_scores(desk):
    refused = desk.press("Return to revise", {"level.0": "1", "comment": "Try again"})
    assert "Nothing was returned" in refused.text
    refused.press("Return to revise", {"level.0": "3"})
    returned = Mark.objects.exclude(returned_at=None)
    assert returned.values_list("total", "comment").get() == (74.5, "Try again")


@pytest.mark.slow
def test_without_scripts_a_new_level_replaces_typed_points(desk):
    page = desk.press("Change the released mark", {"points.0": "5"})
    page = page.press("Change the released mark", {"level.0": "4"})
    assert "from 5 points to level 4" in page.text


@pytest.mark.slow
def test_a_return_can_be_taken_back_until_they_hand_in_again(worksheet, teacher):
    desk = visit(teacher, url("desk", hand_in(worksheet)))
    returned = desk.press("Return to revise", {"comment": "Look at the braces"})
    desk = returned.press("Take back the return")
    assert Mark.objects.get().returned_at is None
    returned = desk.press("Return to revise")
    hand_in(retype(worksheet, {"live.0.force": "800"}))
    returned.press("Take back the return")
    assert Mark.objects.get().returned_at is not None

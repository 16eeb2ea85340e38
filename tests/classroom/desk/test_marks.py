import pytest

from classroom.models import Assignment, Mark
from classroom.workflow.hand_ins import hand_in
from classroom.workflow.releases import release
from tests.classroom.builders import in_every_row, make_mark, make_worksheet, retype, url
from tests.classroom.pages import visit


@pytest.fixture
def desk(teacher, worksheet):
    return visit(teacher, url("desk", hand_in(worksheet)))


@pytest.mark.slow
def test_a_mark_is_seen_only_once_released(teacher, author, classmate, worksheet, assignment):
    mark = make_mark(worksheet, teacher)
    receipt = url("receipt", mark.version)

    def found_on(where):
        page = visit(author, where)
        return "74.5" in page.text, mark.comment in page.text, "total" in page.classes

    places = (url("home"), url("worksheet", worksheet), receipt)
    assert not any(any(found_on(where)) for where in places)
    hand_in(make_worksheet(assignment, classmate))
    page = visit(teacher, url("assignment", assignment)).press("Release 1 mark")
    assert "1 mark is released" in page.text
    assert "<b>74.5</b> / 100 · level <b>3</b>" in visit(author, receipt).html
    assert all(found_on(receipt))
    assert all(any(found_on(where)) for where in places)


@pytest.mark.slow
@pytest.mark.parametrize("button", ["Release", "Return to revise"])
def test_an_unfinished_mark_is_kept_and_not_sent(desk, button):
    page = desk.press(button, {"level.0": "4"})
    assert (page.status, page.fields["level.0"]) == (422, "4")
    assert Mark.objects.filter(released_at=None, returned_at=None).count() == 1
    assert page.press(button, in_every_row("3") | {"comment": "Look again"}).status == 200


@pytest.mark.slow
def test_a_second_attempt_gets_a_mark_of_its_own(desk, author, teacher, worksheet):
    desk.press("Return to revise", in_every_row("2") | {"comment": "Count the deck"})
    first = Mark.objects.values().get()
    receipt = visit(author, url("receipt", first["version_id"]))
    assert "Count the deck" in receipt.text
    assert ("64.5" in receipt.text, "total" in receipt.classes) == (False, False)
    second = make_mark(retype(worksheet, {"live.0.force": "900"}), teacher, "4")
    assert (first["total"], second.total) == (64.5, 90.5)
    assert Mark.objects.values().get(pk=first["id"]) == first
    release(Mark.objects.get(pk=first["id"]), teacher)
    receipt = receipt.follow(receipt.url)
    assert ("64.5" in receipt.text, "total" in receipt.classes) == (True, True)


@pytest.mark.slow
def test_a_tab_from_before_the_release_cannot_replace_the_mark_unawares(desk, teacher, worksheet):
    release(make_mark(worksheet, teacher, "4"), teacher)
    page = desk.press("Save and next", in_every_row("1"))
    assert "was released, at 90.5, while this page was open" in page.text
    assert page.press("Change the released mark").status == 409
    assert Mark.objects.get().total == 90.5


def test_scores_are_not_put_against_a_rubric_that_has_changed(desk):
    Assignment.objects.update(rubric=[{"title": "All", "points": 100, "guidance": ""}])
    assert desk.press("Save and next", in_every_row("1")).status == 422
    assert not Mark.objects.exists()


@pytest.mark.slow
def test_save_and_next_leads_to_the_next_unmarked_sheet(desk, assignment, classmate):
    following = hand_in(make_worksheet(assignment, classmate))
    page = desk.press("Save and next", in_every_row("3"))
    assert page.url == url("desk", following)
    assert page.press("Save and next", in_every_row("3")).url == url("assignment", assignment)

import pytest

from tests.classroom.builders import retype, url
from tests.classroom.pages import visit

SECOND = {"assumptions.1.text": "It stays dry & warm", "assumptions.1.reason": "Indoors\nall term"}


def test_a_removed_row_comes_back_in_its_place(worksheet, author):
    before = retype(worksheet, SECOND).draft["assumptions"]
    page = visit(author, url("worksheet", worksheet)).press("Remove assumption 1")
    assert page.fields["assumptions.0.text"] == SECOND["assumptions.1.text"]
    assert page.html.index(">Undo<") < page.html.index("Assumption 1<")
    page = page.press("Undo", {"member.name": "Typed since"})
    worksheet.refresh_from_db()
    assert worksheet.draft["assumptions"] == before
    assert (page.fields["member.name"], "Undo" in page.buttons) == ("Typed since", False)


@pytest.mark.slow
def test_the_only_row_comes_back_alone_and_a_blank_one_needs_no_undo(worksheet, author):
    page = visit(author, url("worksheet", worksheet)).press("Remove live load 1").press("Undo")
    assert (page.fields["live.0.force"], "live.1.force" in page.fields) == ("720", False)
    assert "Undo" not in page.press("Remove dead load 1").buttons

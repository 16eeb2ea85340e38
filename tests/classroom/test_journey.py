import pytest

from classroom.models import Course, Version
from tests.classroom.builders import COMPLETE, PASSWORD, in_every_row, url
from tests.classroom.pages import visit


@pytest.mark.slow
def test_from_a_new_course_to_a_released_mark_without_javascript(teacher):
    page = visit(teacher, url("new-course")).press("Make the course", {"name": "Bridges"})
    course = Course.objects.get()
    overview = page.follow(url("new-assignment", course)).press("Set the assignment")

    sheets = []
    for name in ("Ana", "Ben"):
        account = {"code": course.code, "first_name": name, "username": name, "password": PASSWORD}
        home = visit(None, url("join")).press("Join", account)
        sheets.append(home.follow(overview.url).press("Ask for a clue", COMPLETE))
    ana, ben = sheets

    desk = ben.press("Assess a classmate’s sheet")
    assert "Ana’s sheet" in desk.text
    assert COMPLETE["needs.0.text"] not in desk.text
    desk.press("Send the clue", {"notes": "Tidy", "text": "Who else stands on it?"})

    ana = ana.follow(overview.url)
    assert "Who else stands on it?" in ana.text
    ana = ana.press("Hand in")
    assert "Say what you changed after the clue." in ana.text
    receipt = ana.press("Hand in", {"clue.changes": "I counted the teacher"})

    desk = overview.follow(url("desk", Version.objects.get(purpose="hand-in")))
    for words in ("Who else stands on it?", "I counted the teacher", COMPLETE["needs.0.text"]):
        assert words in desk.text
    desk.press("Release", in_every_row("4"))
    assert "<b>90.5</b> / 100 · level <b>4</b>" in receipt.follow(receipt.url).html

from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.pages import visit


def test_a_reported_clue_is_on_its_teachers_home_page_until_it_is_dealt_with(
    worksheet, author, assessor, teacher, other_teacher
):
    clue = builders.give(builders.make_lease(worksheet, assessor))
    visit(author, url("report-clue", clue)).press("Report it")
    assert "reported a clue" in visit(teacher, url("home")).text
    assert "reported a clue" not in visit(other_teacher, url("home")).text
    visit(teacher, url("clue-request", clue.request)).press("Let it stand")
    assert "reported a clue" not in visit(teacher, url("home")).text

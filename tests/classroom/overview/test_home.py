from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.pages import visit


def test_a_reported_clue_is_on_its_teachers_home_page_until_it_is_dealt_with(
    worksheet, author, assessor, teacher, other_teacher
):
    clue = builders.give(builders.make_lease(worksheet, assessor))
    visit(author, url("report-clue", clue)).press("Report it")
    link = url("clue-request", clue.request)
    home = visit(teacher, url("home"))
    assert ("reported a clue" in home.text, link in home.html) == (True, True)
    assert link not in visit(other_teacher, url("home")).html
    visit(teacher, link).press("Let it stand")
    assert link not in visit(teacher, url("home")).html

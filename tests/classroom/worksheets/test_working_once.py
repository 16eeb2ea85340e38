"""A save comes with every pause in typing, so it must work the draft only once."""

from cProfile import Profile

import pytest

from calculations.solve import work_problem
from tests.classroom.builders import change, url
from tests.classroom.pages import visit

# The draft says compression, and slings are in tension.
SLINGS = {
    "subsystem.kind": "legs",
    "subsystem.shape": "slings",
    "subsystem.rise": "8 ft",
    "subsystem.spread": "6 ft",
}
either_action = pytest.mark.parametrize(
    ("typed", "action"), [({"live.0.force": "800"}, "compression"), (SLINGS, "tension")]
)


def times_worked(profile):
    calls = (each for each in profile.getstats() if each.code is work_problem.__code__)
    return sum(each.callcount for each in calls)


@pytest.mark.slow
@either_action
@pytest.mark.parametrize("working", ["show", "try"])
def test_a_save_works_the_draft_once(assignment, worksheet, author, working, typed, action):
    change(assignment, working=working)
    page = visit(author, url("worksheet", worksheet))
    with Profile() as by_script:
        assert page.autosave(typed).status_code == 200
    with Profile() as by_button:
        assert page.press("Save the draft", typed).status == 200
    assert (times_worked(by_script), times_worked(by_button)) == (1, 1)
    worksheet.refresh_from_db()
    assert worksheet.work().sheet.action == action


@pytest.mark.slow
@either_action
def test_checking_an_answer_works_it_no_more(assignment, worksheet, author, typed, action):
    change(assignment, working="try")
    page = visit(author, url("worksheet", worksheet))
    with Profile() as profile:
        page.press("Check Area", typed | {"answer.area": "7"})
    assert (times_worked(profile), worksheet.tries.get().outcome) == (1, "wrong")
    worksheet.refresh_from_db()
    assert worksheet.work().sheet.action == action


@pytest.mark.slow
@pytest.mark.parametrize("name", ["Hanger", "🌉" * 80])
def test_the_class_page_does_not_work_a_save_again(assignment, worksheet, author, teacher, name):
    typed = {"member.name": name, "live.0.force": "9000"}
    visit(author, url("worksheet", worksheet)).autosave(typed)
    with Profile() as profile:
        page = visit(teacher, url("assignment", assignment))
    assert times_worked(profile) == 0
    assert name[:60] in page.text_of("[data-label=Member]")
    assert page.text_of("[data-label=Verdict]") == "Overloaded"

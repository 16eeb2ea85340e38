from classroom.models import Assignment
from classroom.workflow.hand_ins import hand_in
from classroom.worksheets import tries
from classroom.worksheets.checking import work_draft
from classroom.worksheets.practice import Practice
from tests.classroom.builders import retype, url
from tests.classroom.pages import visit


def tries_by_step(version):
    return tries.tries_by_step(version.worksheet, version.sheet, version.created_at)


def attempt(worksheet, *answers):
    """Gives these answers, then asks to be shown the rest."""
    worksheet.assignment.working = Assignment.Mode.TRIED
    worksheet.assignment.save()
    sheet = work_draft(worksheet.draft, worksheet.assignment.safety_factors).sheet
    practice = Practice(worksheet, sheet)
    for key, typed in answers:
        practice.record_answers({"check": key, f"answer.{key}": typed})
    for key in practice.closed:
        practice.record_answers({"open": key})
    return hand_in(worksheet)


def test_the_desk_tells_how_each_step_was_opened(worksheet, teacher):
    wrong = [("slenderness", typed) for typed in ("6", "70", "80")]
    version = attempt(worksheet, ("area", "8"), *wrong)
    endings = {key: step.rounds[-1].ending for key, step in tries_by_step(version).items()}
    assert (endings["area"], endings["K"]) == ("", "Shown on request")
    assert endings["slenderness"] == "Shown after the last try"
    html = visit(teacher, url("desk", version)).html
    step = html.split('data-step="slenderness"')[1].split("data-step=")[0]
    assert "<b>6</b> was wrong (Took the stronger direction)" in step


def test_a_hand_in_shows_no_later_tries_and_marks_earlier_ones(worksheet, teacher):
    first = attempt(worksheet, ("area", "8"))
    changes = {"member.width": "6", "member.action": "tension"}
    second = attempt(retype(worksheet, changes), ("area", "12"))
    assert [each.is_current for each in tries_by_step(first)["area"].rounds] == [True]
    assert [each.is_current for each in tries_by_step(second)["area"].rounds] == [False, True]
    assert "no longer has" in visit(teacher, url("desk", second)).text

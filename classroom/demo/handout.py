"""The demo's first course: the handout's assignment, try it first, and a warm-up."""

import tomllib
from datetime import timedelta

from calculations.answers.concealing import questions
from calculations.worked.digits import format_number
from calculations.worked.keys import StepKey
from calculations.worked.sheet import Sheet
from classroom.accounts.models import User
from classroom.courses.defaults import HOME_ZONE, WARM_UP_INSTRUCTIONS, new_assignment
from classroom.courses.models import DEMO_CODE, Assignment, Course
from classroom.demo.acts import Script, give_clue, hand_in_as_told, make_account, type_in
from classroom.peers import queue
from classroom.site.folders import FIXTURES
from classroom.workflow import warm_ups
from classroom.worksheets.models import Worksheet
from classroom.worksheets.practice import Practice
from classroom.worksheets.set_members import presets


def load_handout_course(teacher: User) -> None:
    course = Course.objects.create(
        name="Technological Design 12", code=DEMO_CODE, time_zone=HOME_ZONE
    )
    course.teachers.add(teacher)
    assignment = new_assignment(course)
    assignment.save()

    files = sorted((FIXTURES / "demo").glob("student*.toml"))
    scripts = {file.stem: tomllib.loads(file.read_text(encoding="utf-8")) for file in files}
    sheets = {name: _begin(assignment, name, script) for name, script in scripts.items()}
    for name, script in scripts.items():
        if clue := script.get("clue"):
            give_clue(sheets[name], sheets[clue["from"]].enrolment.student, clue)
        if "revised" in script:
            type_in(sheets[name], script["revised"])
        if script.get("hands_in"):
            hand_in_as_told(sheets[name], teacher, script)
    _load_warm_up(course, teacher)
    _load_set_member(course)


def _load_warm_up(course: Course, teacher: User) -> None:
    """It is dated earlier, so that the handout's assignment stays the course's latest."""
    plan = tomllib.loads((FIXTURES / "demo" / "try-it-first.toml").read_text(encoding="utf-8"))
    assignment = new_assignment(course)
    assignment.title, assignment.instructions = plan["title"], plan["instructions"]
    assignment.working = Assignment.Mode.TRIED
    assignment.created_at -= timedelta(days=3)
    assignment.save()
    for username, script in plan["students"].items():
        enrolment = course.enrolments.get(student__username=username)
        worksheet = assignment.worksheets.create(enrolment=enrolment)
        type_in(worksheet, script["draft"])
        _try_steps(worksheet, script)
        if script.get("asks"):
            queue.ask_for_clue(worksheet)
        if "hands_in" in script:
            hand_in_as_told(worksheet, teacher, script)


def _load_set_member(course: Course) -> None:
    plan = tomllib.loads((FIXTURES / "demo" / "set-member.toml").read_text(encoding="utf-8"))
    assignment = new_assignment(course)
    assignment.title, assignment.instructions = plan["title"], WARM_UP_INSTRUCTIONS
    assignment.working = Assignment.Mode.CHOSEN
    assignment.set_member, assignment.varies_member = presets()[plan["member"]].member, True
    assignment.created_at -= timedelta(days=5)
    assignment.save()
    for username, script in plan["students"].items():
        enrolment = course.enrolments.get(student__username=username)
        worksheet = assignment.worksheets.create(enrolment=enrolment)
        member = warm_ups.member_of(worksheet)
        sheet, page = worksheet.work(member).sheet, {"member": warm_ups.member_digest(member)}
        factors = [1] * script["right"] + script.get("mistakes", [])
        for key, factor in zip(questions(sheet), factors, strict=False):
            typed = format_number(factor * _true_value(sheet, key), 4)
            warm_ups.act(worksheet, page | {"check": key, f"answer.{key}": typed})
        warm_ups.act(worksheet, page | {"finish": ""})


def _true_value(sheet: Sheet, key: str) -> float:
    return (sheet.case or 0) if key == StepKey.CASE else sheet.values[key]


def _try_steps(worksheet: Worksheet, script: Script) -> None:
    sheet = worksheet.work().sheet
    practice = Practice(worksheet, sheet)
    for key, typed in script["tries"]:
        practice.record_answers(
            {"open": key} if typed == "show" else {"check": key, f"answer.{key}": typed}
        )
    if "hands_in" in script:
        rest = {
            f"answer.{key}": format_number(_true_value(sheet, key), 4) for key in practice.closed
        }
        practice.record_answers({"check": ""} | rest)


def _begin(assignment: Assignment, username: str, script: Script) -> Worksheet:
    student = make_account(username, first_name=script["first_name"], last_name=script["last_name"])
    enrolment = assignment.course.enrolments.create(
        student=student,
        student_number=script["student_number"],
        email=script["email"],
        external_ids=script["external_ids"],
    )
    worksheet = assignment.worksheets.create(enrolment=enrolment)
    type_in(worksheet, script.get("draft", {}))
    if script.get("asks"):
        queue.ask_for_clue(worksheet)
    return worksheet

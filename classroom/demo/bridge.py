"""The demo's second course, whose one bridge is half designed."""

import tomllib
from datetime import timedelta
from itertools import cycle

from django.utils import timezone

from calculations.bridge.layout import EXAMPLE_LAYOUT
from calculations.bridge.parts import BridgePart
from classroom.accounts.models import User
from classroom.bridge.adopting import adopt
from classroom.bridge.designs import Proposal
from classroom.bridge.setting import set_bridge
from classroom.courses.defaults import HOME_ZONE, new_assignment
from classroom.courses.models import Assignment, Course
from classroom.demo.acts import Script, hand_in_as_told, make_account, supply_photo, type_in
from classroom.demo.samples import example_samples
from classroom.demo.sketch import CAPTION, chain_sketch
from classroom.samples.logbook import log_sample
from classroom.site.folders import FIXTURES
from classroom.worksheets.drafts import flatten
from classroom.worksheets.on_bridge import BridgePlan
from classroom.worksheets.teams import TEAM_OF

BRIDGE_CODE = "BRIDGE"  # It has vowels, so no real course can have it.


def load_bridge_course(teacher: User) -> None:
    """It is dated earlier, so that the handout's course stays the first."""
    plan = tomllib.loads((FIXTURES / "demo" / "bridge.toml").read_text(encoding="utf-8"))
    course = Course.objects.create(
        name=plan["course"],
        code=BRIDGE_CODE,
        time_zone=HOME_ZONE,
        created_at=timezone.now() - timedelta(days=7),
    )
    course.teachers.add(teacher)
    assignment = new_assignment(course)
    assignment.title, assignment.instructions = plan["title"], plan["instructions"]
    assignment.bridge_showing = Assignment.Showing.NAMELESS
    assignment.save()
    set_bridge(assignment, EXAMPLE_LAYOUT | {"units": "imperial"})
    for username, script in plan["students"].items():
        _work(assignment, teacher, username, script)
    for enrolment, (kind, typed) in zip(cycle(course.class_list()), example_samples()):
        log_sample(course, enrolment.student, kind, typed)


def _work(assignment: Assignment, teacher: User, username: str, script: Script) -> None:
    first_name, last_name = script["name"].split()
    student = make_account(username, first_name=first_name, last_name=last_name)
    enrolment = assignment.course.enrolments.create(student=student)
    if "part" not in script:
        return
    part = BridgePart(script["part"])
    worksheet = assignment.worksheets.create(enrolment=enrolment, team=TEAM_OF[part])
    picked = {"member.name": part.label, "member.action": part.action.value}
    type_in(
        worksheet,
        {**picked, **BridgePlan.of(assignment.bridge).fixes(part), **flatten(script["draft"])},
    )
    if script.get("has_sketch"):
        supply_photo(worksheet, chain_sketch(), CAPTION)
    if "hands_in" in script:
        hand_in_as_told(worksheet, teacher, script)
    if script.get("is_adopted"):
        adopt(Proposal(assignment, part, worksheet.versions.hand_ins().get()))

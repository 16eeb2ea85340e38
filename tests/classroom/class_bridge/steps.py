"""Brings a class's bridge to the state that a test needs."""

from calculations.bridge.layout import EXAMPLE_LAYOUT
from classroom.bridge.setting import set_bridge
from classroom.workflow.hand_ins import hand_in
from tests.classroom import builders
from tests.classroom.builders import COMPLETE, url
from tests.classroom.pages import visit

EXAMPLE = EXAMPLE_LAYOUT | {"units": "imperial", "hardware": "40 lb"}
WORDS = {path: text for path, text in COMPLETE.items() if not path.startswith(("member", "live"))}
# The sizes of the bridge whose results are known, with the loads that a student might assume.
SIZES = {
    "plank": ("1", "6"),
    "cross-beam": ("2", "3"),
    "hanger": ("1", "1"),
    "chain": ("1", "2"),
    "backstay": ("1", "2"),
    "tower": ("3", "3"),
}
LOADS = {"dead.0.force": "200", "live.0.force": "100"}
SPREAD = {"live.1.force": "600", "live.1.spread_out": "true"}


def with_bridge(assignment, **changes):
    set_bridge(assignment, EXAMPLE | changes)
    return assignment


def pick(page, part, typed=None):
    [label] = (label for label, attrs in page.buttons.items() if attrs.get("id") == f"pick-{part}")
    return page.press(label, typed)


def design(student, assignment, part, typed=None):
    """The page of their complete draft."""
    thickness, width = SIZES[part]
    size = {"member.thickness": thickness, "member.width": width}
    spread = SPREAD | {"live.1.force": {"plank": "5.6", "cross-beam": "33"}.get(part, "600")}
    page = pick(visit(student, url("assignment", assignment)), part)
    return page.press("Save the draft", size | LOADS | spread | WORDS | (typed or {}))


def worksheet_of(student, assignment):
    return assignment.worksheets.get(enrolment__student=student)


def handed_in(student, assignment, part, typed=None):
    design(student, assignment, part, typed)
    return hand_in(worksheet_of(student, assignment))


def new_design(assignment, part, typed=None):
    """A new student's hand-in."""
    count = assignment.course.enrolments.count()
    student = builders.make_student(assignment.course, f"maker{count}", f"Maker{count} Zyx{count}")
    return handed_in(student, assignment, part, typed)

"""What the first release showed for the kept backup is what is shown now."""

import pytest

from calculations.render.figures.wood_column import WoodColumnCurve
from classroom.models import Assignment, MarkChange, User
from classroom.workflow.standing import class_standings
from tests.classroom.backups.files import KEPT, run
from tests.classroom.builders import url
from tests.classroom.pages import client_of, visit
from tests.classroom.pdf.reading import squeezed, text_of

# Read with the first release's own code: the receipt, the total, and whether it was released.
HAND_INS = {
    (1, "student5"): ("803E-AE41", None, False),
    (1, "student6"): ("90D8-99D5", None, False),
    (1, "student7"): ("48AF-4DD7", "77.5", False),
    (1, "student8"): ("8EAD-DEBF", "86.1", True),
    (2, "student4"): ("9888-6C40", "67.6", False),
    (2, "student5"): ("17BF-9A7F", "79.3", False),
    (2, "student6"): ("1857-D184", "70.1", False),
    (2, "student7"): ("66FA-4081", "76.1", False),
    (2, "student8"): ("CB72-9AC2", "84.6", False),
}


@pytest.fixture
def handed_in():
    run("restore", KEPT)
    everyone = (each for task in Assignment.objects.all() for each in class_standings(task))
    return {(s.assignment.pk, s.enrolment.student.username): s for s in everyone if s.versions}


@pytest.mark.slow
def test_every_mark_and_receipt_is_the_same(handed_in):
    teacher = User.objects.get(username="teacher")
    assert handed_in.keys() == HAND_INS.keys()
    for key, (code, total, is_released) in HAND_INS.items():
        standing = handed_in[key]
        [version] = standing.versions
        assert (version.safety_factor, standing.is_late, standing.is_changed) == (10, False, False)
        assert not standing.marks_on_old_rubric
        desk = visit(teacher, url("desk", version)).text
        receipt = visit(standing.enrolment.student, url("receipt", version)).text
        assert all(code in text and "Verdict: Adequate" in text for text in (desk, receipt))
        assert f"Thinking: <b>{total or '__'}</b>" in desk
        assert (f"Thinking: <b>{total}</b>" in receipt) == is_released
    assert all(change.rubric == change.mark.rubric for change in MarkChange.objects.all())


@pytest.mark.slow
def test_an_old_hand_in_is_printed_with_its_column_chart(handed_in):
    standing = handed_in[1, "student6"]
    assert "wood-column" in [figure.kind for figure in standing.latest.sheet.figures]
    reply = client_of(standing.enrolment.student).get(url("hand-in-pdf", standing.latest))
    assert "90D8-99D5" in text_of(reply.content)
    assert squeezed(WoodColumnCurve.title) in text_of(reply.content)

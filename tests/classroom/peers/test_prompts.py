import pytest

from classroom.models import Assignment
from classroom.peers.prompts import prompts_for
from classroom.peers.queue import ask_for_clue
from tests.classroom.builders import (
    BEAM,
    COMPLETE,
    DIAGONAL,
    JOINT,
    change,
    make_lease,
    make_worksheet,
    url,
)
from tests.classroom.pages import visit

SOUND = COMPLETE | {"dead.0.force": "60", "conclusion.governs": "l/d is 12, so Case Two"}


def prompts(assignment, student, typed):
    change(assignment, allows_beams=True)
    return prompts_for(ask_for_clue(make_worksheet(assignment, student, SOUND | typed)).version)


@pytest.mark.parametrize(
    ("typed", "noticed"),
    [
        ({"assumptions.1.text": "It is level"}, "Assumption 2 has no reason"),
        ({"live.0.label": "", "live.0.force": "", "dead.0.force": "900"}, "no live load"),
        ({"dead.0.force": ""}, "no dead load"),
        ({"member.unbraced_width": ""}, "not across its width"),
        ({"conclusion.governs": "Bowing"}, "without a number"),
        ({"conclusion.limits": ""}, "no limits"),
        ({"conclusion.holds": "no"}, "Do they agree"),
        ({"member.safety_factor": "4"}, "safety factor is lower"),
        ({"member.action": "tension"}, "No holes"),
        ({"member.action": "tension", "member.hole_diameter": "1/2"}, "no bolted end is checked"),
        ({"member.action": "tension"} | JOINT, "drill it that exactly"),
        ({"bearing.length": "3"}, "really touch"),
        (BEAM, "lying on edge"),
        (BEAM, "seats are not checked"),
        (BEAM | {"live.0.spread_out": "true"}, "marked as spread"),
        (DIAGONAL, "both pulled and pushed"),
        ({"member.ends": "fixed-fixed"}, "a fixed end"),
        ({"subsystem.share": "1/2"}, "only a share"),
        ({"assumptions.0.text": "It is level"}, "the wood itself"),
        ({"live.0.force": "3600"}, "only just holds"),
        ({"live.0.force": "1"}, "very little"),
    ],
)
def test_a_weakness_gets_its_prompt(assignment, author, classmate, typed, noticed):
    assert noticed in " ".join(prompts(assignment, author, typed))
    assert noticed not in " ".join(prompts(assignment, classmate, {}))


def test_prompts_cannot_tell_concealed_results_apart(assignment, author, classmate, assessor):
    assignment.working = Assignment.Mode.TRIED
    assignment.save()
    loads = {author: "1", classmate: "3600", assessor: "90000"}
    found = [prompts(assignment, who, {"live.0.force": load}) for who, load in loads.items()]
    assert found[0] == found[1] == found[2] != []

    assignment.worksheets.all().delete()
    change(assignment, working=Assignment.Mode.SHOWN)
    shown = {tuple(prompts(assignment, who, {"live.0.force": load})) for who, load in loads.items()}
    assert len(shown) == len(loads)


def test_the_assessor_sees_them_and_starts_with_an_empty_clue(worksheet, assessor):
    page = visit(assessor, url("clue", make_lease(worksheet, assessor)))
    assert "There is no dead load" in page.text
    assert page.fields["text"] == ""

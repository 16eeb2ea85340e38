"""A student's own member of the class's bridge."""

from math import hypot

import pytest

from classroom.models import Version
from classroom.worksheets.on_bridge import part_of
from tests.classroom import builders
from tests.classroom.builders import COMPLETE, url
from tests.classroom.class_bridge.steps import design, pick, with_bridge, worksheet_of
from tests.classroom.pages import visit

# In inches. The first station is 16/18 of the way from mid-span to a tower.
FIRST_HANGER = 6 + 36 * (16 / 18) ** 2
LENGTHS = {
    "plank": 24,
    "cross-beam": 36,
    "hanger": FIRST_HANGER,
    "chain": hypot(24, 42 - FIRST_HANGER),
    "backstay": 84,
    "tower": 42,
}


def boxes(page):
    controls = (attrs for tag, attrs in page.tags if tag in ("input", "select"))
    return {attrs["name"] for attrs in controls if attrs.get("type") != "hidden"}


@pytest.mark.parametrize("part", LENGTHS)
def test_the_dimensions_come_filled_in_and_cannot_be_changed(part, bridged, author):
    forged = {"member.length": "1 ft", "subsystem.span": "24", "member.ends": "fixed-fixed"}
    page = design(author, bridged, part, forged)
    sheet = worksheet_of(author, bridged).work().sheet
    assert sheet.verdict
    assert sheet.values["length"] == pytest.approx(LENGTHS[part], rel=5e-4)
    assert sheet.values.get("subsystem.span", 432) == 432
    assert sheet.values.get("end_factor") == (2.1 if part == "tower" else None)
    assert not {name for name in boxes(page) if name in forged}
    assert boxes(page) >= {"member.thickness", "member.width", "dead.0.force", "live.0.force"}


def test_the_size_and_the_loads_are_left_to_the_student(bridged, author):
    page = pick(visit(author, url("assignment", bridged)), "chain")
    blank = ("member.thickness", "member.width", "dead.0.force", "live.0.force")
    assert [page.fields[path] for path in blank] == [""] * 4
    assert "member.action" not in page.fields
    assert "Spread test load 600 lb" in page.text_of("#the-loads")


def test_a_beam_is_known_for_one_whatever_it_is_called(bridged, author):
    page = design(author, bridged, "tower", {"member.name": "North post"})
    page = pick(page, "plank")
    sheet = worksheet_of(author, bridged).work().sheet
    assert (sheet.action, sheet.values["depth"], sheet.values["length"]) == ("bending", 3, 24)
    assert sheet.title.startswith("North post")
    assert part_of(worksheet_of(author, bridged).draft) == "plank"


def test_a_student_in_other_units_gets_the_same_bridge(bridged, author):
    page = design(author, bridged, "tower").press("Save the draft", {"units": "si"})
    assert "Span 36 ft = 10.97 m" in page.text_of(".brief")
    assert worksheet_of(author, bridged).work().sheet.values["subsystem.span"] == 432


def test_a_member_that_is_not_on_the_bridge_gets_no_verdict_and_is_not_taken(bridged, author):
    worksheet = builders.make_worksheet(bridged, author, COMPLETE)
    page = visit(author, url("worksheet", worksheet)).press("Hand in")
    assert not Version.objects.exists()
    assert "Pick your member on its drawing" in page.text_of("#lacking")
    assert "Adequate" not in page.text_of("#tally")
    assert page.fields["member.width"] == "4"


def test_an_assignment_with_no_bridge_leaves_every_dimension_to_the_student(assignment, author):
    page = pick(visit(author, url("assignment", assignment)), "tower")
    assert boxes(page) >= {"subsystem.kind", "subsystem.span", "member.length", "member.ends"}
    page.press("Save the draft", {"subsystem.span": "24"})
    assert worksheet_of(author, assignment).draft["subsystem"]["span"] == "24"


def test_a_metric_bridge_is_given_in_metres(assignment, author):
    with_bridge(assignment, units="si", span="10 m", hanger_spacing="0.5 m", sag="1 m")
    page = pick(visit(author, url("assignment", assignment)), "plank")
    assert page.fields["member.length"] == "0.5 m"
    assert page.fields["units"] == "si"


def test_its_units_hold_though_a_photo_came_first(assignment, author):
    with_bridge(assignment, units="si")
    builders.change(builders.make_worksheet(assignment, author), draft={"needs": [{}]})
    assert visit(author, url("assignment", assignment)).fields["units"] == "si"


@pytest.mark.parametrize(
    ("part", "typed", "asked"),
    [
        ("chain", {"live.1.force": "50"}, "tested with 700 lb"),
        ("hanger", {"live.0.spread_out": "true"}, "100 lb in one pile"),
        ("cross-beam", {"live.1.force": "1"}, "lies on this beam too"),
        ("plank", {"subsystem.shared_by": "9"}, "100 lb in one pile"),
    ],
)
def test_loads_short_of_the_test_are_questioned_once_and_the_marker_is_told(
    part, typed, asked, teacher, bridged, author
):
    assert asked not in design(author, bridged, part).text
    page = design(author, bridged, part, typed).press("Hand in")
    assert asked in page.text_of("#second-thoughts")
    page.press("Hand in as it is")
    assert asked in visit(teacher, url("desk", Version.objects.get())).text
    with_bridge(bridged, standing_load="200 lb")
    desk = visit(teacher, url("desk", Version.objects.get())).text
    assert asked in desk
    assert "another bridge: standing test load 100 lb" in desk


def test_the_typical_loads_are_this_bridges(assignment, author):
    with_bridge(assignment, deck_width="4 ft", hardware="55 lb")
    size = {"member.thickness": "2", "member.width": "4"}
    page = pick(visit(author, url("assignment", assignment)), "chain", size)
    for label in ("Deck boards", "Hardware", "Spread test load", "Standing test load"):
        page = page.press(f"+ {label}")
    values = worksheet_of(author, assignment).work().sheet.values
    assert values["dead_load"] == pytest.approx(4 * 36 / 12 * 25 + 55)
    assert (values["live_load"], values["standing_load"]) == (700, 100)

    page = pick(page, "cross-beam").press("+ Deck boards")
    assert (page.fields["dead.2.length"], page.fields["dead.2.count"]) == ("2 ft", "8")
    assert "+ Spread test load" not in page.buttons
    assert "+ Deck boards" not in pick(page, "plank").buttons


def test_a_tie_on_the_bridge_is_asked_for_its_bolted_end(assignment, author):
    def is_open():
        page = pick(visit(author, url("assignment", assignment)), "chain")
        return any("open" in a for _, a in page.tags if a.get("id") == "fold-check-the-bolted-end")

    assert not is_open()
    with_bridge(assignment)
    assert is_open()

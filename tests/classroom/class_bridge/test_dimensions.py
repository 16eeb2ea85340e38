"""The teacher sets the bridge, and changes it."""

from copy import deepcopy

import pytest

from classroom.models import Assignment, Version
from classroom.workflow.standing import standing_of
from classroom.worksheets.set_members import presets
from tests.classroom import builders
from tests.classroom.builders import COMPLETE, url
from tests.classroom.class_bridge.steps import (
    EXAMPLE,
    design,
    handed_in,
    pick,
    with_bridge,
    worksheet_of,
)
from tests.classroom.pages import reply_in, visit

TOWER = {
    "subsystem.kind": "suspension",
    "subsystem.part": "tower",
    "subsystem.span": "24",
    "subsystem.sag": "3",
    "subsystem.backstay_angle": "30",
    "member.length": "4",
    "member.unbraced_thickness": "",
    "member.unbraced_width": "",
}


def settings_page(teacher, assignment):
    return visit(teacher, url("bridge-dimensions", assignment))


def stored(assignment):
    return Assignment.objects.get(pk=assignment.pk).bridge


def test_it_starts_from_the_example_and_leads_on_to_the_teams(teacher, assignment):
    page = settings_page(teacher, assignment)
    assert stored(assignment) == {}
    assert page.press("Save the bridge").url == url("bridge-teams", assignment)
    assert stored(assignment) == EXAMPLE | {"hardware": "120 lb"}


def test_a_bare_number_is_stored_with_the_unit_that_it_was_taken_in(teacher, assignment):
    typed = {"units": "si", "span": "11", "hanger_spacing": "0.5", "hardware": "", "posts": "two"}
    page = settings_page(teacher, assignment).press("Draw it", typed)
    assert (page.text_of("#id_span_note"), stored(assignment)) == ("Read as 11 m", {})
    page.press("Save the bridge")
    saved = {"span": "11 m", "hanger_spacing": "0.5 m", "hardware": "0 N", "posts": "2"}
    assert stored(assignment) == EXAMPLE | saved | {"units": "si"}


@pytest.mark.parametrize(
    ("typed", "field", "said"),
    [
        ({"hanger_spacing": "5 ft"}, "hanger_spacing", "7.2 bays"),
        ({"sag": "40 ft"}, "sag", "more than the span"),
        ({"span": ""}, "span", "Give the span"),
        ({"span": "long"}, "span", "Type it like"),
        ({"units": "si", "spread_load": "200"}, "spread_load", "kg, or N"),
        ({"chains": "1.5"}, "chains", "whole"),
        ({"spread_load": "0", "standing_load": ""}, "spread_load", "Give a spread load"),
    ],
)
def test_a_fault_is_said_at_its_field_and_nothing_typed_is_lost(
    typed, field, said, teacher, assignment
):
    page = settings_page(teacher, assignment).press("Save the bridge", typed)
    assert said in page.text_of(f"#id_{field}_note")
    assert page.fields.items() >= typed.items()
    assert stored(assignment) == {}


def test_a_page_left_open_does_not_undo_another_teachers_change(teacher, bridged):
    page = settings_page(teacher, bridged)
    with_bridge(bridged, sag="4 ft")
    page = page.press("Save the bridge", {"span": "30 ft"})
    assert "changed to: 4 ft" in page.text_of("#id_sag_note")
    assert stored(bridged)["span"] == "36 ft"


def test_only_those_whom_a_change_affects_are_told(teacher, bridged, author, classmate):
    design(author, bridged, "tower")
    design(classmate, bridged, "chain")
    page = settings_page(teacher, bridged).press("Draw it", {"backstay_angle": "40"})
    assert str(author) in page.text_of("#effects")
    assert str(classmate) not in page.text_of("#effects")
    page.press("Save the bridge")

    told = visit(author, url("assignment", bridged))
    assert "Backstay angle: 40°, in place of 30°" in told.text_of("#id_noted")
    assert told.fields["subsystem.backstay_angle"] == "40°"
    assert "the bridge changed" in visit(author, url("home")).text
    assert "id_noted" not in visit(classmate, url("assignment", bridged)).html
    assert "the bridge changed" not in visit(classmate, url("home")).text


def test_a_new_test_load_is_news_though_no_field_changes(bridged, author):
    handed_in(author, bridged, "plank")
    with_bridge(bridged, standing_load="150 lb")
    page = visit(author, url("assignment", bridged))
    assert "Standing test load: 150 lb, in place of 100 lb" in page.text_of("#id_noted")
    assert not standing_of(worksheet_of(author, bridged)).is_changed


def test_a_change_that_is_undone_is_no_news(bridged, author):
    handed_in(author, bridged, "tower")
    with_bridge(with_bridge(bridged, sag="4 ft"))
    standing = standing_of(worksheet_of(author, bridged))
    assert (standing.bridge_changes, standing.is_changed) == ([], False)


def test_a_hand_in_stays_as_it_was(bridged, author):
    version = handed_in(author, bridged, "tower")
    before = deepcopy(Version.objects.values().get())
    with_bridge(bridged, sag="4 ft")
    assert Version.objects.values().get() == before
    assert visit(author, url("receipt", version)).text_of(".chosen").count("3.5 ft") == 1

    page = visit(author, url("assignment", bridged))
    assert "Your teacher has set new dimensions" in page.text_of("#news")
    assert "The member’s length: 4.5 ft, in place of 3.5 ft" in page.text_of("#id_noted")


def test_a_new_dimension_is_a_change_of_settings_and_other_units_are_none(teacher, bridged, author):
    handed_in(author, bridged, "chain")
    for changes, is_new in (({"units": "si"}, False), ({"sag": "4 ft"}, True)):
        with_bridge(bridged, **changes)
        standing = standing_of(worksheet_of(author, bridged))
        assert (standing.is_retyped, standing.is_changed) == (False, is_new)
    assert "(new settings)" in visit(author, url("home")).text
    assert "for other dimensions" in visit(teacher, standing.teacher_url).text


def test_a_stale_tab_is_shown_the_bridges_dimensions_and_keeps_its_typing(assignment, author):
    page = design(author, assignment, "chain")
    builders.retype(worksheet_of(author, assignment), {"member.width": "3"})
    with_bridge(assignment)
    page = page.press("Save the draft", {"subsystem.span": "abc", "member.width": "5"})
    assert (page.status, page.fields["member.width"]) == (409, "5")
    assert "Span 36 ft" in page.text_of(".brief")


def test_the_news_does_not_compare_one_members_length_with_anothers(bridged, author):
    design(author, bridged, "chain")
    page = visit(author, url("assignment", with_bridge(bridged, sag="4 ft")))
    assert "length" in page.text_of("#id_noted")
    news = pick(page, "backstay").text_of("#id_noted")
    assert ("Sag: 4 ft" in news, "length" in news) == (True, False)


def test_a_default_that_the_bridge_replaces_is_news_too(assignment, author):
    design(author, assignment, "chain")
    page = visit(author, url("assignment", with_bridge(assignment, chains="4")))
    assert "Number of chains: 4, in place of 2" in page.text_of("#id_noted")


def test_nobody_hands_in_new_dimensions_without_having_been_shown_them(bridged, author):
    page = design(author, bridged, "chain", {"member.action": "tension"})
    with_bridge(bridged, sag="4 ft")
    page = page.press("Hand in")
    assert not Version.objects.exists()
    assert "Read what changed" in page.text_of("#lacking")

    with_bridge(bridged, sag="5 ft")
    page = page.press("I have read this")
    assert "Sag: 5 ft, in place of 3 ft" in page.text_of("#id_noted")
    page.press("I have read this").press("Hand in")
    assert Version.objects.get().sheet.values["subsystem.sag"] == 60


def test_an_open_page_saves_on_and_is_asked_to_redraw_itself(bridged, author):
    page = design(author, bridged, "chain")
    [shape] = (attrs["data-shape"] for _, attrs in page.tags if "data-shape" in attrs)
    with_bridge(bridged, span="30 ft")
    reply = reply_in(page.autosave({"conclusion.limits": "Sandbags only"}))
    assert reply["shape"] != shape
    assert "the bridge changed" in reply["notices"]["stage"]
    draft = worksheet_of(author, bridged).draft
    assert (draft["subsystem"]["span"], draft["conclusion"]["limits"]) == ("30 ft", "Sandbags only")


def test_a_draft_that_missed_a_change_catches_up_when_it_is_opened(bridged, author):
    design(author, bridged, "chain")
    builders.retype(worksheet_of(author, bridged), {"subsystem.span": "24 ft"})
    page = visit(author, url("assignment", bridged))
    assert "Span: 36 ft, in place of 24 ft" in page.text_of("#id_noted")
    assert worksheet_of(author, bridged).draft["subsystem"]["span"] == "36 ft"


def test_a_bridge_that_is_set_midway_takes_over_the_members_that_are_on_it(
    teacher, assignment, author, classmate
):
    builders.make_worksheet(assignment, author, COMPLETE | TOWER)
    other = builders.make_worksheet(assignment, classmate)
    page = settings_page(teacher, assignment)
    assert f"must pick one: {classmate}" in page.text_of("#effects")
    page.press("Save the bridge")

    told = visit(author, url("assignment", assignment)).text_of("#id_noted")
    assert "Span: 36 ft, in place of 24 ft" in told
    assert "Sag" not in told
    assert worksheet_of(classmate, assignment).draft == other.draft
    assert "Pick your member" in visit(classmate, url("assignment", assignment)).text_of(
        "#id_bridge"
    )


def test_removing_it_gives_the_dimensions_back_to_each_student(teacher, bridged, author):
    handed_in(author, bridged, "cross-beam")
    asking = visit(teacher, url("bridge-dimensions", bridged) + "?remove")
    assert stored(bridged)
    asking.press("Remove it")
    page = visit(author, url("assignment", bridged))
    assert "id_member.length" in page.html
    assert page.fields["member.length"] == "3 ft"
    assert not standing_of(worksheet_of(author, bridged)).is_changed


def test_the_deck_keeps_its_beams_whatever_the_settings_post(teacher, bridged):
    page = visit(teacher, url("edit-assignment", bridged))
    del page.fields["allows_beams"]
    page.press("Save", {"title": "Renamed"})
    bridged.refresh_from_db()
    assert (bridged.title, bridged.allows_beams, bridged.bridge) == ("Renamed", True, EXAMPLE)


def test_a_warm_up_and_a_bridge_exclude_each_other(teacher, assignment):
    page = settings_page(teacher, assignment)
    builders.change(assignment, set_member=presets()["handout"].member, working="try")
    assert "cannot have a bridge" in page.press("Save the bridge").text
    assert stored(assignment) == {}

    builders.change(assignment, set_member={})
    page = visit(teacher, url("edit-assignment", with_bridge(assignment)))
    assert "cannot have a bridge" in page.press("Save", {"member_choice": "handout"}).text
    assert Assignment.objects.get().set_member == {}


def test_a_copy_has_the_dimensions_and_is_closed_to_students(teacher, bridged):
    builders.change(bridged, bridge_showing="named")
    visit(teacher, url("copy-assignment", bridged)).press("Copy it", {"course": bridged.course.pk})
    copy = Assignment.objects.exclude(pk=bridged.pk).get()
    assert (copy.bridge, copy.bridge_showing) == (EXAMPLE, "closed")

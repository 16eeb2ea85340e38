from collections import Counter

from classroom.models import Version, Worksheet
from classroom.peers import queue
from classroom.people.merging_work import merge_worksheets
from classroom.workflow.hand_ins import record_as
from classroom.workflow.standing import Stage, standing_of
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.class_bridge.steps import design, handed_in, pick, worksheet_of
from tests.classroom.pages import visit


def teams_page(teacher, assignment):
    return visit(teacher, url("bridge-teams", assignment))


def field_for(student):
    return f"team.{student.enrolments.get().pk}"


def put(teacher, assignment, student, team):
    return teams_page(teacher, assignment).press("Save the teams", {field_for(student): team})


def open_parts(page):
    buttons = page.buttons.values()
    return {
        each["value"] for each in buttons if each.get("name") == "pick" and "disabled" not in each
    }


def test_a_student_in_a_team_picks_only_its_members(teacher, bridged, author):
    put(teacher, bridged, author, "deck")
    assert standing_of(worksheet_of(author, bridged)).stage is Stage.UNTOUCHED
    assert "Your team: Deck" in visit(author, url("home")).text
    assert open_parts(visit(author, url("assignment", bridged))) == {"plank", "cross-beam"}


def test_one_who_chooses_sees_how_many_each_team_has_and_not_who(
    teacher, bridged, author, classmate, assessor
):
    put(teacher, bridged, classmate, "towers")
    design(assessor, bridged, "tower")
    page = visit(author, url("assignment", bridged))
    assert len(open_parts(page)) == 6
    assert "Backstays nobody yet Towers 2" in page.text_of(".brief")
    assert classmate.last_name not in page.text


def test_a_student_who_is_moved_keeps_their_typing_and_their_hand_in(teacher, bridged, author):
    version = handed_in(author, bridged, "chain")
    assert f"Began another member: {author}" in put(teacher, bridged, author, "towers").text
    page = visit(author, url("assignment", bridged)).press("Hand in again")
    assert "put you in the towers team" in page.text_of("#news")
    assert "Pick the tower post" in page.text_of("#lacking")
    assert list(Version.objects.all()) == [version]

    pick(page, "tower", {"member.action": "compression"}).press("Hand in again", {"asked": ""})
    worksheet = worksheet_of(author, bridged)
    assert worksheet.work().sheet.action == "compression"
    assert worksheet.draft["conclusion"] == version.draft["conclusion"]


def test_the_teacher_sees_which_parts_nobody_has(teacher, bridged, author, classmate, assessor):
    design(author, bridged, "plank")
    design(classmate, bridged, "chain")
    put(teacher, bridged, assessor, "towers")
    assert teams_page(teacher, bridged).text_of(".rolls") == (
        "Deck 1 student Nobody has the cross-beam Hangers 0 students Nobody yet Chains 1 student "
        "Backstays 0 students Nobody yet Towers 1 student"
    )


def test_sharing_out_gives_every_part_as_many_and_moves_nobody(teacher, bridged, author):
    design(author, bridged, "tower")
    for number in range(11):
        builders.make_student(bridged.course, f"s{number}")
    page = teams_page(teacher, bridged).press("Save, and share out those with no team")
    sizes = Counter(Worksheet.objects.values_list("team", flat=True))
    assert sizes == {"deck": 4, "hangers": 2, "chains": 2, "backstays": 2, "towers": 1, "": 1}
    assert "Save, and share out those with no team" not in page.buttons


def test_a_page_left_open_undoes_nothing(teacher, bridged, author, classmate):
    page = teams_page(teacher, bridged)
    put(teacher, bridged, author, "chains")
    late = builders.make_student(bridged.course, "late")
    put(teacher, bridged, late, "deck")
    page = page.press("Save the teams", {field_for(classmate): "towers"})
    assert "changed to: Chains" in page.text
    page.press("Save the teams", {field_for(author): "chains"})
    teams = [worksheet_of(each, bridged).team for each in (author, classmate, late)]
    assert teams == ["chains", "towers", "deck"]


def test_a_team_outlasts_a_merge(teacher, bridged, author, classmate):
    put(teacher, bridged, classmate, "chains")
    design(author, bridged, "chain")
    merge_worksheets(author.enrolments.get(), classmate.enrolments.get())
    assert Worksheet.objects.get().team == "chains"


def test_a_merge_keeps_the_team_of_the_draft_that_stays(teacher, bridged, author, classmate):
    put(teacher, bridged, author, "chains")
    put(teacher, bridged, classmate, "hangers")
    handed_in(classmate, bridged, "hanger")
    merge_worksheets(author.enrolments.get(), classmate.enrolments.get())
    worksheet = Worksheet.objects.get()
    assert (worksheet.team, standing_of(worksheet).is_changed) == ("hangers", False)


def asking(assignment, part):
    student = builders.make_student(assignment.course, f"{part}{Worksheet.objects.count()}")
    design(student, assignment, part)
    worksheet = worksheet_of(student, assignment)
    queue.ask_for_clue(worksheet)
    return worksheet


def taken_by(worksheet):
    return queue.take_sheet(worksheet).request.version.worksheet


def test_the_queue_prefers_the_oldest_sheet_whose_member_meets_the_assessors(bridged):
    parts = ("plank", "tower", "chain", "backstay", "hanger", "tower")
    plank, tower, chain, backstay, hanger, other_tower = (asking(bridged, each) for each in parts)
    assert taken_by(other_tower) == chain
    assert taken_by(plank) == hanger
    assert taken_by(backstay) == tower
    assert taken_by(hanger) == plank


def test_an_assessor_is_told_when_the_sheet_is_a_neighbours(bridged):
    _, plank, tower = (asking(bridged, each) for each in ("chain", "plank", "tower"))
    for own, is_told in ((tower, True), (plank, False)):
        page = visit(own.enrolment.student, url("clue", queue.take_sheet(own)))
        assert ("pass the same load along" in page.text) == is_told


def test_a_second_clue_goes_to_a_sheet_with_the_fewest_though_it_is_no_neighbour(bridged):
    chain, plank, other, tower = (asking(bridged, p) for p in ("chain", "plank", "plank", "tower"))
    for reader, writer in ((chain, plank), (chain, other), (plank, other), (other, plank)):
        builders.give(builders.make_lease(reader, writer.enrolment.student))
    assert taken_by(tower) == plank


def test_an_excused_student_is_in_nobodys_count(teacher, bridged, author, classmate):
    design(classmate, bridged, "chain")
    record_as(worksheet_of(classmate, bridged), "excused")
    assert "Chains 0 students" in teams_page(teacher, bridged).text_of(".rolls")
    assert "Chains nobody yet" in visit(author, url("assignment", bridged)).text_of(".brief")


def test_with_no_neighbour_waiting_the_oldest_sheet_is_taken(bridged):
    tower, _, plank = (asking(bridged, each) for each in ("tower", "chain", "plank"))
    assert taken_by(plank) == tower


def test_with_no_bridge_the_queue_keeps_its_order(bridged):
    plank, _, tower = (asking(bridged, each) for each in ("plank", "chain", "tower"))
    builders.change(bridged, bridge={})
    assert taken_by(Worksheet.objects.get(pk=tower.pk)) == plank

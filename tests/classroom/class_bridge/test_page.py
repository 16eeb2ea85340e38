"""The page that puts the class's designs together."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from classroom.bridge.adopting import ClassBridge, adopt, proposal_in
from classroom.models import Adoption, Enrolment, User
from classroom.privacy.erasing import erase_student
from classroom.privacy.own_data import own_data
from classroom.workflow import enrolments
from classroom.workflow.hand_ins import collect_draft, hand_in
from classroom.worksheets.practice import Practice
from classroom.worksheets.set_members import presets
from tests.classroom import builders
from tests.classroom.builders import everything_stored, url
from tests.classroom.class_bridge.steps import (
    SIZES,
    design,
    handed_in,
    new_design,
    with_bridge,
    worksheet_of,
)
from tests.classroom.pages import Page, client_of, visit
from tests.classroom.test_query_counts import copies
from tests.classroom.test_routes import MARKUP, assert_self_contained
from tests.classroom.warm_ups.steps import finish

# Of the bridge with those sizes, worked by hand.
UTILISATIONS = {
    "plank": 0.7243,
    "cross-beam": 0.4342,
    "hanger": 0.1465,
    "chain": 0.6128,
    "backstay": 0.6806,
    "tower": 0.2493,
}
# Its chain's and plank's utilisation, dead load, deck's weight, load factor and rating.
NUMBERS = ("61.28", "72.43", "351.8", "225 lb", "1.384", "830 lb")
ROUTES = ("class-bridge", "class-bridge-projector", "class-bridge-pdf")


def page_of(user, assignment):
    return visit(user, url("class-bridge", assignment))


def choose(user, assignment, part, chosen):
    posted = {"part": part, "design": getattr(chosen, "pk", chosen)}
    return Page(client_of(user).post(url("class-bridge", assignment), posted, follow=True))


def utilisations(assignment):
    return {part: each.utilisation for part, each in ClassBridge(assignment).worked.parts.items()}


@pytest.fixture
def designed(bridged):
    """Each part's hand-in, adopted."""
    versions = {part: new_design(bridged, part) for part in SIZES}
    for version in versions.values():
        adopt(proposal_in(bridged, version))
    return versions


def test_six_adopted_hand_ins_are_worked_under_the_true_loads_and_not_their_own(
    teacher, bridged, designed
):
    assert utilisations(bridged) == pytest.approx(UTILISATIONS, abs=5e-5)
    page = page_of(teacher, bridged)
    assert "The weakest link is the deck plank" in page.text
    assert "Provisionally rated for 830 lb of sandbags" in page.text
    assert "If its joints are strong enough, it holds" in page.text
    assert "Every part holds" not in page.text


def test_a_candidate_shows_the_braces_that_it_relies_on(teacher, bridged):
    new_design(bridged, "tower", {"member.unbraced_thickness": "6 in"})
    assert "every 6 in" in page_of(teacher, bridged).text_of("#designs-tower tbody")


def test_a_plank_wider_than_the_deck_cannot_go_in(teacher, bridged):
    page = choose(
        teacher, bridged, "plank", new_design(bridged, "plank", {"member.width": "48 in"})
    )
    assert "cannot be wider than the deck, 36 in" in page.text_of("#designs-plank")
    assert not Adoption.objects.exists()


def test_it_shows_what_a_designer_assumed_against_what_the_choices_weigh(
    teacher, bridged, designed
):
    assumed = page_of(teacher, bridged).text_of("#assumed tbody")
    assert "200 lb 351.8 lb ⚠ 151.8 lb too little" in assumed
    assert "One bay of planks. 200 lb 12.5 lb 187.5 lb too much" in assumed


def test_a_beams_share_of_its_listed_load_is_what_its_designer_assumed(teacher, bridged):
    typed = {"dead.0.force": "225", "subsystem.shared_by": "18"}
    page = choose(teacher, bridged, "cross-beam", new_design(bridged, "cross-beam", typed))
    assert "12.5 lb 12.5 lb about right" in page.text_of("#assumed tbody")


def test_a_heavier_deck_is_every_other_teams_load(teacher, bridged, designed):
    before = utilisations(bridged)
    choose(teacher, bridged, "plank", new_design(bridged, "plank", {"member.thickness": "2"}))
    after = utilisations(bridged)
    assert [part for part in SIZES if after[part] < before[part]] == ["plank"]
    assert ClassBridge(bridged).worked.dead_load == pytest.approx(351.8 + 225, abs=0.05)
    assert Adoption.objects.count() == 6


def test_the_lightest_candidate_that_holds_comes_first(teacher, bridged):
    for thickness in ("2", "0.5", "1"):
        new_design(bridged, "plank", {"member.thickness": thickness})
    rows = [row.text() for row in page_of(teacher, bridged)._tree.css("#designs-plank tbody tr")]
    expected = (("225 lb", "72.43%"), ("450 lb",), ("112.5 lb", "Overloaded"), ("The example",))
    assert len(rows) == len(expected)
    assert all(word in row for row, words in zip(rows, expected, strict=True) for word in words)


def test_a_students_own_margin_and_strength_do_not_flatter_their_design(teacher, bridged):
    typed = {"member.safety_factor": "2", "material.rupture_strength": "20000"}
    page = choose(teacher, bridged, "plank", new_design(bridged, "plank", typed))
    assert utilisations(bridged) == pytest.approx({"plank": 0.7243}, abs=5e-5)
    assert "They used a safety factor of 2. Here it is 10." in page.text_of("#designs-plank")


def test_the_assignments_safety_factor_and_the_classs_tests_count(bridged, designed):
    pine = "eastern-white-pine"
    tested = {pine: {"rupture_strength": 4300}}
    builders.change(bridged, safety_factors={pine: 4}, tested_values=tested)
    assert utilisations(bridged)["chain"] == pytest.approx(0.6128 * 2 * 4 / 10, abs=1e-4)


def test_the_examples_design_is_made_of_a_wood_that_the_assignment_allows(teacher, bridged):
    builders.change(bridged, safety_factors={"white-ash": 15})
    choose(teacher, bridged, "plank", "example")
    [plank] = ClassBridge(bridged).worked.parts.values()
    assert plank.sheet.values["allowable_stress"] == 15_000 / 15


def test_a_design_in_bare_millimetres_means_the_same_in_the_bridge(teacher, bridged, author):
    design(author, bridged, "tower").press("Save the draft", {"units": "si"})
    typed = {
        "member.thickness": "76.2",
        "member.width": "76.2",
        "member.unbraced_width": "every 0.5",
    }
    version = hand_in(builders.retype(worksheet_of(author, bridged), typed))
    choose(teacher, bridged, "tower", version)
    [tower] = ClassBridge(bridged).worked.parts.values()
    assert tower.sheet.values["area"] == pytest.approx(9)
    assert tower.sheet.values["member.unbraced_width"] == pytest.approx(500 / 25.4)


def test_there_is_no_rating_until_every_part_has_a_design(teacher, bridged, designed):
    page = choose(teacher, bridged, "tower", "none")
    assert "No rating yet" in page.text
    assert "rated for" not in page.text.lower()
    assert "rated for 830 lb" in choose(teacher, bridged, "tower", "example").text


def test_only_a_students_own_hand_in_of_that_part_can_be_adopted(teacher, bridged, author):
    design(author, bridged, "chain")
    elsewhere = with_bridge(builders.make_assignment(bridged.course))
    refused = (
        collect_draft(worksheet_of(author, bridged)),
        new_design(bridged, "tower"),
        new_design(elsewhere, "chain"),
        "no such thing",
    )
    for each in refused:
        assert "Nothing was adopted" in choose(teacher, bridged, "chain", each).text
    assert not Adoption.objects.exists()


def test_an_adopted_design_stays_when_its_author_hands_in_again(teacher, bridged, author):
    choose(teacher, bridged, "plank", handed_in(author, bridged, "plank"))
    hand_in(builders.retype(worksheet_of(author, bridged), {"member.thickness": "2"}))
    assert utilisations(bridged) == pytest.approx({"plank": 0.7243}, abs=5e-5)
    listed = page_of(teacher, bridged).text_of("#designs-plank")
    assert "They have handed in again since" in listed
    assert "450 lb" in listed


def test_a_design_that_a_change_rules_out_counts_as_none_until_it_is_undone(teacher, bridged):
    choose(teacher, bridged, "tower", new_design(bridged, "tower", {"member.unbraced_width": "3"}))
    page = page_of(teacher, with_bridge(bridged, sag="2 ft"))
    assert "no longer fits" in page.text_of("#designs-tower summary")
    assert utilisations(bridged) == {}
    assert list(utilisations(with_bridge(bridged))) == ["tower"]
    builders.change(bridged, safety_factors={"white-ash": 10})
    assert "no longer allows its material" in page_of(teacher, bridged).text_of("#designs-tower")


def test_a_teacher_is_told_first_what_a_change_would_do_to_the_bridge(teacher, bridged, designed):
    settings = visit(teacher, url("edit-assignment", bridged))
    said = settings.press("See whom it affects", {"safety_factor": "20"}).text_of("#effects")
    # The backstay then governs: 860 cos 30° = 263.85 + 750 × 0.6412.
    assert "load factor goes from 1.384 to 0.6412" in said
    assert "does not hold its test loads" in said

    choose(teacher, bridged, "tower", new_design(bridged, "tower", {"member.unbraced_width": "3"}))
    page = visit(teacher, url("bridge-dimensions", bridged)).press("Draw it", {"sag": "2 ft"})
    assert "loses its adopted tower post" in page.text_of("#effects")
    author = designed["chain"].worksheet.enrolment
    assert "will lose its chain" in visit(teacher, url("delete-student", author)).text


def test_an_assumption_for_an_earlier_bridge_is_said_to_be(teacher, bridged):
    choose(teacher, bridged, "cross-beam", new_design(bridged, "cross-beam"))
    page = page_of(teacher, with_bridge(bridged, hanger_spacing="1 ft", backstay_angle="45°"))
    for place in ("#assumed", "#designs-cross-beam"):
        assert "worked for another bridge: hanger spacing 2 ft." in page.text_of(place)


def test_a_design_outlasts_its_authors_removal_but_not_their_erasure(teacher, bridged, author):
    choose(teacher, bridged, "chain", handed_in(author, bridged, "chain"))
    enrolments.remove(author.enrolments.get())
    assert "no longer in the class" in page_of(teacher, bridged).text_of("#designs-chain")
    builders.change(bridged, bridge_showing="named")
    assert ClassBridge(bridged).credits() == {}
    erase_student(author.enrolments.get())
    assert author.last_name not in page_of(teacher, bridged).text
    assert not Adoption.objects.exists()


def test_a_students_own_data_has_their_team_and_once_it_is_shown_their_adoption(
    teacher, bridged, author
):
    def own():
        [worksheet] = own_data(author)["courses"][0]["worksheets"]
        return worksheet["team"], "adopted_for_bridge" in worksheet["versions"][0]

    choose(teacher, bridged, "chain", handed_in(author, bridged, "chain"))
    builders.change(worksheet_of(author, bridged), team="chains")
    assert own() == ("chains", False)
    builders.change(bridged, bridge_showing="nameless")
    assert own() == ("chains", True)


def test_a_designers_name_stays_text(teacher, bridged, author, classmate):
    choose(teacher, bridged, "chain", handed_in(classmate, bridged, "chain"))
    builders.change(classmate, last_name=MARKUP)
    builders.change(bridged, bridge_showing="named")
    for page in (page_of(teacher, bridged), page_of(author, bridged)):
        assert (f"Csilla {MARKUP}" in page.text, "<xmp" in page.html) == (True, False)
        assert_self_contained(page)


@pytest.mark.parametrize("name", ROUTES)
def test_students_are_kept_out_until_it_is_opened_and_while_it_is_hidden(name, bridged, author):
    assert client_of(author).get(url(name, bridged)).status_code == 404
    builders.change(bridged, bridge_showing="named", is_hidden=True)
    assert client_of(author).get(url(name, bridged)).status_code == 404


def test_a_student_who_may_look_can_change_nothing(teacher, bridged, author):
    page_of(teacher, bridged).press("Set", {"showing": "nameless"})
    assert url("class-bridge", bridged) in visit(author, url("home")).html
    before = everything_stored()["Assignment"]
    assert choose(author, bridged, "chain", "example").status == 200
    client_of(author).post(url("class-bridge", bridged), {"showing": "named"})
    assert (everything_stored()["Assignment"], Adoption.objects.count()) == (before, 0)


@pytest.mark.parametrize("name", [*ROUTES[:2], pytest.param(ROUTES[2], marks=pytest.mark.slow)])
def test_a_class_sees_names_only_if_the_teacher_chooses_and_never_a_mark(
    name, teacher, bridged, author, classmate
):
    typed = {"member.name": "Csilla’s chain", "dead.0.label": "Csilla’s deck"}
    choose(teacher, bridged, "chain", handed_in(classmate, bridged, "chain", typed))
    builders.make_released(worksheet_of(classmate, bridged), teacher, comment="Sound reasoning")
    unadopted = new_design(bridged, "chain").worksheet.enrolment.student
    builders.change(bridged, bridge_showing="nameless")
    viewers = [author] if name == "class-bridge" else [author, teacher]
    for viewer in viewers:
        assert "Csilla" not in visit(viewer, url(name, bridged)).text
    builders.change(bridged, bridge_showing="named")
    text = visit(author, url(name, bridged)).text
    assert (str(classmate) in text) == (name != "class-bridge-projector")
    assert not [each for each in (unadopted.last_name, "74.5", "Sound reasoning") if each in text]


def test_try_it_first_hides_every_worked_number_until_the_students_own_steps_are_open(
    bridged, designed, author
):
    builders.change(bridged, bridge_showing="nameless", working="try")

    def seen():
        pages = [visit(author, url(name, bridged)) for name in ROUTES[:2]]
        return {
            each for each in (*NUMBERS, "weakest link is") for page in pages if each in page.text
        }

    assert seen() == set()
    design(author, bridged, "chain")
    assert seen() == set()
    assert visit(author, url("class-bridge-pdf", bridged)).url == url("class-bridge", bridged)
    assert "1 × 6 in" in page_of(author, bridged).text

    worksheet = worksheet_of(author, bridged)
    Practice(worksheet, worksheet.work().sheet).open_all()
    assert seen() == {*NUMBERS, "weakest link is"}
    builders.retype(worksheet, {"member.width": "3"})
    assert seen() == set()


def test_a_finished_warm_up_opens_nothing_of_a_bridge_that_follows_it(teacher, assignment, author):
    builders.change(assignment, set_member=presets()["handout"].member, working="try")
    finish(visit(author, url("assignment", assignment)))
    assert worksheet_of(author, assignment).versions.exists()
    builders.change(assignment, set_member={}, bridge_showing="nameless")
    choose(teacher, with_bridge(assignment), "chain", "example")
    assert "weakest link" in page_of(teacher, assignment).text
    assert "weakest link" not in page_of(author, assignment).text


def test_joints_that_outweigh_the_hardware_are_counted_and_a_lost_joint_is_foretold(
    teacher, bridged
):
    for part in SIZES:
        page = choose(teacher, bridged, part, "example")
    whole = ClassBridge(bridged).worked
    assert whole.bridge.layout.hardware == whole.fittings_weight > 100
    assert "The 40 lb that was given is too little" in page.text_of(".bridge-answer")
    assert "of side pieces and bolts" in page.text_of("#designs-chain tbody")
    page = visit(teacher, url("bridge-dimensions", bridged)).press("Draw it", {"clearance": "2 in"})
    assert "The rating is provisional" in page.text_of("#effects")


def test_a_student_sees_their_own_assumption_though_it_was_not_adopted(bridged, designed, author):
    handed_in(author, bridged, "tower", {"dead.0.force": "300"})
    builders.change(bridged, bridge_showing="nameless")
    said = page_of(author, bridged).text_of("#assumed .notice")
    assert "you assumed 300 lb. In this bridge it would carry 351.8 lb" in said
    assert "it would be adequate" in said


@pytest.mark.slow
def test_thirty_students_cost_as_many_queries_as_three_hundred(teacher, bridged, designed, author):
    builders.change(bridged, bridge_showing="named")
    handed_in(author, bridged, "chain")
    worksheet = worksheet_of(author, bridged)
    addresses = [url(name, bridged) for name in (*ROUTES[:2], "bridge-teams", "bridge-dimensions")]
    visits = [(teacher, each) for each in addresses]
    visits += [(author, addresses[0]), (author, url("worksheet", worksheet))]

    def counts_with(size):
        originals = list(designed.values())
        for index, version in enumerate(originals):
            numbers = range(Enrolment.objects.count(), size)[: (size + index) // len(originals)]
            users = User.objects.bulk_create(User(username=f"s{n}") for n in numbers)
            places = copies(version.worksheet.enrolment, users, "student")
            copies(version, copies(version.worksheet, places, "enrolment"), "worksheet")
        assert Enrolment.objects.count() == size
        counts = []
        for user, address in visits:
            client = client_of(user)
            with CaptureQueriesContext(connection) as queries:
                assert client.get(address).status_code == 200
            counts.append(len(queries))
        return counts

    assert counts_with(30) == counts_with(300)
    assert page_of(teacher, bridged).html.count('name="design"') == 300 + 6

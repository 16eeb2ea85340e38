"""An assignment adopts the class's means, and every page then tells the truth."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from calculations.timber import WHITE_PINE
from classroom.desk.differences import differences
from classroom.desk.marker_hints import marker_hints
from classroom.models import Assignment, Worksheet
from classroom.peers.prompts import prompts_for
from classroom.samples.logbook import set_excluded
from classroom.workflow.hand_ins import hand_in
from classroom.workflow.standing import standing_of
from classroom.workflow.warm_ups import member_at, settings_digest
from classroom.worksheets.checking import work_draft
from classroom.worksheets.corrected import overturned
from classroom.worksheets.set_members import presets
from tests.classroom import builders
from tests.classroom.builders import COMPLETE, change, make_block, make_worksheet, retype, url
from tests.classroom.pages import AUTOSAVE, client_of, visit
from tests.classroom.warm_ups.steps import answer, finish

ADOPTED = {WHITE_PINE: {"crushing_strength": 4000}}
# In Case One: 8 in² may carry 3,840 lb by Table 2, and 3,200 lb by the class's mean.
POST = COMPLETE | {
    "member.unbraced_thickness": "1 ft",
    "member.unbraced_width": "1 ft",
    "live.0.force": "3500",
}
CHANGED = "changed the values that are used for your wood"


@pytest.fixture
def blocks(course, classmate):
    return [make_block(course, classmate, load) for load in (3600, 3900, 4000, 4100, 4400)]


@pytest.fixture
def post(assignment, author):
    return make_worksheet(assignment, author, POST)


@pytest.fixture
def values_page(teacher, assignment, blocks):
    return lambda: visit(teacher, url("tested-values", assignment))


@pytest.fixture
def adopt(values_page, assignment):
    def adopt():
        page = values_page().press("Adopt these values")
        assignment.refresh_from_db()
        return page

    return adopt


def fresh(worksheet):
    return Worksheet.objects.get(pk=worksheet.pk)


def test_only_means_of_five_counted_pieces_of_an_allowed_wood_are_adopted(
    course, teacher, adopt, assignment
):
    set_excluded(make_block(course, teacher, 900), is_excluded=True)
    for _ in range(5):
        make_block(course, teacher, 7000, wood="white-ash")
    stick = {"width": "1", "depth": "1", "span": "14", "breaking_load": "410"}
    builders.log_sample(course, teacher, "stick", stick)
    assert "Too early: 1 of 5 pieces" in adopt().text
    assert assignment.tested_values == ADOPTED


def test_the_teacher_is_told_whose_verdict_changes_both_ways(
    post, values_page, teacher, assignment
):
    assert "Adequate" in visit(teacher, url("assignment", assignment)).text_of("tbody")
    page = values_page()
    assert "from Adequate to Overloaded: Odalys Quillfeather" in page.text_of("#adopting")
    assert "passes members" not in page.text
    page = page.press("Adopt these values")
    assert "Overloaded" in visit(teacher, url("assignment", assignment)).text_of("tbody")
    assert "from Overloaded to Adequate: Odalys Quillfeather" in page.text_of("#going-back")
    page.press("Use Table 2")
    assert fresh(post).work().sheet.verdict == "adequate"


def test_a_mean_above_the_tables_is_warned_of(course, teacher, values_page):
    make_block(course, teacher, 9000)
    assert "passes members that Table 2 fails" in values_page().text


def test_a_likely_slip_in_a_mean_is_pointed_out(course, teacher, values_page):
    slip = make_block(course, teacher, 400)
    assert "It counts 1 piece far from" in values_page().text_of("tbody")
    set_excluded(slip, is_excluded=True)
    assert "far from" not in values_page().text_of("tbody")


def vouch(page):
    [value] = (each["value"] for _, each in page.tags if each.get("name") == "vouched")
    return page.press("Adopt these values", {"vouched": value})


@pytest.mark.parametrize("way", ["set aside", "vouched for"])
def test_a_slip_is_not_adopted_by_one_press(way, course, assignment, teacher):
    *_, slip = (make_block(course, teacher, load) for load in (*[4800] * 5, 48000))
    page = visit(teacher, url("tested-values", assignment)).press("Adopt these values")
    assert "48,000 psi" in page.text_of("#cautions")
    assert "Nothing was adopted" in page.text_of("#unvouched")
    assert Assignment.objects.get().tested_values == {}
    if way == "set aside":
        set_excluded(slip, is_excluded=True)
        page.follow(page.url).press("Adopt these values")
    else:
        vouch(page)
    mean = 4800 if way == "set aside" else 12000
    assert Assignment.objects.get().tested_values == {WHITE_PINE: {"crushing_strength": mean}}


def test_a_tick_vouches_only_for_the_pieces_that_it_showed(course, teacher, values_page):
    make_block(course, teacher, 2000)
    page = values_page()
    for load in (1000, 6334):  # The mean stays 3,667 psi.
        make_block(course, teacher, load)
    assert "1,000 psi" in vouch(page).text_of("#cautions")
    assert Assignment.objects.get().tested_values == {}


def test_the_margin_is_worked_from_the_values_in_use(course, assignment, author, teacher):
    for load in (600, 8500, 8500, 8500, 8500):
        make_block(course, teacher, load)
    assert "allows 480 psi, and it had 1.3 times" in visit(author, url("samples", course)).text
    page = visit(teacher, url("tested-values", assignment))
    assert page.text_of("[data-label='Lowest piece']") == "600 psi"
    assert "would allow 692 psi, and a piece broke at 600 psi" in page.text_of("#cautions")
    assert "692 psi ⚑ Unsafe" in vouch(page).text_of("[data-label='Sheets allow']")
    builders.make_assignment(course)  # A newer one, on Table 2, hides nothing.
    page = visit(author, url("samples", course))
    assert "allows 692 psi, and it broke under less" in page.text
    assert ("Adopted ÷ 10" in page.text, "480" in page.text_of(".finding")) == (True, False)


def test_believable_pieces_are_vouched_for_if_one_broke_under_what_is_allowed(
    assignment, values_page
):
    assert "vouched" not in values_page().html
    change(assignment, safety_factors={WHITE_PINE: 1.1})
    page = values_page().press("Adopt these values")
    assert "would allow 3,636 psi, and a piece broke at 3,600 psi" in page.text_of("#cautions")
    assert Assignment.objects.get().tested_values == {}


def test_adopted_values_outlive_their_pieces(course, adopt, values_page):
    adopt()
    course.samples.all().delete()
    page = values_page()
    assert "Too early: 0 of 5 pieces" in page.text_of("tbody")
    assert page.text_of("[data-label='In use']") == "4,000 psi"
    assert list(page.buttons) == ["Sign out", "Use Table 2"]


def test_a_page_left_open_adopts_nothing_that_it_did_not_show(course, teacher, values_page):
    page = values_page()
    make_block(course, teacher, 4600)
    page = page.press("Adopt these values")
    assert "nothing was adopted" in page.text
    assert Assignment.objects.get().tested_values == {}
    for _ in range(2):
        assert "are adopted" in page.press("Adopt these values").text
    assert Assignment.objects.get().tested_values == {WHITE_PINE: {"crushing_strength": 4100}}


def test_later_pieces_change_nothing_and_the_pages_say_so(course, author, adopt, values_page):
    assert "have changed since" not in adopt().text
    make_block(course, author, 4600)
    assert "have changed since" in values_page().text
    assert "have changed since" in visit(author, url("samples", course)).text
    assert Assignment.objects.get().tested_values == ADOPTED


def test_an_archived_course_adopts_nothing(course, values_page):
    page = values_page()
    change(course, archived_at=timezone.now())
    assert "Adopt these values" not in page.press("Adopt these values").buttons
    assert Assignment.objects.get().tested_values == {}


def test_a_worksheet_and_its_advice_follow_them(post, author, adopt, assignment):
    adopt()
    change(assignment, gives_advice=True)
    page = visit(author, url("worksheet", post))
    assert "3,200 lb" in page.text
    assert "grain. Eastern white pine, from the class’s tests." in page.text
    assert "4,800" not in page.text
    blanks = {attrs.get("name"): attrs.get("placeholder") for _, attrs in page.tags}
    assert blanks["material.crushing_strength"] == "The class’s tests"
    assert blanks["material.rupture_strength"] == "Table 2"
    assert "the class’s mean: 4,000 psi" in page.text
    # Less the post's own 13.89 lb.
    assert "3,186 lb" in page.follow(url("worksheet-advice", post)).text


def test_a_page_that_was_open_gets_the_new_sheet_and_form_at_its_next_save(post, author, adopt):
    page = visit(author, url("worksheet", post))
    before = page.autosave({}).json()
    adopt()
    headers = AUTOSAVE | {"X-Basis": before["basis"]}
    fields = page.fields | {"revision": before["revision"]}
    after = page.response.client.post(page.url, fields, headers=headers).json()
    assert "3,200" in after["regions"]["tally"]
    assert after["shape"] != before["shape"]


def test_a_hand_in_stays_as_it_was_and_its_author_is_told_why(
    post, author, teacher, adopt, values_page
):
    first = hand_in(post)
    assert "unless they hand in again (Odalys Quillfeather)" in adopt().text
    assert CHANGED in visit(author, url("worksheet", post)).text
    assert "safety factor or" not in visit(author, url("worksheet", post)).text_of("#news")
    assert "uses for their wood have changed" in visit(teacher, url("desk", first)).text
    receipt = visit(author, url("receipt", first)).text
    assert ("3,840 lb" in receipt, "class’s tests" in receipt) == (True, False)

    second = hand_in(fresh(post))
    assert (second.number, second.sheet.verdict) == (2, "overloaded")
    assert not standing_of(fresh(post)).is_changed
    assert ("Crushing strength, from the class’s tests", "", "4,000 psi") in differences(
        first, second
    )
    values_page().press("Use Table 2")
    assert CHANGED in visit(author, url("worksheet", post)).text
    assert "4,000 psi, from the class’s tests" in visit(author, url("receipt", second)).text_of(
        ".chosen"
    )


@pytest.mark.slow
def test_the_pdf_says_whose_values_they_are(post, author, adopt):
    adopt()
    version = hand_in(retype(fresh(post), {"conclusion.holds": "no"}))
    text = visit(author, url("hand-in-pdf", version)).text
    assert "4,000 psi, from the class’s tests" in " ".join(text.split())
    assert "4,800" not in text


@pytest.mark.parametrize(
    ("typed", "is_changed"),
    [
        ({"member.action": "tension"}, False),
        ({"material.crushing_strength": "4500"}, False),
        ({"material.crushing_strength": "Table 2"}, False),
        ({"member.material": "white-ash"}, False),
        ({"material.elastic_modulus": "1,100,000"}, True),
        (builders.DIAGONAL | {"member.action": "tension"}, True),
    ],
)
def test_only_a_hand_in_that_uses_a_changed_value_is_changed(
    assignment, author, adopt, typed, is_changed
):
    change(assignment, safety_factors={WHITE_PINE: 10, "white-ash": 10})
    worksheet = make_worksheet(assignment, author, COMPLETE | typed)
    hand_in(worksheet)
    adopt()
    assert standing_of(fresh(worksheet)).is_changed == is_changed


def test_the_class_page_needs_no_query_for_each_changed_hand_in(course, assignment, teacher):
    def count(*names):
        change(assignment, tested_values={})
        for name in names:
            hand_in(make_worksheet(assignment, builders.make_student(course, name)))
        change(assignment, tested_values=ADOPTED)
        client = client_of(teacher)
        with CaptureQueriesContext(connection) as queries:
            assert b"(new settings)" in client.get(url("assignment", assignment)).content
        return len(queries)

    assert count("ana") == count("bo", "cy", "di")


@pytest.mark.parametrize(
    ("typed", "hint"),
    [
        ("4800", "Crushing strength is typed as 4,800 psi. The class’s tests gave 4,000 psi."),
        (
            "Table 2",
            "Crushing strength is taken from Table 2, as 4,800 psi. "
            "The class’s tests gave 4,000 psi.",
        ),
        ("27.58 MPa", None),
        ("", None),
    ],
)
def test_a_students_own_value_is_pointed_out_against_the_classs(
    worksheet, adopt, values_page, typed, hint
):
    adopt()
    version = hand_in(retype(fresh(worksheet), {"material.crushing_strength": typed}))
    values_page().press("Use Table 2")  # The baseline is the one that they worked to.
    version.worksheet = fresh(worksheet)
    assert marker_hints(version) == ([hint] if hint else [])
    assert any("their own figures" in each for each in prompts_for(version)) == bool(hint)


def test_corrected_rules_are_judged_by_the_values_that_each_sheet_has(post, adopt):
    # Two holes leave 6 in², which may carry 2,880 lb by Table 2 and 2,400 lb by the class's mean.
    holes = {"member.holes": "2", "member.hole_diameter": "1/2", "live.0.force": "2600"}
    version = hand_in(retype(post, holes))
    change(post, rules_corrected_at=timezone.now())
    adopt()
    version.worksheet = fresh(post)
    assert overturned(version) is None
    assert standing_of(fresh(post)).correction.after == "overloaded"


def test_in_try_it_first_only_steps_that_rest_on_them_close_again(post, assignment, author, adopt):
    change(assignment, working="try")
    page = visit(author, url("worksheet", post))
    page.press("Check Area", {"answer.area": "8", "answer.allowable_stress": "480"})
    assert "answer again any step" in adopt().text
    page = page.follow(page.url)
    assert "answer.area" not in page.fields
    page = page.press("Check Allowable stress", {"answer.allowable_stress": "480"})
    assert "Your class tested this wood" in page.text_of("#feedback-allowable_stress")


def test_a_copy_keeps_them_only_in_their_own_course(course, assignment, teacher, adopt):
    adopt()
    for target, kept in ((course, ADOPTED), (builders.make_course(teacher), {})):
        page = visit(teacher, url("copy-assignment", assignment)).press(
            "Copy it", {"course": target.pk}
        )
        assert Assignment.objects.latest("pk").tested_values == kept
        assert ("The copy uses Table 2" in page.text) == (not kept)


def test_a_warm_up_keeps_the_values_that_it_began_with(
    assignment, author, assessor, adopt, values_page
):
    change(assignment, working="try", set_member=presets()["handout"].member)
    unadopted = settings_digest(assignment)
    early = answer(visit(author, url("assignment", assignment)), "8")
    assert "They keep the set of values for the wood that they began with" in adopt().text
    early = early.follow(early.url)
    assert "4,800 psi" in early.text_of(".givens")
    assert "changed the set of values for the wood" in early.text_of(".offer")
    late = answer(visit(assessor, url("assignment", assignment)), "8")
    assert "4,000 psi, from the class’s tests" in late.text_of(".givens")
    assert "4,000 psi" in early.press("start on the new one").text_of(".givens")

    values_page().press("Use Table 2")
    assignment.refresh_from_db()
    assert settings_digest(assignment) == unadopted
    finish(late.follow(late.url))
    standing = standing_of(Worksheet.objects.get(enrolment__student=assessor))
    assert standing.latest.sheet.values["material.crushing_strength"] == 4000
    assert not standing.is_changed


def test_varied_members_share_the_verdict_that_the_classs_values_give(assignment):
    tested = {WHITE_PINE: {"crushing_strength": 3000.0}}  # The set member then fails.
    change(
        assignment, set_member=presets()["handout"].member, varies_member=True, tested_values=tested
    )
    sheets = [work_draft(member_at(assignment, seat), None).sheet for seat in range(8)]
    assert {each.verdict for each in sheets} == {"overloaded"}
    assert len({each.utilisation for each in sheets}) == 8


def test_no_post_can_give_a_draft_values_of_its_own(post, author):
    visit(author, url("worksheet", post)).autosave(
        {f"tested.{WHITE_PINE}.crushing_strength": "9e3", "tested": "x"}
    )
    assert "tested" not in fresh(post).draft

import pytest

from calculations.answers.concealing import KEY_STEPS
from calculations.answers.mistakes import MISTAKES
from classroom.worksheets.practice import Practice
from tests.classroom.builders import retype, url
from tests.classroom.pages import visit

ASKED = [
    "area",
    "live_load",
    "member_force",
    "slenderness",
    "K",
    "case",
    "allowable_stress",
    "allowable_load",
]


@pytest.fixture
def page(assignment, worksheet, author):
    assignment.working = "try"
    assignment.save()
    return visit(author, url("worksheet", worksheet))


def closed(page):
    return [attrs["value"] for _, attrs in page.tags if attrs.get("name") == "check"]


def answer(page, key, typed):
    return page.press(f"Check {KEY_STEPS[key]}", {f"answer.{key}": typed})


def show(page, *keys):
    for key in keys:
        page = page.press(f"Show me {KEY_STEPS[key]}")
    return page


def with_open(page, worksheet, *keys):
    """As `show` leaves it, without a page for each step."""
    practice = Practice(worksheet, worksheet.work().sheet)
    for key in keys:
        practice.record_answers({"open": key})
    return page.follow(page.url)


def tries(worksheet):
    return list(worksheet.tries.values_list("step", "outcome", "slip"))


@pytest.mark.parametrize(
    ("working", "choice", "asked"),
    [("show", "try", []), ("try", "show", ASKED), ("choose", "try", ASKED), ("choose", "show", [])],
)
def test_the_teacher_sets_the_mode_or_leaves_it_open(worksheet, author, working, choice, asked):
    worksheet.assignment.working = working
    worksheet.assignment.save()
    page = visit(author, url("worksheet", retype(worksheet, {"practice.mode": choice})))
    assert closed(page) == asked
    assert ("How do you want to work?" in page.text) == (working == "choose")
    assert ("3,820" in page.text) == (not asked)


def test_a_right_answer_in_any_unit_opens_its_step(page, worksheet):
    assert closed(answer(page, "area", "51.6 cm²")) == ASKED[1:]
    assert tries(worksheet) == [("area", "right", "")]


@pytest.mark.slow
def test_a_carried_step_waits_only_for_the_mistake_that_it_came_from(page, worksheet):
    page = answer(answer(page, "live_load", "1"), "slenderness", "6")
    assert MISTAKES["stronger-axis"].question in page.text
    page = answer(page, "case", "Case One")
    assert tries(worksheet)[-1] == ("case", "carried", "")
    assert "case" in closed(page)
    assert "case" not in closed(answer(page, "slenderness", "12"))


@pytest.mark.slow
def test_a_student_may_go_on_from_a_shown_value(page, worksheet):
    page = show(answer(page, "area", "7"), "area")
    answer(answer(page, "allowable_stress", "400"), "allowable_load", "3200")
    assert tries(worksheet)[-1] == ("allowable_load", "carried", "")


@pytest.mark.slow
def test_a_step_opens_after_the_last_try_and_a_repeat_is_not_one(page, worksheet):
    for typed in ("1", "1", "2"):
        page = answer(page, "area", typed)
    assert "Not 2 in²" in page.text
    assert "1 try left" in page.text
    assert "area" not in closed(answer(page, "area", "3"))
    assert tries(worksheet) == [("area", "wrong", "")] * 3


def test_opening_on_request_is_recorded(page, worksheet):
    assert "K" not in closed(show(page, "K"))
    assert tries(worksheet) == [("K", "opened", "")]


@pytest.mark.parametrize("typed", ["", "lots", "8 lb", "-8", "<b>8", "9" * 500])
def test_what_cannot_be_read_costs_no_try_and_stays_in_its_box(page, worksheet, typed):
    page = answer(page, "area", typed)
    assert 'class="note error" id="error-area"' in page.html
    assert (page.fields["answer.area"], tries(worksheet)) == (typed, [])


def test_an_autosave_or_a_stale_page_judges_nothing(page, worksheet, author):
    page.autosave({"answer.area": "7", "check": "area"})
    retype(worksheet, {"member.name": "Another post"})
    stale = answer(page, "area", "7")
    assert (stale.status, stale.fields["answer.area"], tries(worksheet)) == (409, "7", [])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "reopened"),
    [
        ({"live.0.force": "800"}, ["live_load", "member_force"]),
        ({"member.unbraced_thickness": "3 ft"}, ["slenderness", *ASKED[-3:]]),
        ({"member.safety_factor": "8"}, ASKED[-4:]),
        ({"member.name": "Prop", "member.length": "120 in", "units": "si"}, []),
    ],
)
def test_a_change_reopens_only_what_depends_on_it(page, worksheet, change, reopened):
    page = with_open(page, worksheet, *ASKED)
    assert closed(page) == []
    assert closed(page.press("Save the draft", change)) == reopened


@pytest.mark.slow
def test_handing_in_waits_for_every_step(page, worksheet):
    page = with_open(page, worksheet, *ASKED[1:]).press("Hand in")
    assert "Area: answer it on the sheet" in page.text
    assert not worksheet.versions.all()
    assert "3,820" in show(page, "area").press("Hand in").text
    assert worksheet.versions.all().count() == 1


def test_a_student_is_told_when_the_statics_overrule_them(page):
    slings = {"kind": "legs", "shape": "slings", "rise": "4", "spread": "3"}
    page = page.press("Save the draft", {f"subsystem.{key}": slings[key] for key in slings})
    assert closed(page)
    assert "The statics put this member in tension" in page.text


@pytest.mark.slow
def test_a_half_filled_sheet_does_not_show_an_answer_before_it_asks(page):
    page = page.press("Save the draft", {"member.thickness": "1.7", "member.width": ""})
    assert "14.1" not in page.text  # 24 / 1.7, which will be its slenderness.
    page = page.press("Save the draft", {"member.width": "4"})
    assert "14.1" in show(page, "slenderness").text


def test_the_calculator_and_the_lab_can_be_closed_to_all_but_teachers(settings, author, teacher):
    settings.OPEN_CALCULATOR = False
    for address in (url("calculator"), url("lab-topic", "which-material")):
        assert [visit(user, address).status for user in (None, author, teacher)] == [403, 403, 200]
    assert visit(author, url("lab-topic", "concepts")).status == 200
    links = [attrs["href"] for tag, attrs in visit(author, url("lab")).tags if tag == "a"]
    assert [each for each in links if each.startswith("/lab/")] == [url("lab-topic", "concepts")]


def test_what_a_closed_step_is_worked_from_is_on_the_page(assignment, worksheet, author, teacher):
    assignment.working = "try"
    assignment.save()
    retype(worksheet, {"live.0.count": "4", "live.0.force": "181"})
    page = visit(author, url("worksheet", worksheet))
    sheet = page.html.partition('id="the-size"')[2]
    assert 'data-step="material.density"' in sheet
    assert "<mn>181</mn>" in sheet

    page.press("Check Area", {"answer.area": "7.5"})
    assert "7.5 in²" in visit(teacher, url("draft", worksheet)).text


@pytest.mark.parametrize("typed", ["idk", "8 lb/ft", "2 or 3", "8 blobs", "8 8 8"])
def test_a_refused_answer_is_offered_no_number(page, typed):
    keys = [key for key in ASKED if key != "case"]
    page = page.press("Check Area", {f"answer.{key}": typed for key in keys})
    for key in keys:
        refusal = page.text_of(f"#error-{key}")
        assert refusal
        assert not any(map(str.isdecimal, refusal)), refusal


def test_a_closed_step_says_how_its_units_are_converted(page):
    assert "divide by 1,728 in³/ft³" in page.text_of('[data-step="own_weight"]')

"""Every field of every form is held to a limit, and what is a little over is not lost."""

import json
import re

import pytest
from django.test import Client

from calculations.worked.fields import ChoiceField
from classroom.models import Mark, Version
from classroom.views.calculator import draft_in
from classroom.workflow.hand_ins import collect_draft
from classroom.workflow.standing import standing_of
from classroom.worksheets.drafts import flatten, read_draft
from classroom.worksheets.lengths import far_over, max_length_of
from classroom.worksheets.outline import FIELDS, ROW_LISTS, typed_fields
from tests.classroom import builders
from tests.classroom.builders import COMPLETE, everything_stored, url
from tests.classroom.pages import AUTOSAVE, Page, client_of, reply_in, visit

HUGE = "z" * 900_000
DRAFT_FIELDS = FIELDS | {
    f"{name}.{rows.max_rows - 1}.{field.key}": field
    for name, rows in ROW_LISTS.items()
    for field in rows.fields
}
SET_ASIDE = "subsystem.span"  # Only a bridge or a truss has one.


@pytest.fixture
def page(author, worksheet):
    return visit(author, url("worksheet", worksheet))


def test_each_field_of_a_draft_has_a_limit_whether_it_applies_or_not():
    for path, field in DRAFT_FIELDS.items():
        limit = max_length_of(field)
        assert far_over(read_draft(COMPLETE | {path: "z" * 2 * limit}), {}) == []
        assert [each.name for each in far_over(read_draft({path: "z" * 7001}), {})] == [path]
        if isinstance(field, ChoiceField):
            assert max(map(len, field.options)) <= limit


def pages_with_forms(things, author, teacher, classmate):
    """By who opens them."""
    begun = builders.make_lease(things.worksheet, classmate)
    course, assignment = things.course, things.assignment
    return {
        "worksheet": (author, things.worksheet),
        "report-clue": (author, things.clue),
        "clue": (classmate, begun),
        "desk": (teacher, things.version),
        "draft": (teacher, things.worksheet),
        "edit-rubric": (teacher, assignment),
        "edit-assignment": (teacher, assignment),
        "new-assignment": (teacher, course),
        "extensions": (teacher, assignment),
        "edit-course": (teacher, course),
        "correct-student": (teacher, things.enrolment),
        "edit-privacy": (teacher,),
    }


@pytest.mark.slow
def test_no_field_of_any_form_stores_a_huge_text(things, author, teacher, classmate):
    """Hidden fields and buttons too. They are read off the pages, so a new one is tried unasked."""
    huge = "z" * 20_001  # Longer than any limit.
    for route, (user, *records) in pages_with_forms(things, author, teacher, classmate).items():
        page = visit(user, url(route, *records))
        names = {attrs["name"] for tag, attrs in page.tags if tag != "meta" and "name" in attrs}
        # One field stands for those of other rows and steps.
        kinds = {re.sub(r"\d+|(?<=^step\.).*", "", name): name for name in sorted(names)}
        assert len(kinds) > 1, route
        for name in kinds.values():
            typed = page.fields | {"overwrite": "", name: huge}
            assert page.response.client.post(page.url, typed, headers=AUTOSAVE).status_code < 500
            assert "z" * 100 not in json.dumps(everything_stored(), default=str), (route, name)


def test_an_answer_is_not_stored_past_its_limit(assignment, author, worksheet):
    builders.change(assignment, working="try")
    page = visit(author, url("worksheet", worksheet))
    for typed in (HUGE, f"8{' ' * 900_000}", f"8{' ' * 900_000}in2"):
        data = page.fields | {"answer.area": typed, "check": "area"}
        assert page.response.client.post(page.url, data).status_code == 200
    assert [each.typed for each in worksheet.tries.all()] == ["8 in²"]


@pytest.mark.parametrize("route", ["worksheet", "hand-in", "ask-for-clue"])
def test_a_huge_text_in_a_field_that_does_not_apply_is_refused(page, worksheet, route):
    before = everything_stored()
    response = page.response.client.post(url(route, worksheet), page.fields | {SET_ASIDE: HUGE})
    assert response.status_code == 413
    assert "60 characters at most. It has 900,000" in Page(response).text
    assert everything_stored() == before


def test_the_refusal_holds_all_the_typing_and_can_be_sent_again(author, worksheet):
    client = Client(enforce_csrf_checks=True, headers={"Origin": "http://testserver"})
    client.force_login(author)
    page = Page(client.get(url("worksheet", worksheet)))
    refused = page.press("Save", {"conclusion.limits": HUGE, "member.name": "Kept"})
    assert (refused.status, refused.fields["conclusion.limits"]) == (413, HUGE)
    assert refused.press("Send it again", {"conclusion.limits": "Indoors"}).status == 200
    worksheet.refresh_from_db()
    assert worksheet.draft["member"]["name"] == "Kept"


def test_a_script_is_told_the_field_and_is_not_sent_its_text_back(page):
    refused = Page(page.autosave({"assumptions.0.reason": HUGE}))
    assert "Assumption 1: because" in refused.text_of("[data-cause]")
    assert len(refused.source) < 5000


def test_a_row_that_is_put_back_is_held_too(page):
    assert page.autosave({"undo": f"needs.1.text={HUGE}"}).status_code == 400


def test_the_refusal_names_a_row_as_it_was_posted(page):
    refused = page.press("Remove assumption 1", {"assumptions.1.text": HUGE})
    assert refused.fields["assumptions.0.text"] == COMPLETE["assumptions.0.text"]
    assert refused.fields["assumptions.1.text"] == HUGE


def test_text_a_little_over_is_kept_with_its_error(page):
    typed = {"conclusion.limits": "z" * 6000}
    assert "It has 6,000" in reply_in(page.autosave(typed))["errors"]["conclusion.limits"]
    assert page.follow(page.url).fields["conclusion.limits"] == typed["conclusion.limits"]


def test_a_hand_in_holds_each_field_to_its_very_limit(page, worksheet):
    padded = {"member.width": "4".center(1000), "practice.mode": "z" * 1000}
    page.press("Hand in", padded | {SET_ASIDE: "9" * 1000, "subsystem.joints": "z" * 4000})
    for _, field, table in typed_fields(Version.objects.get().draft, with_set_aside=True):
        assert len(table[field.key]) <= max_length_of(field)
    worksheet.refresh_from_db()
    assert flatten(worksheet.draft)[SET_ASIDE] == "9" * 1000
    assert not standing_of(worksheet).is_changed


def test_a_draft_from_before_the_limits_opens_whole_and_may_shrink(author, worksheet):
    long = "z" * 50_000
    builders.retype(worksheet, {"conclusion.limits": long, SET_ASIDE: long})
    page = visit(author, url("worksheet", worksheet))
    assert page.fields["conclusion.limits"] == page.fields[SET_ASIDE] == long
    assert collect_draft(worksheet).words.limits == long
    assert page.autosave({"conclusion.limits": f"{long}z"}).status_code == 413
    assert page.autosave({"conclusion.limits": long[1:]}).status_code == 200


def test_a_comment_from_before_the_limits_does_not_stop_the_marking(worksheet, teacher):
    mark = builders.make_mark(worksheet, teacher, comment="z" * 50_000)
    assert visit(teacher, url("desk", mark.version)).autosave({"level.0": "4"}).status_code == 200
    assert len(Mark.objects.get().comment) == 50_000


def test_the_calculators_addresses_hold_no_more_than_a_problem(db):
    def send(typed):
        return client_of(None).post(url("calculator"), COMPLETE | typed, headers=AUTOSAVE)

    assert send({SET_ASIDE: HUGE}).status_code == 413
    sheet = send({SET_ASIDE: "9" * 1000, "conclusion.limits": "z" * 3000}).json()["regions"][
        "sheet"
    ]
    draft = draft_in(re.search(r"/calculator/([^/]+)/advice/", sheet)[1])
    assert max(map(len, flatten(draft).values())) == 60


@pytest.mark.parametrize(
    ("path", "cause"),
    [("dead.30.force", "30 dead loads at most"), ("needs.20.text", "20 items at most")],
)
def test_a_row_too_many_is_refused_and_not_dropped(page, path, cause):
    refused = Page(page.autosave({path: "1"}))
    assert refused.status == 400
    assert cause in refused.text

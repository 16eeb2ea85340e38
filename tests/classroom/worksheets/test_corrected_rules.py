"""A draft that was begun, or handed in, before the rules were corrected."""

import pytest
from django.utils import timezone

from calculations.render.frozen import thaw
from classroom.models import Worksheet
from classroom.workflow.hand_ins import hand_in
from classroom.workflow.standing import standing_of
from classroom.worksheets.summary import summarise
from tests.calculations.render.sheets import stored
from tests.classroom.backups.files import KEPT, run
from tests.classroom.builders import DIAGONAL, change, retype, rewrite, url
from tests.classroom.pages import reply_in, visit

THIN = DIAGONAL | {"member.thickness": "1/2", "member.width": "1"}
TOLD = "was “Adequate”. It is now “Too slender”."


def upgraded(worksheet):
    change(worksheet, rules_corrected_at=timezone.now())
    return worksheet


@pytest.fixture
def old_hand_in(worksheet):
    """With every load spread, as the earlier rules took it."""
    version = hand_in(retype(worksheet, THIN | {"live.0.spread_out": "true"}))
    retype(worksheet, {"live.0.spread_out": ""})
    rewrite(version, draft=worksheet.draft)
    upgraded(worksheet)
    return version


def test_its_author_is_told_why_and_a_save_does_not_take_that_away(worksheet, author):
    page = visit(author, url("worksheet", upgraded(retype(worksheet, THIN))))
    assert all(each in page.text_of("#correction") for each in (TOLD, "at the worst place"))
    assert TOLD in reply_in(page.autosave({"member.name": "Brace"}))["notices"]["news"]
    spread = reply_in(page.autosave({"live.0.spread_out": "true"}))
    assert "correction" not in spread["notices"]["news"]


def test_nothing_is_said_of_a_new_draft_or_one_that_is_the_same(worksheet, author):
    assert 'id="correction"' not in visit(author, url("worksheet", upgraded(worksheet))).html
    change(retype(worksheet, THIN), rules_corrected_at=None)
    assert 'id="correction"' not in visit(author, url("worksheet", worksheet)).html


def test_try_it_first_is_given_the_reason_and_no_verdict(assignment, worksheet, author):
    change(assignment, working="try")
    page = visit(author, url("worksheet", upgraded(retype(worksheet, THIN))))
    for text in (page.text, reply_in(page.autosave({}))["notices"]["news"]):
        assert "at the worst place" in text
        assert not any(verdict in text for verdict in ("Adequate", "Too slender"))


def test_the_hand_in_stays_and_both_are_told(old_hand_in, worksheet, author, teacher):

    receipt, desk = (
        visit(author, url("receipt", old_hand_in)),
        visit(teacher, url("desk", old_hand_in)),
    )
    assert all("Verdict: Adequate" in page.text for page in (receipt, desk))
    assert "Do not build from this page" in receipt.text
    assert "as since corrected, it is “Too slender”" in desk.text
    listed = visit(teacher, url("assignment", worksheet.assignment)).text
    assert all(each in listed for each in ("(new rules)", "now Too slender"))


def test_an_early_hand_in_claims_no_choice_that_its_form_did_not_have(worksheet):
    unused = {"live.0.spread_out": "true", "member.hole_diameter": "1"}
    chain = {"subsystem.kind": "suspension", "subsystem.part": "tower"}
    draft = retype(worksheet, chain | unused).draft
    assert "spread along" in repr(summarise(draft, worksheet.work().sheet))
    early = repr(summarise(draft, thaw(stored("frozen-version-1.json"))))
    assert not any(each in early for each in ("spread along", "Hole diameter"))


def test_handing_in_again_makes_a_new_version_and_ends_the_notice(old_hand_in, worksheet):
    version = hand_in(worksheet)
    assert (version.number, version.sheet.verdict) == (2, "too-slender")
    standing = standing_of(worksheet)
    assert (standing.correction, standing.is_changed) == (None, False)
    assert hand_in(worksheet) == version


@pytest.mark.slow
def test_the_upgrade_marks_the_drafts_that_were_begun(transactional_db):
    run("restore", KEPT)
    marked = {(bool(w.draft), bool(w.rules_corrected_at)) for w in Worksheet.objects.all()}
    assert (True, True) in marked <= {(True, True), (False, False)}

from datetime import timedelta

import pytest
from django.utils import timezone

from classroom.models import Assignment, Version
from classroom.site.refusal import RefusalError
from classroom.workflow.hand_ins import hand_in
from classroom.worksheets.models import FrozenError
from tests.classroom.builders import COMPLETE, make_lease, make_mark, retype, url
from tests.classroom.pages import visit

NEEDED = ("member.width", "live.0.force", "assumptions.0.text", "assumptions.0.reason")
NEEDED += ("conclusion.holds", "conclusion.governs", "conclusion.limits", "needs.0.text")


@pytest.mark.parametrize("path", NEEDED)
def test_a_hand_in_with_a_gap_names_it_and_loses_nothing(author, worksheet, path):
    typed = COMPLETE | {"member.name": "Typed just now", path: ""}
    page = visit(author, url("worksheet", worksheet)).press("Hand in", typed)
    assert f'href="#id_{path}"' in page.html
    assert {name: page.fields.get(name, "") for name in typed} == typed
    assert not Version.objects.exists()


@pytest.mark.slow
def test_both_sides_can_show_a_hand_in_and_its_lateness(author, teacher, worksheet, assignment):
    Assignment.objects.update(due_at=timezone.now() - timedelta(minutes=1))
    receipt = visit(author, url("worksheet", worksheet)).press("Hand in")
    version = Version.objects.get()
    for page in (receipt, visit(teacher, url("desk", version))):
        assert version.receipt_code in page.text
        assert ">late<" in page.html
    for where in (url("home"), url("worksheet", worksheet)):
        assert receipt.url in visit(author, where).html
    assert url("desk", version) in visit(teacher, url("assignment", assignment)).html


def test_a_frozen_version_outlasts_new_typing_and_new_terms(author, assessor, worksheet):
    places = [
        (assessor, url("clue", make_lease(worksheet, assessor))),
        (author, url("receipt", hand_in(worksheet))),
    ]

    def sheets():
        pages = (visit(*place).html.partition('class="paper pad"')[2] for place in places)
        return [html.partition("<form")[0] for html in pages]

    before = sheets()
    retype(worksheet, {"member.width": "6", "conclusion.limits": "None at all"})
    Assignment.objects.update(safety_factors={"eastern-white-pine": 4})
    assert sheets() == before
    assert all(COMPLETE["conclusion.limits"] in sheet for sheet in before)


def test_handing_in_again_needs_a_change_and_ends_with_the_mark(worksheet, teacher):
    assert hand_in(worksheet) == hand_in(worksheet)
    assert hand_in(retype(worksheet, {"member.width": "5"})).number == 2
    make_mark(worksheet, teacher)
    with pytest.raises(RefusalError, match="marked"):
        hand_in(retype(worksheet, {"member.width": "6"}))


def test_a_stored_version_refuses_every_change(worksheet):
    version = hand_in(worksheet)
    before = Version.objects.values().get()
    for copy in (version, Version.objects.get()):
        copy.draft = {}
        with pytest.raises(FrozenError):
            copy.save()
        with pytest.raises(FrozenError):
            copy.save(update_fields=["draft"])
    with pytest.raises(FrozenError):
        Version(**before | {"draft": {}}).save(force_update=True)
    for versions in (Version.objects, Version.objects.hand_ins(), worksheet.versions):
        with pytest.raises(FrozenError):
            versions.update(draft={})
    assert Version.objects.values().get() == before


@pytest.mark.parametrize(
    ("purpose", "button"), [("hand-in", "Hand in"), ("clue", "Ask for a clue")]
)
def test_back_does_not_ask_for_what_was_just_done(author, worksheet, purpose, button):
    address = f"{worksheet.get_absolute_url()}?for={purpose}"
    before = visit(author, address)
    assert 'id="lacking"' in before.html
    before.press(button)
    assert 'id="lacking"' not in visit(author, address).html

"""What holds for every form that saves itself."""

import pytest
from django.contrib.sessions.models import Session
from django.test import Client

from classroom.workflow.hand_ins import hand_in
from tests.classroom.builders import PASSWORD, everything_stored, make_lease, url
from tests.classroom.pages import Page, client_of, visit

SEND = {"worksheet": "Hand in", "clue": "Send the clue", "mark": "Release"}


@pytest.fixture(params=SEND)
def form(request, worksheet, author, assessor, teacher):
    """Its user, its address, one of its fields, and the button that sends it on."""
    if request.param == "worksheet":
        place = author, url("worksheet", worksheet), "conclusion.limits"
    elif request.param == "clue":
        place = assessor, url("clue", make_lease(worksheet, assessor)), "notes"
    else:
        place = teacher, url("desk", hand_in(worksheet)), "comment"
    return (*place, SEND[request.param])


@pytest.mark.slow
def test_a_stale_tab_overwrites_nothing_until_its_user_chooses(form):
    user, where, field, send = form
    stale, fresh = visit(user, where), visit(user, where)
    assert fresh.autosave({field: "Newer"}).status_code == 200
    before = everything_stored()
    assert stale.autosave({field: " "}).status_code == 409
    conflict = stale.press(send, {field: "Older"})
    assert (conflict.status, conflict.fields[field]) == (409, "Older")
    assert conflict.press("Save").status == 409
    assert everything_stored() == before
    conflict.press("Replace it with this one")
    assert visit(user, where).fields[field] == "Older"


def test_a_tab_whose_answer_was_lost_can_save_again(form):
    user, where, field, _ = form
    page = visit(user, where)
    page.autosave({field: "First"})
    assert page.autosave({field: "Second\r\nline\x00"}).status_code == 200
    assert visit(user, where).fields[field] == "Second\nline"


@pytest.mark.parametrize("newer", ["Newer", "As it was"])
def test_a_save_that_comes_late_does_not_land_on_the_tabs_newer_one(form, newer):
    user, where, field, _ = form
    visit(user, where).autosave({field: "As it was"})
    page = visit(user, where)
    assert page.autosave({field: newer, "unanswered": 2}).status_code == 200
    for count in (0, 1):
        assert page.autosave({field: "Given up on", "unanswered": count}).status_code == 409
    assert visit(user, where).fields[field] == newer
    # The answer to the newer one was lost too.
    assert page.autosave({field: "Newest", "unanswered": 3}).status_code == 200
    assert visit(user, where).fields[field] == "Newest"


@pytest.mark.slow
def test_a_replacement_that_comes_late_does_not_land_on_what_was_typed_since(form):
    user, where, field, _ = form
    stale, replace = visit(user, where), "Replace it with this one"
    visit(user, where).autosave({field: "The other tab’s"})
    conflict = stale.press("Save", {field: "Chosen"})
    conflict.press(replace)
    conflict.autosave({field: "Chosen, and more"})
    late = conflict.press(replace)
    assert (late.status, visit(user, where).fields[field]) == (409, "Chosen, and more")
    late.press(replace)
    assert visit(user, where).fields[field] == "Chosen"


@pytest.mark.slow
def test_what_was_saved_after_the_warning_brings_another(form):
    user, where, field, _ = form
    stale, other, replace = visit(user, where), visit(user, where), "Replace it with this one"
    other.autosave({field: "Before the warning"})
    conflict = stale.press("Save", {field: "Chosen"})
    visit(user, where).autosave({field: "After it"})
    again = conflict.press(replace)
    assert "changed again" in again.text_of("[data-stale]")
    assert visit(user, where).fields[field] == "After it"
    again.press(replace)
    assert visit(user, where).fields[field] == "Chosen"


@pytest.mark.parametrize("value", ["", "9", "on"])
def test_a_page_of_an_earlier_release_can_replace_without_naming_a_revision(form, value):
    user, where, field, _ = form
    stale = visit(user, where)
    visit(user, where).autosave({field: "Newer"})
    assert stale.autosave({field: "Chosen", "overwrite": value}).status_code == 200
    assert visit(user, where).fields[field] == "Chosen"


def test_typing_outlives_an_expired_sign_in(form):
    user, where, field, _ = form
    client = Client(enforce_csrf_checks=True, headers={"Origin": "http://testserver"})
    client.force_login(user)
    page = Page(client.get(where))
    Session.objects.all().delete()
    assert page.autosave({field: "An evening’s work"}).status_code == 401
    held = page.press("Save", {field: "An evening’s work"})
    held.follow(url("login")).press("Sign in", {"username": user.username, "password": PASSWORD})
    # Signing in changes the form's token, so the first resend is answered with a fresh one.
    held.press("Send it again").press("Send it again")
    assert visit(user, where).fields[field] == "An evening’s work"


def test_a_password_or_another_sites_form_is_never_offered_for_resending(worksheet):
    client = client_of(None)
    secret = client.post(url("password"), {"old_password": PASSWORD})
    foreign = client.post(url("worksheet", worksheet), {"a": "b"}, headers={"Origin": "null"})
    assert Page(secret).fields == Page(foreign).fields == {}

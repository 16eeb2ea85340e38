"""Who sees a photo, on a page and at its own address. test_routes.py has the outsiders."""

import pytest
from django.utils import timezone

from classroom.demo.acts import supply_photo
from classroom.workflow import enrolments
from classroom.workflow.hand_ins import hand_in
from tests.classroom import builders
from tests.classroom.builders import change, url
from tests.classroom.pages import client_of, visit
from tests.classroom.photos.files import as_upload, picture_file
from tests.classroom.photos.steps import CAPTION, add, can_open, shows


def sees(assessor, clue, photo):
    """On their page, in its caption, and at its address."""
    page = visit(assessor, url("clue", clue))
    return {shows(page, photo), CAPTION in page.text, can_open(assessor, photo)}


def test_it_is_served_as_a_jpeg_that_no_cache_or_other_site_keeps(photo, author):
    response = client_of(author).get(url("photo", photo))
    assert response.content == photo.content
    assert dict(response.headers).items() >= {
        ("Content-Type", "image/jpeg"),
        ("X-Content-Type-Options", "nosniff"),
        ("Cache-Control", "no-store"),
        ("Cross-Origin-Resource-Policy", "same-origin"),
    }


def test_an_assessor_sees_only_those_on_the_copy_that_they_were_given(photo, worksheet, assessor):
    assert not can_open(assessor, photo)
    clue = builders.make_lease(worksheet, assessor)
    [later] = add(worksheet, 1)
    hand_in(worksheet)
    assert sees(assessor, clue, photo) == {True}
    assert not can_open(assessor, later)


@pytest.mark.parametrize(("then", "now"), [(True, False), (False, True)])
def test_a_hidden_authors_photos_are_for_the_teacher_alone(
    then, now, photo, worksheet, assessor, teacher
):
    change(worksheet.assignment, hides_authors=then)
    clue, teachers = (builders.make_lease(worksheet, each) for each in (assessor, teacher))
    change(worksheet.assignment, hides_authors=now)
    assert sees(assessor, clue, photo) == {False}
    assert sees(teacher, teachers, photo) == {True}
    assert shows(visit(teacher, url("clue-request", clue.request)), photo)


def test_one_added_while_authors_were_hidden_stays_hidden(worksheet, author, assessor, teacher):
    change(worksheet.assignment, hides_authors=True)
    promised = supply_photo(worksheet, picture_file(), CAPTION)
    change(worksheet.assignment, hides_authors=False)
    [later] = add(worksheet, 1)
    clue = builders.make_lease(worksheet, assessor)
    assert sees(assessor, clue, promised) == {False}
    assert (can_open(assessor, later), can_open(teacher, promised)) == (True, True)
    for user, route, thing in (
        (author, "worksheet", worksheet),
        (teacher, "clue-request", clue.request),
    ):
        assert visit(user, url(route, thing)).text.count("No classmate sees this one") == 1


@pytest.mark.slow
def test_a_page_left_open_keeps_the_promise_that_it_made(worksheet, author, assessor):
    change(worksheet.assignment, hides_authors=True)
    page = visit(author, url("worksheet", worksheet))
    picker = page.press("+ Add photos")
    change(worksheet.assignment, hides_authors=False)
    picker.press("Add them", {"photos": as_upload(picture_file(1))})
    [by_script] = (each["data-action"] for _, each in page.tags if each.get("id") == "photo-status")
    client_of(author).post(by_script, {"photos": as_upload(picture_file(2))})
    builders.make_lease(worksheet, assessor)
    assert [can_open(assessor, each) for each in worksheet.uploads.all()] == [False, False]


def test_a_lapsed_lease_shows_them_for_as_long_as_it_shows_the_sheet(photo, worksheet, assessor):
    clue = builders.make_lease(worksheet, assessor)
    builders.lapse(clue)
    assert sees(assessor, clue, photo) == {True}
    change(assessor.enrolments.get(), is_excused_from_clues=True)
    assert sees(assessor, clue, photo) == {False}


def test_a_removed_students_photos_are_closed_to_their_assessor(
    photo, worksheet, assessor, teacher
):
    clue = builders.give(builders.make_lease(worksheet, assessor))
    enrolments.remove(worksheet.enrolment)
    assert (sees(assessor, clue, photo), can_open(teacher, photo)) == ({False}, True)


def test_they_are_hidden_with_their_assignment_and_readable_once_archived(photo, worksheet, author):
    change(worksheet.assignment.course, archived_at=timezone.now())
    assert can_open(author, photo)
    assert visit(author, url("add-photos", worksheet)).status == 404
    change(worksheet.assignment, is_hidden=True)
    assert not can_open(author, photo)


def test_a_teacher_sees_them_on_a_draft_and_folded_while_names_are_hidden(
    photo, worksheet, teacher, author
):
    assert shows(visit(teacher, url("draft", worksheet)), photo)
    desk = visit(teacher, url("desk", hand_in(worksheet)))
    assert (shows(desk, photo), "fold-photos" in desk.html) == (True, False)
    desk = desk.press("Hide names")
    assert CAPTION in desk.text_of("#fold-photos:not([open])")
    assert author.last_name not in desk.follow(url("erase-photo", photo)).text


def test_a_previews_photo_is_that_teachers_alone(assignment, teacher, co_teacher):
    client_of(teacher).post(url("preview", assignment))
    photo = supply_photo(assignment.worksheets.get(), picture_file())
    assert (can_open(teacher, photo), can_open(co_teacher, photo)) == (True, False)

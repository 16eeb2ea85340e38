"""Adding, captioning and removing, and what a hand-in makes of each."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from classroom.demo.acts import supply_photo
from classroom.models import Photo, Version, Worksheet
from classroom.site.refusal import RefusalError
from classroom.workflow.hand_ins import collect_draft, discard, hand_in, record_paper
from classroom.workflow.photos import remove_photo
from classroom.workflow.standing import Stage, standing_of
from classroom.worksheets.set_members import presets
from tests.classroom import builders
from tests.classroom.builders import change, url
from tests.classroom.pages import AUTOSAVE, Page, client_of, reply_in, visit
from tests.classroom.photos.files import as_upload, picture_file
from tests.classroom.photos.steps import CAPTION, add, listed, shows
from tests.classroom.warm_ups.steps import finish


def reopen(page):
    return page.follow(page.url.partition("?")[0])


def field(photo):
    return f"caption.{photo.pk}"


@pytest.mark.slow
def test_without_scripts_the_typing_is_saved_before_any_file_is_sent(page, worksheet):
    picker = page.press("+ Add photos", {"conclusion.limits": "Dry days only"})
    assert "Choose a picture first." in picker.press("Add them").text
    files = [as_upload(picture_file(1)), as_upload(b"%PDF", "<b>.jpg"), as_upload(picture_file(2))]
    refused = picker.press("Add them", {"photos": files})
    assert "“&lt;b&gt;.jpg” was not added. This is a PDF" in refused.html
    assert "has 2 photos" in refused.text
    back = refused.press("Add them", {"photos": as_upload(picture_file(3), "Quillfeather.txt")})
    assert back.fields["conclusion.limits"] == "Dry days only"
    assert [shows(back, photo) for photo, _ in listed(worksheet)] == [True] * 3
    assert "IMG_0042" not in str(builders.everything_stored())


def test_a_script_is_told_of_a_refusal(author, worksheet):
    def errors(files):
        address = url("add-photos", worksheet)
        return client_of(author).post(address, {"photos": files}, headers=AUTOSAVE).json()["errors"]

    assert "over 15 MB" in errors(as_upload(picture_file().ljust(16 * 2**20)))[0]
    assert "empty" in errors(as_upload(b""))[0]
    assert errors([as_upload(picture_file()) for _ in range(7)]) == ["Choose 6 pictures at most."]
    assert not Photo.objects.exists()


def test_more_files_than_django_reads_get_a_way_back_and_no_error_in_the_log(
    author, worksheet, caplog
):
    files = [as_upload(b"x") for _ in range(101)]
    page = Page(client_of(author).post(url("add-photos", worksheet), {"photos": files}))
    assert (page.status, "Choose 6 pictures at most" in page.text) == (400, True)
    assert "Back to the worksheet" in page.text
    assert not [each for each in caplog.records if each.levelname == "ERROR"]


def test_the_same_picture_twice_is_one_photo_and_a_seventh_is_refused(worksheet):
    assert len(set(add(worksheet, 1, 1, 2, 3, 4, 5, 6, 6))) == 6
    with pytest.raises(RefusalError, match="6 photos at most"):
        add(worksheet, 7)
    assert len(listed(worksheet)) == Photo.objects.count() == 6


@pytest.mark.django_db(transaction=True)
def test_tabs_that_add_at_once_stop_at_six(worksheet):
    def add_from_a_tab(seed):
        try:
            return add(Worksheet.objects.get(), seed)
        except RefusalError:
            return None
        finally:
            connection.close()

    with ThreadPoolExecutor(9) as tabs:
        added = list(filter(None, tabs.map(add_from_a_tab, range(9))))
    assert len(added) == len(listed(worksheet)) == Photo.objects.count() == 6


def test_a_tab_that_has_not_seen_a_photo_saves_keeps_it_and_is_shown_it(page, worksheet):
    [photo] = add(worksheet, 1)
    reply = reply_in(page.autosave({"conclusion.limits": "Dry days only"}))
    assert url("photo", photo) in reply["notices"]["photo-cards"]
    assert listed(worksheet) == [(photo, "")]


def test_a_stale_tab_that_replaces_the_draft_keeps_the_photo_and_its_caption(page, worksheet):
    photo = supply_photo(worksheet, picture_file(), CAPTION)
    warned = page.press("Save", {"conclusion.limits": "Dry days only"})
    assert warned.status == 409
    assert page.autosave({"overwrite": ""}).status_code == 200
    assert listed(worksheet) == [(photo, CAPTION)]


def test_a_stale_tab_shows_its_own_caption_and_removes_nothing(photo, page, worksheet):
    builders.retype(worksheet, {"conclusion.limits": "Dry days only"})
    warned = page.press("Remove photo 1", {field(photo): "Mine"})
    assert (warned.status, warned.fields[field(photo)]) == (409, "Mine")
    assert listed(worksheet) == [(photo, CAPTION)]


def test_a_post_can_neither_claim_nor_touch_anothers_photo(photo, worksheet, classmate):
    own = builders.make_worksheet(worksheet.assignment, classmate)
    forged = {field(photo): "Mine", "photos": photo.pk, "photos.0.id": photo.pk}
    visit(classmate, url("worksheet", own)).press("Save", forged | {"remove_photo": photo.pk})
    assert (listed(own), own.captions, listed(worksheet)) == ([], {}, [(photo, CAPTION)])


def test_photos_add_no_query_to_a_save(page, worksheet):
    def queries(page, typed):
        with CaptureQueriesContext(connection) as made:
            assert page.autosave(typed).status_code == 200
        return len(made)

    hand_in(worksheet)
    without = queries(page, {"member.width": "5"})
    worksheet.refresh_from_db()
    photos = add(worksheet, *range(6))
    assert queries(reopen(page), {"member.width": "6", field(photos[0]): "A"}) == without


def test_a_long_caption_is_kept_with_its_error_and_a_huge_one_is_refused(photo, page, worksheet):
    typed = {field(photo): "z" * 201}
    assert "It has 201" in page.autosave(typed).json()["errors"][field(photo)]
    assert "It has 201" in reopen(page).press("Hand in").text_of("#lacking")
    refused = reopen(page).press("Save", {field(photo): "z" * 2000})
    assert (refused.status, listed(worksheet)) == (413, [(photo, "z" * 201)])
    assert not Version.objects.exists()


def test_removing_keeps_the_typing_and_deletes_what_nothing_lists(photo, page, worksheet):
    after = page.press("Remove photo 1", {"conclusion.limits": "Dry days only"})
    assert (after.fields["conclusion.limits"], shows(after, photo)) == ("Dry days only", False)
    assert CAPTION not in str(builders.everything_stored())
    assert not Photo.objects.exists()


@pytest.mark.parametrize("act", ["add", "remove", "recaption"])
def test_a_change_to_the_photos_is_a_change_since_handing_in(act, photo, page, worksheet):
    first = page.press("Hand in")
    page = reopen(page)
    assert "Changed since" not in page.press("Save", {field(photo): f" {CAPTION} "}).text
    if act == "add":
        add(Worksheet.objects.get(), 1)
    elif act == "remove":
        page.press("Remove photo 1")
    else:
        page.press("Save", {field(photo): "Reworded"})
    assert "Changed since handing in" in reopen(page).text
    reopen(page).press("Hand in again")
    old, new = Version.objects.order_by("number")
    assert (listed(old), listed(new)) == ([(photo, CAPTION)], listed(worksheet))
    receipt = first.follow(first.url)
    assert (shows(receipt, photo), CAPTION in receipt.text) == (True, True)


def test_the_desk_says_what_changed_and_where_a_comment_went(photo, worksheet, teacher):
    [stays] = add(worksheet, 1)
    desk = visit(teacher, url("desk", hand_in(worksheet)))
    desk.autosave(
        {f"step.words.photo-{photo.pk}": "Label it", f"step.words.photo-{stays.pk}": "Ok"}
    )
    remove_photo(worksheet, str(photo.pk))
    add(worksheet, 2)
    desk = visit(teacher, url("desk", hand_in(worksheet)))
    assert desk.text_of(".changes dl") == f"Photo 2 added An earlier photo {CAPTION} → removed"
    assert desk.fields[f"step.words.photo-{stays.pk}"] == "Ok"
    assert "Label it" in desk.text_of(".changes + .changes")


def test_a_hand_in_lists_no_photo_that_another_tab_has_just_removed(photo, worksheet):
    remove_photo(Worksheet.objects.get(), str(photo.pk))
    assert hand_in(worksheet).photos == []


def test_all_of_a_worksheets_versions_hold_thirty_photos_at_most(worksheet):
    for first in range(0, 30, 6):
        photos = add(worksheet, *range(first, first + 6))
        hand_in(worksheet)
        for photo in photos:
            remove_photo(worksheet, str(photo.pk))
    with pytest.raises(RefusalError, match="hold 30 photos"):
        add(worksheet, 30)
    add(worksheet, 0)  # One that is stored already costs nothing.
    assert Photo.objects.count() == 30


def test_a_collected_draft_takes_its_photos_and_paper_takes_none(photo, worksheet, teacher):
    collected = collect_draft(worksheet)
    remove_photo(worksheet, str(photo.pk))
    assert listed(collected) == [(photo, CAPTION)]
    discard(collected)
    assert not Photo.objects.exists()
    add(worksheet, 1)
    assert record_paper(worksheet, teacher, "").photos == []


def test_a_required_photo_is_a_stage_and_holds_up_the_hand_in(page, worksheet, teacher):
    assert "Photo" not in page.text_of("#checklist")
    settings = visit(teacher, url("edit-assignment", worksheet.assignment))
    ticked = {"requires_photo": "on"}
    assert "must add a photo" in settings.press("See whom it affects", ticked).text_of("#effects")
    settings.press("Save", ticked)
    held = page.press("Hand in")
    assert held.text_of("#lacking a") == "Add a photo of your own working."
    assert held.text_of("#checklist .next") == "6 Photo next"
    add(Worksheet.objects.get(), 1)
    assert "6 Photo done" in reopen(page).text_of("#checklist")
    assert "Receipt" in reopen(page).press("Hand in").text


def test_a_hand_in_from_before_one_was_required_stands(worksheet, teacher):
    version = hand_in(worksheet)
    change(worksheet.assignment, requires_photo=True)
    assert hand_in(worksheet) == version
    assert "This version has no photo." in visit(teacher, url("desk", version)).text


def test_a_photo_alone_begins_a_worksheet_of_ones_own(assignment, author):
    worksheet = builders.make_worksheet(assignment, author, {})
    add(worksheet, 1)
    change(assignment, working="try", set_member=presets()["handout"].member)
    worksheet = Worksheet.objects.get()
    assert (standing_of(worksheet).stage, worksheet.is_warm_up) == (Stage.DRAFTING, False)


def test_a_warm_up_takes_none_and_needs_none(assignment, author):
    change(assignment, working="try", set_member=presets()["handout"].member, requires_photo=True)
    page = visit(author, url("assignment", assignment))
    worksheet = Worksheet.objects.get()
    with pytest.raises(RefusalError, match="warm-up"):
        add(worksheet, 1)
    assert Page(client_of(author).get(url("add-photos", worksheet), follow=True)).url == page.url
    finish(page)
    assert Version.objects.get().photos == []

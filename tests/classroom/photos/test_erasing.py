"""A teacher's erasing one, a student's own data, and the merging of two accounts."""

import json
from base64 import b64decode
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from threading import Event
from zipfile import ZipFile

import pytest
from django.db import connection

from classroom.demo.acts import supply_photo
from classroom.models import Act, Photo, Version, Worksheet
from classroom.people.merging_work import merge_worksheets
from classroom.privacy import erasing
from classroom.site.refusal import RefusalError
from classroom.workflow.hand_ins import discard, hand_in
from classroom.workflow.photos import remove_photo
from classroom.workflow.set_aside import swap_draft
from classroom.workflow.standing import standing_of
from classroom.worksheets.photos import read_captions, save_typing
from classroom.worksheets.versions import freeze_version
from tests.classroom import builders
from tests.classroom.builders import change, everything_stored, url
from tests.classroom.pages import client_of, visit
from tests.classroom.photos.files import picture_file
from tests.classroom.photos.steps import CAPTION, NOTE, add, can_open, listed, shows


def test_a_note_stands_in_its_place_everywhere(photo, worksheet, author, assessor, teacher, caplog):
    [other] = add(worksheet, 1)
    clue, version = builders.make_lease(worksheet, assessor), hand_in(worksheet)
    frozen, open_tab = list(Version.objects.values()), visit(author, url("worksheet", worksheet))
    asked = visit(teacher, f"{url('erase-photo', photo)}?next={url('desk', version)}")
    assert (shows(asked, photo), can_open(author, photo)) == (True, True)
    assert CAPTION in str(everything_stored())
    for _ in range(2):
        assert asked.press("Erase it").url == url("desk", version)

    assert open_tab.autosave({}).status_code == 200  # With the caption still in its field.
    for user, route, thing in (
        (author, "worksheet", worksheet),
        (author, "receipt", version),
        (assessor, "clue", clue),
        (teacher, "desk", version),
        (teacher, "draft", worksheet),
    ):
        page = visit(user, url(route, thing))
        assert (NOTE in page.text, shows(page, photo), shows(page, other)) == (True, False, True)
        assert not can_open(user, photo)
    assert CAPTION not in str(everything_stored())
    assert list(Version.objects.values()) == frozen
    assert not standing_of(Worksheet.objects.get()).is_changed
    assert Act.objects.get().subject == author
    assert "mpryce erased a photo from the work of a student" in caplog.text


def test_the_way_back_stays_on_this_site(photo, worksheet, teacher):
    response = client_of(teacher).post(f"{url('erase-photo', photo)}?next=//example.org/")
    assert response.url == url("assignment", worksheet.assignment)


def test_an_erased_photo_is_not_the_one_required_and_its_note_can_go(photo, page, teacher):
    change(photo.worksheet.assignment, requires_photo=True)
    erasing.erase_photo(photo, teacher)
    held = page.press("Hand in")
    assert "Add a photo" in held.text_of("#lacking")
    assert NOTE not in held.press("Remove this note").text
    assert not Photo.objects.kept().exists()


def test_an_erased_picture_cannot_be_added_again(photo, worksheet, author, classmate, teacher):
    erasing.erase_photo(photo, teacher)
    remove_photo(worksheet, str(photo.pk))  # Its note.
    later = builders.make_assignment(worksheet.assignment.course)
    for each in (worksheet, builders.make_worksheet(later, author)):
        with pytest.raises(RefusalError, match="erased this picture"):
            add(each, 0)
    assert sha256(photo.content).hexdigest() not in str(everything_stored())
    assert add(worksheet, 1)
    assert add(builders.make_worksheet(later, classmate), 0)  # Nobody learns of another's.


@pytest.mark.parametrize("ending", ["erased", "removed"])
def test_a_save_on_its_way_brings_no_caption_back(ending, photo, worksheet, teacher):
    [other] = add(worksheet, 1)
    as_read = Worksheet.objects.get()
    captions = as_read.captions | {str(other.pk): "Stays"}
    ENDINGS[ending](photo, teacher)
    draft = as_read.draft | {"conclusion": {"limits": "Dry days only"}}
    save_typing(as_read, as_read.new_token(), draft, captions)
    assert CAPTION not in str(everything_stored())
    assert (listed(worksheet)[-1], worksheet.draft) == ((other, "Stays"), draft)


@pytest.mark.django_db(transaction=True)
def test_saves_that_race_an_erasure_all_land_and_leave_no_caption(photo, teacher):
    under_way = Event()

    def type_on():
        with closing(connection):
            for number in range(40):
                sheet = Worksheet.objects.get()
                under_way.set()
                draft = {"conclusion": {"limits": str(number)}}
                save_typing(sheet, sheet.new_token(), draft, read_captions({}, sheet))
        return draft

    with ThreadPoolExecutor(1) as tab:
        typing = tab.submit(type_on)
        under_way.wait(10)
        erasing.erase_photo(photo, teacher)
    assert (Worksheet.objects.get().draft, Worksheet.objects.get().captions) == (
        typing.result(),
        {},
    )


def test_a_caption_goes_with_the_last_version_that_had_it(photo, worksheet):
    def recaption(text):
        worksheet.save_changes(worksheet.new_token(), captions={str(photo.pk): text})

    first = hand_in(worksheet)
    recaption("Collected")
    collected = freeze_version(worksheet, first.sheet, first.purpose, Version.Source.DRAFT)
    recaption("Reworded")
    assert "Collected" in str(everything_stored())
    discard(collected)
    assert "Collected" not in str(everything_stored())
    assert listed(first) == [(photo, CAPTION)]


ENDINGS = {
    "removed": lambda photo, _: remove_photo(photo.worksheet, str(photo.pk)),
    "erased": erasing.erase_photo,
    "student": lambda photo, _: erasing.erase_student(photo.worksheet.enrolment),
    "assignment": lambda photo, _: erasing.erase_assignment(photo.worksheet.assignment),
    "course": lambda photo, _: erasing.erase_course(photo.worksheet.assignment.course),
}


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize("ending", ENDINGS)
def test_nothing_of_it_stays_in_sqlites_files(ending, photo, worksheet, teacher):
    def traces():
        file = Path(connection.settings_dict["NAME"])
        stored = b"".join(each.read_bytes() for each in file.parent.glob(f"{file.name}*"))
        return {photo.content[-100:] in stored, CAPTION.encode() in stored}

    if connection.vendor != "sqlite":
        pytest.skip("PostgreSQL clears its own files when it vacuums.")
    if ending != "removed":
        hand_in(worksheet)
    assert traces() == {True}
    ENDINGS[ending](photo, teacher)
    assert traces() == {False}


def test_own_data_has_the_pictures_themselves(
    photo, worksheet, author, assessor, classmate, teacher
):
    [erased] = add(worksheet, 1)
    hand_in(worksheet)
    remove_photo(worksheet, str(photo.pk))
    erasing.erase_photo(erased, teacher)
    add(builders.make_worksheet(worksheet.assignment, classmate), 2)
    address = url("my-data") + "?format=zip"
    assert address in visit(author, url("account")).html
    assert address not in visit(assessor, url("account")).html
    archive = ZipFile(BytesIO(client_of(author).get(address).getvalue()))
    [sheet] = json.loads(archive.read("telford-my-data.json"))["courses"][0]["worksheets"]
    kept, note = sheet["versions"][0]["photos"]
    assert (archive.read(kept["file"]), kept["caption"]) == (photo.content, CAPTION)
    assert (note["file"], sheet["photos"], len(archive.namelist())) == (None, [note], 2)


def test_the_bare_address_of_own_data_is_always_json(photo, worksheet, author):
    [other] = add(worksheet, 1)
    hand_in(worksheet)
    response = client_of(author).get(url("my-data"))
    assert response["Content-Type"] == "application/json"
    data = json.loads(response.getvalue())
    named = [each["file"] for each in data["courses"][0]["worksheets"][0]["photos"]]
    assert sorted(data["files"]) == sorted(named)
    assert [b64decode(data["files"][name]) for name in named] == [photo.content, other.content]


@pytest.mark.parametrize("fuller", ["kept", "other"])
def test_merging_two_accounts_loses_no_photo(fuller, photo, worksheet, author, classmate):
    """Their typing is the same, so only the photos tell the two drafts apart."""
    spare = builders.make_worksheet(worksheet.assignment, classmate)
    supply_photo(spare, picture_file(1), "From the other account")
    add(worksheet if fuller == "kept" else spare, 2)
    lesser, greater = sorted(map(listed, (worksheet, spare)), key=len)
    merge_worksheets(worksheet.enrolment, spare.enrolment)
    aside = Version.objects.get()
    assert (listed(worksheet), listed(aside)) == (greater, lesser)
    assert shows(visit(author, url("set-aside", aside)), lesser[0][0])
    swap_draft(aside)
    assert (listed(worksheet), listed(Version.objects.get())) == (lesser, greater)
    assert all(can_open(author, each) for each, _ in lesser + greater)
    frozen = {text for each in Photo.objects.all() for text in each.captions.values()}
    assert frozen == {caption for _, caption in greater if caption}

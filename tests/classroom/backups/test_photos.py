import tracemalloc
from io import BytesIO

import pytest

from classroom.backups.restoring import check_backup
from classroom.models import Photo
from classroom.privacy.erasing import erase_photo
from classroom.site.refusal import RefusalError
from classroom.workflow.hand_ins import hand_in
from tests.classroom.backups.files import pack, run, unpack
from tests.classroom.builders import everything_stored
from tests.classroom.photos.steps import add


@pytest.mark.slow
def test_photos_come_back_and_so_does_the_note_of_an_erased_one(worksheet, teacher, file):
    _, erased = add(worksheet, 1, 2)
    hand_in(worksheet)
    erase_photo(erased, teacher)
    before = everything_stored()
    run("backup", file)
    Photo.objects.all().delete()
    run("restore", file, "--overwrite")
    assert everything_stored() == before


@pytest.mark.parametrize("written", [7, ["a"], "not base 64", "é", None])
def test_a_photo_that_is_not_bytes_is_damage(written, worksheet, file):
    add(worksheet, 1)
    run("backup", file)
    items = unpack(file.read_bytes())
    at = next(
        i for i, each in enumerate(items) if "columns" in each and "content" in each["columns"]
    )
    items[at + 1][items[at]["columns"].index("content")] = written
    with pytest.raises(RefusalError, match="content has a value of the wrong kind"):
        check_backup(BytesIO(pack(items)))


@pytest.mark.slow
def test_backing_up_and_restoring_hold_only_a_few_photos_at_once(worksheet, file):
    def peak(command, *flags):
        tracemalloc.start()
        try:
            run(command, file, *flags)
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    count, size = 100, 500_000
    photos = (
        Photo(worksheet=worksheet, width=1, height=1, content=bytes(size)) for _ in range(count)
    )
    Photo.objects.bulk_create(photos, 5)
    assert peak("backup") < count * size / 4
    assert peak("restore", "--overwrite") < count * size * 3 / 4  # Most of it is the migrations.
    assert Photo.objects.count() == count

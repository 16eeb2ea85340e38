from concurrent.futures import ProcessPoolExecutor
from functools import cache

from classroom.demo.acts import supply_photo
from classroom.photos.decoding import shrink
from classroom.workflow.photos import attach_photo
from classroom.worksheets.photos import photos_on
from tests.classroom.builders import url
from tests.classroom.pages import client_of
from tests.classroom.photos.files import page_of_working, picture_file

CAPTION = "Forces on the saddle"
NOTE = "Photo 1 was erased by a teacher."


def add(worksheet, *seeds):
    return [supply_photo(worksheet, picture_file(seed)) for seed in seeds]


def add_six_pages(worksheet):
    """Of a true size. They are shrunk once, since a benchmark gives them to a whole class."""
    for jpeg in _six_pages():
        attach_photo(worksheet, jpeg)
    return worksheet


@cache
def _six_pages():
    """Drawn in another process, whose memory is not what a benchmark measures."""
    with ProcessPoolExecutor(1) as artist:
        return list(map(shrink, artist.map(page_of_working, range(6))))


def listed(work):
    """As it is stored now."""
    work.refresh_from_db()
    return [(each.photo, each.caption) for each in photos_on(work)]


def can_open(user, photo):
    return client_of(user).get(url("photo", photo)).status_code == 200


def shows(page, photo):
    return url("photo", photo) in [attrs.get("src") for _, attrs in page.tags]

import pytest

from classroom.demo.acts import supply_photo
from tests.classroom.builders import url
from tests.classroom.pages import visit
from tests.classroom.photos.files import picture_file
from tests.classroom.photos.steps import CAPTION


@pytest.fixture
def photo(worksheet):
    return supply_photo(worksheet, picture_file(), CAPTION)


@pytest.fixture
def page(worksheet, author):
    return visit(author, url("worksheet", worksheet))

import pytest

from classroom.models import Enrolment
from tests.classroom.builders import make_mark, url
from tests.classroom.gradebook.test_exports import IDS, release
from tests.classroom.pages import client_of


@pytest.fixture
def marked(worksheet, teacher, classmate):
    """The author has a released 84 and every id. The classmate has neither."""
    ids = {"student_number": "0042", "email": "OQ@example.org", "external_ids": IDS}
    Enrolment.objects.filter(pk=worksheet.enrolment_id).update(**ids)
    release(make_mark(worksheet, teacher), total=84)


@pytest.fixture
def download(teacher, assignment):
    def post(kind, **more):
        typed = {"format": kind, "item": "Thinking"} | more
        return client_of(teacher).post(url("export-marks", assignment), typed)

    return post

from io import BytesIO
from zipfile import ZipFile

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from pypdf import PdfReader

from classroom.models import Printout, PrintRun, User, Version
from classroom.workflow.hand_ins import hand_in
from tests.classroom import builders
from tests.classroom.pages import Page, client_of
from tests.classroom.pdf.reading import text_of

pytestmark = pytest.mark.slow

pytest.importorskip("typst")


@pytest.fixture
def address(assignment):
    return builders.url("class-pdf", assignment)


@pytest.fixture
def client(teacher):
    return client_of(teacher)


def make_all(client, address):
    client.post(address)
    return Page(client.get(f"{address}?continue")).text


def add_hand_ins(like, count):
    assignment, first = like.worksheet.assignment, User.objects.count()
    for number in range(first, first + count):
        student = User.objects.create(username=f"s{number}", first_name="Sam", last_name="Roy")
        enrolment = assignment.course.enrolments.create(student=student)
        assignment.worksheets.create(enrolment=enrolment).versions.create(
            purpose=Version.Purpose.HAND_IN,
            number=1,
            draft=like.draft,
            frozen_sheet=like.frozen_sheet,
        )


def test_one_pdf_has_each_student_on_a_new_leaf_and_is_not_kept(client, address, worksheet):
    add_hand_ins(hand_in(worksheet), 3)
    page = make_all(client, address)
    assert "3 of 4 made" in page
    assert 'content="1; url=?continue"' in page
    assert client.post(address, {"download": "pdf"}).status_code == 302
    assert "4 PDFs are ready" in Page(client.get(f"{address}?continue")).text

    reader = PdfReader(BytesIO(client.post(address, {"download": "pdf"}).getvalue()))
    namesakes = [f"Roy, Sam (s{number})" for number in (2, 3, 4)]
    assert [each.title for each in reader.outline] == ["Quillfeather, Odalys", *namesakes]
    assert all(reader.get_destination_page_number(each) % 2 == 0 for each in reader.outline)
    assert not Printout.objects.exists()
    assert "Make them again" in Page(client.post(address, {"download": "pdf"}, follow=True)).text


def test_the_zip_has_the_students_copy_of_the_newest_hand_in(client, address, worksheet, assessor):
    worksheet.assignment.hides_assessors = True
    worksheet.assignment.save()
    builders.give(builders.make_lease(worksheet, assessor))
    hand_in(builders.retype(worksheet, {"clue.changes": "Added a load"}))
    newest = hand_in(builders.retype(worksheet, {"conclusion.limits": "Second thoughts"}))
    make_all(client, address)
    archive = ZipFile(BytesIO(client.post(address, {"download": "zip"}).getvalue()))
    assert archive.namelist() == ["001 Quillfeather, Odalys.pdf"]
    text = text_of(archive.read(archive.namelist()[0]))
    assert "Secondthoughts" in text
    assert "alljump" in text
    assert assessor.last_name not in text
    assert assessor.last_name in text_of(client.get(builders.url("hand-in-pdf", newest)).content)


def test_unprintable_names_are_listed_before_the_download(client, address, worksheet, author):
    hand_in(worksheet)
    User.objects.filter(pk=author.pk).update(last_name="Li\u0378")
    assert "<bdi>Odalys Li\u0378</bdi>: <bdi>\u0378</bdi>" in make_all(client, address)


def test_cancelled_and_expired_pdfs_are_deleted(client, address, worksheet):
    hand_in(worksheet)
    client.post(address)
    client.post(address, {"discard": ""})
    assert not Printout.objects.exists()
    client.post(address)
    PrintRun.objects.update(expires_at=timezone.now())
    client.get(address)
    assert not Printout.objects.exists()


def test_an_empty_class_starts_nothing(client, address):
    assert "Nobody has handed in" in Page(client.post(address, follow=True)).text


def test_only_the_courses_teachers_are_let_in(address, author, other_teacher):
    for user in (author, other_teacher):
        assert client_of(user).get(address).status_code == 404
        assert client_of(user).post(address).status_code == 404


def test_the_page_takes_as_many_queries_for_300_as_for_30(client, address, worksheet):
    version, counts = hand_in(worksheet), []
    for more in (29, 270):
        add_hand_ins(version, more)
        client.post(address)
        with CaptureQueriesContext(connection) as queries:
            client.get(f"{address}?continue")
            client.get(address)
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_a_class_too_large_for_one_pdf_comes_as_a_zip(client, address, worksheet):
    add_hand_ins(hand_in(worksheet), 100)
    client.post(address)
    Printout.objects.update(pdf=b"%PDF")
    assert "100 students and 50 MB at most" in Page(client.get(address)).text
    assert client.post(address, {"download": "pdf"}).status_code == 302
    archive = ZipFile(BytesIO(client.post(address, {"download": "zip"}).getvalue()))
    assert len(set(archive.namelist())) == 101

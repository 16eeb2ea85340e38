from io import BytesIO

import pytest
from pypdf import PdfReader

from classroom.demo.acts import supply_photo
from classroom.models import Printout
from classroom.pdf.runs import Progress
from classroom.privacy.erasing import erase_photo
from classroom.workflow.hand_ins import hand_in
from tests.classroom.builders import url
from tests.classroom.pages import client_of
from tests.classroom.pdf.reading import lines_of
from tests.classroom.pdf.test_class import make_all
from tests.classroom.photos.files import quarters, saved
from tests.classroom.photos.steps import CAPTION, NOTE


def sizes_in(pdf):
    return [each.image.size for page in PdfReader(BytesIO(pdf)).pages for each in page.images]


@pytest.mark.slow
@pytest.mark.parametrize(("query", "size"), [("", (1050, 1400)), ("?short", (375, 500))])
def test_a_hand_ins_pdf_has_each_with_its_caption(query, size, photo, worksheet, author):
    supply_photo(worksheet, saved(quarters((1500, 2000))), '#panic("typed") *bold*')
    pdf = client_of(author).get(url("hand-in-pdf", hand_in(worksheet)) + query).content
    assert sizes_in(pdf) == [(48, 32), size]
    assert CAPTION in lines_of(pdf)
    assert '#panic("typed")' in lines_of(pdf)


@pytest.mark.slow
def test_a_waiting_pdf_goes_with_an_erased_photo_and_is_made_again(photo, worksheet, teacher):
    hand_in(worksheet)
    client, address = client_of(teacher), url("class-pdf", worksheet.assignment)
    make_all(client, address)
    assert sizes_in(Printout.objects.get().pdf) == [(48, 32)]
    erase_photo(photo, teacher)
    assert not Printout.objects.exists()
    assert client.post(address, {"download": "pdf"}).status_code == 302
    client.get(f"{address}?continue")
    pdf = client.post(address, {"download": "pdf"}).getvalue()
    assert (sizes_in(pdf), NOTE in lines_of(pdf), CAPTION in lines_of(pdf)) == ([], True, False)


def test_a_class_too_heavy_to_bind_comes_as_a_zip():
    assert Progress(30, 30, 50_000_000).downloads == ("pdf", "zip")
    assert Progress(30, 30, 50_000_001).downloads == ("zip",)

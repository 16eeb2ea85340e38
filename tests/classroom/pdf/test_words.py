"""The short PDF, and text that was pasted or runs from right to left."""

from io import BytesIO

import pytest
from pypdf import PdfReader

from classroom.demo import load_demo
from classroom.models import Mark, Printout, User, Version
from classroom.workflow.hand_ins import hand_in
from classroom.workflow.releases import take_back_release
from tests.classroom.builders import make_released, retype, rewrite, url
from tests.classroom.pages import client_of, visit
from tests.classroom.pdf.reading import squeezed, text_of

pytestmark = pytest.mark.slow

PASTED = "\uf0b7 Indoors\x0b\uf0b7 Four people"


def pages_of(pdf):
    return PdfReader(BytesIO(pdf)).pages


def test_each_short_pdf_of_the_demo_has_two_pages_at_most(db):
    load_demo()
    client = client_of(User.objects.get(username="teacher"))
    for version in Version.objects.filter(purpose="hand-in", worksheet__assignment__working="show"):
        pdf = client.get(url("hand-in-pdf", version), {"short": ""}).content
        assert len(pages_of(pdf)) <= 2
        assert squeezed(version.draft["conclusion"]["limits"]) in text_of(pdf)


def test_a_classs_short_pdfs_are_made_again_if_a_release_is_taken_back(worksheet, teacher):
    make_released(worksheet, teacher)
    page = visit(teacher, url("class-pdf", worksheet.assignment)).press("Make the short PDF")
    ready = page.follow(f"{page.url}?continue")
    assert "74.5/100" in text_of(Printout.objects.get().pdf)
    take_back_release(Mark.objects.get(), teacher)
    assert "Making the PDFs" in ready.press("Download as one PDF").text
    text = page.follow(f"{page.url}?continue").press("Download as one PDF").text
    assert [each in text for each in ("Four people", "74.5", "Calculations")] == [
        True,
        False,
        False,
    ]


def test_words_pasted_from_word_keep_plain_bullets_and_lines(worksheet, author):
    typed = {"conclusion.limits": PASTED, "member.name": "Tower\x0bpost"}
    visit(author, url("worksheet", worksheet)).press("Hand in", typed)
    version = Version.objects.get()
    assert version.draft["conclusion"]["limits"] == "• Indoors\n• Four people"
    assert version.draft["member"]["name"] == "Tower post"
    # As the first release stored it.
    rewrite(version, draft=version.draft | {"conclusion": {"limits": "\uf0b7 Indoors"}})
    assert "•Indoors" in text_of(client_of(author).get(url("hand-in-pdf", version)).content)


def test_an_arabic_sentence_starts_at_the_right(worksheet, author):
    typed = {"conclusion.limits": "العمود يتحمل 3821 lb فقط\nOnly 3822 lb"}
    version = hand_in(retype(worksheet, typed))
    pdf = client_of(author).get(url("hand-in-pdf", version), {"short": "", "anyway": ""}).content
    places = {}

    def note(text, matrix, text_matrix, *_):
        for number in ("3821", "3822"):
            if number in text:
                places[number] = matrix[4] + text_matrix[4]

    pages_of(pdf)[0].extract_text(visitor_text=note)
    assert places["3822"] < 612 / 2 < places["3821"]

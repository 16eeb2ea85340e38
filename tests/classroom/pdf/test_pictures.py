import pytest
from pypdfium2 import PdfDocument

from classroom.pdf.content import pdf_content
from classroom.pdf.render import typeset
from classroom.workflow.hand_ins import hand_in
from classroom.workflow.standing import standing_of
from tests.calculations.render.figures.by_hand import awkwardly_named
from tests.classroom.pdf.reading import text_of

pytestmark = pytest.mark.slow

pytest.importorskip("typst")


@pytest.fixture
def content(worksheet):
    version = hand_in(worksheet)
    return pdf_content(standing_of(worksheet), version)


def fonts_of(words, document):
    for page in document:
        text = page.get_textpage()
        if found := text.search(words, match_case=True).get_next():
            yield text.get_textobj(found[0]).get_font().get_base_name()


def test_a_pictures_lettering_is_text_in_the_font_that_comes_inside_typst(content):
    with PdfDocument(typeset(content).content) as document:
        for words in ("Dashes show the bow, enlarged.", "Stress, psi", "Allowed: 477.5 psi"):
            [font] = fonts_of(words, document)
            assert "LibertinusSerif" in font


def test_a_name_in_a_picture_is_never_markup(content):
    figures = (awkwardly_named("<b>&$x$#y\x00"), *content.figures[1:])
    with_name = text_of(typeset(content._replace(figures=figures)).content)
    # Once in the picture, and twice in its caption.
    assert with_name.count("<b>&$x$#y") == 3

from io import BytesIO

from pypdf import PdfReader


def text_of(pdf):
    """Without white space, which a PDF does not keep faithfully."""
    pages = PdfReader(BytesIO(pdf)).pages
    return squeezed("".join(page.extract_text() for page in pages))


def squeezed(text):
    return "".join(text.replace("\u200b", "").split())

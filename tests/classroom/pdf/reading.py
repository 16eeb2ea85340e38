from pypdfium2 import PdfDocument


def lines_of(pdf):
    """PDFium reads text far faster than pypdf."""
    with PdfDocument(pdf) as document:
        return "\n".join(page.get_textpage().get_text_range() for page in document)


def text_of(pdf):
    """Without white space, which a PDF does not keep faithfully."""
    return squeezed(lines_of(pdf))


def squeezed(text):
    return "".join(text.replace("\u200b", "").split())

"""A file's bytes as text, and a cell's text as it is kept and compared."""

import codecs
import re
import unicodedata

from classroom.site.refusal import RefusalError
from classroom.site.text import storable

ENCODINGS = {
    "cp1252": "Western European (Windows-1252)",
    "mac_roman": "Western European (Mac)",
    "cp850": "Western European (MS-DOS)",
    "cp1250": "Central European (Windows-1250)",
    "cp1251": "Cyrillic (Windows-1251)",
    "cp1253": "Greek (Windows-1253)",
    "cp1254": "Turkish (Windows-1254)",
    "cp1256": "Arabic (Windows-1256)",
    "gb18030": "Chinese (GB 18030)",
    "cp932": "Japanese (Shift JIS)",
    "cp949": "Korean (Windows-949)",
}
# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
# Another code page read as Windows-1252 gives signs or capitals inside words, or runs of accents.
_MISREAD = re.compile(
    r"[a-z][À-ÖØ-ÞŠŽŒŸ]|[¡-ÿ]{4}|\ufffd|[ƒˆ]|[A-Za-z][‚„†‡‰‹›˜™•¡-©¬-¯±-³¶¸¹¼-¿×÷]"
    r"|[‚†‡‰˜¡-¨¬¯³¼-¾][A-Za-zÀ-ÿ]"
)
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_ASK_FOR_ENCODING = "Choose the file’s encoding, or save it again as “CSV UTF-8” or xlsx."


def decode(content: bytes, encoding: str = "") -> tuple[str, list[str]]:
    """The text, and a note if its encoding was a guess. Unicode overrules `encoding`."""
    if declared := _unicode_form(content):
        return _strictly(content, declared), []
    try:
        return content.decode("utf-8"), []
    except UnicodeDecodeError:
        if encoding:
            return _strictly(content, encoding), []
    text = content.decode("cp1252", errors="replace")
    if odd := _MISREAD.search(text):
        line = text.count("\n", 0, odd.start()) + 1
        near = tidy(text[max(odd.start() - 8, 0) : odd.end() + 8])
        raise RefusalError(
            f"The file is not UTF-8, and as Windows-1252 line {line} reads “{near}”. "
            + _ASK_FOR_ENCODING
        )
    return text, ["The file names no encoding and was read as Windows-1252. Check the accents."]


def _unicode_form(content: bytes) -> str:
    for mark, name in _MARKS.items():
        if content.startswith(mark):
            return name
    # Without a mark, UTF-16 shows itself by the zero half of each Latin letter.
    start = content[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def _strictly(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        raise RefusalError(
            f"The file is damaged, or is not {encoding} text. {_ASK_FOR_ENCODING}"
        ) from error


def tidy(cell: str) -> str:
    """One line, single spaces, nothing invisible, and one form of each accent and apostrophe."""
    if cell.isascii() and cell.isalnum():  # Most cells of a gradebook, and millions at most.
        return cell
    visible = _INVISIBLE.sub("", storable(cell)).replace("’", "'").replace("，", ",")
    return unicodedata.normalize("NFC", " ".join(visible.split()))

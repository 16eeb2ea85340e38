"""The slow work, which runs in a process of its own and so uses no Django."""

import json
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from importlib.util import find_spec
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from calculations.render.figures import picture_of
from calculations.worked.sheet import Figure
from calculations.worked.units import UnitSystem
from classroom.pdf.photos import as_svg
from classroom.site.folders import RESOURCES

if TYPE_CHECKING:
    from typst import Compiler, Fonts

TEMPLATES = RESOURCES / "templates" / "pdf"
LAST_LATIN = "\u017f"  # The fonts inside typst have every letter up to here.
MAX_UNPRINTABLE = 21  # One more than a page lists. Finding each takes compiles.


class PdfContent(NamedTuple):
    """Plain data, since it is pickled for that process."""

    data: dict[str, Any]
    figures: tuple[Figure, ...]
    units: UnitSystem
    template: str = "hand_in.typ"
    photos: tuple[bytes, ...] = ()  # Each is a JPEG, or empty where one was erased.


class Pdf(NamedTuple):
    content: bytes
    unprintable: str  # The first few characters that no font on this computer has.


def is_installed() -> bool:
    """typst has no build for Windows on ARM."""
    return find_spec("typst") is not None


def typeset(content: PdfContent) -> Pdf:
    characters = dict.fromkeys(json.dumps(content.data, ensure_ascii=False))
    rare = [each for each in characters if _needs_a_font(each)]
    unprintable = "".join(islice(_unprintable(rare), MAX_UNPRINTABLE))
    pictures = [picture_of(figure, content.units) for figure in content.figures]
    data = content.data | {
        "has_boxes": bool(unprintable),
        "photo_svgs": [
            as_svg(each, is_small=content.data["is_short"]) if each else ""
            for each in content.photos
        ],
        "pictures": [
            {"title": picture.title, "description": picture.describe(), "svg": picture.to_svg()}
            for picture in pictures
        ],
    }
    return Pdf(_compile(content.template, json.dumps(data)), unprintable)


def stand_in(student: str) -> Pdf:
    """A page that keeps the place of a PDF that could not be made."""
    return Pdf(_compile("stand_in.typ", student), "")


def bind(documents: Sequence[tuple[str, Path]], title: str, bound: Path) -> None:
    """One PDF with a bookmark for each document. Each starts a leaf, for two-sided printing."""
    from pypdf import PdfReader, PdfWriter

    writer = PdfWriter()
    for name, file in documents:
        if len(writer.pages) % 2:
            writer.add_blank_page()
        reader = PdfReader(file)
        pages = [writer.add_page(page) for page in reader.pages]
        writer.add_outline_item(name, pages[0])
        writer.reset_translation(reader)  # Or the writer keeps every reader in memory.
        reader.close()
    writer.add_metadata({"/Title": title})
    writer.page_mode = "/UseOutlines"
    writer.write(bound)


def _needs_a_font(character: str) -> bool:
    is_blank = unicodedata.category(character) in ("Cf", "Zs", "Zl", "Zp")
    return character > LAST_LATIN and not is_blank


def _unprintable(characters: list[str]) -> Iterator[str]:
    """By halves, so that any number that can be printed take one compile."""
    if not characters or _can_print(characters):
        return
    if middle := len(characters) // 2:
        yield from _unprintable(characters[:middle])
        yield from _unprintable(characters[middle:])
    else:
        yield characters[0]


def _can_print(characters: list[str]) -> bool:
    """typst draws a box for a missing glyph without a warning, but refuses one in PDF/A."""
    from typst import TypstError

    try:
        _compile("glyph.typ", "\n".join(characters), pdf_standards=["a-2b"])
    except TypstError:
        return False
    return True


def _compile(template: str, data: str, **options: Any) -> bytes:
    pdf = _compiler(template).compile(format="pdf", sys_inputs={"data": data}, **options)
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _compiler(template: str) -> "Compiler":
    from typst import Compiler

    return Compiler(TEMPLATES / template, root=TEMPLATES, font_paths=_fonts())


@cache
def _fonts() -> "Fonts":
    from typst import Fonts

    return Fonts(include_system_fonts=True)

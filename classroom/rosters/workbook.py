"""The rows of each visible sheet of an xlsx or ods workbook."""

import io
import warnings
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from itertools import islice
from typing import Any
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from classroom.rosters import limits
from classroom.rosters.archive import survey
from classroom.site.refusal import RefusalError

Rows = list[tuple[int, list[str]]]

_SHEET_HEIGHT = 1_048_576
_MAX_CELLS = limits.MAX_ROWS * limits.MAX_COLUMNS
_OTHER_ZIPS = {"word/document.xml": "a Word document", "Index/Document.iwa": "a Numbers file"}
_TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "text", "style")
)

# openpyxl warns of styles and extensions that it drops, which only matters when saving.
warnings.filterwarnings("ignore", category=UserWarning, module=r"openpyxl\.reader\.")


@dataclass
class Sheet:
    name: str
    rows: Rows = field(default_factory=list)  # Up to one past the limit, and none that is empty.
    hidden: set[int] = field(default_factory=set)  # Rows that are hidden or struck out.


class _Book:
    """Collects sheets. The limit on cells is for them all, since a few bytes can repeat a row."""

    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self.cells = self.characters = 0

    def add_sheet(self, sheet: Sheet) -> None:
        self.sheets.append(sheet)
        if len(self.sheets) > limits.MAX_SHEETS:
            raise RefusalError(limits.TOO_MANY_SHEETS)

    def add_row(self, sheet: Sheet, number: int, cells: list[str]) -> bool:
        """Whether the sheet has room for more."""
        self.cells += len(cells) or 1
        self.characters += sum(map(len, cells))
        if self.cells > _MAX_CELLS or self.characters > limits.MAX_CHARACTERS:
            raise RefusalError(limits.TOO_MANY_CELLS)
        if any(cells[limits.MAX_COLUMNS :]):
            raise RefusalError(limits.TOO_MANY_COLUMNS)
        if any(map(str.strip, cells)):
            sheet.rows.append((number, cells[: limits.MAX_COLUMNS]))
        return len(sheet.rows) <= limits.MAX_ROWS


def read_workbook(content: bytes) -> list[Sheet]:
    book = _Book()
    try:
        with ZipFile(io.BytesIO(content)) as archive:
            for part in _OTHER_ZIPS.keys() & archive.namelist():
                raise RefusalError(f"This looks like {_OTHER_ZIPS[part]}. Paste the list instead.")
            hidden = survey(archive)
            if "content.xml" in archive.namelist():
                _read_ods(book, archive.read("content.xml"))
            else:
                _read_xlsx(book, content, hidden)
    except RefusalError:
        raise
    except Exception as error:  # A damaged workbook fails in zip, zlib, XML or openpyxl itself.
        raise RefusalError(
            "This file is damaged, or is not an xlsx or ods workbook. Save the list as CSV."
        ) from error
    return [sheet for sheet in book.sheets if sheet.rows]


def _read_xlsx(book: _Book, content: bytes, hidden: dict[str, set[int]]) -> None:
    from openpyxl import load_workbook  # Slow to import, and most lists are text.

    with closing(load_workbook(io.BytesIO(content), read_only=True, data_only=True)) as opened:
        sources: list[Any] = [each for each in opened.worksheets if each.sheet_state == "visible"]
        for source in sources:
            book.add_sheet(sheet := Sheet(source.title, hidden=hidden[source._worksheet_path]))
            source.reset_dimensions()  # Some programs declare a smaller sheet than they write.
            for number, row in enumerate(islice(source.iter_rows(), _SHEET_HEIGHT), 1):
                words = next((cell for cell in row if isinstance(cell.value, str)), None)
                if words and words.has_style and words.font.strike:
                    sheet.hidden.add(number)
                if not book.add_row(sheet, number, [_shown(cell) for cell in row]):
                    break


def _shown(cell: Any) -> str:
    """The cell as the teacher sees it: a number's format may be all that holds its zeros."""
    value = cell.value
    if value is None:
        return ""
    if type(value) in (int, float) and value == int(value):
        is_padded = set(cell.number_format) <= set("0-\\ ")
        return str(int(value)).zfill(cell.number_format.count("0") if is_padded else 0)
    return str(value)


def _read_ods(book: _Book, xml: bytes) -> None:
    """Streamed, since a sheet says that its last empty cell repeats a billion times."""
    sheet, number, hidden_styles = Sheet(""), 1, set()
    for event, element in iterparse(io.BytesIO(xml), ("start", "end")):
        if event == "start" and element.tag == f"{_TABLE}table":
            sheet, number = Sheet(element.get(f"{_TABLE}name", "")), 1
            if element.get(f"{_TABLE}style-name") not in hidden_styles:
                book.add_sheet(sheet)
        elif event == "end" and element.tag == f"{_STYLE}style":
            if any(each.get(f"{_TABLE}display") == "false" for each in element):
                hidden_styles.add(element.get(f"{_STYLE}name", ""))
        elif event == "end" and element.tag == f"{_TABLE}table-row":
            cells, times = _ods_cells(element), _repeats(element, "rows")
            room = limits.MAX_ROWS + 1 - len(sheet.rows)
            for each in range(number, number + min(times, room) if cells else 0):
                book.add_row(sheet, each, cells)
                if element.get(f"{_TABLE}visibility", "visible") != "visible":
                    sheet.hidden.add(each)
            number = min(number + times, _SHEET_HEIGHT * 100)
            element.clear()


def _ods_cells(row: Element) -> list[str]:
    cells: list[str] = []
    place = 0
    for cell in row:
        times = _repeats(cell, "columns")
        # Only the cell's own paragraphs: a comment on it has some too.
        if text := " ".join("".join(_ods_text(each)) for each in cell.findall(f"{_TEXT}p")).strip():
            if place + times > limits.MAX_COLUMNS:
                raise RefusalError(limits.TOO_MANY_COLUMNS)
            cells += [""] * (place - len(cells)) + [text[: limits.MAX_CELL_LENGTH]] * times
        place += times
    return cells


def _ods_text(element: Element) -> Iterator[str]:
    is_space = element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
    yield " " if is_space else element.text or ""
    for child in element:
        yield from _ods_text(child)
        yield child.tail or ""


def _repeats(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}-repeated", 1)), 1)

"""A table as a file in which nobody's text can act as a formula."""

import csv
import io
import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from classroom.site.text import storable


class Verbatim(NamedTuple):
    """Text made harmless in another way, for an importer that would keep the apostrophe."""

    text: str


Cell = str | Verbatim | Decimal | None
Table = Sequence[Sequence[Cell]]

# A spreadsheet set up for French also starts a new cell at each semicolon.
_FORMULA_START = re.compile(r"\A(?=\s*[-=+@－＝＋＠])|(?<=[;\t])(?=[-=+@])")
# It then misses the quotes round a comment, and starts a row at each of its lines.
_FORMULA_LINE = re.compile(r"(\S\s*\n)(?=[-=+@])")
_NOT_IN_XML = re.compile("[\ufffe\uffff]")
_MAX_COLUMN_WIDTH = 60


def to_csv(table: Table, line_end: str = "\r\n") -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator=line_end).writerows(map(_csv_cell, row) for row in table)
    return text.getvalue()


def is_altered(cell: Cell) -> bool:
    """Whether a CSV file holds other text than this, so that an importer would not know it."""
    return isinstance(cell, str) and _csv_cell(cell) != cell


def _csv_cell(cell: Cell) -> str:
    if isinstance(cell, Verbatim):
        return cell.text
    if isinstance(cell, Decimal):
        return f"{cell.normalize():f}"
    return _FORMULA_START.sub("'", _FORMULA_LINE.sub(r"\1'", storable(cell or "")))


def to_xlsx(table: Table) -> bytes:
    from openpyxl import Workbook, styles, utils  # Late, since it would slow every start.

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = "Marks"
    for row_number, row in enumerate(table, 1):
        for column_number, value in enumerate(row, 1):
            cell = sheet.cell(row_number, column_number)
            if isinstance(value, Decimal):
                cell.value = value
            elif text := value.text if isinstance(value, Verbatim) else value:
                cell.value = _NOT_IN_XML.sub("", storable(text))
                cell.data_type = "s"
                cell.quotePrefix = True  # It stays text even after it is edited.
    for number, column in enumerate(zip(*table, strict=True), 1):
        sheet.cell(1, number).font = styles.Font(bold=True)
        width = min(max(len(str(value or "")) for value in column) + 3, _MAX_COLUMN_WIDTH)
        sheet.column_dimensions[utils.get_column_letter(number)].width = width
    sheet.freeze_panes = "A2"
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()

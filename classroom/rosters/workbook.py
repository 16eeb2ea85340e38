"""The rows of an xlsx workbook."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from itertools import islice
from typing import Any

from classroom.rosters import limits
from classroom.rosters.columns import known_headings
from classroom.rosters.delimited import HEADING_DEPTH
from classroom.site.refusal import RefusalError

Rows = list[tuple[int, list[str]]]

_SHEET_HEIGHT = 1_048_576
_MAX_CELLS = limits.MAX_ROWS * limits.MAX_COLUMNS

# openpyxl warns of styles and extensions that it drops, which only matters when saving.
warnings.filterwarnings("ignore", category=UserWarning, module=r"openpyxl\.reader\.")


def workbook_rows(content: bytes) -> tuple[Rows, list[str]]:
    """The first visible sheet that has headings, and a note if there were others."""
    from openpyxl import load_workbook  # Slow to import, and most lists are text.

    try:
        _check_unpacked_size(content)
        with closing(load_workbook(io.BytesIO(content), read_only=True, data_only=True)) as book:
            sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            sheet = max(sheets, key=_promise)
            rows = list(islice(_filled_rows(sheet), limits.MAX_ROWS + 1))
    except RefusalError:
        raise
    except Exception as error:  # A damaged workbook fails in zip, zlib, XML or openpyxl itself.
        raise RefusalError(
            "This file is damaged, or is not an xlsx workbook. Save the list as CSV or xlsx."
        ) from error
    note = f"Only the sheet “{sheet.title}” was read, of {len(sheets)} in the workbook."
    return rows, [note] if len(sheets) > 1 else []


def _check_unpacked_size(content: bytes) -> None:
    # zipfile never unpacks more than the size that an entry declares.
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        size = sum(entry.file_size for entry in archive.infolist())
    if size > limits.MAX_UNPACKED_BYTES:
        raise RefusalError(
            f"A workbook can unpack to {limits.MAX_UNPACKED_BYTES // 10**6} MB at most. "
            "Save the class list’s sheet as CSV."
        )


def _promise(sheet: Any) -> tuple[bool, bool]:
    top = [cells for _, cells in islice(_filled_rows(sheet), HEADING_DEPTH)]
    return any(map(known_headings, top)), bool(top)


def _filled_rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    sheet.reset_dimensions()  # Some programs declare a smaller sheet than they write.
    seen = 0
    for number, row in enumerate(islice(sheet.iter_rows(), _SHEET_HEIGHT), 1):
        seen += len(row)
        cells = [_shown(cell) for cell in row]
        if seen > _MAX_CELLS or any(cells[limits.MAX_COLUMNS :]):
            raise RefusalError(limits.TOO_MANY_COLUMNS)
        if any(cells):
            yield number, cells[: limits.MAX_COLUMNS]


def _shown(cell: Any) -> str:
    """The cell as the teacher sees it: a number's format may be all that holds its zeros."""
    value = cell.value
    if value is None:
        return ""
    if type(value) in (int, float) and value == int(value):
        is_padded = set(cell.number_format) <= set("0-\\ ")
        return str(int(value)).zfill(cell.number_format.count("0") if is_padded else 0)
    return str(value)

"""The rows of CSV, TSV or pasted text."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from classroom.rosters.columns import known_headings
from classroom.rosters.limits import MAX_COLUMNS, TOO_MANY_COLUMNS
from classroom.site.refusal import RefusalError

HEADING_DEPTH = 30  # How many rows may stand above the headings.
_SEPARATORS = "\t;,|"
_NO_SEPARATOR = "\x1f"
_END = "\x1e"
_MAX_LINES = 1_048_576  # A spreadsheet's height: it may write out every empty row.
_EXCEL_HINT = re.compile(r'\A"?sep=(.)"?[^\w\n]*$', re.IGNORECASE | re.MULTILINE)
_LAST_COMMA_FIRST = re.compile(r"[^,@]*(, [^,@\d]*)*")


def text_rows(text: str) -> Iterator[tuple[int, list[str]]]:
    """Each row that is not empty, with the line that it starts on."""
    text = re.sub(r"\r*\n|\r", "\n", text).rstrip("\x00\x1a")
    if "\x00" in text:
        raise RefusalError("This is not a text file. Save the list as CSV or xlsx.")
    if text.count("\n") > _MAX_LINES:
        raise RefusalError(f"A file can have {_MAX_LINES:,} lines at most, empty ones included.")
    text = _EXCEL_HINT.sub("", text)
    separator = _separator(text)
    # A quotation mark that is never closed swallows the rest, and so swallows this last line.
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                break
            if any(cells[MAX_COLUMNS:]):
                raise RefusalError(TOO_MANY_COLUMNS)
            if any(cells):
                yield line, cells[:MAX_COLUMNS]
            line = reader.line_num + 1
    except csv.Error as error:
        raise RefusalError(f"Row {line} has a very long cell, or an unclosed quote.") from error
    raise RefusalError(f"Row {line} opens a quotation mark that is never closed.")


def _separator(text: str) -> str:
    filled = (line[:10_000] for line in io.StringIO(text) if line.strip(f"{_SEPARATORS} \n"))
    lines = [line.strip(" \n") for line in islice(filled, HEADING_DEPTH)]
    tables = {
        separator: [next(csv.reader([line], delimiter=separator)) for line in lines]
        for separator in _SEPARATORS
    }

    def headings(separator: str) -> int:
        return max((known_headings(row) for row in tables[separator] if len(row) > 1), default=0)

    best = max(_SEPARATORS, key=headings)
    if headings(best):
        return best
    for separator, rows in tables.items():
        if separator == "," and all(map(_LAST_COMMA_FIRST.fullmatch, lines)):
            continue
        if 2 * sum(len(row) > 1 for row in rows) >= len(rows):
            return separator
    return _NO_SEPARATOR

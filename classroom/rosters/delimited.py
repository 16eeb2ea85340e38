"""The rows of CSV, TSV or pasted text."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from classroom.rosters.cells import EMAIL
from classroom.rosters.columns import known_headings
from classroom.rosters.limits import MAX_COLUMNS, MAX_ROWS, TOO_MANY_COLUMNS
from classroom.site.refusal import RefusalError

HEADING_DEPTH = 30  # How many rows may stand above the headings.
_SEPARATORS = "\t;,|"
_NO_SEPARATOR = "\x1f"
_END = "\x1e"
_MAX_LINES = 1_048_576  # A spreadsheet's height: it may write out every empty row.
_EXCEL_HINT = re.compile(r'\A"?sep=(.)"?[^\w\n]*$', re.IGNORECASE | re.MULTILINE)
_UNSPACED_COMMA = re.compile(r",(?! |$|\d{3}\b)")
_MAIL_HEADER = re.compile(r"^ *(to|cc|bcc|à) ?:", re.IGNORECASE | re.MULTILINE)
_AFTER_ADDRESS = re.compile(r"[>)\]]? *[,;]?")
_AND = re.compile(r",? (?:and|et|&) ")


def text_rows(text: str) -> Iterator[tuple[int, list[str]]]:
    """Each row that is not empty, with the line that it starts on."""
    text = re.sub(r"\r*\n|\r", "\n", text).rstrip("\x00\x1a")
    if "\x00" in text:
        raise RefusalError("This is not a text file. Save the list as CSV or xlsx.")
    if text.count("\n") > _MAX_LINES:
        raise RefusalError(f"A file can have {_MAX_LINES:,} lines at most, empty ones included.")
    text = _EXCEL_HINT.sub("", text)
    filled = (line[:10_000] for line in io.StringIO(text) if line.strip(f"{_SEPARATORS} \n"))
    lines = [line.strip(" \n") for line in islice(filled, HEADING_DEPTH)]
    separator, has_headings = _separator(lines)
    if not has_headings and (people := _run_together(text, lines)):
        return ((place, [person]) for place, person in enumerate(people, 1))
    if separator == _NO_SEPARATOR and not has_headings:
        # A quotation mark here is round a nickname, and a comma at the end only ends the line.
        typed = enumerate(io.StringIO(text), 1)
        return ((at, [cell]) for at, line in typed if (cell := line.strip(f"{_SEPARATORS} \n")))
    return _csv_rows(text, separator)


def _csv_rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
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
            if any(map(str.strip, cells)):
                yield line, cells[:MAX_COLUMNS]
            line = reader.line_num + 1
    except csv.Error as error:
        raise RefusalError(f"Row {line} has a very long cell, or an unclosed quote.") from error
    raise RefusalError(f"Row {line} opens a quotation mark that is never closed.")


def _separator(lines: list[str]) -> tuple[str, bool]:
    """And whether any row is headings."""
    tables = {
        separator: [next(csv.reader([line], delimiter=separator)) for line in lines]
        for separator in _SEPARATORS
    }

    def headings(separator: str) -> int:
        return max((known_headings(row) for row in tables[separator] if len(row) > 1), default=0)

    best = max(_SEPARATORS, key=headings)
    if headings(best):
        return best, True
    has_heading = any(known_headings([line]) for line in lines)
    for separator, rows in tables.items():
        # People type a space after a comma, and programs do not.
        if separator == "," and 2 * sum(map(_has_bare_comma, lines)) < len(lines):
            continue
        if 2 * sum(any(row[1:]) for row in rows) >= len(rows):
            return separator, has_heading
    return _NO_SEPARATOR, has_heading


def _has_bare_comma(line: str) -> bool:
    return bool(_UNSPACED_COMMA.search(line))


def _run_together(text: str, lines: list[str]) -> Iterator[str] | None:
    """Each person of an email's To: line, or of names that follow one another on a line."""
    # email.utils would cut Outlook's unquoted “Reed, Al <…>; Lund, Bo <…>” at every comma.
    if any(_MAIL_HEADER.match(line) or _lists_addresses(line, len(lines)) for line in lines):
        return _addressees(_MAIL_HEADER.sub("", text)) if "@" in text else None
    if len(lines) == 1 and "\t" not in text and not EMAIL.search(text):
        line = _AND.sub(";" if ";" in text else ",", text.rpartition(":")[2].strip(" \n."))
        people = line.split(";" if ";" in line else ",", MAX_ROWS + 1)
        if sum(any(map(str.isalpha, each)) for each in people) > (1 if ";" in line else 2):
            return filter(str.strip, people)
    return None


def _lists_addresses(line: str, lines: int) -> bool:
    """Two on a line may also be a student's and a parent's."""
    addresses = line.count("@")
    return addresses > 1 and (lines == 1 or line.count(">") > 1)


def _addressees(text: str) -> Iterator[str]:
    start = 0
    for address in EMAIL.finditer(text):
        if address.start() < start or text[address.end() :][:3].lstrip("\"' ").startswith("<"):
            continue  # An address that stands in for a name.
        ending = _AFTER_ADDRESS.match(text, address.end())
        end = ending.end() if ending else address.end()
        # Someone may be named with no address.
        yield from filter(str.strip, text[start:end].replace("\n", " ").split(";", MAX_ROWS))
        start = end
    yield from filter(str.strip, re.split("[;\n]", text[start:], maxsplit=MAX_ROWS))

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
_TO = re.compile(r"^ *(to|cc|bcc|à) ?:", re.IGNORECASE | re.MULTILINE)
_OTHER_MAIL_HEADER = re.compile(r"^ *(From|Sent|Date|Subject|De|Objet) ?:.*", re.MULTILINE)
_BEFORE_ADDRESS = re.compile(r"[\"' ]{0,3}<[^<>@]{1,200}@")
_AFTER_ADDRESS = re.compile(r"[>)\]]? *[,;]?")
_LABEL = re.compile(r"^[^\W\d][^:,;]{0,30}:")
_WORD = re.compile(r"[^\W\d][^\s\d]*")
_QUOTED = re.compile(r'^"((?:[^"]|"")*)"$')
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
    if separator == _NO_SEPARATOR:
        # A quotation mark here is round a nickname, and a comma at the end only ends the line.
        typed = (
            _QUOTED.sub(_unquoted, line.strip(f"{_SEPARATORS} \n")) for line in io.StringIO(text)
        )
        return ((number, [cell]) for number, cell in enumerate(typed, 1) if cell.strip())
    return _csv_rows(text, separator)


def _unquoted(cell: re.Match[str]) -> str:
    return cell[1].replace('""', '"')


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
    if any(known_headings([line]) for line in lines) and not re.search(r",[^,]*[\d@]", lines[-1]):
        # Under one heading, a comma is part of a name.
        return (next((each for each in "\t;" if each in lines[-1]), _NO_SEPARATOR)), True
    for separator, rows in tables.items():
        # People type a space after a comma, and programs do not.
        if separator == "," and 2 * sum(map(_has_bare_comma, lines)) < len(lines):
            continue
        if 2 * sum(any(row[1:]) for row in rows) >= len(rows):
            return separator, False
    return _NO_SEPARATOR, False


def _has_bare_comma(line: str) -> bool:
    return bool(_UNSPACED_COMMA.search(line))


def _run_together(text: str, lines: list[str]) -> Iterator[str] | None:
    """Each person of an email's To: line, or of names that follow one another on a line."""
    if "@" in text:
        if any(_TO.match(line) or _lists_addresses(line, len(lines)) for line in lines):
            return _addressees(_TO.sub("", _OTHER_MAIL_HEADER.sub("", text)))
        return None
    between = next((each for each in ";,/" if each in text), "•")

    def people(line: str) -> list[str]:
        names = _AND.sub(between, _LABEL.sub("", line)).split(between, MAX_ROWS + 1)
        return [name for each in names if (name := each.strip(" \n"))]

    rows = [people(line) for line in lines]
    names = [name for row in rows for name in row]
    # Two that a comma parts are more likely “Last, First”.
    is_run = max(map(len, rows), default=0) > (between == ",") + 1 or all(map(_LABEL.match, lines))
    are_whole = all(len(_WORD.findall(name)) > (len(lines) > 1) for name in names)
    if is_run and are_whole and "\t" not in text:
        return (name for line in io.StringIO(text) for name in people(line))
    return None


def _lists_addresses(line: str, lines: int) -> bool:
    """Two on a line may also be a student's and a parent's."""
    addresses = line.count("@")
    return addresses > 1 and (lines == 1 or line.count(">") > 1)


def _addressees(text: str) -> Iterator[str]:
    """email.utils would cut Outlook's unquoted “Reed, Al <…>; Lund, Bo <…>” at every comma."""
    start = 0
    for address in EMAIL.finditer(text):
        if not _BEFORE_ADDRESS.match(text, address.end()):  # Or it stands in for a name.
            ending = _AFTER_ADDRESS.match(text, address.end())
            end = ending.end() if ending else address.end()
            # Someone may be named with no address.
            yield from _pieces(text[start:end].replace("\n", " "))
            start = end
    yield from _pieces(text[start:])


def _pieces(text: str) -> Iterator[str]:
    return (piece[0] for piece in re.finditer(r"[^;\s][^;\n]*", text))

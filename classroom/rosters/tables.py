"""A class list as headings and rows, whatever it was saved as."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice

from classroom.rosters import limits
from classroom.rosters.cells import is_email, is_name, is_number
from classroom.rosters.columns import is_private, known_headings, meaning
from classroom.rosters.delimited import HEADING_DEPTH, text_rows
from classroom.rosters.text import decode, tidy
from classroom.rosters.workbook import Rows, Sheet, read_workbook
from classroom.site.refusal import RefusalError

NO_STUDENTS = "The list has no students in it."
_CC = re.compile(r"^cc ?:.*@", re.IGNORECASE | re.MULTILINE)
_OTHER_FILES = {
    b"\xd0\xcf\x11\xe0": "an old .xls workbook, or one locked with a password",
    b"%PDF": "a PDF",
    b"{\\rtf": "a rich text document",
    b"<": "a web page or XML",
}


@dataclass(frozen=True)
class Table:
    """Every row has the same width. `headings` is empty if none were recognised."""

    headings: list[str]
    rows: Rows  # Those above the headings too, since the teacher may want one back.
    notes: list[str]
    name: str = ""  # Its sheet's.
    heading_row: int = 0
    hidden: list[int] = field(default_factory=list)
    doubt: str = ""

    @property
    def width(self) -> int:
        return len(self.rows[0][1])

    @property
    def body(self) -> Rows:
        return [row for row in self.rows if row[0] > self.heading_row]

    @property
    def labels(self) -> list[str]:
        headings = self.headings or [""] * self.width
        counts = Counter(headings)
        return [
            f"{heading[:40]} (column {place})"
            if heading and counts[heading] > 1
            else heading[:40] or f"Column {place}"
            for place, heading in enumerate(headings, 1)
        ]

    def headed_by_first_row(self) -> "Table":
        (number, headings), *rows = self.rows
        return replace(self, headings=headings, rows=rows, heading_row=number)

    def with_cells_of(self, columns: set[int]) -> "Table":
        """The same table with every other column emptied."""
        rows = [
            (number, [cell if index in columns else "" for index, cell in enumerate(cells)])
            for number, cells in self.rows
        ]
        return replace(self, rows=rows)


def read_file(content: bytes, encoding: str = "") -> list[Table]:
    """A table for each sheet that has one."""
    if len(content) > limits.MAX_BYTES:
        raise RefusalError(limits.TOO_LARGE)
    for signature, kind in _OTHER_FILES.items():
        if content.startswith(signature):
            raise RefusalError(f"This looks like {kind}. Save the list as CSV, xlsx or ods.")
    if not content.startswith(b"PK\x03\x04"):
        return _read_text(*decode(content, encoding))
    tables, refusals = [], {}
    for sheet in read_workbook(content):
        try:
            tables.append(_table(sheet, is_text=False))
        except RefusalError as refusal:
            refusals[sheet.name] = str(refusal)
    if not tables:
        raise RefusalError(next(iter(refusals.values()), NO_STUDENTS))
    notes = [f"The sheet “{name}” was not read. {cause}" for name, cause in refusals.items()]
    return [replace(table, notes=notes) for table in tables]


def read_pasted(text: str) -> list[Table]:
    if len(text.encode()) > limits.MAX_PASTED_BYTES:
        raise RefusalError(limits.TOO_MUCH_PASTED)
    return _read_text(text, [])


def _read_text(text: str, notes: list[str]) -> list[Table]:
    rows = list(islice(text_rows(text), limits.MAX_ROWS + 1))
    table = _table(Sheet("", rows), is_text=True)
    copied = "Those on the Cc line were read as students too." if _CC.search(text) else ""
    return [replace(table, notes=notes, doubt=table.doubt or copied)]


def _table(sheet: Sheet, *, is_text: bool) -> Table:
    _refuse_too_many(sheet.rows)
    rows = [
        (number, [cell and tidy(cell[: 2 * limits.MAX_CELL_LENGTH]) for cell in cells])
        for number, cells in sheet.rows
    ]
    heading_row, headings, rows = _take_headings(rows)
    if headings:
        rows = list(_under(headings, heading_row, rows, is_text=is_text))
    filled = {
        index
        for row, cells in rows
        if row > heading_row
        for index, cell in enumerate(cells)
        if cell
    }
    # Passwords and phone numbers go here, before anything can show or carry them.
    private = {index for index, heading in enumerate(headings) if is_private(heading)}
    if not filled - private:
        raise RefusalError(NO_STUDENTS)
    kept = sorted((filled | {index for index, heading in enumerate(headings) if heading}) - private)

    def narrowed(cells: list[str]) -> list[str]:
        return [cells[at][: limits.MAX_CELL_LENGTH] if at < len(cells) else "" for at in kept]

    rows = [(number, narrowed(cells)) for number, cells in rows]
    hidden = [number for number, _ in rows if number in sheet.hidden]
    table = Table(headings and narrowed(headings), rows, [], sheet.name[:80], heading_row, hidden)
    if headings or hidden:
        return table
    return _one_row_a_name(table) if table.width == 1 else _one_name_a_row(table)


def _refuse_too_many(rows: Rows) -> None:
    if len(rows) > limits.MAX_ROWS:
        raise RefusalError(limits.TOO_MANY_STUDENTS)


def _take_headings(rows: Rows) -> tuple[int, list[str], Rows]:
    """The headings' row, the headings, and the other rows."""
    # A password heading counts too, so that its column goes even if no other is known.
    scores = [
        known_headings(cells) or (len(cells) > 1 and "password" in map(str.casefold, cells))
        for _, cells in rows[:HEADING_DEPTH]
    ]
    if not any(scores):
        return 0, [], rows
    best = max(scores)
    at = scores.index(best)
    # A title such as “Students” may stand above the real heading.
    while scores[at + 1 : at + 2] == [best] and sum(map(bool, rows[at][1])) == 1:
        at += 1
    number, headings = rows[at]
    if best == 1 and len(headings) > 1 and _is_a_value(headings, rows[at + 1 : at + 2]):
        return 0, [], rows
    start, end = at, at + 1
    # Merged headings take two rows: “Name” over “Last” and “First”, and “Email” beside them.
    if at and scores[at - 1] and sum(map(bool, rows[at - 1][1])) > 1:
        start, headings = at - 1, _overlaid(rows[at - 1][1], headings)
    elif end < len(scores) and scores[end] > 1 and not all(headings):
        number, headings, end = rows[end][0], _overlaid(headings, rows[end][1]), end + 1
    return number, headings, rows[:start] + rows[end:]


def _is_a_value(cells: list[str], below: Rows) -> bool:
    """“Student” is also a role, and then the next row has it too."""
    pairs = (pair for _, under in below for pair in zip(cells, under, strict=False))
    return any(one == other and meaning(one) for one, other in pairs)


def _overlaid(upper: list[str], lower: list[str]) -> list[str]:
    above, below = dict(enumerate(upper)), dict(enumerate(lower))
    return [below.get(at) or above.get(at, "") for at in range(max(len(upper), len(lower)))]


def _under(
    headings: list[str], heading_row: int, rows: Rows, *, is_text: bool
) -> Iterator[tuple[int, list[str]]]:
    """A later table in the same file may have its columns in another order."""
    current, places = headings, list[int | None]()
    for number, cells in rows:
        if number > heading_row and _repeats_headings(cells, headings):
            current = cells
            found = {meaning(cell) or cell: at for at, cell in enumerate(cells) if cell}
            places = [] if cells == headings else [found.get(meaning(h) or h) for h in headings]
            yield number, headings
        elif number > heading_row and is_text and any(cells[len(current) :]):
            raise RefusalError(
                f"Row {number} has more cells than there are headings. Put quotation marks "
                "round any cell that has a comma in it, or give every column a heading."
            )
        elif places and any(cells[1:]):
            yield number, [cells[at] if at is not None and at < len(cells) else "" for at in places]
        else:
            yield number, cells


def _repeats_headings(cells: list[str], headings: list[str]) -> bool:
    return any(cell in headings for cell in cells[:4] if cell) and known_headings(cells[:30]) > 1


def _one_row_a_name(table: Table) -> Table:
    """A list copied from a web page has each email or number on the line under its name."""
    rows: Rows = []
    for number, (cell,) in table.rows:
        if not (is_email(cell) or is_number(cell)):
            rows.append((number, [cell]))
        elif rows and len(rows[-1][1][0]) < limits.MAX_CELL_LENGTH:
            rows[-1] = rows[-1][0], [f"{rows[-1][1][0]} {cell}"]
        else:
            return table
    if 3 * len(rows) > 2 * len(table.rows) or 3 * len(rows) < len(table.rows):
        return table
    return replace(table, rows=rows, doubt="Each email or number was given to the name above it.")


def _one_name_a_row(table: Table) -> Table:
    """A seating plan, or a list typed in columns, has a whole name in every cell."""
    cells = [cell for _, row in table.rows for cell in row if cell]
    names = sum(is_name(cell) and " " in cell for cell in cells)
    if 4 * names < 3 * len(cells):
        return table
    columns = zip(*(row for _, row in table.rows), strict=True)
    rows = list(enumerate(([cell] for column in columns for cell in column if cell), 1))
    _refuse_too_many(rows)
    doubt = "Names stand side by side in the list, and each was read as a student."
    return replace(table, rows=rows, doubt=doubt)

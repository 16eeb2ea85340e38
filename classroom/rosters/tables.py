"""A class list as headings and rows, whatever it was saved as."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import islice

from classroom.rosters import limits
from classroom.rosters.columns import Layout, find_layout, is_private, known_headings
from classroom.rosters.delimited import HEADING_DEPTH, text_rows
from classroom.rosters.text import decode, tidy
from classroom.rosters.workbook import Rows, workbook_rows
from classroom.site.refusal import RefusalError

_OTHER_FILES = {
    b"\xd0\xcf\x11\xe0": "an old xls workbook, or one locked with a password",
    b"%PDF": "a PDF",
    b"{\\rtf": "a rich text document",
    b"<": "a web page or XML",
}


@dataclass(frozen=True)
class Table:
    """Every row has the same width. `headings` is empty if none were recognised."""

    headings: list[str]
    rows: Rows
    notes: list[str]

    @property
    def width(self) -> int:
        return len(self.rows[0][1])

    def layout(self) -> Layout:
        return find_layout(self.headings, self.width)

    def headed_by_first_row(self) -> "Table":
        return replace(self, headings=self.rows[0][1], rows=self.rows[1:])

    def with_cells_of(self, columns: set[int]) -> "Table":
        """The same table with every other column emptied."""
        rows = [
            (number, [cell if index in columns else "" for index, cell in enumerate(cells)])
            for number, cells in self.rows
        ]
        return replace(self, rows=rows)


def read_file(content: bytes, encoding: str = "") -> Table:
    if len(content) > limits.MAX_BYTES:
        raise RefusalError(limits.TOO_LARGE)
    for signature, kind in _OTHER_FILES.items():
        if content.startswith(signature):
            raise RefusalError(f"This looks like {kind}. Save the list as CSV or xlsx.")
    if content.startswith(b"PK\x03\x04"):
        return _table(*workbook_rows(content), is_text=False)
    text, notes = decode(content, encoding)
    return _table(text_rows(text), notes, is_text=True)


def read_pasted(text: str) -> Table:
    if len(text.encode()) > limits.MAX_PASTED_BYTES:
        raise RefusalError(limits.TOO_MUCH_PASTED)
    return _table(text_rows(text), [], is_text=True)


def _table(source: Iterable[tuple[int, list[str]]], notes: list[str], *, is_text: bool) -> Table:
    rows = list(islice((row for row in source if "".join(row[1]).strip()), limits.MAX_ROWS + 1))
    if len(rows) > limits.MAX_ROWS:
        raise RefusalError(limits.TOO_MANY_STUDENTS)
    rows = [(number, [cell and tidy(cell) for cell in cells]) for number, cells in rows]
    headings, rows = _split_at_headings(rows)
    if headings and is_text:
        _refuse_shifted_cells(headings, rows)
    filled = {index for _, cells in rows for index, cell in enumerate(cells) if cell}
    if not filled:
        raise RefusalError("The list has no students in it.")
    # Passwords and phone numbers go here, before anything can show or carry them.
    kept = sorted(
        (filled | {index for index, heading in enumerate(headings) if heading})
        - {index for index, heading in enumerate(headings) if is_private(heading)}
    )

    def narrowed(cells: list[str]) -> list[str]:
        return [cells[index] if index < len(cells) else "" for index in kept]

    rows = [(number, narrowed(cells)) for number, cells in rows]
    return Table(narrowed(headings) if headings else [], rows, notes)


def _split_at_headings(rows: Rows) -> tuple[list[str], Rows]:
    # A password heading counts too, so that its column goes even if no other is known.
    scores = [
        known_headings(cells) or (len(cells) > 1 and "password" in map(str.casefold, cells))
        for _, cells in rows[:HEADING_DEPTH]
    ]
    if not any(scores):
        return [], rows
    best = max(scores)
    at = scores.index(best)
    # A title such as “Students” may stand above the real heading.
    while scores[at + 1 : at + 2] == [best]:
        at += 1
    return rows[at][1], rows[at + 1 :]


def _refuse_shifted_cells(headings: list[str], rows: Rows) -> None:
    for number, cells in rows:
        if any(cells[len(headings) :]):
            raise RefusalError(
                f"Row {number} has more cells than there are headings. Put quotation marks "
                "round any cell that has a comma in it, or give every column a heading."
            )

"""Which columns to read: by their headings, and by what they hold where the headings fail."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from classroom.rosters.cells import identifier, is_email, is_name, is_number
from classroom.rosters.columns import PICKABLE, columns_named, has_names, is_vague_id
from classroom.rosters.names import surname_first_votes
from classroom.rosters.tables import Table
from classroom.site.text import fold

_SHAPES = {"student_number": is_number, "email": is_email}
_SAMPLE_ROWS = 100
_NOT_THE_STUDENTS_OWN = re.compile(
    "parent|guardian|mother|father|emergency|teacher|tuteur|responsable|date|birth|dob|time|postal"
    "|zip|locker|sourcedid|downloaded|score|points|total"
)
_PARTICIPANT = re.compile(r"[^\W\d]{5,} \d+")


@dataclass(frozen=True)
class Layout:
    columns: dict[str, int]
    doubt: str = ""  # Why the teacher should look at the columns.


def find_layout(table: Table) -> Layout:
    if table.width == 1 and not table.headings:
        return Layout({"full_name": 0})
    columns, doubt = columns_named(table.headings)
    if not columns.keys() & PICKABLE.keys():
        return _by_content(table)
    number = columns.get("student_number")
    if number is not None and is_vague_id(table.headings[number]) and not _holds_ids(table, number):
        del columns["student_number"]
    whole = columns.get("full_name", table.width)
    is_merged = table.headings[whole + 1 : whole + 2] == [""] and _holds(table, whole + 1, is_name)
    if is_merged and not _holds(table, whole, lambda cell: " " in cell):
        del columns["full_name"]  # A heading that is merged over two columns.
        return _with_two_names(table, columns, whole, whole + 1)
    if not has_names(columns):
        doubt = "The headings do not show where both first and last names are."
    return Layout(columns, doubt)


def unused_columns(table: Table, columns: dict[str, int]) -> dict[str, int]:
    """For a field that has no column, or an empty one: a column that looks as if it would do."""
    found = {}
    for field, shape in _SHAPES.items():
        if field in columns and _filled(table, columns[field]):
            continue
        for index, heading in enumerate(table.headings or [""] * table.width):
            if index in columns.values() or _NOT_THE_STUDENTS_OWN.search(fold(heading)):
                continue
            cells = _filled(table, index)
            is_short_id = field == "student_number" and is_vague_id(heading) and _is_key(cells)
            if (is_short_id or _holds(table, index, shape)) and _varies(cells, 2):
                found[field] = index
                break
    return found


def _by_content(table: Table) -> Layout:
    columns = unused_columns(table, {})
    names = [index for index in range(table.width) if _holds(table, index, is_name)]
    # A role or a teacher's name is the same all the way down.
    names = [index for index in names if _varies(_filled(table, index), 3)] or names
    if not names:
        return Layout(columns, "No row has headings such as “First name” and “Last name”.")
    if len(names) > 1 and not _holds(table, names[0], lambda cell: " " in cell):
        return _with_two_names(table, columns, *names[:2])
    columns["full_name"] = names[0]
    if len(names) > 1:
        return Layout(columns, f"Names were read from column {names[0] + 1} only.")
    return Layout(columns)


def _with_two_names(table: Table, columns: dict[str, int], first: int, last: int) -> Layout:
    email = columns.get("email")
    people = [
        (f"{cells[first]} {cells[last]}", "" if email is None else cells[email])
        for _, cells in table.body[:_SAMPLE_ROWS]
    ]
    if surname_first_votes(people) >= 0:  # With nothing to go by, a school's list has it first.
        first, last = last, first
    return Layout(
        columns | {"first_name": first, "last_name": last},
        f"No heading says which name is which, so column {first + 1} was read as first names.",
    )


def _holds_ids(table: Table, index: int) -> bool:
    """Not the count of a form's replies, a login, or Moodle's “Participant 12”."""
    cells = _filled(table, index)
    if all(cell.isdecimal() and len(cell) < 4 and cell[0] != "0" for cell in cells):
        return not cells or any(len(cell) == 3 for cell in cells[:1])
    return _holds(
        table,
        index,
        lambda cell: any(map(str.isdigit, cell)) and not ("@" in cell or _PARTICIPANT.match(cell)),
    )


def _varies(cells: list[str], times: int) -> bool:
    return times * len(set(cells)) > len(cells)


def _is_key(cells: list[str]) -> bool:
    """Whole numbers that do not merely count the rows."""
    return all(map(str.isdecimal, cells)) and set(cells) != {str(n + 1) for n in range(len(cells))}


def _filled(table: Table, index: int) -> list[str]:
    top = (cells for row, cells in table.rows[:_SAMPLE_ROWS] if row > table.heading_row)
    return [cell for cells in top if (cell := identifier(cells[index]))]


def _holds(table: Table, index: int, shape: Callable[[str], bool]) -> bool:
    cells = _filled(table, index)
    return 2 * sum(map(shape, cells)) > len(cells)

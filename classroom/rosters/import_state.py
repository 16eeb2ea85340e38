"""Between its steps an import lives in the page, signed, and nowhere on the server."""

from dataclasses import dataclass, field, replace
from typing import Any

from django.core import signing
from django.db.models import Max

from classroom.courses.models import Course
from classroom.rosters.classes import ALL, class_columns
from classroom.rosters.layout import find_layout, unused_columns
from classroom.rosters.limits import MAX_CARRIED_BYTES
from classroom.rosters.listing import Choices, sheets_with_students
from classroom.rosters.tables import Table
from classroom.site.refusal import RefusalError

_SETS = ("left_out", "put_back", "warned_of")


@dataclass
class ImportState:
    tables: list[Table]
    choices: Choices
    sheet: int | None = None  # Until the teacher chooses among several.
    page: int = 1
    newest: int | None = None  # The course's last enrolment when the page was drawn.
    other_sheets: dict[int, Choices] = field(default_factory=dict)
    # If an LMS gave the list: which, and who each row is to it. No file or edit can set these.
    platform: int | None = None
    subjects: list[str] = field(default_factory=list)

    @property
    def table(self) -> Table:
        return self.tables[self.sheet or 0]

    def choose_sheet(self, sheet: int) -> None:
        if self.sheet is not None:
            self.other_sheets[self.sheet] = self.choices
        self.sheet, self.page = sheet, 1
        self.choices = self.other_sheets.pop(sheet, Choices(find_layout(self.table).columns))


def begin(course: Course, tables: list[Table], **source: Any) -> ImportState:
    """Every column is kept for the teacher to pick from, unless the page could not hold them."""
    state = ImportState(tables, Choices({}), newest=newest_in(course), **source)
    if len(likely := sheets_with_students(tables)) == 1:
        state.choose_sheet(likely[0])
    if len(pack(course, state)) > MAX_CARRIED_BYTES:
        state = replace(state, tables=list(map(_trimmed, tables)))
        is_unsure = any(find_layout(table).doubt for table in tables)
        if is_unsure or len(pack(course, state)) > MAX_CARRIED_BYTES:
            raise RefusalError(
                "This list holds too much to preview. Split it, or keep only its columns of "
                "names, student numbers and emails."
            )
    return state


def newest_in(course: Course) -> int:
    return course.enrolments.aggregate(newest=Max("pk"))["newest"] or 0


def _trimmed(table: Table) -> Table:
    columns = find_layout(table).columns
    note = "The list is large, so the columns that are not read have been emptied."
    kept = {*columns.values(), *unused_columns(table, columns).values(), *class_columns(table)}
    return replace(table.with_cells_of(kept), notes=[*table.notes, note])


def pack(course: Course, state: ImportState) -> str:
    parts = vars(state) | {
        "tables": list(map(vars, state.tables)),
        "choices": _packed(state.choices),
        "other_sheets": [(at, _packed(each)) for at, each in state.other_sheets.items()],
    }
    return signing.dumps(parts, salt=_salt(course), compress=True)


def unpack(course: Course, packed: str) -> ImportState:
    try:
        parts = signing.loads(packed, salt=_salt(course))
    except signing.BadSignature as error:
        raise RefusalError("That preview can no longer be used. Give the list again.") from error
    if isinstance(parts, list):
        return _from_first_release(*parts)
    parts["tables"] = [Table(**table) for table in parts["tables"]]
    parts["other_sheets"] = {at: _unpacked(each) for at, each in parts["other_sheets"]}
    return ImportState(**parts | {"choices": _unpacked(parts["choices"])})


def _packed(choices: Choices) -> dict[str, Any]:
    return vars(choices) | {name: list(getattr(choices, name)) for name in _SETS}


def _unpacked(said: dict[str, Any]) -> Choices:
    said |= {name: set(said[name]) for name in _SETS}
    said |= {name: _by_row(said[name]) for name in ("edits", "answers")}
    return Choices(**said)


def _from_first_release(
    table: dict[str, Any], columns: dict[str, int], answers: dict[str, str]
) -> ImportState:
    """A page that was left open across the upgrade. It showed every class."""
    return ImportState([Table(**table)], Choices(columns, ALL, answers=_by_row(answers)), sheet=0)


def _by_row(values: dict[str, Any]) -> dict[int, Any]:
    return {int(key.removeprefix("row-")): value for key, value in values.items()}


def _salt(course: Course) -> str:
    return f"class-list-{course.pk}"

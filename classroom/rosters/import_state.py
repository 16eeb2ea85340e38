"""Between its steps an import lives in the page, signed, and nowhere on the server."""

from dataclasses import dataclass, field, replace

from django.core import signing

from classroom.courses.models import Course
from classroom.rosters.limits import MAX_CARRIED_BYTES
from classroom.rosters.tables import Table
from classroom.site.refusal import RefusalError


@dataclass(frozen=True)
class ImportState:
    table: Table
    columns: dict[str, int]
    # From earlier pages of questions, by the name of each one's field.
    answers: dict[str, str] = field(default_factory=dict)


def begin(course: Course, table: Table) -> ImportState:
    """Every column is kept for the teacher to pick from, unless the page could not hold them."""
    layout = table.layout()
    state = ImportState(table, layout.columns)
    if len(pack(course, state)) <= MAX_CARRIED_BYTES:
        return state
    state = replace(state, table=table.with_cells_of(set(layout.columns.values())))
    if layout.doubt or len(pack(course, state)) > MAX_CARRIED_BYTES:
        raise RefusalError(
            "This list holds too much to preview. Split it, or keep only its columns of names, "
            "student numbers and emails."
        )
    return state


def pack(course: Course, state: ImportState) -> str:
    parts = [vars(state.table), state.columns, state.answers]
    return signing.dumps(parts, salt=_salt(course), compress=True)


def unpack(course: Course, packed: str) -> ImportState:
    try:
        table, columns, answers = signing.loads(packed, salt=_salt(course))
    except signing.BadSignature as error:
        raise RefusalError("That preview can no longer be used. Give the list again.") from error
    return ImportState(Table(**table), columns, answers)


def _salt(course: Course) -> str:
    return f"class-list-{course.pk}"

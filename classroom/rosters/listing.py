"""The students that a table lists, and why its other rows are not students."""

import re
from dataclasses import dataclass

from classroom.rosters import limits
from classroom.rosters.columns import known_headings
from classroom.rosters.names import name_key, split_name
from classroom.rosters.tables import Table
from classroom.site.refusal import RefusalError
from classroom.site.text import fold

EXTERNAL_IDS = ("brightspace_username", "canvas_id", "canvas_login", "canvas_section")

_NOT_NAMES = {"pointspossible", "pointspossibles", "date", "points", "total", "totals", "count"}
_NOT_NAMES |= {"average", "classaverage", "moyenne"}
_TEST_STUDENTS = {"student test", "etudiant test"}
_STAFF = re.compile("teacher|instructor|manager|admin|observer|enseignant|professeur|gestionnaire")
_REMARK = re.compile(
    r":|^\W*(#|(total|page|period|generated|exported|printed)\b)|\b(class list|roster|liste)\b"
    r"|\b\d+ (students|élèves|rows|records)\b|\b(19|20)\d\d-\d\d",
    re.IGNORECASE,
)
_BLANKS = {"n/a", "#n/a", "na", "none", "null", "tbd", "-", "--", "–", "—", "?"}
_NAME_AND_ADDRESS = re.compile(r"([^<]+) <(\S+@\S+)>[,;]?")
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)
_GARBLED = re.compile("\ufffd|[ÃÂ][\x80-\xbf]|Ã[‰€‡ˆ]|â€")


@dataclass(frozen=True)
class Listed:
    row: int
    first_name: str
    last_name: str
    email: str
    student_number: str
    external_ids: dict[str, str]

    def __str__(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    @property
    def has_ids(self) -> bool:
        return bool(self.student_number or self.email or self.external_ids)


@dataclass(frozen=True)
class Skipped:
    row: int
    name: str
    reason: str


@dataclass(frozen=True)
class Listing:
    students: list[Listed]
    skipped: list[Skipped]


def list_students(table: Table, columns: dict[str, int]) -> Listing:
    students, skipped = [], []
    first_rows: dict[tuple[str, ...], int] = {}
    for row, cells in table.rows:
        values = {field: cells[index] for field, index in columns.items()}
        student = _student(row, values)
        reason = _why_not_a_student(student, values, cells, table)
        if not reason and student.has_ids:
            first = first_rows.setdefault(_identity(student), row)
            reason = f"Repeats row {first}" if first != row else ""
        if reason:
            skipped.append(Skipped(row, str(student)[:80], reason))
        else:
            _check(student)
            students.append(student)
    if len(students) > limits.MAX_STUDENTS:
        raise RefusalError(limits.TOO_MANY_STUDENTS)
    if not students:
        example = f" Row {skipped[0].row}: {skipped[0].reason}." if skipped else ""
        raise RefusalError(f"The list has no students in it.{example}")
    _refuse_shared_numbers(students)
    return Listing(students, skipped)


def _student(row: int, values: dict[str, str]) -> Listed:
    first, last = values.get("first_name", ""), values.get("last_name", "")
    email = _identifier(values.get("email", "")).removeprefix("mailto:")
    if not (first and last) and (whole := values.get("full_name")):
        if addressed := _NAME_AND_ADDRESS.fullmatch(whole):
            whole, email = addressed[1], email or addressed[2]
        first, last = split_name(whole)
    if not first:  # An account needs a first name, and some people have only one name.
        first, last = last, ""
    number = "".join(_identifier(values.get("student_number", "")).split())
    ids = {key: value for key in EXTERNAL_IDS if (value := _identifier(values.get(key, "")))}
    return Listed(row, first, last, email, number, ids)


def _identifier(cell: str) -> str:
    """Without Brightspace's #, or the marks that spreadsheets put round text and numbers."""
    if cell.casefold() in _BLANKS:
        return ""
    bare = re.sub(r'^="(.*)"$', r"\1", cell).removeprefix("'").removeprefix("#").strip()
    return re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", bare)


def _why_not_a_student(
    student: Listed, values: dict[str, str], cells: list[str], table: Table
) -> str:
    name = str(student)
    if not any(map(str.isalpha, name)):
        return "No name"
    if cells == table.headings or known_headings([student.first_name, student.last_name]) == 2:
        return "Headings, not a student"
    if not (student.student_number or student.email):
        if fold(name) in _NOT_NAMES or any(map(_REMARK.search, (name, *cells[:1]))):
            return "A title, date or total, not a student"
        if name_key(student.first_name, student.last_name) in _TEST_STUDENTS:
            return "The gradebook’s test student"
    role = fold(values.get("role", ""))
    # In a teacher's own list a role may be “Team leader”. Only OneRoster's must be “student”.
    is_oneroster = "enabled" in values or "sourcedid" in map(str.casefold, table.headings)
    is_staff = _STAFF.search(role) and not re.search("student|etudiant", role)
    if is_staff or (is_oneroster and "role" in values and role != "student"):
        return f"The role is “{values['role'][:40]}”, not student"
    if fold(values.get("enabled", "true")) not in ("true", "vrai", "1", "yes"):
        return "The account is not enabled"
    if fold(values.get("status", "")) == "tobedeleted":
        return "Marked to be deleted"
    return ""


def _identity(student: Listed) -> tuple[str, ...]:
    name = name_key(student.first_name, student.last_name)
    if student.student_number:
        return name, student.student_number.casefold()
    ids = (value for key, value in student.external_ids.items() if key != "canvas_section")
    identity = (student.email.casefold(), *ids)
    return (name, "", *identity) if any(identity) else (str(student.row),)


def _check(student: Listed) -> None:
    """Refuse what could only be stored damaged."""
    row, name = student.row, str(student)
    for label, value, max_length in (
        ("first name", student.first_name, 80),
        ("last name", student.last_name, 80),
        ("student number", student.student_number, 40),
        ("email", student.email, 254),
        *(("gradebook id", value, 254) for value in student.external_ids.values()),
    ):
        if len(value) > max_length:
            raise RefusalError(f"Row {row}: the {label} is over {max_length} characters long.")
    if _GARBLED.search(name):
        raise RefusalError(
            f"Row {row}: “{name}” was garbled by an earlier change of encoding. "
            "Retype it, or export the list again."
        )
    if re.search(r"[@;|]", name):
        raise RefusalError(f"Row {row}: “{name}” is not a name. Check that row’s columns.")
    if _ROUNDED.fullmatch(student.student_number):
        raise RefusalError(
            f"Row {row}: a spreadsheet has rounded the student number to "
            f"{student.student_number}. Export the list again, and keep that column as text."
        )


def _refuse_shared_numbers(students: list[Listed]) -> None:
    holders: dict[str, Listed] = {}
    for student in students:
        holder = holders.setdefault(student.student_number.casefold(), student)
        if student.student_number and holder is not student:
            raise RefusalError(
                f"Rows {holder.row} and {student.row} give {holder} and {student} the same "
                f"student number, {student.student_number}. Correct one of them."
            )

"""The students that a table lists, once the teacher has had their say."""

import re
from dataclasses import dataclass, field, replace

from classroom.rosters import limits
from classroom.rosters.cells import identifier, is_email
from classroom.rosters.classes import ALL, find_classes
from classroom.rosters.columns import PICKABLE, has_names, says_surname_first
from classroom.rosters.doubts import add_doubts
from classroom.rosters.layout import find_layout, unused_columns
from classroom.rosters.names import name_key, shows_its_order, surname_first_votes
from classroom.rosters.people import Listed, read_person
from classroom.rosters.screening import ABOVE, HEADINGS, TITLE, screen, why_not_a_student
from classroom.rosters.tables import Table
from classroom.rosters.workbook import Rows
from classroom.site.refusal import RefusalError
from classroom.site.text import fold, too_long

EXTERNAL_IDS = ("brightspace_username", "canvas_id", "canvas_login", "canvas_section")
# What the teacher can correct, and how long each may be.
CELLS = {"first_name": 80, "last_name": 80, "student_number": 40, "email": 254}

_SAMPLE_ROWS = 60
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)
_GARBLED = re.compile("\ufffd|[ÃÂ][\x80-\xbf]|Ã[‰€‡ˆ]|â€")
_READ_REVERSED = "The last names may come first in this list, and were read so."
_MAY_BE_REVERSED = "The first and last names may be the wrong way round."
_MOODLE_PARTICIPANTS = ({"emailaddress", "groups"}, {"adressedecourriel", "groupes"})
_MOODLE_ADVICE = (
    "Moodle’s list of participants includes staff and suspended students, and does not mark "
    "them. Its gradebook export (Grades, then Export) has neither, so use that if you can."
)


@dataclass
class Choices:
    """What the teacher has said about one table. Rows go by their numbers."""

    columns: dict[str, int]
    class_name: str = ""
    swapped: bool = False
    edits: dict[int, dict[str, str]] = field(default_factory=dict)
    left_out: set[int] = field(default_factory=set)
    put_back: set[int] = field(default_factory=set)
    answers: dict[int, str] = field(default_factory=dict)  # Who each is: see `matching`.
    warned_of: set[int] = field(default_factory=set)  # Left out once, for having a teacher's name.

    def swap_all(self) -> None:
        self.swapped = not self.swapped
        for edit in self.edits.values():
            if "first_name" in edit:
                edit["first_name"], edit["last_name"] = edit["last_name"], edit["first_name"]


@dataclass
class Listing:
    rows: list[Listed] = field(default_factory=list)  # Of the chosen class, or of them all.
    students: list[Listed] = field(default_factory=list)  # Those that are to be imported.
    classes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)  # About every row.
    offers: dict[str, int] = field(default_factory=dict)  # By field: a column that might be read.
    notes: list[str] = field(default_factory=list)

    def has_chosen(self, class_name: str) -> bool:
        return class_name in (ALL, *self.classes)


def list_students(table: Table, choices: Choices) -> Listing:
    columns = choices.columns
    rows, doubts = _read(table, choices)
    screen(rows, table, columns)
    add_doubts(rows, table, columns)
    classes = find_classes(rows, table)
    if choices.class_name in classes and choices.class_name != ALL:
        rows = [each for each in rows if each.class_name in (choices.class_name, "")]
    students = _students(rows, choices)
    if len(students) > limits.MAX_STUDENTS:
        raise RefusalError(limits.TOO_MANY_STUDENTS)
    _compare(students)
    for student in students:
        _check(student)
    headings = set(map(fold, table.headings))
    is_moodle = len(headings) < 7 and any(each <= headings for each in _MOODLE_PARTICIPANTS)
    notes = table.notes + [_MOODLE_ADVICE] * is_moodle
    return Listing(rows, students, classes, doubts, unused_columns(table, columns), notes)


def sheets_with_students(tables: list[Table]) -> list[int]:
    """Not those that hold only a title or instructions, unless that leaves none."""

    def has_students(table: Table) -> bool:
        columns = find_layout(table).columns
        top = replace(table, rows=table.rows[:_SAMPLE_ROWS])
        students = list_students(top, Choices(columns)).students if has_names(columns) else []
        return any(table.headings or not each.doubts for each in students)

    every = list(range(len(tables)))
    return [at for at in every if len(tables) == 1 or has_students(tables[at])] or every


def offer_in_words(table: Table, name: str, index: int) -> str:
    return f"“{table.labels[index]}” is not read, but looks like {PICKABLE[name].lower()}s."


def _read(table: Table, choices: Choices) -> tuple[list[Listed], list[str]]:
    columns, doubts = choices.columns, [table.doubt] if table.doubt else []

    def read(row: int, cells: list[str], surname_first: bool) -> Listed:
        values = {name: cells[index] for name, index in columns.items()}
        person = read_person(row, values, surname_first=surname_first, swap=choices.swapped)
        ids = {key: identifier(values[key]) for key in EXTERNAL_IDS if key in values}
        person.external_ids = {key: value for key, value in ids.items() if value}
        person.skip = why_not_a_student(person, values, cells, table)
        if person.skip in (ABOVE, HEADINGS, TITLE) and sum(map(bool, cells)) == 1:
            person.doubts = []
            person.written = "".join(cells)
        return person

    surname_first = False
    if (whole := columns.get("full_name")) is not None:
        surname_first = bool(table.headings) and says_surname_first(table.headings[whole])
        top = table.body[:_SAMPLE_ROWS]

        def votes(rows: Rows) -> tuple[int, int]:
            """For the surname coming first: by the names alone, and with their emails."""
            # Asking for the order that the swap undoes gives each name as it is written.
            sample = [each for row in rows if not (each := read(*row, choices.swapped)).skip]
            if len(sample) < 2 or surname_first:
                return 0, 0
            names = [(str(each), each.email) for each in sample]
            return surname_first_votes([(name, "") for name, _ in names]), surname_first_votes(
                names
            )

        alone, with_emails = votes([row for row in top if not shows_its_order(row[1][whole])])
        is_doubted = with_emails > 0 or votes([row for row in top if "," in row[1][whole]])[1] > 1
        # A school's addresses may have either name first, so they never turn a list round.
        surname_first |= min(alone, with_emails) > 1
        if is_doubted and not choices.swapped:
            doubts.append(_READ_REVERSED if surname_first else _MAY_BE_REVERSED)
    return [read(row, cells, surname_first) for row, cells in table.rows], doubts


def _students(rows: list[Listed], choices: Choices) -> list[Listed]:
    students = []
    first_rows: dict[tuple[str, ...], int] = {}
    for person in rows:
        if edits := choices.edits.get(person.row):
            vars(person).update(edits)
            person.doubts = ["You have corrected this row."] * bool(person.doubts)
            if edits.get("email") and not is_email(person.email):
                person.errors["email"] = "This is not an email address."
        if not person.skip and person.has_ids:
            first = first_rows.setdefault(_identity(person), person.row)
            person.skip = f"Repeats row {first}" if first != person.row else ""
        is_taken = not person.skip or person.row in choices.put_back
        if is_taken and person.row not in choices.left_out:
            students.append(person)
    return students


def _identity(student: Listed) -> tuple[str, ...]:
    name = name_key(student.first_name, student.last_name)
    if student.student_number:
        return name, student.student_number.casefold()
    ids = (value for key, value in student.external_ids.items() if key != "canvas_section")
    identity = (student.email.casefold(), *ids)
    return (name, "", *identity) if any(identity) else (str(student.row),)


def _compare(students: list[Listed]) -> None:
    """Rows that share what should be one student's own."""
    numbers: dict[str, Listed] = {}
    emails: dict[str, Listed] = {}
    names: dict[str, Listed] = {}
    for student in students:
        number, email = student.student_number.casefold(), student.email.casefold()
        if number and (other := numbers.setdefault(number, student)) is not student:
            student.errors["student_number"] = (
                f"Rows {other.row} and {student.row} give {other} and {student} the same "
                f"student number, {student.student_number}. Correct one of them."
            )
        if email and (other := emails.setdefault(email, student)) is not student:
            student.doubts.append(f"Row {other.row} has the same email.")
        other = names.setdefault(name_key(student.first_name, student.last_name), student)
        differ = (number and other.student_number) or (email and other.email)
        if other is not student and not (differ or student.external_ids):
            student.doubts.append(f"Row {other.row} has the same name. Are they two students?")


def _check(student: Listed) -> None:
    """What could only be stored damaged."""
    errors = student.errors
    for name, max_length in CELLS.items():
        value = getattr(student, name)
        if error := too_long(value, max_length):
            errors[name] = error
        elif name.endswith("name") and _GARBLED.search(value):
            errors[name] = f"“{value}” was garbled by an earlier change of encoding. Retype it."
        elif name.endswith("name") and re.search(r"[@;|]", value):
            errors[name] = f"“{value}” is not a name."
    if not any(map(str.isalpha, student.first_name)):
        errors["first_name"] = "A student needs a first name."
    if _ROUNDED.fullmatch(student.student_number):
        errors["student_number"] = (
            f"A spreadsheet has rounded the student number to {student.student_number}. "
            "Retype it, or export the list again with that column as text."
        )
    if any(len(value) > CELLS["email"] for value in student.external_ids.values()):
        errors["student_number"] = "A gradebook’s id in this row is too long. Leave the row out."

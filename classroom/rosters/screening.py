"""Rows that are not students, and rows that may not be."""

import re
from collections import Counter

from classroom.rosters.columns import known_headings
from classroom.rosters.names import name_key
from classroom.rosters.people import Listed
from classroom.rosters.tables import Table
from classroom.site.text import fold

TITLE = "A title, date or total, not a student"
HEADINGS = "Headings, not a student"
NO_NAME = "No name"
ABOVE = "Above the headings"

CLASS_TITLE = re.compile(
    r"\b[A-Z]{3}\d[A-Z]|^\W*(?i:period|période|per|block|class|classe|section|groupe)\W+(\d|[A-H]\b)"
    r"|^\W*(P\d|\d\d?[A-H]|\d(st|nd|rd|th) (?i:period|block|hour))\b|(?i:^\w+ class\W*$)"
)
# Each needs a number or a colon, since Page, Day, May and Room are also names.
_TITLE = re.compile(
    r":\W*$|^\W*(teacher|course|class|date|room|school|subject|from|sent|notes?|term)\b[^:]{0,9}:"
    r"|^#\D|^\W*(grade|gr|room|rm|semester|sem|term|quad|page|group|team|table|row|day|week|year"
    r"|totals?|count|generated|exported|printed)\b\W*(on |at |students\W*)?(\d|[A-H]\W*$)"
    r"|\b(class list|roster|liste|attendance)\b|\b\d+ (students|élèves|rows|records)\b"
    r"|\b(19|20)\d\d[-–/](20)?\d\d\b|\b\d\d?/\d\d?/\d\d|\b\d\d?,? (19|20)\d\d$"
    r"|^(fall|winter|spring|summer|\w+ber|\w+uary) (19|20)\d\d$",
    re.IGNORECASE,
)
_NOT_NAMES = {"pointspossible", "pointspossibles", "date", "points", "total", "totals", "count"}
_NOT_NAMES |= {"average", "classaverage", "moyenne", "median", "outof", "maxpoints", "duedate"}
_TEST_STUDENTS = {"student test", "etudiant test", "demo student", "sample student"}
_SCHOOL_WORDS = re.compile(
    r"\b(school|secondary|collegiate|academy|board|école|class|classes|course|grade|period|room"
    r"|semester|section|group|team|list|names|students?|élèves|teacher|staff|office|absent|boys"
    r"|girls|design|tech|technology|technological|engineering|physics|science|maths?|project"
    r"|bridge|total|average|report|notes?|new|late|please|thanks|sent|from|here|hello|hi|dear"
    r"|previewuser|dropped|withdrawn|waitlist|and|et)\b",
    re.IGNORECASE,
)
_STUDENT = re.compile("student|learner|pupil|etudiant|eleve|apprenant|attendee|participant")
_STAFF = re.compile(
    "teach|instructor|professor|faculty|staff|tutor|aide|observer|guardian|parent|administrator"
    "|enseignant|professeur|gestionnaire|^(ta|ea|manager|admin|owner|organi[sz]er|host|grader)$"
)
_GONE = re.compile(
    r"\b(withdr[ae]wn?|dropped|drop|inactive|inactif|transferred|suspended|demitted|left|moved"
    r"|(un|not )(enrolled|registered)|wait[- ]?list(ed)?|waiting|(tobe)?deleted|removed|archived"
    r"|exited|graduated|cancell?ed|disabled|retirée?|radiée?|abandon)\b",
    re.IGNORECASE,
)
_NAME_FIELDS = ("full_name", "first_name", "last_name")
_GONE_CODES = {"w", "wd", "d", "i"}
_NO = {"false", "faux", "0", "no", "non", "n"}


def why_not_a_student(
    person: Listed, values: dict[str, str], cells: list[str], table: Table
) -> str:
    first, last = person.first_name, person.last_name
    if person.row < table.heading_row:
        return ABOVE
    if cells == table.headings or known_headings([first, last]) == 2:
        return HEADINGS
    if not any(map(str.isalpha, first + last)):
        return NO_NAME
    # A title's year or course code can pass for a student number, though not for an address.
    if not (person.email or values.get("student_number")):
        text = " ".join(filter(None, (values.get(key) for key in _NAME_FIELDS)))
        is_class = CLASS_TITLE.match(text) or (CLASS_TITLE.search(text) and not person.has_ids)
        if fold(text) in _NOT_NAMES or is_class or any(map(_TITLE.search, (text, *cells[:1]))):
            return TITLE
        if name_key(first, last) in _TEST_STUDENTS:
            return "The gradebook’s test student"
    role, status = values.get("role", ""), values.get("status", "")
    if _STAFF.search(fold(role)) and not re.search("student(?!teach)|etudiant", fold(role)):
        return _not_student_role(role)
    if fold(values.get("enabled", "")) in _NO:
        return "The account is not enabled"
    if _GONE.search(status) or fold(status) in _GONE_CODES:
        return f"The status is “{status[:40]}”"
    return ""


def _not_student_role(role: str) -> str:
    return f"The role is “{role[:40]}”, not student"


def screen(people: list[Listed], table: Table, columns: dict[str, int]) -> None:
    """Skip or doubt those who stand out from the rest. `people` has one for each row."""
    hidden = set(table.hidden)
    rows = [(each, row[1]) for each, row in zip(people, table.rows, strict=True) if not each.skip]
    roles = [fold(cells[columns["role"]]) for _, cells in rows] if "role" in columns else []
    # In a teacher's own list a role may be “Team leader”, and then nobody's is “student”.
    names_students = any(map(_STUDENT.search, roles))
    few_honorifics = 2 * sum(each.has_honorific for each, _ in rows) <= len(rows)
    headed = {each.row - 1 for each in people if each.skip == HEADINGS and table.width > 1}
    for person, cells in rows:
        role = cells[columns["role"]] if names_students else ""
        if person.row in hidden:
            person.skip = "Hidden or struck out in the spreadsheet"
        elif role and not _STUDENT.search(fold(role)):
            person.skip = _not_student_role(role)
        elif person.has_honorific and few_honorifics and not person.student_number:
            person.skip = "Named as a teacher would be"
        elif person.row in headed and sum(map(bool, cells)) == 1:
            person.skip = TITLE
    rows = [row for row in rows if not row[0].skip]
    _doubt_cells(rows, table, columns)
    _doubt_names([each for each, _ in rows], table)
    _doubt_ids([each for each, _ in rows])


def _doubt_cells(
    rows: list[tuple[Listed, list[str]]], table: Table, columns: dict[str, int]
) -> None:
    """What the columns that are not imported say of a student."""
    others = [index for index in range(table.width) if index not in columns.values()]
    headings = [fold(heading) for heading in table.headings]
    left_on = columns.get("left_on")
    some_stay = left_on is not None and not all(cells[left_on] for _, cells in rows)
    # OneRoster 1.2 keeps roles in another file. Staff have no grade.
    lacks_roles = "sourcedid" in headings and "role" not in columns
    for person, cells in rows:
        if gone := _GONE.search(" ".join(cells[index] for index in others)):
            person.doubts.append(f"The row says “{gone[0]}”. Are they still in the class?")
        elif some_stay and cells[left_on or 0]:
            person.doubts.append("The row has a leaving date. Are they still in the class?")
        if lacks_roles and not ("grades" in headings and cells[headings.index("grades")]):
            person.doubts.append("The file gives them no role or grade, so they may be staff.")


def _doubt_names(people: list[Listed], table: Table) -> None:
    numbers = {number for number, _ in table.rows}
    is_spaced = 2 * sum(number + 1 in numbers for number in numbers) < len(numbers)
    for person in people:
        name = str(person)
        is_alone = not (is_spaced or table.headings or numbers & {person.row - 1, person.row + 1})
        if re.search(r"[\d_:/\\&+=?!()\[\]<>\"*#]", name) and not person.student_number:
            person.doubts.append("The name has digits or signs in it.")
        elif not person.student_number and (_SCHOOL_WORDS.search(name) or is_alone):
            person.doubts.append("This may not be a student’s name.")
        elif not person.last_name:
            person.doubts.append("There is only one name.")
        elif len(person.last_name.rstrip(".")) == 1 and person.last_name.isascii():
            person.doubts.append("The last name is only an initial.")
        elif name.count(" ") > 2 and not (table.headings or person.has_ids or person.doubts):
            person.doubts.append("This may be more than one name.")


def _doubt_ids(people: list[Listed]) -> None:
    with_ids = sum(each.has_ids for each in people)
    domain = _usual([each.email.casefold().partition("@")[2] for each in people])
    digits = _usual([str(len(each.student_number)) for each in people if each.student_number])
    for person in people:
        number, email = person.student_number, person.email.casefold()
        if not person.has_ids and 2 * with_ids > len(people) and not person.doubts:
            person.doubts.append("Most rows have a number or an email, and this has neither.")
        if number and not any(map(str.isdigit, number)):
            person.doubts.append("The student number has no digits.")
        elif number and digits and int(digits) > 5 and len(number) != int(digits):
            person.doubts.append(f"Most of the student numbers have {digits} characters.")
        if email and not re.fullmatch(r"[^\s@,;]+@[^\s@,;]+\.\w+", email):
            person.doubts.append("The email does not look like one address.")
        elif email and domain and not number and not email.endswith(f"@{domain}"):
            person.doubts.append(f"Most addresses end in @{domain}. Is this a student?")


def _usual(values: list[str]) -> str:
    """What three quarters of them are, if there are enough to tell."""
    value, count = Counter(values).most_common(1)[0] if len(values) > 3 else ("", 0)
    return value if 4 * count >= 3 * len(values) else ""

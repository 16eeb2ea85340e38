"""Rows that are not students of the class."""

import re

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
CLOSING = r"(best |kind )?regards|sincerely|thanks|thank you|cheers"  # Of a letter.
# Each needs a number or a colon, since Page, Day, May and Room are also names.
_TITLE = re.compile(
    r":\W*$|^\W*(teacher|course|class|date|room|school|subject|from|sent|notes?|term)\b[^:]{0,9}:"
    r"|^#\D|^\W*(grade|gr|room|rm|semester|sem|term|quad|page|group|team|table|row|day|week|year"
    r"|totals?|count|generated|exported|printed)\b\W*(on |at |students\W*)?(\d|[A-H]\W*$)"
    r"|\b(class list|roster|liste|attendance)\b|\b\d+ (students|élèves|rows|records)\b"
    r"|\b(19|20)\d\d[-–/](20)?\d\d\b|\b\d\d?,? (19|20)\d\d$"
    r"|^(?!(?-i:[A-Z][a-z]+,? [A-Z][a-z]+)).*\b\d\d?/\d\d?/\d\d"  # Unless a name comes first.
    r"|^(student )?names?\b.*\b(number|email|id)\b"
    r"|^(fall|winter|spring|summer|\w+ber|\w+uary|sept?|feb)\.? \d+$"
    rf"|^(teachers?|staff|classmates|students|withdrawn|dropped|wait ?list|{CLOSING})$",
    re.IGNORECASE,
)
_NOT_NAMES = {"pointspossible", "pointspossibles", "date", "points", "total", "totals", "count"}
_NOT_NAMES |= {"average", "classaverage", "moyenne", "median", "outof", "maxpoints", "duedate"}
_TEST_STUDENTS = {"student test", "etudiant test", "demo student", "sample student"}
_STUDENT = re.compile("student|learner|pupil|etudiant|eleve|apprenant|attendee|participant")
_STAFF = re.compile(
    "teach|instructor|professor|faculty|staff|tutor|aide|observer|guardian|parent|administrator"
    "|enseignant|professeur|gestionnaire|^(ta|ea|manager|admin|owner|organi[sz]er|host|grader)$"
)
GONE = re.compile(
    r"\b(withdr[ae]wn?|dropped|drop|inactive|inactif|transferred(?! in)|suspended|demitted"
    r"|left|moved|(un|not )(enrolled|registered)|wait[- ]?list(ed)?|waiting|(tobe)?deleted|removed"
    r"|archived|exited|graduated|cancell?ed|disabled|retirée?|radiée?|abandon)\b",
    re.IGNORECASE,
)
_NAME_FIELDS = ("full_name", "first_name", "last_name")
_GONE_CODES = {"w", "wd"}
NO = {"false", "faux", "0", "no", "non", "n"}


def why_not_a_student(
    person: Listed, values: dict[str, str], cells: list[str], table: Table
) -> str:
    first, last = person.first_name, person.last_name
    if person.row < table.heading_row:
        return ABOVE
    if cells == table.headings or ("@" not in person.email and known_headings([first, last]) == 2):
        return HEADINGS
    if not any(map(str.isalpha, first + last)):
        return NO_NAME
    # A title's year or course code can pass for a student number, though not for an address.
    if not (person.email or values.get("student_number")):
        text = " ".join(filter(None, (values.get(key) for key in _NAME_FIELDS)))
        is_class = CLASS_TITLE.match(text) or (CLASS_TITLE.search(text) and not person.has_ids)
        is_labelled = cells[0].endswith(":") or fold(cells[0]) in _NOT_NAMES
        if fold(text) in _NOT_NAMES or is_class or is_labelled or _TITLE.search(text):
            return TITLE
        if name_key(first, last) in _TEST_STUDENTS:
            return "The gradebook’s test student"
    role, status = values.get("role", ""), values.get("status", "")
    if _STAFF.search(fold(role)) and not re.search("student(?!teach)|etudiant", fold(role)):
        return _not_student_role(role)
    if _STAFF.search(fold(person.aside)) and person.aside != "Ta":  # That is a name.
        return _not_student_role(person.aside)
    if fold(values.get("enabled", "")) in NO:
        return "The account is not enabled"
    if GONE.search(status) or fold(status) in _GONE_CODES:
        return f"The status is “{status[:40]}”"
    return ""


def _not_student_role(role: str) -> str:
    return f"The role is “{role[:40]}”, not student"


def screen(people: list[Listed], table: Table, columns: dict[str, int]) -> None:
    """Skip those who stand out from the rest. `people` has one for each row."""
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

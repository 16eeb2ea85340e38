"""Rows that are read as students, and may be wrong: mostly, those unlike the rest."""

import re
from collections import Counter

from classroom.rosters.people import Listed
from classroom.rosters.screening import CLOSING, GONE, NO, TITLE
from classroom.rosters.tables import Table
from classroom.site.text import fold

_SCHOOL_WORDS = re.compile(
    r"\b(school|secondary|collegiate|academy|board|école|class|classes|course|grade|period|room"
    r"|semester|section|group|team|list|names|students?|élèves|teacher|staff|office|absent|boys"
    r"|girls|design|tech|technology|technological|engineering|physics|science|maths?|project"
    r"|bridge|total|average|report|notes?|new|late|please|thanks|sent|from|here|hello|hi|dear"
    r"|previewuser|dropped|withdrawn|waitlist|and|et|morning|afternoon|(mon|tues|wednes|thurs)day"
    r"|highest|lowest|intro|introduction|basics|shop|studies|lab|club|of|the)\b",
    re.IGNORECASE,
)
_TWO_NAMES = re.compile(r"\S+ \S{3,},[A-Z]\S* [A-Z][^\s.]*[a-z]")
_SIGNS = re.compile(r"[!-&(-+/:-@\[-_{-~]")
_NOTE = re.compile(r"\b(IEP|ELL|ESL|ELD|SEN|NEW)\b| [b-z]$")
_CAPITALS = re.compile(r"\b(?!III)[A-Z]{3,}\b")
_GUARDIAN = re.compile("(parent|guardian|mother|father|tuteur)s?(guardian)?(name)?")
_INITIAL = re.compile(r"[A-Za-zÀ-Þ]\.?")
_STAFF_TITLE = re.compile(r"(teacher|instructor|staff|faculty|ta|ea|aide|enseignante?)s?")
_PHONE_OR_DATE = re.compile(r"[2-9]\d\d[2-9]\d{6}|20[01]\d(0\d|1[0-2])[0-3]\d")
_CURRENT = {"a", "e", "active", "actif", "current", "enrolled", "registered", "inscrit"}
_STILL_HERE = "Are they still in the class?"

Rows = list[tuple[Listed, list[str]]]


def add_doubts(people: list[Listed], table: Table, columns: dict[str, int]) -> None:
    """`people` has one for each row of the table."""
    every = [(each, row[1]) for each, row in zip(people, table.rows, strict=True)]
    rows = [row for row in every if not row[0].skip]
    students = [each for each, _ in rows]
    _doubt_sections(every)
    _doubt_cells(rows, table, columns)
    _doubt_names(students, table)
    _doubt_ids(students, table)
    if table.width == 1:
        _doubt_shapes(rows)


def _doubt_sections(rows: Rows) -> None:
    """Names under a title such as “Teachers” or “Withdrawn”."""
    title = ""
    for person, cells in rows:
        if person.skip == TITLE:
            text = " ".join(filter(None, cells)).strip(" :")
            ends_class = _STAFF_TITLE.fullmatch(fold(text)) or re.match(CLOSING, text.casefold())
            title = text if ends_class or GONE.search(text) else ""
        elif title:
            person.doubts.append(f"The row is under the title “{title[:40]}”.")


def _doubt_cells(rows: Rows, table: Table, columns: dict[str, int]) -> None:
    """What the columns that are not imported say of a student."""
    headings = table.headings or [""] * table.width
    others = [at for at in range(table.width) if at not in columns.values()]
    for at in (*others, *(columns[name] for name in ("status", "left_on") if name in columns)):
        counts = Counter(cells[at] for _, cells in rows)
        usual = _usual(counts)
        marks_leavers = at == columns.get("left_on") or GONE.search(headings[at])
        doubts = {}
        for cell, count in counts.items():
            said = GONE.search(cell) or (len(cell) < 12 and _STAFF_TITLE.fullmatch(cell.casefold()))
            if said and (count < len(rows) or count == 1):
                doubts[cell] = f"The row says “{said[0]}”. Are they a student of this class?"
            elif marks_leavers and cell and cell.casefold() not in NO and count < len(rows):
                doubts[cell] = f"The row has something under “{headings[at][:40]}”. {_STILL_HERE}"
            elif at == columns.get("status") and fold(usual) in _CURRENT and cell != usual:
                doubts[cell] = f"Most rows have the status “{usual[:40]}”. {_STILL_HERE}"
        for person, cells in rows if doubts else ():
            person.doubts += filter(None, [doubts.get(cells[at])])
    folded, email = list(map(fold, headings)), columns.get("email", 0)
    follows_guardian = email and _GUARDIAN.fullmatch(folded[email - 1])
    for person, _ in rows if follows_guardian and "student" not in folded[email] else ():
        person.doubts.append(f"The email may be that of “{headings[email - 1][:40]}”.")
    # OneRoster 1.2 keeps roles in another file. Staff have no grade.
    for person, cells in rows if "sourcedid" in folded and "role" not in columns else ():
        if not ("grades" in folded and cells[folded.index("grades")]):
            person.doubts.append("The file gives them no role or grade, so they may be staff.")


def _doubt_shapes(rows: Rows) -> None:
    """A title above a typed list is seldom numbered, or written “Last, First”."""
    shapes = [("," in cells[0].rstrip(","), cells[0][:1].isalpha()) for _, cells in rows]
    usual = _usual(Counter(map(str, shapes)))
    for (person, _), shape in zip(rows, shapes, strict=True):
        if usual not in ("", str(shape)) and not person.doubts:
            person.doubts.append("This line is not written as the others are.")


def _doubt_names(people: list[Listed], table: Table) -> None:
    numbers = {number for number, _ in table.rows}
    is_spaced = 2 * sum(number + 1 in numbers for number in numbers) < len(numbers)
    few_capitals = 2 * sum(bool(_CAPITALS.search(str(each))) for each in people) < len(people)
    for person in people:
        name = str(person)
        is_alone = not (is_spaced or table.headings or numbers & {person.row - 1, person.row + 1})
        has_digits = any(map(str.isdigit, name)) and not (person.student_number and table.headings)
        if has_digits or _SIGNS.search(name):
            person.doubts.append("The name has digits or signs in it.")
        elif not person.student_number and (_SCHOOL_WORDS.search(name) or is_alone):
            person.doubts.append("This may not be a student’s name.")
        elif _NOTE.search(name) or (few_capitals and _CAPITALS.search(name)):
            person.doubts.append("Part of this may be a note, and not their name.")
        elif not person.last_name:
            person.doubts.append("There is only one name.")
        elif any(map(_INITIAL.fullmatch, (person.first_name, person.last_name))):
            person.doubts.append("One of the names is only an initial.")
        elif _TWO_NAMES.fullmatch(f"{person.first_name},{person.last_name}") and not table.headings:
            person.doubts.append("This may be more than one name.")


def _doubt_ids(people: list[Listed], table: Table) -> None:
    with_ids = sum(each.has_ids for each in people)
    domain = _usual(Counter(each.email.casefold().partition("@")[2] for each in people))
    digits = _usual(Counter(str(size) for each in people if (size := len(each.student_number))))
    for person in people:
        number, email = person.student_number, person.email.casefold()
        if not person.has_ids and 2 * with_ids > len(people) and not person.doubts:
            person.doubts.append("Most rows have a number or an email, and this has neither.")
        if number and not any(map(str.isdigit, number)):
            person.doubts.append("The student number has no digits.")
        elif not table.headings and _PHONE_OR_DATE.fullmatch(number):
            person.doubts.append("The student number could be a phone number or a date.")
        elif number and digits and int(digits) > 5 and len(number) != int(digits):
            person.doubts.append(f"Most of the student numbers have {digits} characters.")
        if email and not re.fullmatch(r"[^\s@,;]+@[^\s@,;]+\.\w+", email):
            person.doubts.append("The email does not look like one address.")
        elif email and domain and not number and not email.endswith(f"@{domain}"):
            person.doubts.append(f"Most addresses end in @{domain}. Is this a student?")


def _usual(counts: Counter[str]) -> str:
    """What three quarters of them are, if there are enough to tell."""
    value, count = counts.most_common(1)[0] if counts.total() > 3 else ("", 0)
    return value if 4 * count >= 3 * counts.total() else ""

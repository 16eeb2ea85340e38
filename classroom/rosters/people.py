"""One row of a list, read as a person."""

import re
from dataclasses import dataclass, field

from classroom.rosters.cells import EMAIL, identifier, is_blank, is_number
from classroom.rosters.names import Name, shows_its_order, split_name, without_asides

_LIST_MARKER = re.compile(
    r"^(#?\(?\d{1,3}(?!\d|,\d)[\s.):,–—-]*|[a-z][.)] |\[[ x]?\]|[^\w\"“'(<\[]+)"
)
_NUMBER = re.compile(
    r"(?i:\b(?:(?:student )?(?:id|oen|number|no)|student)\b[.:# ]*)?(?<![\w/-])#?"
    r"(?P<number>\d{1,3}(?:[, ]\d{3}){2,}|[A-Za-z]{0,3}-?\d[\d-]{2,}\d[A-Za-z]?)(?![\w/])"
)
_REMARK = re.compile(r" [-–—|] (.*)|[, ]+(\d.*)|(\*+)$")
_HONORIFIC = re.compile(r"(mrs?|ms|mx|miss|dr|mme|mlle|prof|monsieur|madame)\b\.? *(?=\w)", re.I)
_PUNCTUATION = " ,;:|-–—<>=/"


@dataclass
class Listed:
    row: int
    first_name: str = ""
    last_name: str = ""
    email: str = ""
    student_number: str = ""
    external_ids: dict[str, str] = field(default_factory=dict)
    subject: str = ""  # Who they are to the LMS that gave the list.
    other_first_name: str = ""  # They may have joined under their legal name or their nickname.
    aside: str = ""  # What stood in brackets or quotes beside the name.
    has_honorific: bool = False
    written: str = ""  # A title as it stands in the list, before it was cut into names.
    class_name: str = ""
    skip: str = ""  # Why the row is not taken for a student.
    doubts: list[str] = field(default_factory=list)
    errors: dict[str, str] = field(default_factory=dict)  # By field: why it cannot be stored.

    def __str__(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()

    @property
    def has_ids(self) -> bool:
        return bool(self.student_number or self.email or self.external_ids or self.subject)


def read_person(row: int, values: dict[str, str], *, surname_first: bool, swap: bool) -> Listed:
    """`values` is by field. `surname_first` is for a whole name that does not show its order."""
    person = Listed(row, email=identifier(values.get("email", "")).removeprefix("mailto:"))
    if "<" in person.email and (address := EMAIL.search(person.email)):
        person.email = address[0]
    person.student_number = "".join(identifier(values.get("student_number", "")).split())
    first, last = (_plain(person, values.get(key, "")) for key in ("first_name", "last_name"))
    name = Name(first, last)
    if not (first and last) and (whole := values.get("full_name")):
        whole = _name_in(person, whole)
        if not shows_its_order(whole):  # Split afresh: a swap would misplace a middle name.
            surname_first, swap = surname_first != swap, False
        name = split_name(whole, surname_first=surname_first)
    elif not (first and last) and " " in first + last and not values.get("preferred_name"):
        name = split_name(first + last)
        person.doubts.append("Both names were in one cell.")
    first, last = (name.last, name.first) if swap else (name.first, name.last)
    person.first_name, person.last_name = first, last
    person.doubts += filter(None, [name.doubt])
    _prefer(person, values)
    if not person.first_name:  # An account needs a first name, and some people have only one name.
        person.first_name, person.last_name = person.last_name, ""
    if not str(person):
        _name_from_address(person)
    return person


def _plain(person: Listed, cell: str) -> str:
    name, aside = without_asides("" if is_blank(cell) else cell)
    if aside:
        person.aside = person.other_first_name = aside
        person.doubts.append(f"“{aside}” was not kept. If they go by it, make it their first name.")
    if honorific := _HONORIFIC.match(name):
        person.has_honorific, name = True, name[honorific.end() :]
    return name


def _name_in(person: Listed, cell: str) -> str:
    """A typed line may also have a place in the list, an address, a number and a remark."""
    if address := EMAIL.search(cell):
        person.email = person.email or address[0].strip("'")
        if len({each[0].strip("'") for each in EMAIL.finditer(cell)}) > 1:
            person.doubts.append("The row has several addresses, and the first was kept.")
        cell = EMAIL.sub(" ", cell).replace("mailto:", "").replace("<", " ").replace(">", " ")
    if (found := _NUMBER.search(cell)) and is_number(number := identifier(found["number"])):
        if len(number) < 5:
            person.doubts.append(f"“{number}” was read as the student number.")
        person.student_number = person.student_number or number
        cell = f"{cell[: found.start()]} {cell[found.end() :]}"
    cell = _LIST_MARKER.sub("", cell.strip()).strip(_PUNCTUATION)
    name = _plain(person, re.sub(r"^'(.*)'$", r"\1", cell)).strip(_PUNCTUATION)
    name = re.sub(r"(?<=[^\W\d]{4})\.$", "", name)
    if (remark := _REMARK.search(name)) and remark[0].strip(", ") not in ("2nd", "3rd"):
        person.doubts.append(
            f"“{remark[0].strip(_PUNCTUATION)}” follows the name, and was not kept."
        )
        name = name[: remark.start()]
    return name


def _prefer(person: Listed, values: dict[str, str]) -> None:
    first, last = (
        "" if is_blank(cell := values.get(key, "")) else without_asides(cell)[0]
        for key in ("preferred_name", "preferred_last_name")
    )
    person.last_name = last or person.last_name
    # Some lists give the preferred name whole.
    first = first.removesuffix(f" {person.last_name}").removeprefix(f"{person.last_name}, ")
    if first and first.casefold() not in ("same", "no", "na"):
        person.other_first_name, person.first_name = person.first_name, first
        if " " in first and first != person.other_first_name:
            person.doubts.append("The preferred name has several words.")


def _name_from_address(person: Listed) -> None:
    if found := re.match(r"([^\W\d_]{2,})[._]([^\W\d_]{2,}(?:-\w+)?)\d*@", person.email):
        person.first_name, person.last_name = found[1].title(), found[2].title()
        person.doubts.append("The name was guessed from the address.")

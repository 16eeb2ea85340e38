"""What each column holds, judged by its heading."""

from collections import defaultdict
from dataclasses import dataclass

from classroom.site.text import fold

# The columns that a teacher may pick. The rest are known only by their headings.
PICKABLE = {
    "first_name": "First name",
    "last_name": "Last name",
    "full_name": "Whole name",
    "student_number": "Student number",
    "email": "Email",
}

# An earlier group wins over a later one. Two columns from one group are the teacher's choice.
_HEADINGS = {
    "first_name": (
        "first name, first, given name, given names, forename, fname, student first name, "
        "prénom, prénoms, prénom de l’élève",
        "preferred name, preferred first name, usual first name",
        "legal first name",
    ),
    "last_name": (
        "last name, last, surname, family name, lname, student last name, nom de famille",
        "preferred last name, preferred surname, usual last name",
        "legal last name, legal surname",
    ),
    "full_name": (
        "name, names, full name, student name, student names, last first, last name first name, "
        "name last first, nom, noms, nom complet, nom de l’élève, nom prénom, nom et prénom",
        "student, students, pupil, learner, élève, élèves, étudiant",
    ),
    "student_number": (
        "student number, student no, student num, student id, student id number, OrgDefinedId, "
        "SIS user id, identifier, id number, numéro d’élève, numéro de l’élève, no d’élève, "
        "n° d’élève, numéro d’étudiant, numéro d’identification, matricule",
        "OEN, Ontario education number, NISO",
        "id",
    ),
    "email": (
        "email, email address, student email, school email, mail, courriel, adresse courriel, "
        "adresse de courriel, adresse email, adresse électronique, adresse mail",
    ),
    "username": ("username, nom d’utilisateur",),
    "canvas_login": ("SIS login id",),
    "canvas_section": ("section",),
    "role": ("role, roles",),
    "enabled": ("enabledUser",),
    "status": ("status",),
}
_MEANINGS = {
    fold(heading): (field, rank)
    for field, groups in _HEADINGS.items()
    for rank, group in enumerate(groups)
    for heading in group.split(", ")
}
_PRIVATE = ("password", "passwd", "motdepasse", "phone", "mobile", "cellulaire")
# OneRoster's userIds may hold another system's credentials.
_PRIVATE_ALONE = {"sms", "tel", "cell", "pin", "pwd", "userids"}


@dataclass(frozen=True)
class Layout:
    columns: dict[str, int]
    doubt: str = ""  # Why the teacher has to pick.


def meaning(heading: str) -> tuple[str, int] | None:
    """The field that a heading names, and how far down the order of preference it stands."""
    if len(heading) > 60:
        return None
    if "#" in heading and fold(heading) == "student":
        heading = "student number"
    return _MEANINGS.get(fold(heading))


def known_headings(cells: list[str]) -> int:
    """How many cells are headings of a name, a number or an email."""
    if any("@" in cell for cell in cells):
        return 0
    return sum(found[0] in PICKABLE for cell in cells if (found := meaning(cell)))


def is_private(heading: str) -> bool:
    folded = fold(heading)
    return folded in _PRIVATE_ALONE or any(word in folded for word in _PRIVATE)


def has_names(columns: dict[str, int]) -> bool:
    return "full_name" in columns or {"first_name", "last_name"} <= columns.keys()


def find_layout(headings: list[str], width: int) -> Layout:
    if not headings:
        if width == 1:
            return Layout({"full_name": 0})
        return Layout({}, "No row has headings such as “First name” and “Last name”, or “Name”.")
    ranked: dict[str, list[tuple[int, int]]] = defaultdict(list)
    for index, heading in enumerate(headings):
        if found := meaning(heading):
            ranked[found[0]].append((found[1], index))
    columns = {field: min(places)[1] for field, places in ranked.items()}
    _settle_names(columns, headings)
    _settle_system(columns, [fold(heading) for heading in headings])
    for field, label in PICKABLE.items():
        rivals = sorted(ranked[field])[:2]
        if field in columns and len(rivals) == 2 and rivals[0][0] == rivals[1][0]:
            one, other = (headings[index] for _, index in rivals)
            return Layout(columns, f"Both “{one}” and “{other}” could be the {label.lower()}.")
    if not has_names(columns):
        return Layout(columns, "The headings do not show where both first and last names are.")
    return Layout(columns)


def _settle_names(columns: dict[str, int], headings: list[str]) -> None:
    """“Nom” beside “Prénom” is the last name, and “Name” beside “Surname” is the first."""
    missing = {"first_name", "last_name"} - columns.keys()
    if "full_name" not in columns or len(missing) == 2:
        return
    if not missing:
        del columns["full_name"]
    elif fold(headings[columns["full_name"]]) in ("name", "nom", "nomdeleleve"):
        columns[missing.pop()] = columns.pop("full_name")


def _settle_system(columns: dict[str, int], folded: list[str]) -> None:
    """“ID”, “Section” and “Username” are a gradebook's ids only in that gradebook's own file."""
    username = columns.pop("username", None)
    if username is not None and {"orgdefinedid", "endoflineindicator"} & set(folded):
        columns["brightspace_username"] = username
    is_canvas = {"sisuserid", "sisloginid"} & set(folded) or (
        {"student", "id", "section"} <= set(folded)
    )
    if not is_canvas:
        columns.pop("canvas_section", None)
    elif "id" in folded:
        columns["canvas_id"] = folded.index("id")
        if columns["student_number"] == columns["canvas_id"]:
            del columns["student_number"]

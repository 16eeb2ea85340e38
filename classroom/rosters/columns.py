"""What each column holds, judged by its heading."""

import re
from collections import defaultdict
from functools import lru_cache

from classroom.site.text import fold

# The columns that a teacher may pick. The rest are known only by their headings.
PICKABLE = {
    "first_name": "First name",
    "last_name": "Last name",
    "full_name": "Whole name",
    "preferred_name": "Preferred first name",
    "student_number": "Student number",
    "email": "Email",
}

# An earlier group wins over a later one. Two columns from one group are the teacher's choice.
_HEADINGS = {
    "first_name": (
        "first name, first names, first, given name, given names, given, forename, fname, "
        "name first, first middle, prénom, prénoms",
        "legal first name, legal given name, legal first, first name legal",
    ),
    "last_name": (
        "last name, last names, last, surname, family name, lname, name last, nom de famille",
        "legal last name, legal surname, legal last, last name legal",
    ),
    "full_name": (
        "name, names, full name, last first, last name first name, name last first, "
        "first name last name, first and last name, first last, nom, noms, nom complet, "
        "nom prénom, nom et prénom, prénom nom, prénom et nom, child, child name",
        "student, students, pupil, learner, élève, élèves, étudiant, display name, legal name",
    ),
    "preferred_name": (
        "preferred name, preferred first name, preferred first, first name preferred, pref name, "
        "preferred given name, usual first name, usual name, chosen name, "
        "chosen first name, preferred forename, prénom usuel, prénom d’usage",
        "nickname, goes by, known as",
    ),
    "preferred_last_name": (
        "preferred last name, preferred surname, last name preferred, usual last name, "
        "usual surname, nom d’usage",
    ),
    "student_number": (
        "student number, student no, student num, student id, student id number, OrgDefinedId, "
        "SIS user id, SIS id, SID, id number, id no, pupil number, numéro d’élève, matricule, "
        "numéro de l’élève, no d’élève, n° d’élève, numéro d’étudiant, numéro d’identification",
        "OEN, Ontario education number, NISO, state student number, admission number, "
        "admission no, local id, student nbr, code permanent",
        "id, identifier",
    ),
    "email": (
        "email, emails, school email, school email address, email address, mail, courriel, "
        "adresse courriel, adresse de courriel, adresse email, adresse électronique, adresse mail",
        "email 1, email 1 value",
    ),
    "username": ("username, nom d’utilisateur",),
    "canvas_login": ("SIS login id",),
    "class": (
        "class, classe, class name, class code, section, section name, section number, "
        "course section",
        "period, per, pd, block, course, course code, course name, cours",
    ),
    "role": ("role, roles, role name, user type, member type",),
    "enabled": ("enabledUser, enabled, active, is active, enrolled, availability",),
    "status": (
        "enrolment status, enrollment status, enrol status, enroll status, registration status",
        "status, statut",
    ),
    "left_on": ("exit date, withdrawal date, date left, leave date, drop date, date de sortie",),
}
_MEANINGS = {
    fold(heading): (field, rank)
    for field, groups in _HEADINGS.items()
    for rank, group in enumerate(groups)
    for heading in group.split(", ")
}
_RIVALS = {
    "first_name": ("preferred_name",),
    "last_name": ("preferred_last_name",),
    "full_name": ("first_name", "last_name"),
}
_VAGUE_IDS = ("id", "identifier")
# What a heading may say besides its meaning, as in “Student’s first name (required)”.
_WORDINESS = re.compile(
    r"\b(your|of|student('?s)?|pupil|learner|user|member"
    r"|primary|(de l'|d')?(élève|étudiant))\b"
)
# Other words in brackets can change the meaning, as in “Email (parent)”.
_HARMLESS_ASIDE = re.compile(
    r"[(\[](\W|\d|required|optional|obligatoire|facultatif|legal|school|board|student|digits"
    r"|first|last|surname|family|given|then|and|name|please|print|full|if any)*[)\]]"
)
_SURNAME_FIRST = re.compile("(last|surname|family).*(first|given)|^nom.*prenom")
_PRIVATE = ("password", "passwd", "motdepasse", "phone", "mobile", "cellulaire")
# OneRoster's userIds may hold another system's credentials.
_PRIVATE_ALONE = {"sms", "tel", "cell", "pin", "pwd", "userids"}


@lru_cache(maxsize=4096)
def meaning(heading: str) -> tuple[str, int] | None:
    """The field that a heading names, and how far down the order of preference it stands."""
    if not heading or len(heading) > 60 or heading[0].isdigit():
        return None
    if "#" in heading and fold(heading) in ("student", "pupil", "id", "studentid"):
        heading = "student number"
    if found := _MEANINGS.get(fold(heading)):
        return found
    words = re.sub(r"_|(?<=[a-z])(?=[A-Z])", " ", heading).casefold()
    words = re.sub("^(what is|what's|please enter|enter) (your )?", "", words)
    return _MEANINGS.get(fold(words)) or _MEANINGS.get(
        fold(_WORDINESS.sub("", _HARMLESS_ASIDE.sub("", words)))
    )


def known_headings(cells: list[str]) -> int:
    """How many cells are headings of a name, a number or an email."""
    if any("@" in cell for cell in cells):
        return 0
    return sum(found[0] in PICKABLE for cell in cells if (found := meaning(cell)))


def is_private(heading: str) -> bool:
    folded = fold(heading)
    return folded in _PRIVATE_ALONE or any(word in folded for word in _PRIVATE)


def is_vague_id(heading: str) -> bool:
    """Such a column may as well count the rows, or hold some program's own key."""
    return meaning(heading) in map(meaning, _VAGUE_IDS)


def says_surname_first(heading: str) -> bool:
    return bool(_SURNAME_FIRST.search(fold(heading)))


def has_names(columns: dict[str, int]) -> bool:
    return "full_name" in columns or {"first_name", "last_name"} <= columns.keys()


def with_picks(columns: dict[str, int], picked: dict[str, int]) -> dict[str, int]:
    """A column that is picked has no other use, and nothing overrules a name that is picked."""
    overruled = {
        rival
        for name, rivals in _RIVALS.items()
        if name in picked and picked[name] != columns.get(name)
        for rival in rivals
    }
    kept = {name: at for name, at in columns.items() if at not in picked.values()}
    return {name: at for name, at in kept.items() if name not in overruled} | picked


def columns_named(headings: list[str]) -> tuple[dict[str, int], str]:
    """Each field's column, and a doubt if two headings have an equal claim."""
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
            if one == other:
                return columns, f"Two columns are headed “{one}”, and only the first is read."
            return columns, f"Both “{one}” and “{other}” could be the {label.lower()}."
    return columns, ""


def _settle_names(columns: dict[str, int], headings: list[str]) -> None:
    """“Nom” beside “Prénom” is the last name, and “Name” beside “Surname” is the first."""
    if "full_name" not in columns:
        for field, spare in ("first_name", "preferred_name"), ("last_name", "preferred_last_name"):
            if field not in columns and spare in columns:
                columns[field] = columns.pop(spare)
        return
    missing = {"first_name", "last_name"} - columns.keys()
    is_plain = fold(headings[columns["full_name"]]) in ("name", "nom", "nomdeleleve", "nomeleve")
    if not missing:
        del columns["full_name"]
    elif len(missing) == 1 and is_plain:
        columns[missing.pop()] = columns.pop("full_name")


def _settle_system(columns: dict[str, int], folded: list[str]) -> None:
    """“ID”, “Section” and “Username” are a gradebook's ids only in that gradebook's own file."""
    username = columns.pop("username", None)
    if username is not None and {"orgdefinedid", "endoflineindicator"} & set(folded):
        columns["brightspace_username"] = username
    if {"sisuserid", "sisloginid"} & set(folded) or {"student", "id", "section"} <= set(folded):
        if "section" in folded:
            columns["canvas_section"] = folded.index("section")
        if "id" in folded:
            columns["canvas_id"] = folded.index("id")
            if columns["student_number"] == columns["canvas_id"]:
                del columns["student_number"]

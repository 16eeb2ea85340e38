"""Which class each row is in, where one list has several."""

import re
from collections.abc import Iterator

from classroom.rosters import screening
from classroom.rosters.columns import meaning
from classroom.rosters.people import Listed
from classroom.rosters.tables import Table

ALL = "all"
_NO_CLASS = "No class given"
_CLASS_NAME = re.compile(r"[A-Z]{3}\d[A-Z]|P\d$|(Period|Block|Section) ")


_NOT_A_CLASS = re.compile("home ?room|group|team|table", re.IGNORECASE)


def find_classes(people: list[Listed], table: Table) -> list[str]:
    """Give each person their class, and name the classes if there is more than one."""
    ways = [_by_column(table, index) for index in class_columns(table)]
    for names in (*ways, _by_titles(people, table)):
        named = list(zip(people, names, strict=True))
        found = dict.fromkeys(name for person, name in named if not person.skip)
        if len(found) > 1:
            for person, name in named:
                # A skipped row that belongs to no class is shown with each.
                person.class_name = (name or _NO_CLASS) if name in found else name
            return [name or _NO_CLASS for name in found]
    return []


def class_columns(table: Table) -> Iterator[int]:
    """Those headed as classes, and those that hold nothing but course codes or periods."""
    body = table.body
    for index, heading in enumerate(table.headings or [""] * table.width):
        if found := meaning(heading):
            if found[0] == "class":
                yield index
        elif _NOT_A_CLASS.search(heading):
            continue
        elif len(names := {cells[index] for _, cells in body} - {""}) > 1 and all(
            map(_CLASS_NAME.match, names)
        ):
            yield index


def _by_column(table: Table, index: int) -> list[str]:
    names = [cells[index][:80] if row > table.heading_row else "" for row, cells in table.rows]
    filled = list(filter(None, names))
    if len(filled) == len(set(filled)):  # Merged cells name each class once, on its first row.
        for at in range(1, len(names)):
            names[at] = names[at] or names[at - 1]
    return names


def _by_titles(people: list[Listed], table: Table) -> list[str]:
    names, current, follows_students = [], "", True
    for person, (_, cells) in zip(people, table.rows, strict=True):
        title = " ".join(filter(None, cells))[:80].strip(" :")
        is_title = person.skip in (screening.TITLE, screening.ABOVE, screening.NO_NAME)
        if is_title and screening.CLASS_TITLE.search(title):
            # “TDJ4M” and “Period 2” under it are one title.
            current = title if follows_students else f"{current} {title}"[-80:]
            follows_students = False
        follows_students |= not person.skip
        names.append(current)
    return names

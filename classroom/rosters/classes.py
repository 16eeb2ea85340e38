"""Which class each row is in, where one list has several."""

from classroom.rosters import screening
from classroom.rosters.people import Listed
from classroom.rosters.tables import Table

ALL = "all"
_NO_CLASS = "No class given"


def find_classes(people: list[Listed], table: Table, columns: dict[str, int]) -> list[str]:
    """Give each person their class, and name the classes if there is more than one."""
    for names in (_by_column(table, columns), _by_titles(people, table)):
        named = list(zip(people, names, strict=True))
        found = dict.fromkeys(name for person, name in named if not person.skip)
        if len(found) > 1:
            for person, name in named:
                # A skipped row that belongs to no class is shown with each.
                person.class_name = (name or _NO_CLASS) if name in found else name
            return [name or _NO_CLASS for name in found]
    return []


def _by_column(table: Table, columns: dict[str, int]) -> list[str]:
    names = [
        cells[columns["class"]][:80] if "class" in columns and row > table.heading_row else ""
        for row, cells in table.rows
    ]
    filled = list(filter(None, names))
    if len(filled) == len(set(filled)):  # Merged cells name each class once, on its first row.
        for index in range(1, len(names)):
            names[index] = names[index] or names[index - 1]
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

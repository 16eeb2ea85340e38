"""What a cell looks like, whatever stands above it."""

import re

EMAIL = re.compile(
    r"(?<![^\s<>()\[\],;:\"])[^\s<>()\[\],;:\"@]{1,200}@[\w-]{1,63}(\.[\w-]{1,63}){1,9}"
)
_BLANKS = {"n/a", "#n/a", "none", "null", "tbd", "-", "--", "–", "—", "?"}
_GROUPED = re.compile(r"\d{1,3}([,.' ])\d{3}(\1\d{3})*")
_NUMBER = re.compile(r"[A-Za-z]{0,3}[-_]?\d[\d-]{2,}\d[A-Za-z]?")
_DATE = re.compile(r"(19|20)\d\d-\d\d(\d\d|-\d\d)?|\d\d?-\d\d?-(19|20)?\d\d")
_PHONE = re.compile(r"(1-)?\d{3}-\d{3}-\d{4}")
_NAME = re.compile(r"[^\W\d_][^\d@:=]+|[^\W\d_\x00-\u2e7f]")
_ANSWERS = {"yes", "no", "oui", "non", "true", "false", "male", "female", "present", "absent"}


def is_blank(cell: str) -> bool:
    return not cell or (cell.casefold() in _BLANKS and cell != "Null")  # That is a surname.


def identifier(cell: str) -> str:
    """Without Brightspace's #, or the marks that spreadsheets put round text and numbers."""
    if is_blank(cell) or cell.casefold() == "na":
        return ""
    if cell.isalnum():
        return cell
    bare = re.sub(r'^="(.*)"$', r"\1", cell).removeprefix("'").removeprefix("#").strip()
    bare = re.sub(r"^([\d,.' ]+)[.,]0{1,2}$", r"\1", bare)
    return re.sub(r"\D", "", bare) if _GROUPED.fullmatch(bare) else bare


def is_email(cell: str) -> bool:
    return bool(EMAIL.fullmatch(cell.removeprefix("mailto:").strip("<>,;")))


def is_number(cell: str) -> bool:
    """Long enough to be a student's, and so not a mark or a place in the list."""
    return bool(_NUMBER.fullmatch(cell)) and not (_DATE.fullmatch(cell) or _PHONE.fullmatch(cell))


def is_name(cell: str) -> bool:
    return bool(_NAME.fullmatch(cell)) and cell.count(" ") < 7 and cell.casefold() not in _ANSWERS

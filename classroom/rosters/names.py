"""Splitting and comparing people's names."""

import re

from classroom.site.text import fold

_PARTICLES = {"al", "bin", "da", "de", "del", "della", "den", "der", "di", "dos", "du", "el", "la"}
_PARTICLES |= {"le", "mac", "st", "st.", "ten", "ter", "van", "von"}
_LIST_MARKER = re.compile(r"^(\d+[.)]?\s+|\d+[.)]|[-*•]\s*)")


def split_name(whole: str) -> tuple[str, str]:
    """First and last name, from `Last, First` or `First Last`."""
    whole = _LIST_MARKER.sub("", whole)
    if "," in whole:
        last, _, first = whole.strip(", ").rpartition(",")
        return first.strip(), last.strip()
    words = whole.split()
    start = max(len(words) - 1, 1)
    while start > 1 and words[start - 1].lower() in _PARTICLES:
        start -= 1
    return " ".join(words[:start]), " ".join(words[start:])


def name_key(first: str, last: str) -> str:
    """The same for one name however it is accented, hyphenated, split or ordered."""
    return " ".join(sorted(map(fold, f"{first} {last}".replace("-", " ").split())))

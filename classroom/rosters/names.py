"""Splitting and comparing people's names."""

import re
from dataclasses import dataclass
from functools import cache
from itertools import takewhile
from typing import TYPE_CHECKING

from classroom.site.text import fold

if TYPE_CHECKING:
    from nameparser import Parser

_ASIDE = re.compile(r"""\(([^()]*)\)|\[([^][]*)\]|["“«]([^"“”«»]*)["”»]|(?<!\S)'(\w+)'(?!\S)""")
_PRONOUNS = re.compile(
    r"\b(he|she|they|il|elle|iel|ze|xe|any) ?/ ?\w+( ?/ ?\w+)?|\bany pronouns\b", re.IGNORECASE
)
_SUFFIX = re.compile(r"(?<=\S),? (?:(?i:jr|sr|jnr)\.?|II|III|IV|2nd|3rd)(?=,|$)")
_SAMPLE_NAMES = 60
_MAX_WORDS = 7


@dataclass(frozen=True)
class Name:
    first: str
    last: str
    doubt: str = ""


def without_asides(cell: str) -> tuple[str, str]:
    """The name, and what stood in brackets or quotes. Pronouns are in neither."""
    cell = _PRONOUNS.sub("", cell)
    asides = ["".join(found).strip() for found in _ASIDE.findall(cell)]
    name = " ".join(_ASIDE.sub(" ", cell).split()).replace(" ,", ",")
    if not name and len(asides) == 1:  # The whole name was in quotes.
        return asides[0], ""
    return name, ", ".join(filter(None, asides))


def split_name(whole: str, *, surname_first: bool = False) -> Name:
    """A comma or a surname in capitals overrules `surname_first`. “Jr.” follows the last name."""
    suffix = found[0].removeprefix(",") if (found := _SUFFIX.search(whole)) else ""
    name = _split(_SUFFIX.sub("", whole, count=1).strip(", "), surname_first)
    return Name(name.first, (name.last + suffix).strip(), name.doubt)


def shows_its_order(whole: str) -> bool:
    return "," in _SUFFIX.sub("", whole).strip(", ") or bool(_by_capitals(whole.split()))


def _split(whole: str, surname_first: bool) -> Name:
    if "," in whole:
        last, first, *rest = (part.strip() for part in whole.split(","))
        doubt = f"“{', '.join(rest)}” follows the name, and was not kept." if rest else ""
        return Name(first, last, doubt)
    words = whole.split()
    if name := _by_capitals(words):
        return name
    if len(words) > 2:
        return _split_long(words, surname_first)
    first, last = [*words, "", ""][:2]
    return Name(last, first) if surname_first and last else Name(first, last)


def _by_capitals(words: list[str]) -> Name | None:
    """As in “DE LA ROCHE Jules”. Initials, as in “AJ Singh”, are too short to count."""
    for step in (1, -1):
        capitals = list(takewhile(str.isupper, words[::step]))
        last, first = " ".join(capitals[::step]), " ".join(words[::step][len(capitals) :][::step])
        if first and len(last) > 2 and "." not in last and first[0].isupper():
            return Name(first, last)
    return None


@cache
def _parser(surname_first: bool) -> "Parser":
    import nameparser  # Slow to import, and most lists have a column for each name.

    order = nameparser.FAMILY_FIRST if surname_first else nameparser.GIVEN_FIRST
    return nameparser.Parser(policy=nameparser.Policy(name_order=order))


def _split_long(words: list[str], surname_first: bool) -> Name:
    # Its time grows with the words, and no name has this many.
    if len(words) > _MAX_WORDS:
        return Name(" ".join(words[:-1]), words[-1], "This is too long to be one name.")
    parsed = _parser(surname_first).parse(" ".join(words))
    # Only the place of the cut is taken, so that no word of a name is ever dropped.
    count = len(parsed.family.split()) + (0 if surname_first else len(parsed.suffix.split()))
    count = count if 0 < count < len(words) else 1
    cut = count if surname_first else -count
    first, last = " ".join(words[:cut]), " ".join(words[cut:])
    if surname_first:
        first, last = last, first
    is_clear = count > 1 or all(len(word.rstrip(".")) == 1 for word in first.split()[1:])
    return Name(first, last, "" if is_clear else "Check where the last name begins.")


def surname_first_votes(people: list[tuple[str, str]]) -> int:
    """Of these names and emails, how many more look to have the surname first than last."""
    from nameparser import GIVEN_FIRST

    sample = [(name[:100], fold(email.partition("@")[0])) for name, email in people[:_SAMPLE_NAMES]]
    # It knows the commoner surnames and given names.
    found = _parser(False).suggest([name for name, _ in sample]).evidence
    order = next(each for each in found if each.setting == "name_order")
    votes = order.votes_for - order.votes_against
    votes *= -1 if order.value == GIVEN_FIRST else 1
    for name, login in sample:
        if len(words := list(map(fold, name.split()))) > 1 and all(words):
            for start, end, vote in (words[0], words[-1], -1), (words[-1], words[0], 1):
                votes += vote * login.startswith((start + end, start[0] + end))
    return votes


def name_key(first: str, last: str) -> str:
    """The same for one name however it is accented, hyphenated, split or ordered."""
    return " ".join(sorted(map(fold, f"{first} {last}".replace("-", " ").split())))

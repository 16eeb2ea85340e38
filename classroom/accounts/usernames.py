"""Usernames for people who do not choose their own."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from classroom.accounts.models import User
from classroom.site.text import fold


def new_usernames(names: Iterable[tuple[str, str]]) -> Iterator[str]:
    """An initial and a last name, in letters that any keyboard has, numbered if need be."""
    stems = [_stem(*name) for name in names]
    alike = User.objects.filter(username__startswith=stems[0] if len(stems) == 1 else "")
    taken = set(alike.values_list("username", flat=True))
    tried: Counter[str] = Counter()
    for stem in stems:
        username = stem
        while username in taken:
            tried[stem] += 1
            username = f"{stem}{tried[stem] + 1}"
        taken.add(username)
        yield username


def _stem(*name: str) -> str:
    first, last = (re.sub("[^a-z]", "", fold(part)) for part in name)
    return (first[:1] + last if last else first)[:16] or "student"

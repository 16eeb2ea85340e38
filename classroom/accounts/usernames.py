"""Usernames for people who do not choose their own."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from classroom.accounts.models import User
from classroom.site.text import fold


def new_usernames(names: Iterable[tuple[str, str]]) -> Iterator[str]:
    """An initial and a last name, in letters that any keyboard has, numbered if need be."""
    taken = set(User.objects.values_list("username", flat=True))
    tried: Counter[str] = Counter()
    for name in names:
        first, last = (re.sub("[^a-z]", "", fold(part)) for part in name)
        stem = (first[:1] + last if last else first)[:16] or "student"
        username = stem
        while username in taken:
            tried[stem] += 1
            username = f"{stem}{tried[stem] + 1}"
        taken.add(username)
        yield username

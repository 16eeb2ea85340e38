"""One-time passwords, which their owners must replace as soon as they sign in."""

import secrets
from collections.abc import Iterable

from axes.models import AccessAttempt
from django.db import transaction

from classroom.accounts.models import User

# Nothing that is misread on paper (0 and o, 1 and l), and no vowels to spell words with.
_LETTERS = "bcdfghjkmnpqrstvwxz23456789"


def one_time_password() -> str:
    return "-".join("".join(secrets.choice(_LETTERS) for _ in range(4)) for _ in range(3))


def issue_cards(users: Iterable[User]) -> dict[User, str]:
    """Replace these passwords, which also ends their owners' sessions and lockouts.

    Anyone whose password has changed since they were read keeps it, and gets no card.
    """
    cards = {user: one_time_password() for user in users}
    as_read = {user.pk: user.password for user in cards}
    # Hashing is slow, and inside the transaction it would hold up everyone's saves.
    for user, password in cards.items():
        user.set_password(password)
        user.must_change_password = True
    with transaction.atomic():
        locked = User.objects.select_for_update().filter(pk__in=as_read)
        stored = dict(locked.values_list("pk", "password"))
        changed = [user for user in cards if stored.get(user.pk) == as_read[user.pk]]
        User.objects.bulk_update(changed, ["password", "must_change_password"])
        AccessAttempt.objects.filter(username__in=[user.username for user in changed]).delete()
    return {user: cards[user] for user in changed}

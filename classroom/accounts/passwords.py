"""One-time passwords, which must be replaced at the first sign-in."""

import secrets
from collections.abc import Iterable

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX, make_password
from django.db import transaction
from django.db.models import QuerySet

from classroom.accounts.lockout import forget_wrong_passwords
from classroom.accounts.models import Act, User
from classroom.accounts.record import record_act
from classroom.site.refusal import RefusalError

# Nothing that is misread on paper (0 and o, 1 and l), and no vowels to spell words with.
_LETTERS = "bcdfghjkmnpqrstvwxz23456789"


def one_time_password() -> str:
    return "-".join("".join(secrets.choice(_LETTERS) for _ in range(4)) for _ in range(3))


def issue_cards(users: Iterable[User], issuer: User | None = None) -> dict[User, str]:
    """Replace these passwords, which also ends their sessions and lockouts.

    Anyone whose password has changed since they were read keeps it, and gets no card.
    """
    cards = {user: one_time_password() for user in users}
    as_read = {user.pk: user.password for user in cards}
    # Hashing is slow, and inside the transaction it would hold up everyone's saves.
    for user, password in cards.items():
        user.set_password(password)
        user.must_change_password, user.card_issued_by = True, issuer
    with transaction.atomic():
        # They may have been removed while the hashing went on.
        if issuer and not issuer.is_still_signed_in():
            return {}
        locked = User.objects.select_for_update().filter(pk__in=as_read)
        stored = dict(locked.values_list("pk", "password"))
        changed = [user for user in cards if stored.get(user.pk) == as_read[user.pk]]
        User.objects.bulk_update(changed, ["password", "must_change_password", "card_issued_by"])
        forget_wrong_passwords(user.username for user in changed)
    return {user: cards[user] for user in changed}


def reset_password(user: User, issuer: User | None, seen: str = "") -> str:
    """`seen` is the stamp of the password that the issuer meant to replace."""
    if not user.is_active:
        raise RefusalError("This account is disabled. The site’s owner can enable it.")
    if seen not in ("", user.password_stamp) or not (cards := issue_cards([user], issuer)):
        raise RefusalError(
            "That password has just been reset or changed, so it is not reset again."
        )
    record_act(issuer, Act.Kind.RESET, user)
    # Whoever knew the old one could have made these.
    for identity in user.identities.filter(by_password=True):
        identity.delete()
        record_act(issuer, Act.Kind.UNLINKED, user, other=identity.source)
    return cards[user]


def cancel_cards(users: QuerySet[User]) -> int:
    """Those who hold one need a new card, and any session that it began ends."""
    holders = users.filter(must_change_password=True).exclude(
        password__startswith=UNUSABLE_PASSWORD_PREFIX
    )
    return holders.update(password=make_password(None), card_issued_by=None)


def choose_password(user: User, password: str) -> bool:
    """It fails if the old one was reset or cancelled since this copy of the account was read."""
    as_read = User.objects.filter(pk=user.pk, password=user.password)
    user.set_password(password)
    user.must_change_password = False
    return bool(
        as_read.update(password=user.password, must_change_password=False, card_issued_by=None)
    )

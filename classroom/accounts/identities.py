"""Which account an outside identity opens. No name, email or number ever decides that."""

from django.db import IntegrityError, transaction
from django.db.models import F, QuerySet

from classroom.accounts.arrivals import Arrival
from classroom.accounts.models import Act, Identity, User
from classroom.accounts.passwords import cancel_cards
from classroom.accounts.record import record_act, record_own_act
from classroom.accounts.usernames import new_usernames
from classroom.site.refusal import RefusalError


def identity_of(arrival: Arrival) -> Identity | None:
    found = Identity.objects.filter(subject=arrival.subject, **arrival.source)
    return found.select_related("user", "platform").first()


def unsaved_identity(arrival: Arrival, user: User) -> Identity:
    known_as = arrival.email or str(arrival)
    return Identity(user=user, subject=arrival.subject, known_as=known_as, **arrival.source)


def make_account(arrival: Arrival, *, is_teacher: bool = False) -> Identity:
    """It has no password, and is never the owner's."""
    first, last = arrival.first_name, arrival.last_name
    try:
        with transaction.atomic():
            (username,) = new_usernames([(first, last)])
            user = User.objects.create_user(
                username, None, first_name=first, last_name=last, is_teacher=is_teacher
            )
            identity = unsaved_identity(arrival, user)
            identity.save()
    except IntegrityError as error:
        raise RefusalError("Someone made an account at the same moment. Try again.") from error
    return identity


@transaction.atomic
def link_by_password(arrival: Arrival, user: User) -> None:
    """Call it only when this request has given that account's password. A card is used up."""
    identity = unsaved_identity(arrival, user)
    identity.by_password = True
    try:
        with transaction.atomic():
            identity.save()
    except IntegrityError as error:
        if (known := identity_of(arrival)) and known.user == user:
            return  # A double click.
        whom = "the site’s owner" if user.is_teacher else "your teacher"
        raise RefusalError(
            f"That account is linked to someone else in {identity.source}. "
            f"If it is yours, ask {whom} to unlink it."
        ) from error
    cancel_cards(User.objects.filter(pk=user.pk))
    record_own_act(Act.Kind.LINKED_OWN, user, identity.source)


@transaction.atomic
def unlink(identity: Identity, actor: User) -> None:
    """It ends their sign-ins, since it may have let in the wrong person."""
    user = User.objects.select_for_update(no_key=True).get(pk=identity.user_id)
    if Identity.objects.only_ways_in().contains(identity):
        raise RefusalError(
            f"Nothing was changed: {identity.source} is the only way into this account. "
            "Reset its password first."
        )
    same = Identity.objects.filter(pk=identity.pk)
    sign_out_holders(same)
    if not same.delete()[0]:
        return
    if actor == user:
        record_own_act(Act.Kind.UNLINKED_OWN, user, identity.source)
    else:
        record_act(actor, Act.Kind.UNLINKED, user, other=identity.source)


def sign_out_holders(identities: QuerySet[Identity]) -> None:
    """Wherever they are signed in, since a session does not say what began it."""
    User.objects.filter(pk__in=identities.values("user")).update(sign_outs=F("sign_outs") + 1)


def move_identities(old: User, new: User) -> None:
    """Where both are known to one LMS or provider, the new account keeps its own."""
    taken = set(new.identities.values_list("platform", "provider"))
    for identity in old.identities.all():
        if (identity.platform_id, identity.provider) not in taken:
            identity.user = new
            identity.save(update_fields=["user"])

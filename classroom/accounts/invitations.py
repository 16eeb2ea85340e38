"""One-time links: outside an LMS, the only way to become a teacher."""

from datetime import timedelta

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from classroom.accounts.models import Act, Invitation, SiteSettings, User
from classroom.accounts.record import record_act
from classroom.site.refusal import RefusalError
from classroom.site.tokens import hash_of, new_token

LIFETIME = timedelta(days=7)


@transaction.atomic
def invite(course_id: int | None = None, inviter: User | None = None) -> str:
    if inviter and not (inviter.is_still_signed_in() and may_invite(inviter)):
        raise RefusalError("On this site, only the owner invites teachers.")
    token = new_token()
    invitation = Invitation.objects.create(
        token_hash=hash_of(token),
        course_id=course_id,
        inviter=inviter,
        expires_at=timezone.now() + LIFETIME,
    )
    if inviter:
        kind = Act.Kind.INVITED_TO if course_id else Act.Kind.INVITED
        record_act(inviter, kind, course=invitation.course)
    return token


def may_invite(teacher: User) -> bool:
    return teacher.acts_as_owner or SiteSettings.current().teachers_may_invite


def invite_first_teacher() -> str | None:
    """A new token while the site has no teacher. Earlier ones stop working."""
    if User.objects.filter(is_teacher=True).exists():
        return None
    Invitation.objects.all().delete()
    return invite()


def open_invitations(token: str) -> QuerySet[Invitation]:
    return Invitation.objects.unexpired().filter(token_hash=hash_of(token))

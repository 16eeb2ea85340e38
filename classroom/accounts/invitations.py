"""One-time links, the only way to become a teacher."""

import hashlib
import secrets
from datetime import timedelta

from django.db.models import QuerySet
from django.utils import timezone

from classroom.accounts.models import Invitation, User

LIFETIME = timedelta(days=7)


def invite(course_id: int | None = None) -> str:
    token = secrets.token_urlsafe(24)
    Invitation.objects.create(
        token_hash=_hash(token), course_id=course_id, expires_at=timezone.now() + LIFETIME
    )
    return token


def invite_first_teacher() -> str | None:
    """A new token while the site has no teacher. Earlier ones stop working."""
    if User.objects.filter(is_teacher=True).exists():
        return None
    Invitation.objects.all().delete()
    return invite()


def open_invitations(token: str) -> QuerySet[Invitation]:
    return Invitation.objects.unexpired().filter(token_hash=_hash(token))


def _hash(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()

import secrets
from collections.abc import Sequence
from typing import Any

from django.db import models
from django.utils import timezone

from classroom.site.queries import update
from classroom.site.revisions import TAB_LENGTH, RevisionToken, StaleError

MAX_LEAP = 10_000  # Whatever a form claims, a revision stays within its column.


class Autosaved(models.Model):
    revision = models.PositiveIntegerField(default=0)
    saved_from = models.CharField(max_length=TAB_LENGTH, blank=True)
    saved_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        abstract = True

    def new_token(self) -> RevisionToken:
        return RevisionToken(self.revision, secrets.token_hex(TAB_LENGTH // 2))

    def save_changes(
        self, token: RevisionToken, rests_on: Sequence[str] = (), **changes: Any
    ) -> None:
        """Store the changes, or raise StaleError rather than overwrite someone's newer work.

        `rests_on` names fields that change with no revision, and must still be as they were read.
        """
        is_same = all(getattr(self, name) == value for name, value in changes.items())
        may_follow = self._may_follow(token)
        # After an unanswered save it takes a revision all the same, or that one could land on it.
        if is_same and not (token.unanswered and may_follow):
            return
        if not may_follow:
            raise StaleError
        changes |= {
            "revision": max(self.revision + 1, min(token.number, self.revision + MAX_LEAP)),
            "saved_from": token.tab,
            "saved_at": timezone.now(),
        }
        if not update(self, changes, **{n: getattr(self, n) for n in ("revision", *rests_on)}):
            raise StaleError
        for name, value in changes.items():
            setattr(self, name, value)

    def _may_follow(self, token: RevisionToken) -> bool:
        """A tab may follow its own last save, since the answer to that one may have been lost.

        But a save that it gave up on can come late, from a stalled worker, after a newer one.
        """
        if token.overwrite:
            return token.told_of in (None, self.revision)
        is_own = bool(token.tab) and token.tab == self.saved_from
        is_late = token.unanswered is not None and token.number <= self.revision
        return token.revision == self.revision or (is_own and not is_late)


class RateCount(models.Model):
    """How often one browser or address has done a limited thing, in one period."""

    key = models.CharField(max_length=64, primary_key=True)
    count = models.PositiveIntegerField(default=0)
    expires_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"{self.count} until {self.expires_at}"

"""Tells the owner when a backup was last taken to keep. The site's own have their files' names."""

from datetime import datetime

from django.db import Error, connection
from django.utils import timezone

from classroom.accounts.models import Act, User
from classroom.accounts.record import record_act
from classroom.backups.models import LastBackup
from classroom.site.backends.errors import take_error
from classroom.site.logs import log_act, logger


def record_backup(owner: User | None = None) -> None:
    """With no owner, a command made it."""
    try:
        LastBackup.objects.update_or_create(pk=1, defaults={"made_at": timezone.now()})
        if owner:
            record_act(owner, Act.Kind.DOWNLOADED)
        else:
            log_act(None, "made a backup")
    except Error:
        # A backup is most needed when the database is full or not yet upgraded, so it stands.
        take_error(connection)
        logger.info("A backup was made, but the database could not record it")


def last_backup() -> datetime | None:
    return LastBackup.objects.values_list("made_at", flat=True).first()

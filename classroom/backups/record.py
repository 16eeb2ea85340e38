"""Every backup is reported here once it is finished, however it was made."""

from enum import StrEnum

from django.db import Error, connection

from classroom.accounts.models import User
from classroom.site.backends.errors import take_error
from classroom.site.logs import log_act, logger


class BackupKind(StrEnum):
    """Each value is what the log says was done."""

    COMMAND = "made a backup"
    DOWNLOAD = "downloaded a backup"
    DAILY = "made the daily backup"
    BEFORE_UPGRADE = "made a backup, and upgraded the database"


def record_backup(kind: BackupKind, teacher: User | None = None) -> None:
    try:
        log_act(teacher, kind.value)
    except Error:
        # A backup is most needed when the database is full or not yet upgraded, so it stands.
        take_error(connection)
        logger.warning("A backup was made, but could not be recorded")

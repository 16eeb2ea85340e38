"""Every backup is reported here once it is finished, however it was made."""

from enum import StrEnum

from classroom.accounts.models import User
from classroom.site.logs import log_act


class BackupKind(StrEnum):
    """Each value is what the log says was done."""

    COMMAND = "made a backup"
    DOWNLOAD = "downloaded a backup"
    DAILY = "made the daily backup"
    BEFORE_UPGRADE = "made a backup, and upgraded the database"


def record_backup(kind: BackupKind, teacher: User | None = None) -> None:
    """A COMMAND's database may be unwell or not yet upgraded, and its backup must still stand."""
    log_act(teacher, kind.value)

from classroom.backups.automatic import back_up_before_migrating
from classroom.site.preparation import prepare_database


def open_site() -> None:
    """Whichever command is the first to run after an upgrade backs up before it migrates."""
    back_up_before_migrating()
    prepare_database()

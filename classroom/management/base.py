"""What the commands share."""

from django.conf import settings
from django.core.management import CommandError
from django.db import connection
from django.urls import reverse

from classroom.accounts.invitations import invite_first_teacher
from classroom.backups import kept
from classroom.backups.automatic import back_up_before_migrating
from classroom.backups.saving import site_exists
from classroom.backups.schema import applied_migrations, are_known
from classroom.courses.models import Course
from classroom.demo import DEMO_PASSWORD
from classroom.site.database_files import database_file
from classroom.site.logs import logger
from classroom.site.refusal import RefusalError
from classroom.site.startup import (
    failing_in_one_line,
    prepare_database,
    prepare_folder,
    require_undamaged,
)
from classroom.site.troubles import Trouble, TroubleError
from classroom.site.turns import one_process_at_a_time


def open_site(*, may_create: bool = False) -> None:
    """Whichever command is the first to run after an upgrade backs up before it migrates."""
    with failing_in_one_line():
        if not may_create and connection.vendor == "sqlite" and not database_file().exists():
            _require_no_backups()
            raise CommandError(f"There is no site in the data folder {settings.DATA_DIR}.")
        prepare_folder()
        with one_process_at_a_time():
            _require_usable_database()
            try:
                backup = back_up_before_migrating()
            except RefusalError as refusal:
                raise CommandError(f"The backup before upgrading failed. {refusal}") from refusal
            if backup:
                logger.info("Upgrading the database, after a backup to %s", backup.name)
            prepare_database()


def _require_usable_database() -> None:
    try:
        require_undamaged()
    except TroubleError as error:
        raise CommandError(f"The database {database_file()} is damaged. {_way_back()}") from error
    if not site_exists():
        _require_no_backups()
    elif not are_known(applied_migrations()):
        raise TroubleError(Trouble.LATER_RELEASE)


def _require_no_backups() -> None:
    """They show that there was a site here, which an empty one must not quietly replace."""
    if connection.vendor == "sqlite" and kept.files(kept.DAILY, kept.BEFORE_UPGRADE):
        raise CommandError(
            f"The database {database_file()} is missing or empty. To start a new site, move "
            f"{kept.folder()} away. {_way_back()}"
        )


def _way_back() -> str:
    backups = kept.files(kept.DAILY, kept.BEFORE_UPGRADE)
    file = f'"{backups[-1]}"' if backups else "FILE"
    flags = "--overwrite --demo" if settings.DEMO else "--overwrite"
    return f"To go back to the latest backup, run: telford restore {file} {flags}"


def course_with(code: str) -> Course:
    if course := Course.objects.with_code(code).first():
        return course
    raise CommandError(f"No course has the code {code}.")


def how_to_sign_in(address: str) -> list[str]:
    if settings.DEMO:
        return [f"Sign in as teacher, or student1 to student8. Password: {DEMO_PASSWORD}"]
    if token := invite_first_teacher():
        link = (settings.SITE_URL or address) + reverse("invitation", args=[token])
        return ["Open this link to make the first teacher. It works once:", f"  {link}"]
    return []

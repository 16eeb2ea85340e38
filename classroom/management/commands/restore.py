import sqlite3
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import Error

from classroom.backups.kept import KEPT_DAYS
from classroom.backups.restoring import check_backup, restore_backup
from classroom.backups.setting_aside import damaged_file_set_aside
from classroom.site.logs import log_act
from classroom.site.refusal import RefusalError
from classroom.site.startup import prepare_folder
from classroom.site.troubles import first_line
from classroom.site.wal import truncate_wal


class Command(BaseCommand):
    help = "Put a backup in place of the site's data. Stop the server first."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)
        mode = parser.add_mutually_exclusive_group()
        mode.add_argument(
            "--overwrite", action="store_true", help="even if the site has accounts, or is damaged"
        )
        mode.add_argument("--check", action="store_true", help="only check the file")

    def handle(self, *args: Any, file: Path, overwrite: bool, check: bool, **options: Any) -> None:
        set_aside = None
        try:
            with file.open("rb") as stream:
                rows = check_backup(stream)
                if not check:
                    prepare_folder()
                    with damaged_file_set_aside(overwrite=overwrite) as set_aside:
                        restore_backup(stream, overwrite=overwrite)
                    truncate_wal()  # It holds the data that was replaced.
                    log_act(None, "restored a backup")
        except RefusalError as refusal:
            raise CommandError(f"{file}: {refusal}") from refusal
        except OSError as error:
            cause = error.strerror or error
            raise CommandError(f"{error.filename or file} cannot be used: {cause}") from error
        except (Error, sqlite3.Error) as error:
            cause = first_line(error)
            raise CommandError(f"The database failed, so nothing was restored: {cause}") from error
        outcome = "The backup is whole" if check else "The backup is restored"
        self.stdout.write(f"{outcome}: {rows:,} rows.")
        if set_aside:
            self.stdout.write(
                f"The damaged database is set aside, for {KEPT_DAYS} days at most: {set_aside}"
            )

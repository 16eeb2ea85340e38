from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import Error

from classroom.backups.record import record_backup
from classroom.backups.saving import save_backup
from classroom.site.refusal import RefusalError
from classroom.site.troubles import first_line


class Command(BaseCommand):
    help = "Write the whole site to one file. Students can go on working meanwhile."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            save_backup(file)
        except RefusalError as refusal:
            raise CommandError(f"{file}: {refusal}") from refusal
        except OSError as error:
            raise CommandError(f"{file}: It cannot be written: {error.strerror}.") from error
        except Error as error:
            cause = first_line(error)
            raise CommandError(f"The database cannot be read: {cause}") from error
        record_backup()
        self.stdout.write(f"The backup is in {file}. It holds everyone’s work: keep it private.")

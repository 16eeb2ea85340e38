"""Gets a data folder and a database ready for use, or says in one line why it cannot."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import connection

from classroom.site.database_files import database_file, is_damaged, with_journals
from classroom.site.folders import make_data_folder, secret_key
from classroom.site.troubles import FAILURES, Trouble, TroubleError, console_line, trouble_of


def prepare_folder() -> None:
    make_data_folder(settings.DATA_DIR)
    files = with_journals(database_file()) if connection.vendor == "sqlite" else []
    if not all(os.access(each, os.W_OK) for each in (settings.DATA_DIR, *files) if each.exists()):
        raise TroubleError(Trouble.READ_ONLY)


def require_undamaged() -> None:
    file = database_file()
    if connection.vendor == "sqlite" and file.exists() and is_damaged(file):
        raise TroubleError(Trouble.DAMAGED)


def prepare_database() -> None:
    if not settings.SHARED_SECRET_KEY:
        secret_key(settings.DATA_DIR)
    call_command("migrate", interactive=False, verbosity=0, skip_checks=True)


@contextmanager
def failing_in_one_line() -> Iterator[None]:
    try:
        yield
    except FAILURES as error:
        has_no_advice = isinstance(error, OSError) and not trouble_of(error)
        advice = " Set TELFORD_DATA_DIR to another." if has_no_advice else ""
        raise CommandError(console_line(error) + advice) from error

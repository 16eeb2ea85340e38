"""Gets a data folder and a database ready for use."""

from collections.abc import Iterator
from contextlib import contextmanager
from tempfile import TemporaryFile

from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import Error, connection

from classroom.site.folders import make_data_folder, secret_key

# Of all that Bootstrap ships, the site uses one style sheet.
_UNUSED = ["bootstrap*.js*", "*.rtl.*", "bootstrap-*", "bootstrap.css*", "*.scss"]
_PREPARATION_LOCK = 1826  # Any number would do, so long as every process uses it.


def prepare_database() -> None:
    with _folder_errors():
        make_data_folder(settings.DATA_DIR)
        TemporaryFile(dir=settings.DATA_DIR).close()
        if not settings.SHARED_SECRET_KEY:
            secret_key(settings.DATA_DIR)
    with one_process_at_a_time():
        call_command("migrate", interactive=False, verbosity=0)
        call_command("createcachetable", verbosity=0)


def prepare_static_files() -> None:
    with _folder_errors():
        call_command("collectstatic", interactive=False, verbosity=0, ignore_patterns=_UNUSED)


@contextmanager
def one_process_at_a_time() -> Iterator[None]:
    """Processes that share a PostgreSQL database take turns here. It can be nested."""
    try:
        if connection.vendor != "postgresql":
            yield
            return
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [_PREPARATION_LOCK])
            try:
                yield
            finally:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [_PREPARATION_LOCK])
    except Error as error:
        name, cause = connection.settings_dict["NAME"], str(error).partition("\n")[0]
        raise CommandError(f"The database {name} cannot be used: {cause}") from error


@contextmanager
def _folder_errors() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = error.strerror or error
        message = f"The data folder {settings.DATA_DIR} cannot be used: {cause}."
        raise CommandError(f"{message} Set TELFORD_DATA_DIR to another.") from error

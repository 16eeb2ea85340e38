"""Makes a backup while the site is in use."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from django.conf import settings
from django.db import connection, transaction

from classroom.backups.archive import Archive, Heading, Row, write_archive
from classroom.backups.schema import (
    Tables,
    applied_migrations,
    are_known,
    columns_of,
    rows_at_once,
    tables_after,
)
from classroom.site.folders import whole_file
from classroom.site.refusal import RefusalError

_OWN_FILES = ("telford.sql", "telford.log", "telford.lock", "telford.approved", "secret-key")


def site_exists() -> bool:
    # Connecting to SQLite would make the file.
    is_absent = (
        connection.vendor == "sqlite"
        and not connection.is_in_memory_db()  # type: ignore[attr-defined]
        and not Path(connection.settings_dict["NAME"]).exists()
    )
    return not is_absent and bool(applied_migrations())


def save_backup(file: Path) -> None:
    """The file appears whole or not at all, and only its owner can read it."""
    if not site_exists():
        raise RefusalError(f"There is no site to back up. The data folder is {settings.DATA_DIR}.")
    _require_harmless_target(file)
    with whole_file(file) as stream:
        write_backup(stream)


def write_backup(stream: IO[bytes]) -> None:
    with _snapshot():
        migrations = applied_migrations()
        if not are_known(migrations):
            raise RefusalError("A later release of Telford made this database. Back up with that.")
        write_archive(stream, Archive(migrations, _entries(tables_after(migrations))))


def _require_harmless_target(file: Path) -> None:
    if file.exists() and not file.is_file():
        raise RefusalError("This is a folder or a device. Give the name of a file.")
    target = file.resolve()
    if target.parent == settings.DATA_DIR and target.name.startswith(_OWN_FILES):
        raise RefusalError("The site itself needs this file. Give another name.")


@contextmanager
def _snapshot() -> Iterator[None]:
    """Every read inside sees one moment, and no writer has to wait."""
    if connection.in_atomic_block:
        yield
    elif connection.vendor == "sqlite":
        # Not atomic(), which the settings make take the write lock.
        with connection.cursor() as cursor:
            cursor.execute("BEGIN DEFERRED")
            try:
                yield
            finally:
                connection.rollback()
    else:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield


def _entries(tables: Tables) -> Iterator[Heading | Row]:
    for table, model in sorted(tables.items()):
        columns = columns_of(model)
        yield Heading(table, list(columns))
        rows = model._base_manager.order_by("pk").values_list(
            *(f.attname for f in columns.values())
        )
        yield from map(list, rows.iterator(rows_at_once(model)))

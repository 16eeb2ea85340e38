"""Puts a backup in place of the site's data.

The tables are built again as they were when the backup was made, filled, and migrated forward.
So a backup opens in every later release, provided that no released migration is edited, squashed
or removed, and that each can run inside a transaction.
"""

from collections.abc import Iterator
from itertools import groupby, islice
from typing import IO, Any

from axes.models import AccessAttempt
from django.contrib.sessions.models import Session
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Field

from classroom.accounts.models import User
from classroom.backups.archive import LATER_RELEASE, read_archive
from classroom.backups.rows import CheckedRow, checked_rows
from classroom.backups.schema import APP, Tables, are_known, rows_at_once, tables_after
from classroom.site.refusal import RefusalError
from classroom.site.troubles import first_line


def check_backup(stream: IO[bytes]) -> int:
    """Read a backup to its end without touching the database. Returns how many rows it has."""
    archive = read_archive(stream)
    if not are_known(archive.migrations):
        raise RefusalError(LATER_RELEASE)
    return sum(1 for _ in checked_rows(archive, tables_after(archive.migrations)))


def restore_backup(stream: IO[bytes], *, overwrite: bool = False) -> None:
    """Restore a backup that `check_backup` has passed. It is one transaction: all or nothing."""
    archive = read_archive(stream)
    tables = tables_after(archive.migrations)
    # SQLite alters tables only with these checks off, and cannot turn them off in a transaction.
    with connection.constraint_checks_disabled(), transaction.atomic():
        if not overwrite and _has_accounts():
            raise RefusalError(
                "This site has accounts. To replace all its data with the backup, add --overwrite."
            )
        _drop_tables()
        _migrate([(APP, name) for name in archive.migrations])
        _fill(tables, checked_rows(archive, tables))
        _migrate()
        _forget_visitors()


def _has_accounts() -> bool:
    return User._meta.db_table in connection.introspection.table_names() and User.objects.exists()


def _drop_tables() -> None:
    with connection.schema_editor() as editor:
        for table in connection.introspection.table_names():
            if table.startswith(f"{APP}_"):
                editor.execute(editor.sql_delete_table % {"table": editor.quote_name(table)})
    recorder = MigrationRecorder(connection)
    recorder.ensure_schema()
    recorder.migration_qs.filter(app=APP).delete()


def _migrate(targets: list[tuple[str, str]] | None = None) -> None:
    """Apply the migrations that lead to `targets`, or else all of them."""

    def settle(action: str, *details: object) -> None:
        # PostgreSQL will not alter a table whose checks an earlier migration left waiting.
        if action == "apply_success" and connection.vendor == "postgresql":
            connection.check_constraints()

    executor = MigrationExecutor(connection, settle)
    graph = executor.loader.graph
    needed = (
        key for target in targets or graph.leaf_nodes() for key in graph.forwards_plan(target)
    )
    pending = [
        key for key in dict.fromkeys(needed) if key not in executor.loader.applied_migrations
    ]
    executor.migrate(pending, plan=[(graph.nodes[key], False) for key in pending])


def _fill(tables: Tables, checked: Iterator[CheckedRow]) -> None:
    quote = connection.ops.quote_name
    try:
        with connection.cursor() as cursor:
            # The backup has the rows that migrations seed, as they were later edited.
            for table in tables:
                cursor.execute(f"DELETE FROM {quote(table)}")
            for (table, fields), group in groupby(checked, lambda each: (each.table, each.fields)):
                # Not bulk_create, which would stamp new times on auto_now fields.
                columns = ", ".join(quote(str(field.column)) for field in fields)
                places = ", ".join(["%s"] * len(fields))
                insert = f"INSERT INTO {quote(table)} ({columns}) VALUES ({places})"
                rows = (list(map(_stored, row.fields, row.values)) for row in group)
                while batch := list(islice(rows, rows_at_once(tables[table]))):
                    cursor.executemany(insert, batch)
            connection.check_constraints()
            for statement in connection.ops.sequence_reset_sql(no_style(), list(tables.values())):
                cursor.execute(statement)
    except (IntegrityError, DataError, OverflowError, ValueError) as error:
        cause = first_line(error)
        raise RefusalError(f"The database refuses a row of this backup: {cause}") from error


def _stored(field: "Field[Any, Any]", value: Any) -> Any:
    return None if value is None and field.null else field.get_db_prep_value(value, connection)


def _forget_visitors() -> None:
    """A session names its user by a number, which may now be someone else's."""
    Session.objects.all().delete()
    AccessAttempt.objects.all().delete()

"""The backup that is made before an upgrade changes the tables."""

from pathlib import Path

from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from classroom.backups import kept
from classroom.backups.saving import save_backup, site_exists

KEPT = 3


def back_up_before_migrating() -> Path | None:
    """Back up an SQLite site that has migrations pending. Returns the file, if one was made."""
    if connection.vendor != "sqlite" or not site_exists() or not _has_pending_migrations():
        return None
    file = kept.new_file(kept.BEFORE_UPGRADE)
    save_backup(file)
    for old in kept.files(kept.BEFORE_UPGRADE)[:-KEPT]:
        if old != file:
            old.unlink()
    return file


def _has_pending_migrations() -> bool:
    executor = MigrationExecutor(connection)
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))

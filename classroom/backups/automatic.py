"""The backup that is made before an upgrade changes the tables."""

from pathlib import Path

from django.conf import settings
from django.core.management import CommandError
from django.db import Error, connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

from classroom.backups.archive import SUFFIX
from classroom.backups.saving import save_backup, site_exists
from classroom.site.refusal import RefusalError

KEPT = 3
_PREFIX = "before-upgrade-"


def back_up_before_migrating() -> Path | None:
    """Back up an SQLite site that has migrations pending. Returns the file, if one was made."""
    folder: Path = settings.DATA_DIR / "backups"
    file = folder / f"{_PREFIX}{timezone.now():%Y%m%d-%H%M%S-%f}{SUFFIX}"
    try:
        if connection.vendor != "sqlite" or not site_exists() or not _has_pending_migrations():
            return None
        folder.mkdir(mode=0o700, exist_ok=True)
        earlier = sorted(folder.glob(f"{_PREFIX}*{SUFFIX}"), reverse=True)
        save_backup(file)
        for old in earlier[KEPT - 1 :]:
            old.unlink()
    except (OSError, Error, RefusalError) as error:
        raise CommandError(
            f"The data folder {settings.DATA_DIR} cannot be used: {error}"
        ) from error
    return file


def _has_pending_migrations() -> bool:
    executor = MigrationExecutor(connection)
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))

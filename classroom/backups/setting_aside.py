"""Clears the way for a restore on the day that the SQLite file is damaged or gone."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.db import connection

from classroom.backups import kept
from classroom.site.database_files import approve, database_file, is_damaged, with_journals
from classroom.site.refusal import RefusalError


@contextmanager
def damaged_file_set_aside(*, overwrite: bool) -> Iterator[Path | None]:
    """Yields where a damaged file has gone. If the restore fails, all is put back as it was."""
    file = database_file()
    if connection.vendor != "sqlite" or _is_usable(file):
        yield None
        return
    if file.exists() and not overwrite:
        raise RefusalError("This site’s database is damaged. To set it aside, add --overwrite.")
    connection.close()
    # A journal without its database goes too, or SQLite would play it into the new one.
    old = with_journals(file)
    aside = kept.new_file(kept.DAMAGED, file.suffix) if any(map(Path.exists, old)) else None
    moved = []
    try:
        for source, target in zip(old, with_journals(aside) if aside else (), strict=False):
            if source.exists():
                moved.append((source, source.replace(target)))
        with _new_database(file):
            yield aside if aside and aside.exists() else None
    except BaseException:
        for source, target in moved:
            target.replace(source)
        raise


def _is_usable(file: Path) -> bool:
    """SQLite takes an empty file for a new database. If it has a journal, it was cut short."""
    if not file.exists() or (not file.stat().st_size and with_journals(file)[1].exists()):
        return False
    return not is_damaged(file, thorough=True)


@contextmanager
def _new_database(file: Path) -> Iterator[None]:
    try:
        yield
        approve(file)
    except BaseException:
        connection.close()
        for made in with_journals(file):
            made.unlink(missing_ok=True)
        raise

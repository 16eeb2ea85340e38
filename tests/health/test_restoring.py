"""`restore`, on the day that it is needed."""

import os

import pytest

from tests.classroom.backups.files import KEPT, with_cell
from tests.conditions import LATER_MIGRATION, damage, overwrite
from tests.servers import needs_sqlite


def spoil_schema(store):
    """With a byte that is not UTF-8, which SQLite then quotes in its complaint."""
    store.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    file = store.data / "telford.sqlite3"
    file.write_bytes(file.read_bytes().replace(b"CREATE TABLE", b"CREATE T\xffBLE"))


SPOILERS = {
    "header": lambda store: overwrite(store.data / "telford.sqlite3", 0, b"A list. " * 600),
    "table": damage,
    "schema": spoil_schema,
    "cut short": lambda store: os.truncate(store.data / "telford.sqlite3", 50_000),
}


def is_restored(store):
    return store.execute("SELECT code FROM classroom_course") == [("DEMO",)]


@needs_sqlite
@pytest.mark.parametrize("spoil", SPOILERS.values(), ids=SPOILERS)
def test_a_damaged_database_is_set_aside(store, spoil):
    spoil(store)
    damaged = (store.data / "telford.sqlite3").read_bytes()
    restored = store.run("restore", KEPT, "--overwrite")
    (aside,) = store.data.glob("backups/damaged-*.sqlite3")
    assert aside.read_bytes() == damaged
    assert str(aside) in restored.stdout
    assert is_restored(store)
    assert store.execute("PRAGMA integrity_check") == [("ok",)]


@needs_sqlite
def test_a_restore_that_is_refused_or_fails_leaves_the_damaged_file_in_place(store, tmp_path):
    damage(store)
    damaged = (store.data / "telford.sqlite3").read_bytes()
    assert "add --overwrite" in store.run("restore", KEPT).stderr
    (tmp_path / "bad").write_bytes(with_cell("classroom_enrolment", "student_id", 999))
    assert "database refuses" in store.run("restore", tmp_path / "bad", "--overwrite").stderr
    assert (store.data / "telford.sqlite3").read_bytes() == damaged
    assert not list(store.data.glob("backups/damaged-*"))


@pytest.mark.database
def test_a_later_releases_database_is_replaced(store):
    store.execute(LATER_MIGRATION)
    assert store.run("restore", KEPT, "--overwrite").returncode == 0
    assert not store.execute("SELECT 1 FROM django_migrations WHERE name = '9001_later'")

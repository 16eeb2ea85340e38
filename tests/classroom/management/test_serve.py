"""A start that cannot work says why in one line."""

import shutil
import socket
import sys
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from django.contrib.staticfiles import finders

from tests.conditions import LATER_MIGRATION, UNPRIVILEGED, damage, limited, read_only
from tests.servers import TELFORD, needs_linux, needs_sqlite, run_telford

pytestmark = pytest.mark.slow

KEY = {"TELFORD_SECRET_KEY": "0123456789" * 5}


def refusal(data, variables=None, port=0, command=TELFORD):
    result = run_telford(data, "serve", "--port", port, command=command, variables=variables)
    assert (result.returncode, result.stdout) == (1, "")
    (line,) = result.stderr.splitlines()
    return line


@pytest.fixture
def absent_database():
    """The port is held, so that nothing else can answer there."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield {"DATABASE_URL": f"postgres://telford:hush@127.0.0.1:{held.getsockname()[1]}/school"}


def test_a_port_in_use(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"Cannot listen on 127.0.0.1, port {port}" in refusal(tmp_path, port=port)
    assert [file.name for file in tmp_path.iterdir()] == ["telford.log"]


def test_a_data_folder_that_cannot_be_written(tmp_path):
    # A file is in the way, since permissions would not stop root.
    (tmp_path / "file").touch()
    data = tmp_path / "file" / "data"
    assert f"The data folder {data} cannot be used" in refusal(data)


def test_a_file_that_is_no_database_is_left_alone(tmp_path):
    file = tmp_path / "telford.sqlite3"
    file.write_text("A shopping list. " * 100)
    assert f"{file} is damaged" in refusal(tmp_path)
    assert file.read_text() == "A shopping list. " * 100


@needs_sqlite
def test_damage_deep_in_the_database_names_the_backup_to_restore(store):
    damage(store)
    (backup,) = (store.data / "backups").iterdir()
    assert f'telford restore "{backup}" --overwrite' in refusal(store.data)


@needs_sqlite
def test_an_empty_site_is_not_made_beside_the_backups_of_a_lost_one(store):
    (store.data / "telford.sqlite3").unlink()
    assert "is missing or empty" in refusal(store.data)
    assert not list(store.data.glob("*.sqlite3*"))


@needs_sqlite
@needs_linux
def test_a_read_only_folder(store):
    with read_only(store.data):
        assert "read-only" in refusal(store.data, command=UNPRIVILEGED)


@pytest.mark.parametrize("key", [b"", b"\n" + bytes(66)])
def test_an_empty_key(tmp_path, key):
    (tmp_path / "secret-key").write_bytes(key)
    line = refusal(tmp_path)
    assert "Delete the file secret-key" in line
    assert str(tmp_path) in line


@pytest.mark.database
def test_a_database_from_a_later_release(store):
    store.execute(LATER_MIGRATION)
    assert "from a later release" in refusal(store.data, store.variables)


@needs_sqlite
@needs_linux
def test_a_file_cut_short_by_a_full_disk_is_mended_at_the_next_start(store):
    shutil.rmtree(store.data / "static")
    assert "The disk is full" in refusal(store.data, command=limited("--fsize=100000"))
    static = store.data / "static"
    (cut,) = (file for file in static.rglob("*") if file.stat().st_size == 100_000)
    with store.serving():
        assert cut.read_bytes() == Path(finders.find(str(cut.relative_to(static)))).read_bytes()


@needs_sqlite
def test_static_files_are_copied_again_only_if_one_is_not_whole(store):
    (icon,) = store.data.glob("static/site/icon.*.svg")
    whole = icon.read_bytes()
    for file in (icon, store.data / "static/staticfiles.json"):
        file.write_bytes(file.read_bytes()[:20])
    with store.serving():
        assert icon.read_bytes() == whole
        times = {file: file.stat().st_mtime_ns for file in store.data.glob("static/**/*")}
        with store.serving():
            assert {file: file.stat().st_mtime_ns for file in times} == times


def test_a_silent_database(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as mute:
        address = f"postgres://telford@127.0.0.1:{mute.getsockname()[1]}/school"
        assert "does not answer" in refusal(tmp_path, {"DATABASE_URL": address} | KEY)


def test_an_absent_database(tmp_path, absent_database):
    line = refusal(tmp_path, absent_database | KEY)
    assert "The database school cannot be used" in line
    assert urlsplit(absent_database["DATABASE_URL"]).password not in line


@pytest.mark.parametrize("key", ["", "change-me"])
def test_postgresql_without_a_sound_shared_key(tmp_path, absent_database, key):
    line = refusal(tmp_path, absent_database | {"TELFORD_SECRET_KEY": key})
    assert "the same TELFORD_SECRET_KEY" in line


def test_postgresql_without_its_driver(tmp_path, absent_database):
    hidden = "import sys; sys.modules['psycopg'] = None; from classroom.cli import main; main()"
    line = refusal(tmp_path, absent_database | KEY, command=(sys.executable, "-c", hidden))
    assert 'pip install ".[postgres]"' in line


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("DATABASE_URL", "mysql://127.0.0.1/school"),
        ("DATABASE_URL", "postgres://127.0.0.1:port/school"),
        ("TELFORD_URL", "telford.example.org"),
        ("TELFORD_URL", "https://example.org/telford"),
    ],
)
def test_a_mistyped_address(tmp_path, name, value):
    assert refusal(tmp_path, {name: value}).startswith(f"{name} must look like")

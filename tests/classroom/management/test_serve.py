"""A start that cannot work says why in one line."""

import socket
import subprocess
import sys
from urllib.parse import urlsplit

import pytest

from tests.servers import ROOT, START_TIMEOUT, TELFORD, environment

pytestmark = pytest.mark.slow

KEY = {"TELFORD_SECRET_KEY": "0123456789" * 5}


def refusal(data, variables=None, port=0, command=TELFORD):
    result = subprocess.run(
        [*command, "serve", "--port", str(port)],
        cwd=ROOT,
        env=environment(data, variables),
        capture_output=True,
        encoding="utf-8",
        timeout=START_TIMEOUT,
    )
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
    assert "cannot be used: file is not a database" in refusal(tmp_path)
    assert file.read_text() == "A shopping list. " * 100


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

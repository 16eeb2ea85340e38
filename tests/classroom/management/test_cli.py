"""The commands that are on offer, and the developer's server."""

import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import time
from importlib.metadata import version
from urllib.error import HTTPError, URLError
from urllib.request import urlopen

import pytest
from django.core.management import CommandError, call_command

from classroom.cli import DEVELOPER_COMMANDS, Telford, main
from tests.servers import ROOT, START_TIMEOUT, TELFORD, environment, run_telford, serving


def listed():
    return Telford(["telford"]).main_help_text(commands_only=True).split()


@pytest.mark.slow
def test_help_lists_the_commands_of_the_reference_and_no_others(settings):
    reference = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    table = reference.partition("## Commands")[2].partition("## Settings")[0]
    documented = re.findall(r"^\| `(\w+)", table, re.MULTILINE)
    assert listed() == documented
    settings.DEBUG = True
    assert listed() == [*documented, *DEVELOPER_COMMANDS]
    lines = Telford(["telford"]).main_help_text().splitlines()[2:]
    assert [line.split()[0] for line in lines] == listed()


@pytest.mark.parametrize("arguments", ["--version", "version", "backup --version"])
def test_the_version_is_telfords_own(arguments, capsys):
    Telford(["telford", *arguments.split()]).execute()
    assert capsys.readouterr().out == f"Telford {version('telford')}\n"


@pytest.mark.parametrize("name", ["createsuperuser", "flush", "flusk", "loaddata"])
def test_a_command_that_is_not_listed_is_neither_run_nor_suggested(name):
    with pytest.raises(SystemExit, match=f"no command '{name}'. Type 'telford help'"):
        Telford(["telford"]).fetch_command(name)


@pytest.mark.slow
def test_only_a_command_that_is_meant_to_makes_a_new_site(tmp_path):
    ended = run_telford(tmp_path / "moved", "reset_password", "teacher")
    assert "There is no site" in ended.stderr
    assert not list(tmp_path.iterdir())


def test_runserver_says_what_it_needs():
    with pytest.raises(CommandError, match="TELFORD_DEBUG"):
        call_command("runserver")


@pytest.mark.slow
def test_serve_never_obeys_debug_and_logs_its_start():
    with serving(variables={"TELFORD_DEBUG": "1"}) as server:
        with pytest.raises(HTTPError) as missing:
            urlopen(f"{server.url}/nowhere/")
        assert b"There is no such page" in missing.value.read()
        log = (server.data / "telford.log").read_text(encoding="utf-8")
        assert f"INFO Started on {server.url}" in log
        token = server.invitation().rstrip("/").rpartition("/")[2]
        assert token not in log
        assert "/invitations/" not in log


def test_serve_drops_debug_wherever_the_demo_flag_stands(monkeypatch):
    for name in ("TELFORD_DEBUG", "TELFORD_DEMO", "DJANGO_SETTINGS_MODULE"):
        monkeypatch.setenv(name, "1")
    monkeypatch.setattr(sys, "argv", ["telford", "--demo", "serve", "--help"])
    with pytest.raises(SystemExit):
        main()
    assert "TELFORD_DEBUG" not in os.environ


def wait_for(address, wanted, meanwhile=None):
    deadline = time.monotonic() + START_TIMEOUT
    while time.monotonic() < deadline:
        try:
            if wanted in (page := urlopen(address).read().decode()):
                return page
            if meanwhile:
                meanwhile()
        except (URLError, ConnectionError):
            pass
        time.sleep(0.1)
    pytest.fail(f"{address} never said {wanted}")


@pytest.mark.slow
@pytest.mark.skipif(os.name == "nt", reason="It stops the reloader by its process group.")
def test_runserver_works_in_a_new_checkout_and_reloads(tmp_path):
    for name in ("calculations", "classroom", "fixtures", "static", "templates"):
        shutil.copytree(ROOT / name, tmp_path / name)
    shutil.copy(ROOT / "manage.py", tmp_path)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    process = subprocess.Popen(
        [sys.executable, "manage.py", "runserver", f"127.0.0.1:{port}"],
        cwd=tmp_path,
        env=environment(tmp_path / "data", {"TELFORD_DEBUG": "1"}),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
    )
    try:
        site = f"http://127.0.0.1:{port}"
        page = wait_for(f"{site}/accounts/login/", "<h1>Sign in")
        for sheet in re.findall(r'"(/static/[^"]+)"', page):
            assert urlopen(site + sheet).status == 200
        wait_for(f"{site}/healthz", "ok")
        view = tmp_path / "classroom" / "views" / "health.py"
        view.write_text(view.read_text().replace('"ok"', '"reloaded"'))
        # Touched again and again, since the reloader may not yet have begun to watch.
        wait_for(f"{site}/healthz", "reloaded", meanwhile=view.touch)
    finally:
        os.killpg(process.pid, signal.SIGKILL)
    output = process.communicate()[0]
    assert f"{site}/invitations/" in output
    assert "GET /healthz" in output
    assert "health.py changed" in output


@pytest.mark.slow
@pytest.mark.parametrize(
    "command",
    [
        ("serve", "--port", "0"),
        ("restore", "Odalys.telford"),
        ("backup", "Odalys.telford"),
        ("reset_password", "Odalys"),
    ],
)
def test_a_command_that_fails_is_logged_without_its_words(tmp_path, command):
    for name in ("telford.sqlite3", "Odalys.telford"):
        (tmp_path / name).write_text("Not what it should be. " * 100)
    ended = subprocess.run(
        [*TELFORD, *command], cwd=tmp_path, env=environment(tmp_path), check=False
    )
    log = (tmp_path / "telford.log").read_text(encoding="utf-8")
    assert ended.returncode == 1
    assert f"WARNING The command {command[0]} failed" in log
    assert "Odalys" not in log

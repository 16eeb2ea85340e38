import io
import os
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.management import CommandError
from django.db import connection
from django.utils import timezone

from classroom.backups.archive import MAX_LINE_BYTES
from classroom.backups.saving import write_backup
from classroom.models import PrintRun, User, Worksheet
from tests.classroom.backups.files import run, tables_in, unpack
from tests.classroom.pages import client_of


def test_a_backup_names_its_format_and_migrations(teacher, file):
    run("backup", file)
    header = unpack(file.read_bytes())[0]
    assert header["telford_backup"] == 1
    assert header["migrations"][0] == "0001_initial"


@pytest.mark.skipif(os.name == "nt", reason="Windows has no permission bits")
def test_only_its_owner_can_read_it(teacher, file):
    file.touch(mode=0o644)
    run("backup", file)
    assert file.stat().st_mode & 0o777 == 0o600


def test_sessions_caches_and_print_runs_are_left_out(assignment, teacher, file):
    client_of(teacher)
    PrintRun.objects.create(assignment=assignment, teacher=teacher, expires_at=timezone.now())
    run("backup", file)
    tables = tables_in(file)
    assert teacher._meta.db_table in tables
    assert PrintRun._meta.db_table not in tables
    assert all(name.startswith("classroom_") and "print" not in name for name in tables)


def test_a_save_made_meanwhile_neither_waits_nor_shows(worksheet, file):
    def save():
        Worksheet.objects.update(revision=77)
        connection.close()

    def save_before_reading_users(execute, sql, *details):
        if 'FROM "classroom_user"' in sql:
            pool.submit(save).result(timeout=15)
        return execute(sql, *details)

    stream = io.BytesIO()
    with ThreadPoolExecutor(1) as pool, connection.execute_wrapper(save_before_reading_users):
        write_backup(stream)
    file.write_bytes(stream.getvalue())
    assert tables_in(file)["classroom_worksheet"][0]["revision"] == 0
    assert Worksheet.objects.get().revision == 77


@pytest.mark.slow
def test_a_failed_backup_leaves_the_last_one(worksheet, file):
    run("backup", file)
    before = file.read_bytes()
    Worksheet.objects.update(draft={"text": "x" * MAX_LINE_BYTES})
    with pytest.raises(CommandError, match="10 MB at most"):
        run("backup", file)
    assert file.read_bytes() == before
    assert not list(file.parent.glob("*.partial"))
    assert User.objects.update(last_name="Saved") == 2


@pytest.mark.parametrize(
    ("name", "cause"),
    [("", "folder"), ("absent/site", "cannot be written"), ("telford.sqlite3", "needs this file")],
)
def test_a_bad_place_is_refused(data_folder, name, cause):
    with pytest.raises(CommandError, match=cause):
        run("backup", data_folder / name)

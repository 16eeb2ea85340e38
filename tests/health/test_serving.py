"""Trouble while serving: nothing is called saved, the cause is told, and the site recovers."""

import os
import re
import shutil
import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from tests.conditions import LATER_MIGRATION, damage, full_disk, moved, overwrite, read_only
from tests.health.sites import running
from tests.servers import eventually, needs_linux, needs_sqlite
from tests.visitors import Visitor

pytestmark = pytest.mark.skipif(os.name == "nt", reason="Windows cannot move an open file")


@pytest.mark.database
def test_a_healthy_check_is_silent(site):
    before = site.server.output(), (site.data / "telford.log").read_bytes()
    assert [site.healthz().text for _ in range(3)] == ["ok"] * 3
    assert (site.server.output(), (site.data / "telford.log").read_bytes()) == before


@needs_sqlite
@pytest.mark.parametrize("name", ["", "telford.sqlite3"], ids=["folder", "database"])
def test_moved_and_put_back(site, name):
    with site.telling_once(f"a backup. The data folder is {site.data}"), moved(site.data / name):
        site.expect_refusals("missing")
        page = site.teacher.send(site.server, "/")
        assert (page.status, "put it back" in page.text) == (503, True)
        assert not (site.data / name).exists()


@needs_sqlite
def test_a_save_that_was_under_way_when_the_folder_went_is_not_called_saved(site):
    with closing(sqlite3.connect(site.data / "telford.sqlite3")) as writer:
        writer.execute("BEGIN IMMEDIATE")
        with ThreadPoolExecutor() as pool:
            saving = pool.submit(site.save)
            time.sleep(0.5)  # On a slower machine it is refused sooner, which passes too.
            with moved(site.data):
                writer.rollback()
                assert saving.result().status == 503
    site.expect_well()


@needs_sqlite
def test_moved_to_another_drive_and_back(site, tmp_path):
    shutil.copytree(site.data, tmp_path / "copy")
    shutil.rmtree(site.data)
    site.expect_refusals("missing")
    shutil.move(tmp_path / "copy", site.data)
    site.expect_well()


@needs_sqlite
def test_an_older_copy_is_not_taken_for_the_folder(site, tmp_path):
    shutil.copytree(site.data, tmp_path / "older")
    latest = site.save()
    with moved(site.data):
        shutil.copytree(tmp_path / "older", site.data)
        site.expect_refusals("replaced")
        shutil.rmtree(site.data)
    assert site.has_stored(latest)
    site.expect_well()


@needs_sqlite
def test_deleted_and_restored(site, tmp_path):
    site.store.run("backup", tmp_path / "site.telford")
    shutil.rmtree(site.data)
    site.expect_refusals("missing")
    assert site.store.run("restore", tmp_path / "site.telford").returncode == 0
    eventually(lambda: site.healthz().status == 200)
    site.sign_in()
    site.expect_well()
    assert (site.data / "static/site/site.css").exists()


@needs_sqlite
def test_what_was_saved_outlives_a_deleted_journal(store):
    with running(store) as site:
        saved = site.save()
        (store.data / "telford.sqlite3-wal").unlink()
        site.expect_refusals("restart Telford")
    assert site.has_stored(saved)


@needs_sqlite
@needs_linux
def test_read_only_for_a_moment(site):
    with site.telling_once("read-only"), read_only(site.data):
        assert site.healthz().status == 503
        for _ in range(4):
            site.expect_refusals("read-only")


@needs_sqlite
@needs_linux
def test_a_full_disk_is_named_to_teachers_and_students_are_sent_to_them(site):
    with full_disk(site.server):
        site.expect_refusals("The disk is full")
        student = site.save(accept="text/html")
        teacher = site.teacher.send(site.server, "/courses/1/code/", {"change": ""})
        signing_in = Visitor().sign_in(site.server, "teacher")
        assert site.teacher.send(site.server, "/courses/1/").status == 200
    assert "Tell your teacher" in student.text
    assert "disk" not in student.text
    assert "your teacher" not in teacher.text
    assert re.search(r"data-cause>\s*the disk is full\s*<", teacher.text)
    assert "The disk is full. Make room" in teacher.text
    assert "The disk is full. Make room" in signing_in.text
    site.expect_well()


@needs_sqlite
def test_damage_is_found_before_a_request_meets_it(site):
    with site.telling_once("damaged"):
        mend = damage(site.store, "classroom_privacynotice")
        eventually(lambda: site.healthz().status == 503)
        site.expect_refusals("damaged")
        mend()


@needs_sqlite
def test_a_spoiled_header_stops_the_very_next_save(site):
    file = site.data / "telford.sqlite3"
    with site.telling_once("damaged"):
        before = overwrite(file, 0, bytes(100))
        site.expect_refusals("damaged")
        overwrite(file, 0, before)


@needs_sqlite
def test_a_restore_mends_damage_under_a_running_server(site, tmp_path):
    site.store.run("backup", tmp_path / "site.telford")
    damage(site.store)
    eventually(lambda: site.healthz().status == 503)
    assert site.store.run("restore", tmp_path / "site.telford", "--overwrite").returncode == 0
    site.sign_in()
    site.expect_well()


@pytest.mark.database
def test_a_later_release_migrates_the_database(site):
    with site.telling_once("later release"):
        site.store.execute(LATER_MIGRATION)
        eventually(lambda: site.save().status == 503)
        site.expect_refusals("later release")
        site.store.execute("DELETE FROM django_migrations WHERE name = '9001_later'")


@needs_sqlite
def test_an_emptied_key_is_reported_while_the_class_works_on(site):
    with site.telling_once("secret key is empty"):
        (site.data / "secret-key").write_text("")
        assert site.healthz().status == 503
        assert site.save().status == 200
        (site.data / "secret-key").unlink()


@needs_sqlite
def test_a_student_deleted_while_a_backup_reads_holds_up_no_save(site):
    def on_disk():
        return any(name.encode() in file.read_bytes() for file in site.data.glob("*.sqlite3*"))

    name = "Zyzzogeton"
    site.store.execute(f"UPDATE classroom_user SET last_name = '{name}' WHERE id = 9")
    ((enrolment, username),) = site.store.execute(
        "SELECT e.id, username FROM classroom_enrolment e, classroom_user u "
        "WHERE student_id = u.id AND u.id = 9"
    )
    assert on_disk()
    with closing(sqlite3.connect(site.data / "telford.sqlite3")) as backup:
        backup.execute("BEGIN")
        backup.execute("SELECT * FROM classroom_user").fetchall()
        address = f"/students/{enrolment}/delete/"
        assert site.teacher.send(site.server, address, {"confirm": username}).status == 302
        assert site.has_stored(site.save())
        # The reader is still in the way, so the deletion did not wait for it.
        assert (site.data / "telford.sqlite3-wal").stat().st_size
    eventually(lambda: not on_disk())

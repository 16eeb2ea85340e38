"""A worker that starts later knows what the first ones knew."""

import shutil
import sqlite3
from contextlib import closing

import pytest

from tests.conditions import damage, moved
from tests.health.sites import running
from tests.servers import eventually, needs_linux, needs_sqlite
from tests.visitors import Visitor
from tests.workers.workers import each_worker, replace

pytestmark = [needs_linux, needs_sqlite]


@pytest.fixture
def site(store):
    with running(store) as site:
        yield site


def answers(site):
    with each_worker(site.server) as workers:
        return {Visitor().send(each, "/healthz").text for each in workers}


def test_new_workers_make_no_database_where_it_is_missing(site):
    start = len(site.server.output())
    with moved(site.data / "telford.sqlite3"):
        replace(site.server)
        site.expect_refusals("missing")
        assert not (site.data / "telford.sqlite3").exists()
    site.expect_well()
    assert site.server.output()[start:].count("is missing") == 1


def test_new_workers_do_not_take_an_older_copy_for_the_folder(site, tmp_path):
    shutil.copytree(site.data, tmp_path / "older")
    latest = site.save()
    with moved(site.data):
        shutil.copytree(tmp_path / "older", site.data)
        replace(site.server)
        site.expect_refusals("replaced")
        shutil.rmtree(site.data)
    assert site.has_stored(latest)
    site.expect_well()


def test_what_one_worker_finds_they_all_say(site):
    mend = damage(site.store, "classroom_privacynotice")
    eventually(lambda: site.healthz().status == 503)
    (answer,) = answers(site)
    assert "damaged" in answer
    replace(site.server)
    assert answers(site) == {answer}
    mend()
    site.expect_well()
    assert answers(site) == {"ok"}


def test_an_erasure_is_finished_after_its_worker_dies(site):
    journal = site.data / "telford.sqlite3-wal"
    with closing(sqlite3.connect(site.data / "telford.sqlite3")) as other:
        other.execute("UPDATE classroom_user SET last_name = 'Zyzzogeton' WHERE id = 9")
        other.commit()
    assert b"Zyzzogeton" in journal.read_bytes()
    replace(site.server)
    eventually(lambda: b"Zyzzogeton" not in journal.read_bytes())


def test_new_workers_keep_to_a_restored_database_and_its_journal(site, tmp_path):
    site.store.run("backup", tmp_path / "site.telford")
    first = site.data.rename(site.data.with_name("first"))
    assert site.store.run("restore", tmp_path / "site.telford").returncode == 0
    eventually(lambda: answers(site) == {"ok"})
    replace(site.server)
    site.sign_in()
    site.expect_well()

    with moved(site.data):
        first.rename(site.data)
        replace(site.server)
        assert ["replaced" in answer for answer in answers(site)] == [True]
        site.data.rename(first)
    eventually(lambda: answers(site) == {"ok"})

    (site.data / "telford.sqlite3-wal").unlink()
    replace(site.server, site.server.worker_pids()[0])
    assert ["replaced" in answer for answer in answers(site)] == [True]

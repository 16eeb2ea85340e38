"""PostgreSQL goes silent, as when its machine freezes, behind a relay of the test's own."""

from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest
from django.db import connection

from tests.conditions import Relay, moved
from tests.health.sites import running
from tests.servers import eventually, needs_postgres

pytestmark = [needs_postgres, pytest.mark.database]
WAITING = """
    SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'
"""


@pytest.fixture(scope="module")
def site(demo_store):
    with (
        demo_store.copy() as store,
        Relay(store.variables["DATABASE_URL"]) as relay,
        running(store, variables={"DATABASE_URL": relay.url}) as site,
    ):
        site.relay = relay
        yield site


def test_silence_is_answered_for_a_whole_class_and_for_a_save_under_way(site):
    site.expect_well()
    with (
        site.telling_once("does not answer"),
        psycopg.connect(site.store.variables["DATABASE_URL"]) as holder,
        ThreadPoolExecutor(31) as pool,
    ):
        holder.execute("SELECT 1 FROM classroom_worksheet FOR UPDATE")
        under_way = pool.submit(site.save)
        eventually(lambda: site.store.execute(WAITING))
        with site.relay.silent():
            others = [pool.submit(site.save) for _ in range(30)]
            assert site.healthz().status == 503
            assert {each.result().status for each in (under_way, *others)} == {503}
            site.expect_refusals("does not answer")


def test_a_lock_that_holds_up_the_monitor_closes_nothing(site):
    with (
        site.telling_once("is locked"),
        psycopg.connect(site.store.variables["DATABASE_URL"]) as holder,
    ):
        holder.execute("LOCK TABLE classroom_ratecount IN SHARE MODE")
        assert site.healthz().status == 503
        assert site.has_stored(site.save())
        assert not site.store.execute(WAITING)


@pytest.mark.slow
def test_a_slow_statement_is_not_taken_for_silence(db):
    with connection.cursor() as cursor:
        cursor.execute("SELECT 7 FROM pg_sleep(2.3)")
        assert cursor.fetchone() == (7,)


def test_saves_need_no_data_folder_but_the_monitor_is_told(site):
    with site.telling_once("missing from the data folder"), moved(site.data):
        assert site.healthz().status == 503
        assert site.has_stored(site.save())


def test_no_daily_backup_is_made_or_claimed(site):
    assert not (site.data / "backups").exists()
    assert "makes no backups by itself" in site.student.send(site.server, "/privacy/").text

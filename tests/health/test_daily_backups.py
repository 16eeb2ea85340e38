"""A running server makes one backup a day, and keeps none past seven days."""

import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from datetime import UTC, datetime, timedelta

from tests.classroom.backups.files import tables_in
from tests.conditions import damage
from tests.health.sites import Site
from tests.servers import eventually, needs_sqlite

pytestmark = needs_sqlite


def kept_since(folder, days, name="daily-{}.telford"):
    folder.mkdir(exist_ok=True)
    made = datetime.now(UTC) - timedelta(days)
    file = folder / name.format(f"{made:%Y%m%d-%H%M%S-%f}")
    file.write_text("Everyone’s work")
    return file


def test_after_weeks_away_processes_make_one_backup_and_delete_the_expired(store):
    folder = store.data / "backups"
    shutil.rmtree(folder)
    staying = {kept_since(folder, 5), kept_since(folder, 30, "my-own-{}.telford")}
    kept_since(folder, 7)
    kept_since(folder, 30, "before-upgrade-{}.telford")
    kept_since(folder, 30, "damaged-{}.sqlite3")
    kept_since(folder, 30, "damaged-{}.sqlite3-wal")
    os.utime(kept_since(folder, 30, ".telford-{}.partial"), (0, 0))
    with ExitStack() as stack, ThreadPoolExecutor() as pool:
        servers = list(pool.map(stack.enter_context, [store.serving(), store.serving()]))
        (made,) = set(folder.iterdir()) - staying
        assert all(file.exists() for file in staying)
        assert len(tables_in(made)["classroom_user"]) == 1 + 8 + 9

        # A new day, as far as they can tell, and then a failure that passes.
        shutil.rmtree(folder)
        folder.touch()
        eventually(lambda: all("backups are failing" in each.output() for each in servers))
        Site(servers[0], store).expect_well()
        folder.unlink()
        eventually(lambda: list(folder.glob("daily-*")))
    assert len(list(folder.glob("daily-*"))) == 1


def test_a_damaged_site_keeps_its_old_backups(store):
    old = kept_since(store.data / "backups", 30)
    damage(store)
    assert store.run("serve", "--port", "0").returncode == 1
    assert old.exists()

import shutil
import sys
from contextlib import contextmanager
from importlib import invalidate_caches
from pathlib import Path

import pytest
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.test import override_settings

import classroom.migrations
from tests.classroom.backups.files import KEPT, run

MIGRATION = """
from django.db import migrations, models

class Migration(migrations.Migration):
    dependencies = [("classroom", {after!r})]
    operations = [{operations}]
"""


@pytest.fixture(autouse=True)
def data_folder(transactional_db, settings, tmp_path):
    settings.DATA_DIR = tmp_path / "data"
    settings.DATA_DIR.mkdir()

    return settings.DATA_DIR


@pytest.fixture
def file(tmp_path):
    return tmp_path / "site.telford"


@pytest.fixture
def later_release(tmp_path, monkeypatch):
    """Inside `with later_release(...)`, the site has one more migration for each argument."""

    @contextmanager
    def release(*operations):
        folder = tmp_path / "later_migrations"
        shutil.copytree(Path(classroom.migrations.__file__).parent, folder)
        ((_, after),) = MigrationLoader(None).graph.leaf_nodes("classroom")
        for number, each in enumerate(operations, 9001):
            source = MIGRATION.format(after=after, operations=each)
            after = f"{number}_later"
            (folder / f"{after}.py").write_text(source, encoding="utf-8")
        monkeypatch.syspath_prepend(tmp_path)
        invalidate_caches()
        with override_settings(MIGRATION_MODULES={"classroom": folder.name}):
            yield

    yield release
    for name in [name for name in sys.modules if name.startswith("later_migrations")]:
        del sys.modules[name]
    # The tests that follow need this release's tables.
    connection.close()
    run("restore", KEPT, "--overwrite")

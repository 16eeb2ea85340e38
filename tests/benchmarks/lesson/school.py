"""A database with a class in it, which servers come and go on. It is read back without Django."""

import json
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager, nullcontext
from pathlib import Path
from tempfile import TemporaryDirectory
from types import SimpleNamespace
from uuid import UUID

import psycopg

from tests.benchmarks.bare import serving_with_bare_view
from tests.servers import POSTGRES, ROOT, environment, postgres_database

DATABASES = ("sqlite", "postgresql") if POSTGRES else ("sqlite",)


def variables_for(database):
    """They point a server at an empty database of this kind."""
    return postgres_database() if database == "postgresql" else nullcontext({})


@contextmanager
def open_school(database, size):
    with TemporaryDirectory(prefix="telford-") as folder, variables_for(database) as variables:
        yield School(Path(folder, "data"), variables, size)


class School:
    def __init__(self, data, variables, size):
        self.data, self.variables = data, variables
        printed = subprocess.check_output(
            [sys.executable, "-m", "tests.benchmarks.lesson.roll", str(size)],
            cwd=ROOT,
            env=environment(data, variables | {"DJANGO_SETTINGS_MODULE": "classroom.settings"}),
        )
        self.roll = SimpleNamespace(**json.loads(printed))

    def serving(self):
        return serving_with_bare_view(data=self.data, variables=self.variables)

    def database_pids(self):
        """Those of PostgreSQL's processes."""
        if not self.variables:
            return []
        return [pid for (pid,) in self._query("SELECT pid FROM pg_stat_activity")]

    def damage(self):
        """SQLite lives in the server's process. PostgreSQL does not, so a kill cannot tear it."""
        if self.variables:
            return []
        found = self._query("PRAGMA integrity_check") + self._query("PRAGMA foreign_key_check")
        return [f"The database is damaged: {row}" for row in found if row != ("ok",)]

    def losses(self, students, teacher):
        limits = "draft -> 'conclusion' ->> 'limits'"
        drafts = self._by_id(f"SELECT id, revision, {limits} FROM classroom_worksheet")
        versions = self._by_id(f"SELECT id, number, {limits} FROM classroom_version")
        marks = self._by_id("SELECT version_id, revision, comment FROM classroom_mark")
        tables = (
            (drafts, [student.draft for student in students]),
            (versions, [receipt for student in students for receipt in student.receipts]),
            (marks, teacher.marks),
        )
        return [
            f"Lost: {record} is stored as {rows.get(record.id)}"
            for rows, records in tables
            for record in records
            if record.acknowledged and not record.is_kept_by(*rows.get(record.id, (0, None)))
        ]

    def _by_id(self, sql):
        return {UUID(str(key)): rest for key, *rest in self._query(sql)}

    def _query(self, sql):
        url = self.variables.get("DATABASE_URL")
        opened = psycopg.connect(url) if url else sqlite3.connect(self.data / "telford.sqlite3")
        with closing(opened) as connection:
            return connection.execute(sql).fetchall()

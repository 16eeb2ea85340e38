"""What a server keeps, made once and then copied, since a first start takes seconds."""

import shutil
import sqlite3
from contextlib import closing, contextmanager, nullcontext
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple
from urllib.parse import urlsplit

import psycopg

from tests.servers import POSTGRES, TELFORD, postgres_database, run_telford, serving


class Store(NamedTuple):
    """A data folder, and the variables that name its PostgreSQL database if it has one."""

    data: Path
    variables: dict[str, str]

    @property
    def database(self):
        return urlsplit(self.variables.get("DATABASE_URL", "")).path.strip("/")

    def serving(self, *flags, variables=None, command=TELFORD):
        variables = self.variables | (variables or {})
        return serving(*flags, command=command, data=self.data, variables=variables)

    def run(self, *arguments, command=TELFORD):
        """Any command that ends by itself."""
        return run_telford(self.data, *arguments, command=command, variables=self.variables)

    def execute(self, sql):
        """Straight to the database, as another program would."""
        url = self.variables.get("DATABASE_URL")
        with psycopg.connect(url) if url else self._sqlite() as connection:
            cursor = connection.execute(sql)
            rows = cursor.fetchall() if cursor.description else []
            connection.commit()
        return rows

    @contextmanager
    def copy(self):
        with _new_store(postgres_database(self.database) if self.database else None) as store:
            # A running server's journal files come and go, so SQLite copies its own database.
            shutil.copytree(self.data, store.data, ignore=shutil.ignore_patterns("*.sqlite3*"))
            if not self.database:
                store.reset_to(self)
            yield store

    def reset_to(self, original):
        """This works under a running server."""
        if self.database:
            with psycopg.connect(POSTGRES, autocommit=True) as connection:
                connection.execute(f"DROP DATABASE {self.database} WITH (FORCE)")
                connection.execute(f"CREATE DATABASE {self.database} TEMPLATE {original.database}")
        else:
            with original._sqlite() as source, self._sqlite() as target:
                source.backup(target)

    def _sqlite(self):
        return closing(sqlite3.connect(self.data / "telford.sqlite3"))


@contextmanager
def prepared_store(*flags, on_postgres=bool(POSTGRES)):
    """As a server's first start leaves it."""
    with _new_store(postgres_database() if on_postgres else None) as store:
        with store.serving(*flags):
            pass
        yield store


@contextmanager
def _new_store(database):
    folder = TemporaryDirectory(prefix="telford-", ignore_cleanup_errors=True)
    with folder, database or nullcontext({}) as variables:
        yield Store(Path(folder.name, "data"), variables)

"""PostgreSQL that stops waiting for a server that has gone silent.

The server's own timeouts are of no use then, and TCP's do not fire while a proxy or a frozen
machine still acknowledges what is sent.
"""

from collections.abc import Generator, Iterator
from contextlib import contextmanager
from time import monotonic
from typing import Any

import psycopg
from django.db.backends.postgresql import base
from django.db.backends.utils import CursorWrapper
from django.utils.functional import cached_property

from classroom.site.backends.errors import RememberingErrors

PATIENCE = 2  # Seconds.
Steps = Generator[Any, Any, Any]


class DatabaseWrapper(base.DatabaseWrapper):
    _time_limit: float | None = None

    @cached_property
    def wrap_database_errors(self) -> RememberingErrors:
        return RememberingErrors(self)

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        opened = super().get_new_connection(conn_params)
        wait = opened.wait  # Every exchange with the server goes through it.
        opened.wait = lambda steps, *args, **kwargs: wait(self._watched(steps), *args, **kwargs)
        return opened

    @contextmanager
    def planning_once(self) -> Iterator[CursorWrapper]:
        """A cursor whose statements the server keeps, with their plans, for this connection."""
        with self.cursor() as cursor:
            opened = self.connection
            cursor.cursor = psycopg.Cursor(opened)  # Django's binds here, and so never prepares.
            # Only for now, or psycopg would remember every other statement, with its values.
            before, opened.prepare_threshold = opened.prepare_threshold, 0
            try:
                yield cursor
            finally:
                opened.prepare_threshold = before

    def is_usable(self) -> bool:
        with self.time_limit(PATIENCE):
            return super().is_usable()

    @contextmanager
    def time_limit(self, seconds: float) -> Iterator[None]:
        """For statements that are known to be quick."""
        before, self._time_limit = self._time_limit, seconds
        try:
            yield
        finally:
            self._time_limit = before

    def _watched(self, steps: Steps) -> Steps:
        """psycopg resumes this several times a second, whether or not anything has come."""
        deadline = monotonic() + (self._time_limit or PATIENCE)
        try:
            awaited = next(steps)
            while True:
                awaited = steps.send((yield awaited))
                if monotonic() > deadline:
                    # A slow statement is let be, so long as the server answers someone else.
                    if self._time_limit or self._is_silent():
                        self.connection.pgconn.finish()
                        raise psycopg.OperationalError("the server has stopped answering")
                    deadline = monotonic() + PATIENCE
        except StopIteration as end:
            return end.value

    def _is_silent(self) -> bool:
        try:
            psycopg.connect(**self.get_connection_params()).close()
        except psycopg.OperationalError as error:
            return isinstance(error, psycopg.errors.ConnectionTimeout)  # A refusal is an answer.
        return False

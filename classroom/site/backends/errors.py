"""Remembers the trouble that a connection has met.

Django's sessions turn a failed write into "bad request", and its cache swallows one, so the
answer to a request does not always show it.
"""

from types import TracebackType

from django.db import Error
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.utils import DatabaseErrorWrapper

from classroom.site.troubles import Trouble, TroubleError, trouble_of


class RememberingErrors(DatabaseErrorWrapper):
    wrapper: BaseDatabaseWrapper
    last: Error | None = None

    def __exit__(
        self,
        exc_type: type[BaseException] | None,
        exc_value: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        if exc_value is None:
            return
        if isinstance(exc_value, UnicodeDecodeError) and self.wrapper.vendor == "sqlite":
            # SQLite's complaint quotes a spoiled schema, which Python then cannot read.
            self.last = TroubleError(Trouble.DAMAGED)
            raise self.last from exc_value
        try:
            super().__exit__(exc_type, exc_value, traceback)
            self._remember(exc_value)
        except Error as error:
            self._remember(error)
            raise

    def _remember(self, error: BaseException) -> None:
        if isinstance(error, Error) and trouble_of(error):
            self.last = error


def take_error(database: BaseDatabaseWrapper) -> Error | None:
    """The last trouble that this connection has met since it was last asked."""
    errors = database.wrap_database_errors
    if not isinstance(errors, RememberingErrors):
        return None
    error, errors.last = errors.last, None
    return error

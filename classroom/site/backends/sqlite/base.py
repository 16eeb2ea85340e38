"""SQLite that opens no file but the one being served, and so never makes an empty one."""

from sqlite3 import Connection
from typing import Any

from django.db.backends.sqlite3 import base
from django.utils.functional import cached_property

from classroom.site.backends.errors import RememberingErrors
from classroom.site.database_files import HeldFiles, served


class DatabaseWrapper(base.DatabaseWrapper):
    files: HeldFiles | None = None  # Those that this connection has open.

    @cached_property
    def wrap_database_errors(self) -> RememberingErrors:
        return RememberingErrors(self)

    def get_new_connection(self, conn_params: dict[str, Any]) -> Connection:
        if files := served.files:
            files.require_in_place()
            # SQLite would open it for reading, without a word, and for good.
            files.require_writable()
            conn_params = conn_params | {"database": files.address}
        opened: Connection = super().get_new_connection(conn_params)
        self.files = files
        return opened

    def close(self) -> None:
        self.files = None
        super().close()

    def close_if_unusable_or_obsolete(self) -> None:
        if self.files is not served.files:
            self.close()
        super().close_if_unusable_or_obsolete()

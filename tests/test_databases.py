"""With TEST_DATABASE_URL set, tests really are on PostgreSQL. Without it, they are on SQLite."""

import pytest
from django.db import connection

from tests.servers import POSTGRES


@pytest.mark.django_db
def test_the_test_client_uses_the_database_under_test():
    assert connection.vendor == ("postgresql" if POSTGRES else "sqlite")


@pytest.mark.parametrize("flags", [(), ("--demo",)], ids=["empty", "demo"])
def test_a_server_uses_the_database_under_test(new_site, flags):
    server = new_site(*flags)
    assert ("in the PostgreSQL database" in server.output()) == bool(POSTGRES)
    assert (server.data / "telford.sqlite3").exists() != bool(POSTGRES)

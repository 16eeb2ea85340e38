"""Reads the addresses that an administrator sets.

A mistake exits with one line. Django would bury any other exception in a traceback.
"""

import sys
from importlib.util import find_spec
from typing import Any
from urllib.parse import urlsplit

import environ

# Without these, a database that has dropped off the network would hold every thread for minutes.
_TIMEOUTS = {
    "connect_timeout": 3,
    "keepalives_idle": 10,
    "keepalives_interval": 5,
    "keepalives_count": 2,
    "tcp_user_timeout": 20_000,
}


def site_origin(url: str) -> str:
    """As a browser would send it: in lower case, and with no final slash."""
    origin = url.rstrip("/").lower()
    is_sound = _is_address(origin, "http", "https") and origin.count("/") == 2
    if url and not (is_sound and urlsplit(origin).hostname):
        sys.exit("TELFORD_URL must look like https://telford.example.org, with no path after it.")
    return origin


def postgres_settings(url: str) -> dict[str, Any]:
    if not (_is_address(url, "postgres", "postgresql") and urlsplit(url).path.strip("/")):
        sys.exit("DATABASE_URL must look like postgres://user:password@host:5432/database.")
    if find_spec("psycopg") is None:
        sys.exit('PostgreSQL needs psycopg. In Telford’s folder, run: pip install ".[postgres]"')
    database: dict[str, Any] = environ.Env.db_url_config(url)
    return database | {
        "ENGINE": "classroom.site.backends.postgresql",
        "CONN_MAX_AGE": 600,
        "CONN_HEALTH_CHECKS": True,
        "OPTIONS": _TIMEOUTS | database.get("OPTIONS", {}),
    }


def _is_address(url: str, *schemes: str) -> bool:
    try:
        parts = urlsplit(url)
        return parts.scheme in schemes and parts.port != 0
    except ValueError:
        return False

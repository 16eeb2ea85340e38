import socket
from typing import Any

import ifaddr
from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler
from django.core.management import BaseCommand, CommandError, CommandParser, call_command
from django.core.wsgi import get_wsgi_application
from django.db import connection
from waitress.server import create_server

from classroom.demo import load_demo
from classroom.management.base import how_to_sign_in, open_site
from classroom.management.housekeeping import start_housekeeping
from classroom.pdf.models import PrintRun
from classroom.pictures.workers import warm_up
from classroom.site.addresses import EVERY_INTERFACE, network_hosts, site_address
from classroom.site.listening import MAX_CONNECTIONS, connection_limit, listening
from classroom.site.logs import logger
from classroom.site.startup import failing_in_one_line
from classroom.site.static_files import prepare_static_files
from classroom.site.turns import one_process_at_a_time

THREADS = 8
MIN_KEY_LENGTH = 50  # What Django's own deployment check asks for.


class Command(BaseCommand):
    help = "Prepare the data folder and serve the site. Add --demo for a made-up class."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 lets the room in")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument(
            "--no-calculator", action="store_true", help="close the calculator and lab to students"
        )

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        if options["no_calculator"]:
            settings.OPEN_CALCULATOR = False
        _require_shared_key()
        # Listening comes first: a second start must not migrate under the one that is running.
        with listening(host, port) as listeners:
            port = listeners[0].getsockname()[1]
            open_site(may_create=True)
            with failing_in_one_line(), one_process_at_a_time():
                if settings.DEMO:
                    load_demo()
                call_command("clearsessions")
                PrintRun.objects.expired().delete()
                prepare_static_files()
                server = _waitress(get_wsgi_application(), listeners)
                start_housekeeping()
                # In turn too, so that the last first-teacher link printed is the one that works.
                self.stdout.write(_announcement(host, port))
            logger.info("Started on %s, with %s", site_address(host, port), connection.display_name)
            connection.close()  # Each thread that serves opens its own.
            warm_up()
            server.run()


def _waitress(application: WSGIHandler, listeners: list[socket.socket]) -> Any:
    connections = connection_limit()
    # At its limit waitress stops accepting, so where that is low, idle connections go sooner.
    idle_seconds = 30 if connections == MAX_CONNECTIONS else 3
    return create_server(
        application,
        sockets=listeners,
        threads=THREADS,
        connection_limit=connections,
        channel_timeout=idle_seconds,
        cleanup_interval=idle_seconds // 3,
        max_request_body_size=10_100_000,  # The largest class list, and its form.
        asyncore_use_poll=True,
        ident="Telford",
        **_proxy_trust(),
    )


def _require_shared_key() -> None:
    """With a key each, processes would sign out each other's users and refuse their pictures."""
    if connection.vendor == "postgresql" and len(settings.SHARED_SECRET_KEY) < MIN_KEY_LENGTH:
        raise CommandError(
            "With DATABASE_URL, give every process the same TELFORD_SECRET_KEY, of "
            f"{MIN_KEY_LENGTH} characters or more. This makes one: openssl rand -hex 32"
        )


def _proxy_trust() -> dict[str, Any]:
    """With no proxy in front, these headers would be the visitor's own word, and are dropped."""
    if not settings.SITE_URL:
        return {}
    return {
        "trusted_proxy": settings.TRUSTED_PROXY,
        "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"},
    }


def _announcement(host: str, port: int) -> str:
    hosts = [host]
    if host in EVERY_INTERFACE:
        # The teacher uses the room's address too, so that pages and cards can show it.
        hosts = network_hosts(ifaddr.get_adapters()) or ["localhost"]
    here = site_address(hosts[0], port)
    store = str(settings.DATA_DIR)
    if connection.vendor == "postgresql":
        store = f"the PostgreSQL database {connection.settings_dict['NAME']}"
    lines = [f"Telford is running at {here}/", f"Its data is in {store}"]
    if settings.SITE_URL:
        lines.append(f"People type {settings.SITE_URL}/ (the proxy is {settings.TRUSTED_PROXY})")
    elif host.startswith("127.") or host in ("localhost", "::1"):
        lines.append("Only this computer can reach it. For a class, add --host 0.0.0.0")
    elif hosts == ["localhost"]:
        lines.append("Students cannot reach it yet: this computer is on no network.")
    else:
        shared = " or ".join(f"{site_address(each, port)}/" for each in hosts)
        lines.append(f"Students on this network type: {shared}")
    return "\n".join([*lines, *how_to_sign_in(here), "Press Ctrl+C to stop."])

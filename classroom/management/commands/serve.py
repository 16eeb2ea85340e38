import os
import socket
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser, call_command
from django.core.wsgi import get_wsgi_application
from django.db import connection
from waitress.server import create_server

from classroom.demo import load_demo
from classroom.management.base import how_to_sign_in, open_site
from classroom.pdf.models import PrintRun
from classroom.pictures.workers import warm_up
from classroom.site.addresses import EVERY_INTERFACE, network_hosts, site_address
from classroom.site.logs import logger
from classroom.site.startup import one_process_at_a_time, prepare_static_files

THREADS = 8
# Each browser holds several idle connections, and waitress stops accepting at its limit.
# Windows can watch no more than 512 sockets at once.
CONNECTIONS = 500 if os.name == "nt" else 900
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
        with _listen(host, port) as listener:
            open_site()
            with one_process_at_a_time():
                if settings.DEMO:
                    load_demo()
                call_command("clearsessions")
                PrintRun.objects.expired().delete()
                prepare_static_files()
                server = create_server(
                    get_wsgi_application(),
                    sockets=[listener],
                    threads=THREADS,
                    connection_limit=CONNECTIONS,
                    channel_timeout=30,
                    cleanup_interval=10,
                    max_request_body_size=10_100_000,  # The largest class list, and its form.
                    asyncore_use_poll=True,
                    ident="Telford",
                    **_proxy_trust(),
                )
                # In turn too, so that the last first-teacher link printed is the one that works.
                port = listener.getsockname()[1]
                self.stdout.write(_announcement(host, port))
            logger.info("Started on %s, with %s", site_address(host, port), connection.display_name)
            connection.close()  # Each thread that serves opens its own.
            warm_up()
            server.run()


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
        hosts = network_hosts() or ["localhost"]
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


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=1024)
    except (OSError, OverflowError) as error:
        cause = str(getattr(error, "strerror", None) or error).partition(" (")[0]
        message = f"Cannot listen on {host}, port {port}: {cause}. Try another --port or --host."
        raise CommandError(message) from error

from functools import partial
from typing import Any

import ifaddr
from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser, call_command
from django.core.wsgi import get_wsgi_application
from django.db import connection
from django.template.defaultfilters import pluralize
from django.urls import reverse

from classroom.demo import load_demo
from classroom.management.base import how_to_sign_in, open_site
from classroom.management.housekeeping import prepare_to_serve
from classroom.management.server import single
from classroom.pdf.models import PrintRun
from classroom.site.addresses import EVERY_INTERFACE, network_hosts, site_address
from classroom.site.database_files import served
from classroom.site.listening import listening
from classroom.site.locks import locks
from classroom.site.logs import logger
from classroom.site.machine import CAN_FORK, FORKS_SAFELY, default_workers
from classroom.site.startup import failing_in_one_line
from classroom.site.static_files import prepare_static_files
from classroom.site.turns import one_process_at_a_time

MAX_WORKERS = 64
MIN_KEY_LENGTH = 50  # What Django's own deployment check asks for.


class Command(BaseCommand):
    help = "Prepare the data folder and serve the site. Add --demo for a made-up class."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 lets the room in")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument(
            "--workers", metavar="N", help="serving processes; by default, what suits the machine"
        )
        parser.add_argument(
            "--no-calculator",
            action="store_true",
            help="close the calculator, the example bridge and the lab to students",
        )

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        if options["no_calculator"]:
            settings.OPEN_CALCULATOR = False
        workers = _number_of_workers(options["workers"])
        forks = FORKS_SAFELY or workers > 1
        _require_shared_key()
        # Listening comes first: a second start must not migrate under the one that is running.
        with listening(host, port) as listeners:
            port = listeners[0].getsockname()[1]
            open_site(may_create=True)
            with failing_in_one_line():
                with one_process_at_a_time():
                    if settings.DEMO:
                        load_demo()
                    call_command("clearsessions")
                    PrintRun.objects.expired().delete()
                    prepare_static_files()
                    application = get_wsgi_application()
                    reverse("home")  # Imports every view, for the workers to share.
                    prepare_to_serve()
                    # Made in turn too, since each first-teacher link ends the one before.
                    announce = partial(self.stdout.write, _announcement(host, port, workers))
                connection.close()  # Each thread that serves opens its own.
                served.begin()
                if forks:
                    locks.share_with_forks()
            logger.info("Started on %s, with %s", site_address(host, port), connection.display_name)
            if forks:
                from classroom.management.server import supervised

                supervised.serve(application, listeners, workers, announce)
            else:
                single.serve(application, listeners, announce)


def _number_of_workers(asked: str | None) -> int:
    if asked is None:
        return default_workers()
    if asked not in map(str, range(1, MAX_WORKERS + 1)):
        raise CommandError(f"--workers must be a whole number from 1 to {MAX_WORKERS}.")
    if (workers := int(asked)) > 1 and not CAN_FORK:
        raise CommandError("On Windows, Telford serves with one process. Leave out --workers.")
    return workers


def _require_shared_key() -> None:
    """With a key each, processes would sign out each other's users and refuse their pictures."""
    if connection.vendor == "postgresql" and len(settings.SHARED_SECRET_KEY) < MIN_KEY_LENGTH:
        raise CommandError(
            "With DATABASE_URL, give every process the same TELFORD_SECRET_KEY, of "
            f"{MIN_KEY_LENGTH} characters or more. This makes one: openssl rand -hex 32"
        )


def _announcement(host: str, port: int, workers: int) -> str:
    hosts = [host]
    if host in EVERY_INTERFACE:
        # The teacher uses the room's address too, so that pages and cards can show it.
        hosts = network_hosts(ifaddr.get_adapters()) or ["localhost"]
    here = site_address(hosts[0], port)
    store = str(settings.DATA_DIR)
    if connection.vendor == "postgresql":
        store = f"the PostgreSQL database {connection.settings_dict['NAME']}"
    processes = f"{workers} worker{pluralize(workers)}"
    lines = [f"Telford is running at {here}/ with {processes}", f"Its data is in {store}"]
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

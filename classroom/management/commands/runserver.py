from typing import Any

from django.conf import settings
from django.contrib.staticfiles.management.commands import runserver
from django.core.management import CommandError

from classroom.demo import load_demo
from classroom.management.base import how_to_sign_in, open_site
from classroom.site.addresses import site_address


class Command(runserver.Command):
    help = "Serve the site to a developer, and reload it when the code changes."
    addr: str

    def handle(self, *args: Any, **options: Any) -> None:
        if not settings.DEBUG:
            raise CommandError("To develop, set TELFORD_DEBUG=1. For a class, use telford serve.")
        super().handle(*args, **options)

    def check_migrations(self) -> None:
        """Django calls this at each reload, to warn of what `serve` would simply do."""
        open_site(may_create=True)
        if settings.DEMO:
            load_demo()

    def on_bind(self, server_port: int) -> None:
        super().on_bind(server_port)
        self.stdout.write("\n".join(how_to_sign_in(site_address(self.addr, server_port))))

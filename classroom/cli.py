"""The `telford` command. It is Django's, with its own help, and `--demo` on every subcommand."""

import io
import os
import sys

from django.conf import settings
from django.core.management import CommandError, ManagementUtility

from classroom.site.logs import logger

COMMANDS = (
    "serve",
    "load_demo",
    "calculate",
    "import_roster",
    "export_marks",
    "backup",
    "restore",
    "reset_password",
    "check",
)
DEVELOPER_COMMANDS = ("runserver", "makemigrations", "migrate", "shell")


class Telford(ManagementUtility):
    def main_help_text(self, commands_only: bool = False) -> str:
        """Of Django's many commands, most do not apply here, and some would do harm."""
        names = COMMANDS + (DEVELOPER_COMMANDS if settings.DEBUG else ())
        if commands_only:
            return "\n".join(names)
        lines = [f"  {name:16}{self.fetch_command(name).help}" for name in names]
        return "\n".join([f"Type '{self.prog_name} help COMMAND' for its options.", "", *lines])

    def execute(self) -> None:
        try:
            super().execute()
        except SystemExit as stop:
            # Django has printed the reason, and exits while it handles the error.
            if isinstance(stop.__context__, CommandError):
                logger.warning("The command %s failed", self.argv[1], exc_info=stop.__context__)
            raise


def main() -> None:
    # The data folder is a setting, so it has to be chosen before any command parses its flags.
    if "--demo" in sys.argv or sys.argv[1:2] == ["load_demo"]:
        os.environ["TELFORD_DEMO"] = "true"
    if sys.argv[1:2] == ["serve"]:
        os.environ.pop("TELFORD_DEBUG", None)  # Its error pages would show a class everything.
    os.environ["DJANGO_SETTINGS_MODULE"] = "classroom.settings"
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would write redirected output in a code page that has no √ or ≤.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)
    Telford([argument for argument in sys.argv if argument != "--demo"]).execute()

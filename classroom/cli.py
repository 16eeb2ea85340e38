"""The `telford` command. It is Django's, with its own help, and `--demo` on every subcommand."""

import io
import os
import sys
from difflib import get_close_matches

from django.conf import settings
from django.core.management import BaseCommand, CommandError, ManagementUtility

from classroom import __version__
from classroom.site.logs import logger
from classroom.site.troubles import console_line, trouble_of

COMMANDS = (
    "serve",
    "load_demo",
    "calculate",
    "bridge",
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

    def fetch_command(self, subcommand: str) -> BaseCommand:
        """Unlisted, `flush` would still empty a school's database."""
        if subcommand not in COMMANDS + DEVELOPER_COMMANDS and not settings.DEBUG:
            guesses = get_close_matches(subcommand, COMMANDS, n=1)
            hint = f"Did you mean {guesses[0]}?" if guesses else f"Type '{self.prog_name} help'."
            sys.exit(f"Telford has no command {subcommand!r}. {hint}")
        return super().fetch_command(subcommand)

    def execute(self) -> None:
        if "--version" in self.argv or self.argv[1:2] == ["version"]:
            print(f"Telford {__version__}")  # Django would give its own.
            return
        try:
            super().execute()
        except (Exception, SystemExit) as stop:
            # Django exits while it handles a CommandError. Any other exit is no failure.
            error = stop.__context__ if isinstance(stop, SystemExit) else stop
            if error is stop or isinstance(error, CommandError):
                logger.warning("The command %s failed", " ".join(self.argv[1:2]), exc_info=error)
            if error is stop and trouble_of(error):
                sys.exit(console_line(stop))
            raise


def main() -> None:
    arguments = [argument for argument in sys.argv if argument != "--demo"]
    # The data folder is a setting, so it has to be chosen before any command parses its flags.
    if "--demo" in sys.argv or arguments[1:2] == ["load_demo"]:
        os.environ["TELFORD_DEMO"] = "true"
    if arguments[1:2] == ["serve"]:
        os.environ.pop("TELFORD_DEBUG", None)  # Its error pages would show a class everything.
    os.environ["DJANGO_SETTINGS_MODULE"] = "classroom.settings"
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would write redirected output in a code page that has no √ or ≤.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)
    Telford(arguments).execute()

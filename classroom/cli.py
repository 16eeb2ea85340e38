"""The `telford` command. It is Django's, except that `--demo` works on every subcommand."""

import io
import os
import sys

from django.core.management import execute_from_command_line


def main() -> None:
    # The data folder is a setting, so it has to be chosen before any command parses its flags.
    if "--demo" in sys.argv or sys.argv[1:2] == ["load_demo"]:
        os.environ["TELFORD_DEMO"] = "true"
    os.environ["DJANGO_SETTINGS_MODULE"] = "classroom.settings"
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would write redirected output in a code page that has no √ or ≤.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)
    execute_from_command_line([argument for argument in sys.argv if argument != "--demo"])

import json
from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from calculations import ProblemError
from calculations.bridge.bridge import read_bridge, work_bridge
from calculations.problem_file import load_problem
from calculations.render.bridge_result import bridge_result
from calculations.render.bridge_text import bridge_text
from classroom.management.file_command import FileCommand


class Command(FileCommand):
    help = "Work a whole bridge from a TOML or JSON file."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument("--json", dest="as_json", action="store_true", help="on one line")

    def handle(self, *args: Any, file: Path, as_json: bool, **options: Any) -> None:
        try:
            bridge, report = read_bridge(load_problem(file))
        except ProblemError as error:
            self.refuse(file, error.errors, as_json=as_json)
            raise SystemExit(1) from None
        # A span in the wrong unit is often why the spacing is refused.
        self.question(file, report.doubts)
        if bridge is None:
            self.refuse(file, report.faults, as_json=as_json)
            raise SystemExit(1)
        worked = work_bridge(bridge)
        printed = json.dumps(bridge_result(worked)) if as_json else bridge_text(worked.as_built)
        self.stdout.write(printed)

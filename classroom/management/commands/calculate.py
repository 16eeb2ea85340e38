import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from calculations import ProblemError, solve
from calculations.problem_file import load_problem
from calculations.render.result import to_result
from calculations.render.text import to_text
from calculations.worked.units import UnitSystem


class Command(BaseCommand):
    help = "Work TOML or JSON problem files."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", metavar="FILE", nargs="+", type=Path)
        parser.add_argument("--json", dest="as_json", action="store_true", help="a line a file")
        parser.add_argument(
            "--units", choices=[each.value for each in UnitSystem], help="of the worked text"
        )

    def handle(
        self, *args: Any, files: list[Path], as_json: bool, units: str | None, **options: Any
    ) -> None:
        system = UnitSystem(units) if units else None
        refused = False
        for file in files:
            try:
                sheet = solve(load_problem(file))
            except ProblemError as error:
                refused = True
                self._refuse(file, error, as_json=as_json)
                continue
            if as_json:
                self.stdout.write(json.dumps(to_result(sheet, system)))
            else:
                self.stdout.write(f"{to_text(sheet, system)}\n\n")
        if refused:
            raise SystemExit(1)

    def _refuse(self, file: Path, error: ProblemError, *, as_json: bool) -> None:
        if as_json:
            self.stdout.write(json.dumps({"errors": error.errors}))
            return
        for path, message in error.errors.items():
            self.stderr.write(f"{file}: {path}: {message}")

import json
from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from calculations import ProblemError, solve
from calculations.advice import Original, advise
from calculations.answers.judging import judge_problem
from calculations.opinions.verdicts import consult
from calculations.problem import read_problem
from calculations.problem_file import load_problem
from calculations.render.result import advice_result, answers_result, opinions_result, to_result
from calculations.render.text import advice_text, answers_text, opinions_text, to_text
from calculations.worked.units import UnitSystem
from classroom.management.file_command import FileCommand


class Command(FileCommand):
    help = "Work TOML or JSON problem files."

    def add_arguments(self, parser: CommandParser) -> None:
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
                problem = load_problem(file)
                sheet = solve(problem)
                judged = judge_problem(problem, sheet)
            except ProblemError as error:
                refused = True
                self.refuse(file, error.errors, as_json=as_json)
                continue
            self.question(file, read_problem(problem)[1].doubts)
            advice, opinions = advise(Original(problem, units=system)), consult(problem, sheet)
            if as_json:
                extras = {
                    "answers": answers_result(judged),
                    "advice": advice_result(advice),
                    "second_opinions": opinions_result(opinions),
                }
                self.stdout.write(json.dumps(to_result(sheet, system) | extras))
            else:
                parts = [
                    to_text(sheet, system),
                    advice_text(advice, sheet),
                    opinions_text(opinions, system),
                ]
                parts += [answers_text(judged)] if judged else []
                self.stdout.write("".join(f"{part}\n\n" for part in parts))
        if refused:
            raise SystemExit(1)

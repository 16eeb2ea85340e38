import sys
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from calculations.worked.parsing import TypingError
from calculations.worked.reader import read_number
from classroom.courses.models import Assignment
from classroom.courses.rubric import FULL_MARKS
from classroom.gradebook.files import Table, to_csv, to_xlsx
from classroom.gradebook.formats import FORMATS, MAXIMUMS, column_name
from classroom.management.base import course_with, open_site
from classroom.site.logs import log_act
from classroom.workflow.standing import class_standings


class Command(BaseCommand):
    help = "Write an assignment's released marks in the form that a gradebook imports."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--course", required=True, metavar="CODE", help="its join code")
        parser.add_argument("--format", choices=list(FORMATS), default="csv")
        parser.add_argument("--assignment", help="its title or number (default: the latest)")
        parser.add_argument("--item", help="the gradebook's column (default: the title)")
        parser.add_argument("--maximum", help="what that column is out of (default: 100)")
        parser.add_argument("--unreleased", action="store_true", help="include unreleased marks")
        parser.add_argument("--output", type=Path, metavar="FILE", help="default: standard output")

    def handle(self, *args: Any, **options: Any) -> None:
        out_of = _read_maximum(options["maximum"])
        open_site()
        assignment = _find_assignment(options["course"], options["assignment"])
        standings = class_standings(assignment)
        item = column_name(options["item"] or "", assignment.title)
        export = FORMATS[options["format"]].export(standings, item, options["unreleased"], out_of)
        for enrolment, reason in export.left_out:
            self.stderr.write(f"Left out: {enrolment.student.name_and_username} {reason}.")
        if export.caution:
            self.stderr.write(export.caution)
        if not export.marks:
            self.stderr.write(f"There are no marks to export for “{assignment}”.")
        self._write(export.table, options["output"], is_xlsx=options["format"] == "xlsx")
        log_act(None, f"exported the marks of assignment {assignment.pk}")

    def _write(self, table: Table, file: Path | None, *, is_xlsx: bool) -> None:
        if file:
            try:
                file.write_bytes(to_xlsx(table) if is_xlsx else to_csv(table).encode())
            except OSError as error:
                raise CommandError(f"{file} cannot be written: {error.strerror}") from error
        elif not is_xlsx:
            # Standard output ends lines in the system's own way.
            self.stdout.write(to_csv(table, line_end="\n"), ending="")
        elif sys.stdout.isatty():
            raise CommandError("An xlsx file is not text. Name a file with --output.")
        else:
            sys.stdout.buffer.write(to_xlsx(table))


def _read_maximum(typed: str | None) -> float:
    try:
        return FULL_MARKS if typed is None else read_number(typed, MAXIMUMS)
    except TypingError as error:
        raise CommandError(f"--maximum: {error}") from error


def _find_assignment(code: str, wanted: str | None) -> Assignment:
    course = course_with(code)
    assignments = list(course.assignments.all())
    if not assignments:
        raise CommandError(f"{course} has no assignment yet.")
    if wanted is None:
        return assignments[0]
    numbered = [each for each in assignments if str(each.pk) == wanted]
    found = numbered or [each for each in assignments if each.title.casefold() == wanted.casefold()]
    if len(found) != 1:
        choices = "".join(f"\n  {each.pk}: {each}" for each in assignments)
        cause = "More than one assignment" if found else "No assignment"
        raise CommandError(f"{cause} is called “{wanted}”. Give one of these numbers:{choices}")
    return found[0]

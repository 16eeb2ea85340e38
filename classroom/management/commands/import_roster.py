import json
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from classroom.courses.models import Enrolment
from classroom.management.base import course_with, open_site
from classroom.rosters.columns import PICKABLE, has_names
from classroom.rosters.enrolling import carry_out, importing
from classroom.rosters.limits import MAX_BYTES
from classroom.rosters.listing import Listing, Skipped, list_students
from classroom.rosters.matching import NameQuestion
from classroom.rosters.tables import Table, read_file
from classroom.rosters.text import ENCODINGS
from classroom.site.logs import log_act
from classroom.site.refusal import RefusalError

PRINTED = ("first_name", "last_name", "email", "student_number")


class Command(BaseCommand):
    help = "Add the students of a CSV, TSV or xlsx class list to a course."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)
        target = parser.add_mutually_exclusive_group(required=True)
        target.add_argument("--course", metavar="CODE", help="the course's join code")
        target.add_argument("--preview", action="store_true", help="print a JSON line a student")
        parser.add_argument("--encoding", choices=ENCODINGS, help="of a file that is not Unicode")
        parser.add_argument(
            "--column",
            action="append",
            metavar="FIELD=COLUMN",
            help=f"a heading or a position, for one of {', '.join(PICKABLE)}",
        )
        parser.add_argument(
            "--has-headings", action="store_true", help="the first row is unfamiliar headings"
        )
        parser.add_argument(
            "--same-name",
            choices=("match", "add"),
            help="what to do with someone who shares only a name with a student of the course",
        )

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            table = read_file(_content(file), options["encoding"] or "")
            if options["has_headings"] and not table.headings and len(table.rows) > 1:
                table = table.headed_by_first_row()
            listing = list_students(table, _columns(table, options["column"] or []))
            for note in table.notes:
                self.stderr.write(note)
            if options["preview"]:
                self._preview(listing)
            else:
                self._import(listing, options["course"], options["same_name"])
        except RefusalError as refusal:
            raise CommandError(f"{file}: {refusal}") from refusal

    def _preview(self, listing: Listing) -> None:
        for student in listing.students:
            line = {name: getattr(student, name) for name in PRINTED}
            self.stdout.write(json.dumps(line, ensure_ascii=False))
        self._report(listing.skipped)

    def _import(self, listing: Listing, code: str, same_name: str | None) -> None:
        open_site()
        course = course_with(code)
        with importing(course, listing) as plan:
            plan.settle({each.listed.row: _answer(each, same_name) for each in plan.questions})
            plan.leave_out(plan.likely_teachers, "Has the name of a teacher of this course")
            summary = carry_out(course, plan)
        self._report(plan.skipped)
        log_act(None, f"imported a class list into course {course.pk}")
        self.stdout.write(summary)
        if plan.added:
            self.stdout.write("Print their sign-in cards from the course’s page.")

    def _report(self, skipped: list[Skipped]) -> None:
        for each in skipped:
            self.stderr.write(f"Skipped row {each.row} ({each.name or 'blank'}): {each.reason}.")


def _content(file: Path) -> bytes:
    try:
        with file.open("rb") as stream:
            return stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise RefusalError(f"It cannot be read: {error.strerror}.") from error


def _columns(table: Table, picks: list[str]) -> dict[str, int]:
    layout = table.layout()
    places = {str(index + 1): index for index in range(table.width)}
    places |= {heading.casefold(): index for index, heading in enumerate(table.headings) if heading}
    picked = {}
    for pick in picks:
        field, _, column = pick.partition("=")
        if field not in PICKABLE or column.casefold() not in places:
            raise RefusalError(
                f"--column {pick} needs one of {', '.join(PICKABLE)}, then =, then a heading "
                f"or a position from 1 to {table.width}."
            )
        picked[field] = places[column.casefold()]
    columns = {name: at for name, at in layout.columns.items() if at not in picked.values()}
    columns |= picked
    if (layout.doubt and not picked) or not has_names(columns):
        cause = layout.doubt or "No columns are left for the names."
        raise RefusalError(f"{cause} Pick them, as in --column first_name=1 --column last_name=2.")
    return columns


def _answer(question: NameQuestion, same_name: str | None) -> Enrolment | None:
    if question.harmless_answer:
        return question.harmless_answer
    if same_name == "add":
        return None
    who = f"Row {question.listed.row}: {question.listed}"
    if len(question.candidates) > 1:
        raise RefusalError(f"{who} could be several students. Import on the site to say which.")
    if same_name is None:
        raise RefusalError(
            f"{who} shares only a name with a student of the course. Give --same-name match or "
            "--same-name add, or import on the site to decide one by one."
        )
    return question.candidates[0]

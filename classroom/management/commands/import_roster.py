import json
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from classroom.management.base import course_with, open_site
from classroom.rosters.classes import ALL
from classroom.rosters.columns import PICKABLE, has_names, with_picks
from classroom.rosters.enrolling import carry_out, importing
from classroom.rosters.layout import Layout, find_layout
from classroom.rosters.limits import MAX_BYTES
from classroom.rosters.listing import (
    Choices,
    Listing,
    list_students,
    offer_in_words,
    sheets_with_students,
)
from classroom.rosters.matching import NEW, Match, find_matches
from classroom.rosters.people import Listed
from classroom.rosters.plan import likely_teachers, make_plan
from classroom.rosters.tables import NO_STUDENTS, Table, read_file
from classroom.rosters.text import ENCODINGS
from classroom.site.refusal import RefusalError

PRINTED = ("first_name", "last_name", "email", "student_number")


class Command(BaseCommand):
    help = "Add the students of a CSV, text, xlsx or ods class list to a course."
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
        parser.add_argument(
            "--same-id",
            choices=("match", "add"),
            help="what to do with someone who has a student's number or email, and another name",
        )
        parser.add_argument("--sheet", metavar="NAME", help="of a workbook that has several")
        parser.add_argument("--class", metavar="NAME", help=f"of a list that has several, or {ALL}")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            tables = _sheets(read_file(_content(file), options["encoding"] or ""), options["sheet"])
            if len(tables) > 1 and not options["preview"]:
                raise RefusalError(f"{_several('sheets', [t.name for t in tables])} Give --sheet.")
            listings = [_listing(table, options) for table in tables]
            for note in dict.fromkeys(note for each in listings for note in each.notes):
                self.stderr.write(note)
            if not options["preview"]:
                self._import(listings[0], options)
                return
        except RefusalError as refusal:
            raise CommandError(f"{file}: {refusal}") from refusal
        for table, listing in zip(tables, listings, strict=True):
            if len(tables) > 1:
                listing.doubts.append(f"On “{table.name}”, one of {len(tables)} sheets.")
            self._preview(listing, is_mixed=bool(listing.classes and not options["class"]))

    def _preview(self, listing: Listing, *, is_mixed: bool) -> None:
        for student in listing.students:
            line = {name: getattr(student, name) for name in PRINTED}
            doubts = student.doubts + listing.doubts
            if is_mixed:
                doubts.append(f"In “{student.class_name}”, one of {len(listing.classes)} classes.")
            if doubts:
                line["doubt"] = " ".join(doubts)
            self.stdout.write(json.dumps(line, ensure_ascii=False))
        self._report_skipped(listing)

    def _import(self, listing: Listing, options: dict[str, Any]) -> None:
        open_site()
        course = course_with(options["course"])
        with importing(course):
            matches = find_matches(course, listing.students)
            teachers = likely_teachers(course, listing.students, matches)
            for each in listing.students:
                if each.row in teachers:
                    each.skip = "Has the name of a teacher of this course"
            listing.students = [each for each in listing.students if not each.skip]
            answers = {row: _answer(match, options) for row, match in matches.items()}
            plan = make_plan(course, listing, matches, answers)
            for clash in plan.clashes.values():
                raise RefusalError(clash)
            summary = carry_out(course, plan)
        for each in plan.stay_removed:
            each.skip = "Was removed from this course, and stays removed"
        self._report_skipped(listing)
        for doubt in (*listing.doubts, *plan.withheld.values()):
            self.stderr.write(doubt)
        for each in plan.added:
            if each.doubts:
                self.stderr.write(f"Check {_row(each)}: {' '.join(each.doubts)}")
        self.stdout.write(summary)
        if plan.added:
            self.stdout.write("Print their sign-in cards from the course’s page.")

    def _report_skipped(self, listing: Listing) -> None:
        for each in listing.rows:
            if each.skip:
                self.stderr.write(f"Skipped {_row(each)}: {each.skip}.")


def _row(person: Listed) -> str:
    return f"row {person.row} ({(person.written or str(person))[:80] or 'blank'})"


def _several(kind: str, names: list[str]) -> str:
    return (
        f"Its {kind} are {', '.join(f'“{name}”' for name in names[:20])}{'…' * (len(names) > 20)}."
    )


def _content(file: Path) -> bytes:
    try:
        with file.open("rb") as stream:
            return stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise RefusalError(f"It cannot be read: {error.strerror}.") from error


def _sheets(tables: list[Table], name: str | None) -> list[Table]:
    if name is None:
        return [tables[at] for at in sheets_with_students(tables)]
    if found := [each for each in tables if each.name.casefold() == name.casefold()]:
        return found[:1]
    names = [each.name for each in tables if each.name]
    raise RefusalError(f"It has no sheet “{name}”. {_several('sheets', names) if names else ''}")


def _listing(table: Table, options: dict[str, Any]) -> Listing:
    if options["has_headings"] and not table.headings and len(table.rows) > 1:
        table = table.headed_by_first_row()
    layout, chosen = _layout(table, options["column"] or []), options["class"] or ""
    if not has_names(layout.columns) or (layout.doubt and not options["preview"]):
        cause = layout.doubt or "No columns are left for the names."
        raise RefusalError(f"{cause} Pick them, as in --column first_name=1 --column last_name=2.")
    listing = list_students(table, Choices(layout.columns, chosen))
    # A Canvas gradebook is of one course, however many sections that has.
    needs_class = not (options["preview"] or "canvas_id" in layout.columns)
    if not listing.has_chosen(chosen) and (chosen or needs_class):
        if listing.classes:
            raise RefusalError(
                f"{_several('classes', listing.classes)} Give --class with one, or --class {ALL}."
            )
        if chosen:
            raise RefusalError("It does not have several classes. Leave out --class.")
    if not listing.students:
        example = listing.rows[-1]
        raise RefusalError(f"{NO_STUDENTS} Row {example.row}: {example.skip}.")
    for student in listing.students:
        for name, error in student.errors.items():
            raise RefusalError(f"Row {student.row}, {PICKABLE[name].lower()}: {error}")
    listing.doubts += filter(None, [layout.doubt])
    listing.doubts += [
        f"{offer_in_words(table, name, index)} To read it, give --column {name}={index + 1}."
        for name, index in listing.offers.items()
    ]
    return listing


def _layout(table: Table, picks: list[str]) -> Layout:
    layout = find_layout(table)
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
    return Layout(with_picks(layout.columns, picked)) if picked else layout


def _answer(match: Match, options: dict[str, Any]) -> str:
    if match.default:
        return match.default
    option = "--same-id" if match.names_differ else "--same-name"
    choice = options["same_id" if match.names_differ else "same_name"]
    if choice == "add":
        return NEW
    who, (first, *others) = f"Row {match.listed.row}: {match.listed}", match.likeliest
    if others:
        raise RefusalError(f"{who} could be several students. Import on the site to say which.")
    if choice is None:
        raise RefusalError(
            f"{who} shares only the {match.by} with {first}, a student of the course. Give "
            f"{option} match or {option} add, or import on the site to decide one by one."
        )
    return str(first.pk)

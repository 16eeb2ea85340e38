"""What an import asks: the list, how to read it, and what to make of each row."""

from typing import Any

from django import forms
from django.http import QueryDict

from classroom.courses.models import Course, Enrolment
from classroom.forms.fields import LineField, textarea
from classroom.rosters import limits
from classroom.rosters.classes import ALL
from classroom.rosters.columns import PICKABLE, has_names, with_picks
from classroom.rosters.import_state import ImportState, begin
from classroom.rosters.listing import CELLS, Choices
from classroom.rosters.matching import RESTORE, new_ids
from classroom.rosters.people import Listed
from classroom.rosters.preview import Preview, Row
from classroom.rosters.tables import read_file, read_pasted
from classroom.rosters.text import ENCODINGS, tidy
from classroom.site.refusal import RefusalError


class ListForm(forms.Form):
    file = forms.FileField(
        label="Upload a file",
        required=False,
        help_text=f"CSV, text, xlsx or ods: up to {limits.MAX_STUDENTS:,} students and "
        f"{limits.MAX_BYTES // 10**6} MB.",
        widget=forms.FileInput(
            {
                "class": "form-control",
                "data-most-bytes": limits.MAX_BYTES,
                "data-refusal": limits.TOO_LARGE,
            }
        ),
    )
    pasted = forms.CharField(
        label="Or paste the list",
        required=False,
        strip=False,
        help_text="Names, the To: line of an email, or cells copied from a spreadsheet.",
        widget=textarea(7),
    )
    encoding = forms.ChoiceField(
        label="The file’s encoding",
        required=False,
        choices=[("", "Work it out"), *ENCODINGS.items()],
        help_text="Choose one only if accents come out wrong.",
    )

    def __init__(self, course: Course, data: Any = None, files: Any = None) -> None:
        super().__init__(data, files)
        self.course = course
        self.fields["pasted"].widget.attrs |= {
            "data-most-bytes": limits.MAX_PASTED_BYTES,
            "data-refusal": limits.TOO_MUCH_PASTED,
        }

    def clean(self) -> None:
        if self.errors:
            return
        file, pasted = self.cleaned_data["file"], self.cleaned_data["pasted"]
        if bool(file) == bool(pasted.strip()):
            ending = ", not both." if file else "."
            self.add_error("file", f"Choose a file or paste a list{ending}")
            return
        try:
            if file:
                tables = read_file(file.read(limits.MAX_BYTES + 1), self.cleaned_data["encoding"])
            else:
                tables = read_pasted(pasted)
            self.state = begin(self.course, tables)
        except RefusalError as refusal:
            self.add_error("file" if file else "pasted", str(refusal))


class PartForm(forms.Form):
    """Which sheet, and which class in it. Each is asked only if there are several."""

    def __init__(self, state: ImportState, classes: list[str], data: Any = None) -> None:
        super().__init__(data, initial={"sheet": state.sheet, "class": state.choices.class_name})
        if len(state.tables) > 1:
            self._ask("sheet", [(at, table.name) for at, table in enumerate(state.tables)])
        if classes:
            self._ask("class", [*((name, name) for name in classes), (ALL, "All of them")])

    def _ask(self, name: str, choices: list[tuple[Any, str]]) -> None:
        self.fields[name] = forms.ChoiceField(choices=[("", "Choose…"), *choices], required=False)

    def chosen(self, name: str) -> str:
        return str(self.cleaned_data.get(name, "")) if self.is_valid() else ""


class ColumnsForm(forms.Form):
    def __init__(self, state: ImportState, data: Any = None) -> None:
        super().__init__(data, initial=dict(state.choices.columns))
        self.state = state
        choices = [("", "None"), *enumerate(state.table.labels)]
        for name, label in PICKABLE.items():
            self.fields[name] = forms.TypedChoiceField(
                label=label, choices=choices, coerce=int, empty_value=None, required=False
            )
        self.fields["full_name"].help_text = "If one column has “Last, First” or “First Last”."
        if not state.table.headings and len(state.table.rows) > 1:
            self.fields["has_headings"] = forms.BooleanField(
                label="The first row is headings, not a student", required=False
            )

    def clean(self) -> None:
        if not has_names(self._columns()):
            self.add_error("first_name", "Pick a first and a last name, or a whole name.")
        uses: dict[int, str] = {}
        for name, index in self._columns().items():
            if name in PICKABLE and uses.setdefault(index, name) != name:
                self.add_error(name, f"That column is the {PICKABLE[uses[index]].lower()}.")

    def _columns(self) -> dict[str, int]:
        """A choice that was just made wins over one that was only left as it stood."""
        chosen = {name: self.cleaned_data.get(name) for name in self.changed_data}
        picked = {name: at for name, at in chosen.items() if name in PICKABLE and at is not None}
        columns = with_picks(self.state.choices.columns, picked)
        return {name: at for name, at in columns.items() if name in picked or name not in chosen}

    def save(self) -> None:
        state = self.state
        if self.cleaned_data.get("has_headings"):
            state.tables[state.sheet or 0] = state.table.headed_by_first_row()
        state.choices.columns = self._columns()


class RowForm(forms.Form):
    """It takes anything. The list is then checked as a whole, with the corrections in it."""

    def __init__(self, person: Listed, data: QueryDict) -> None:
        shown = {name: getattr(person, name) for name in CELLS}
        super().__init__(data, initial=shown, prefix=f"row-{person.row}")
        self.fields = {name: LineField(required=False) for name in CELLS}

    def corrections(self) -> dict[str, str]:
        typed = {name: self.fields[name].to_python(self[name].data) for name in self.changed_data}
        return {name: tidy(str(text)[: limits.MAX_CELL_LENGTH]) for name, text in typed.items()}


def read_rows(data: QueryDict, rows: list[Listed], choices: Choices) -> None:
    """Add what was said on one page of rows to what was said before."""
    left_out, put_back, swapped = (
        set(data.getlist(name)) for name in ("leave_out", "put_back", "swap")
    )
    for person in rows:
        row, name = person.row, f"row-{person.row}"
        if f"{name}-first_name" in data:
            was_skipped = person.skip and row not in choices.put_back
            for ticks in choices.left_out, choices.put_back:
                ticks.discard(row)
            choices.answers.pop(row, None)
            edits = RowForm(person, data).corrections()
            if str(row) in swapped:
                edits["first_name"], edits["last_name"] = (
                    edits.get("last_name", person.last_name),
                    edits.get("first_name", person.first_name),
                )
            # Both names are kept together, so that a later swap of all rows cannot split them.
            if edits.keys() & {"first_name", "last_name"}:
                edits = {"first_name": person.first_name, "last_name": person.last_name} | edits
            if edits:
                choices.edits[row] = choices.edits.get(row, {}) | edits
            # Nobody corrects a row that they mean to skip.
            if str(row) in put_back or (edits and was_skipped):
                choices.put_back.add(row)
        if str(row) in left_out:
            choices.left_out.add(row)
        if answer := data.get(name):
            choices.answers[row] = answer[:30]


def shown_row(row: Row, preview: Preview, *, is_refused: bool) -> dict[str, Any]:
    """For `rosters/_row.html`. `is_refused` says that the teacher has just tried to import."""
    person, match, choices = row.person, row.match, preview.state.choices
    options = match.options if match else {}
    is_missing = is_refused and person.row in preview.plan.unanswered
    return vars(row) | {
        "number": person.row,
        "cells": [
            (name, PICKABLE[name], getattr(person, name), person.errors.get(name)) for name in CELLS
        ],
        "options": [_option(value, each) for value, each in options.items()],
        "gets_ids": match and new_ids(person, match.candidates[0]),
        "answer_error": preview.plan.clashes.get(person.row)
        or ("Say whether this is the same student." if is_missing else ""),
        "is_left_out": person.row in choices.left_out,
        "is_put_back": person.row in choices.put_back,
    }


def _option(value: str, enrolment: Enrolment | None) -> tuple[str, str, bool]:
    """An answer, its label, and whether it skips the row."""
    if enrolment is None:
        return value, "Someone else: add a new student", False
    ids = (f"signs in as {enrolment.student.username}", enrolment.student_number, enrolment.email)
    label = f"The same student as {enrolment} ({', '.join(filter(None, ids))})"
    if value.startswith(RESTORE):
        return value, f"{label}: bring them back", False
    if enrolment.removed_at:
        return value, f"{label}, who stays removed", True
    return value, label, False

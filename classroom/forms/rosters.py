"""The three things that an import asks: the list, its columns, and who is who."""

from dataclasses import replace
from typing import Any

from django import forms

from classroom.courses.models import Course, Enrolment
from classroom.forms.fields import textarea
from classroom.rosters import limits
from classroom.rosters.columns import PICKABLE, has_names
from classroom.rosters.import_state import ImportState, begin
from classroom.rosters.matching import NameQuestion, lone_namesakes
from classroom.rosters.tables import read_file, read_pasted
from classroom.rosters.text import ENCODINGS
from classroom.site.refusal import RefusalError

NEW = "new"


class ListForm(forms.Form):
    file = forms.FileField(
        label="Upload a file",
        required=False,
        help_text=f"CSV, TSV or xlsx: up to {limits.MAX_STUDENTS:,} students and "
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
        help_text="One name a line, or cells copied from a spreadsheet with their headings.",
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
                table = read_file(file.read(limits.MAX_BYTES + 1), self.cleaned_data["encoding"])
            else:
                table = read_pasted(pasted)
            self.state = begin(self.course, table)
        except RefusalError as refusal:
            self.add_error("file" if file else "pasted", str(refusal))


class ColumnsForm(forms.Form):
    def __init__(self, state: ImportState, data: Any = None) -> None:
        super().__init__(data, initial=dict(state.columns))
        self.state = state
        choices = [("", "None"), *enumerate(column_labels(state))]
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
        picked = self._picked()
        if not has_names(picked):
            self.add_error("first_name", "Pick a first and a last name, or a whole name.")
        uses: dict[int, str] = {}
        for name, index in picked.items():
            if uses.setdefault(index, name) != name:
                self.add_error(name, f"That column is the {PICKABLE[uses[index]].lower()}.")

    def _picked(self) -> dict[str, int]:
        chosen = {name: self.cleaned_data.get(name) for name in PICKABLE}
        return {name: index for name, index in chosen.items() if index is not None}

    def chosen(self) -> ImportState:
        table = self.state.table
        if self.cleaned_data.get("has_headings"):
            table = table.headed_by_first_row()
        others = {name: at for name, at in self.state.columns.items() if name not in PICKABLE}
        return replace(self.state, table=table, columns=others | self._picked(), answers={})


def column_labels(state: ImportState) -> list[str]:
    headings = state.table.headings or [""] * state.table.width
    return [heading[:40] or f"Column {place}" for place, heading in enumerate(headings, 1)]


class NamesakesForm(forms.Form):
    """One page of the questions that `earlier` has not answered."""

    def __init__(self, questions: list[NameQuestion], earlier: dict[str, str], data: Any) -> None:
        super().__init__(data)
        self.questions = {f"row-{each.listed.row}": each for each in questions}
        self.earlier = {
            name: earlier[name]
            for name, question in self.questions.items()
            if earlier.get(name) in _options(question)
        }
        unanswered = [name for name in self.questions if name not in self.earlier]
        self.later = len(unanswered[limits.QUESTIONS_A_PAGE :])
        asked = {name: self.questions[name] for name in unanswered[: limits.QUESTIONS_A_PAGE]}
        lone = lone_namesakes(questions)
        self.lone = {
            name: str(lone[question.listed.row].pk)
            for name, question in asked.items()
            if question.listed.row in lone and not question.harmless_answer
        }
        if len(self.lone) > 1:
            self.fields["all_same"] = forms.BooleanField(
                label=f"Answer “the same student” for all {len(self.lone)} clear matches",
                required=False,
                help_text="A match is clear if it is the only one offered and no student number "
                "disagrees. An answer that you give below comes first.",
            )
        for name, question in asked.items():
            self.fields[name] = _question_field(question)
            self.fields[name].required = not (name in self.lone and self._takes_all_as_same())

    def _takes_all_as_same(self) -> bool:
        return "all_same" in self.fields and bool(self["all_same"].data)

    def given(self) -> dict[str, str]:
        chosen = {name: self.cleaned_data.get(name) for name in self.questions}
        # A lone namesake can be left blank only by the teacher's one answer for them all.
        return self.earlier | self.lone | {name: each for name, each in chosen.items() if each}

    def answers(self) -> dict[int, Enrolment | None]:
        given = self.given()
        return {
            question.listed.row: _options(question)[given[name]]
            for name, question in self.questions.items()
        }


def _options(question: NameQuestion) -> dict[str, Enrolment | None]:
    return {**{str(each.pk): each for each in question.candidates}, NEW: None}


def _question_field(question: NameQuestion) -> forms.ChoiceField:
    listed, harmless = question.listed, question.harmless_answer
    ask_again = "Say whether this is the same student."
    return forms.ChoiceField(
        label=_joined(f"Row {listed.row}: {listed}", listed.student_number, listed.email),
        choices=[(value, _answer_label(each)) for value, each in _options(question).items()],
        initial=harmless and str(harmless.pk),
        widget=forms.RadioSelect,
        error_messages={"required": ask_again, "invalid_choice": ask_again},
    )


def _answer_label(enrolment: Enrolment | None) -> str:
    if enrolment is None:
        return "Someone else: add a new student"
    details = _joined(
        f"signs in as {enrolment.student.username}",
        enrolment.student_number,
        enrolment.email,
        "removed from the course" if enrolment.removed_at else "",
    )
    return f"The same student as {enrolment} ({details})"


def _joined(*parts: str) -> str:
    return ", ".join(filter(None, parts))

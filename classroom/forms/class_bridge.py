"""The teacher's forms for the class's bridge."""

from collections.abc import Mapping, Sequence
from typing import Any

from django import forms

from calculations.bridge.layout import (
    DIMENSIONS,
    EXAMPLE_LAYOUT,
    LAYOUT_FIELDS,
    LOADS,
    read_layout,
)
from calculations.bridge.parts import BridgePart
from calculations.problem import UNITS
from calculations.worked.digits import ALL_DIGITS
from calculations.worked.parsing import MAX_NUMBER_LENGTH
from calculations.worked.reader import InputReader, ValidationReport
from calculations.worked.units import UnitSystem
from classroom.bridge.adopting import hand_ins_of, proposal_in
from classroom.bridge.designs import Proposal
from classroom.courses.models import Assignment, Enrolment
from classroom.forms.base import GuardedForm, LiveForm
from classroom.forms.fields import UnitField
from classroom.forms.widgets import RadioSelect, Select
from classroom.workflow.standing import Standing
from classroom.worksheets.teams import Team


class LayoutForm(GuardedForm, LiveForm):
    """Each value is stored with its unit, so that it means the same in either system."""

    units = forms.ChoiceField(
        label="Give it to students in",
        help_text="Above, type any unit. A number with none is read in this system.",
        choices=list(UNITS.options.items()),
        widget=RadioSelect,
    )

    def __init__(self, data: Any, assignment: Assignment) -> None:
        stored = assignment.bridge or EXAMPLE_LAYOUT | {UNITS.key: UNITS.default}
        super().__init__(data, initial=stored)
        for key, declared in LAYOUT_FIELDS.items():
            field = self.fields[key] = UnitField("", declared.when_blank)
            field.label, field.help_text, field.required = declared.label, declared.hint, False
        self.dimensions, self.loads = ([self[f.key] for f in each] for each in (DIMENSIONS, LOADS))

    def clean(self) -> None:
        units = UnitSystem(self.cleaned_data.get(UNITS.key, UNITS.default))
        report = ValidationReport(units)
        typed = {key: self.cleaned_data.get(key) for key in LAYOUT_FIELDS}
        layout = read_layout(InputReader(typed, report))
        for key in (each.key for each in LOADS if units is UnitSystem.SI):
            if (load := report.typed.get(key)) and load.reading.value and not load.reading.unit:
                report.errors.setdefault(key, "Type its unit too: kg, or N.")
        for key, message in report.faults.items():
            self.add_error(key, message)
        read = {key: each.reading.tidied for key, each in report.typed.items()} | report.readings
        self.readings = {key: text for key, text in read.items() if text != typed[key]}
        self.doubts = report.doubts
        for key, field in LAYOUT_FIELDS.items() if layout else ():
            text = report.typed[key].reading.tidied if key in report.typed else ""
            if not 0 < len(text) <= MAX_NUMBER_LENGTH:  # It must be readable again.
                text = field.range.measure.show(getattr(layout, key), units, ALL_DIGITS)
            self.cleaned_data[key] = text

    @property
    def bridge(self) -> dict[str, str]:
        """As an assignment stores it: what the form shows, unless that is at fault."""
        if not self.is_valid():
            return {} if self.is_bound else dict(self.initial)
        return {key: self.cleaned_data[key] for key in (UNITS.key, *LAYOUT_FIELDS)}


class TeamsForm(GuardedForm):
    def __init__(self, data: Any, standings: Sequence[Standing]) -> None:
        self._students = {f"team.{each.enrolment.pk}": each for each in standings}
        stored = {name: each.worksheet.team for name, each in self._students.items()}
        # A student who joined while the page was open is not in the post, and is left alone.
        super().__init__(None if data is None else stored | data.dict(), initial=stored)
        for name, each in self._students.items():
            self.fields[name] = forms.ChoiceField(
                label=each.enrolment.label,
                choices=[("", "They choose"), *Team.choices],
                required=False,
                widget=Select({"class": "form-select form-select-sm"}),
            )

    @property
    def rows(self) -> list[tuple[Standing, forms.BoundField]]:
        return [(each, self[name]) for name, each in self._students.items()]

    @property
    def changes(self) -> Mapping[Enrolment, str]:
        return {
            each.enrolment: self.cleaned_data[name]
            for name, each in self._students.items()
            if name in self.changed_data
        }


class AdoptionForm(forms.Form):
    """One button's choice for one part: a hand-in, the example's design, or none."""

    EXAMPLE, NONE = "example", "none"

    part = forms.TypedChoiceField(choices=[(p, p.label) for p in BridgePart], coerce=BridgePart)
    design = forms.CharField()

    def __init__(self, data: Any, assignment: Assignment) -> None:
        super().__init__(data)
        self.assignment = assignment

    def clean_design(self) -> Proposal | None:
        part, typed = self.cleaned_data.get("part"), self.cleaned_data["design"]
        if part is None or typed == self.NONE:
            return None
        if typed == self.EXAMPLE:
            return Proposal(self.assignment, part, None)
        version = forms.ModelChoiceField(hand_ins_of(self.assignment)).clean(typed)
        proposal = version and proposal_in(self.assignment, version)
        if not (proposal and proposal.part is part):
            raise forms.ValidationError("That hand-in is not of this part.")
        return proposal


class ShowingForm(forms.Form):
    showing = forms.ChoiceField(
        label="Show this page",
        choices=Assignment.Showing.choices,
        widget=Select({"class": "form-select form-select-sm"}),
    )

from typing import Any

from django import forms

from classroom.courses.rubric import (
    DESCRIBED_LEVELS,
    FULL_MARKS,
    MAX_CRITERIA,
    Criterion,
    descriptors,
    weights,
)
from classroom.forms.fields import LineField, ParagraphField, textarea
from classroom.site.revisions import digest

TOO_MANY = f"A rubric can have {MAX_CRITERIA} rows at most. Clear the name of any that can go."


class CriterionForm(forms.Form):
    title = LineField(label="Criterion", max_length=80, required=False)
    points = forms.IntegerField(min_value=1, max_value=FULL_MARKS, required=False)
    guidance = ParagraphField(
        label="What strong work does", max_length=300, required=False, widget=textarea(2)
    )

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        for level in DESCRIBED_LEVELS:
            self.fields[f"level_{level}"] = LineField(
                label=f"Level {level}", max_length=200, required=False, widget=textarea(3)
            )
        self.levels = [self[f"level_{level}"] for level in DESCRIBED_LEVELS]

    def criterion(self) -> Criterion:
        row = self.cleaned_data
        levels = {level: row[f"level_{level}"] for level in DESCRIBED_LEVELS}
        # A post that has no descriptors at all leaves those of an unchanged row as they are.
        if self.levels[0].html_name not in self.data and row["title"] == self.initial.get("title"):
            levels = self.initial.get("levels", {})
        return Criterion(
            title=row["title"], points=row["points"], guidance=row["guidance"], levels=levels
        )

    def clean(self) -> None:
        if self.cleaned_data.get("title") and not self.data.get(self.add_prefix("points")):
            self.add_error("points", "Give its points.")


class BaseRubricFormSet(forms.BaseFormSet):  # type: ignore[type-arg]
    default_error_messages = {
        "too_many_forms": TOO_MANY,
        "missing_management_form": "That form was incomplete. Open the rubric again.",
    }

    def __init__(self, data: Any, rubric: list[Criterion]) -> None:
        initial = [
            {**each, **{f"level_{level}": text for level, text in descriptors(each).items()}}
            for each in rubric
        ]
        super().__init__(data, initial=initial)
        self.stored, self.seen = rubric, digest(rubric)

    def criteria(self) -> list[Criterion]:
        return [form.criterion() for form in self.forms if form.cleaned_data.get("title")]

    def clean(self) -> None:
        if any(self.errors) or not self.management_form.is_valid():
            return
        if len(self.criteria()) > MAX_CRITERIA:
            raise forms.ValidationError(TOO_MANY)
        total = sum(criterion["points"] for criterion in self.criteria())
        if total != FULL_MARKS:
            raise forms.ValidationError(f"The points add up to {total}. Make them {FULL_MARKS}.")
        if self.data.get("seen", self.seen) != self.seen and self.criteria() != self.stored:
            rows = ", ".join(f"{title} ({points})" for title, points in weights(self.stored))
            raise forms.ValidationError(
                f"While this page was open, the rubric was changed. It has: {rows}. "
                "Save again to replace that."
            )


RubricFormSet = forms.formset_factory(
    CriterionForm,
    BaseRubricFormSet,
    extra=2,
    max_num=MAX_CRITERIA,
    absolute_max=2 * MAX_CRITERIA,  # So that a row too many comes back with what it held.
)

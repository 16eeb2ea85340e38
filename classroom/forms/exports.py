from django import forms

from classroom.courses.rubric import FULL_MARKS
from classroom.forms.fields import NumberField
from classroom.gradebook.formats import FORMATS, MAXIMUMS


class ExportForm(forms.Form):
    item = forms.CharField(
        label="Name of the gradebook’s column",
        max_length=200,
        required=False,
        help_text="Spell it as your gradebook does.",
    )
    out_of = NumberField(
        MAXIMUMS,
        label="What that column is out of",
        initial=FULL_MARKS,
        required=False,
        help_text="Marks are scaled to it: 75% is 30 out of 40.",
    )
    unreleased = forms.BooleanField(label="Include marks that are not released", required=False)
    format = forms.ChoiceField(choices=[(key, key) for key in FORMATS])

    def clean_out_of(self) -> float:
        return float(self.cleaned_data["out_of"] or FULL_MARKS)

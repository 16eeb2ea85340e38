from django import forms

from classroom.gradebook.formats import FORMATS


class ExportForm(forms.Form):
    item = forms.CharField(
        label="Name of the gradebook’s column",
        max_length=200,
        required=False,
        help_text="Spell it as your gradebook does. Marks are out of 100.",
    )
    unreleased = forms.BooleanField(label="Include marks that are not released", required=False)
    format = forms.ChoiceField(choices=[(key, key) for key in FORMATS])

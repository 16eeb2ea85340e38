from typing import Any

from django import forms

from classroom.forms.fields import ParagraphField, textarea


class NoticeForm(forms.Form):
    text = ParagraphField(
        max_length=20_000,
        required=False,
        widget=textarea(24),
        help_text="Start a heading with “# ” and a list item with “- ”. "
        "Leave it empty to go back to the standard wording.",
    )


class ConfirmForm(forms.Form):
    confirm = forms.CharField(widget=forms.TextInput({"autocomplete": "off"}))

    def __init__(self, data: Any, word: str) -> None:
        super().__init__(data)
        self.word = word
        self.fields["confirm"].label = f"To confirm, type {word}"

    def clean_confirm(self) -> None:
        if self.cleaned_data["confirm"].casefold() != self.word.casefold():
            raise forms.ValidationError("That does not match, so nothing was deleted.")

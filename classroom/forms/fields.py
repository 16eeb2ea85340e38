"""Fields and widgets that the forms share."""

from datetime import datetime
from typing import Any

from django import forms
from django.db.models import QuerySet

from calculations.worked.fields import Range
from calculations.worked.parsing import TypingError
from calculations.worked.reader import read_number
from classroom.courses.models import Enrolment
from classroom.courses.names import in_name_order
from classroom.forms.widgets import Textarea, TextInput
from classroom.site.text import storable


def textarea(rows: int = 3) -> Textarea:
    return Textarea(attrs={"rows": rows, "dir": "auto"})


class LineField(forms.CharField):
    """One line of someone's own words."""

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return super().widget_attrs(widget) | {"dir": "auto"}

    def to_python(self, value: Any) -> str:
        return " ".join(storable(str(value or "")).split())


class ParagraphField(forms.CharField):
    def to_python(self, value: Any) -> str:
        return storable(str(value or "")).strip()


class NumberField(forms.CharField):
    """A number, read as the worksheet reads it: `7,5` and `7 1/2` are both 7.5."""

    def __init__(self, allowed: Range, **options: Any) -> None:
        super().__init__(**options)
        self.allowed = allowed
        self.widget.attrs["inputmode"] = "decimal"

    def prepare_value(self, value: Any) -> Any:
        return f"{value:g}" if isinstance(value, float) else value

    def has_changed(self, initial: Any, data: Any) -> bool:
        return super().has_changed(self.prepare_value(initial), data)

    def clean(self, value: Any) -> float | None:
        text = super().clean(value)
        try:
            return read_number(text, self.allowed) if text else None
        except TypingError as error:
            raise forms.ValidationError(str(error)) from error


class UnitField(forms.CharField):
    def __init__(self, unit: str, when_blank: str) -> None:
        attrs = {"placeholder": when_blank or False, "autocapitalize": "off", "spellcheck": "false"}
        super().__init__(widget=TextInput(attrs))
        self.unit = unit  # What a bare number is taken to be in.


class LocalTimeField(forms.DateTimeField):
    """A date and time on the wall clock. Use it inside `timezone.override(course.zone)`."""

    widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")

    def validate(self, value: datetime | None) -> None:
        super().validate(value)
        if value and not 2000 <= value.year < 2200:
            raise forms.ValidationError("Check the year.")


class StudentField(forms.ModelChoiceField):  # type: ignore[type-arg]
    """One of these students, offered in name order."""

    def __init__(self, enrolments: QuerySet[Enrolment], **options: Any) -> None:
        super().__init__(enrolments, **options)
        listed = [(self.prepare_value(each), each.label) for each in in_name_order(enrolments)]
        self.choices = [("", "Choose…"), *listed]

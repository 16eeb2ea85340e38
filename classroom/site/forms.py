"""What the site's forms share."""

from datetime import datetime
from typing import Any

from crispy_forms.helper import FormHelper
from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import dateformat

from calculations.worked.fields import Range
from calculations.worked.reader import InputReader, ValidationReport
from classroom.site.stamps import digest
from classroom.site.text import storable


def submitted(request: HttpRequest) -> Any:
    """The data to bind a form to. An empty post is still a post."""
    return request.POST if request.method == "POST" else None


def form_page(
    request: HttpRequest, form: forms.BaseForm, title: str, button: str, **context: Any
) -> HttpResponse:
    """A page that is one plain form. `context` may give `lead`, `back` and `course`."""
    page = {"form": form, "title": title, "button": button}
    return render(request, "site/form_page.html", page | context)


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
        if not text:
            return None
        report = ValidationReport()
        number = InputReader({}, report).number(text, "number", self.allowed)
        if report.errors:
            raise forms.ValidationError(report.errors["number"])
        return number.value


class GuardedForm(forms.Form):
    """It says what changed elsewhere while it was open, before it will overwrite that."""

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["seen"] = forms.CharField(
            required=False, widget=forms.HiddenInput, initial=lambda: " ".join(self._stored())
        )

    def _stored(self) -> dict[str, forms.BoundField]:
        """Each field, by a digest of its stored value."""
        fields = (self[name] for name in self.fields if name != "seen")
        return {digest(field.name, field.initial): field for field in fields}

    def full_clean(self) -> None:
        super().full_clean()
        if not (seen := self.data.get("seen", "").split()):
            return
        stored = self._stored()
        for code, field in stored.items():
            if code not in seen and field.name in self.changed_data:
                self.add_error(
                    field.name,
                    f"While this page was open, this was changed to: {_in_words(field)}. "
                    "Save again to replace that.",
                )
        self.data = self.data.copy()  # type: ignore[attr-defined]
        self.data["seen"] = " ".join(stored)


def _in_words(field: forms.BoundField) -> str:
    value = field.field.prepare_value(field.initial)
    if isinstance(value, bool):
        return "ticked" if value else "not ticked"
    if isinstance(value, datetime):
        return dateformat.format(value, "D j M Y, g:i a")
    labels = dict(getattr(field.field, "choices", ()))
    values = value if isinstance(value, list) else [value]
    return ", ".join(str(labels.get(each, each or "")) for each in values) or "nothing"


class LiveBoundField(forms.BoundField):
    """A field with a place for the message that each autosave may bring."""

    form: "LiveForm"

    @property
    def error(self) -> str:
        return self.form.messages.get(self.name, "")

    @property
    def reading(self) -> str:
        return self.form.readings.get(self.name, "")

    def build_widget_attrs(self, attrs: Any, widget: Any = None) -> Any:
        attrs = super().build_widget_attrs(attrs, widget)
        hint = f" {self.auto_id}_hint" if self.help_text else ""
        attrs["aria-describedby"] = f"{self.auto_id}_note{hint}"
        if self.error:
            attrs["aria-invalid"] = "true"
        return attrs


class LiveForm(forms.Form):
    """A form that shows stored text, valid or not. The rules, not the form, find its errors."""

    bound_field_class = LiveBoundField
    use_required_attribute = False

    def __init__(
        self,
        initial: dict[str, Any],
        messages: dict[str, str],
        readings: dict[str, str] | None = None,
    ) -> None:
        super().__init__(initial=initial, auto_id="id_%s")
        self.messages = messages
        self.readings = readings or {}
        self.helper = FormHelper()
        self.helper.field_template = "site/live_field.html"


def paragraph(rows: int = 3) -> forms.Textarea:
    return forms.Textarea(attrs={"rows": rows, "dir": "auto"})

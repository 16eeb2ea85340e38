"""What the site's forms share."""

from typing import Any

from crispy_forms.helper import FormHelper
from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from calculations.worked.fields import Range
from calculations.worked.table import Report, Table


def submitted(request: HttpRequest) -> Any:
    """The data to bind a form to. An empty post is still a post."""
    return request.POST if request.method == "POST" else None


def form_page(
    request: HttpRequest, form: forms.BaseForm, title: str, button: str, **context: Any
) -> HttpResponse:
    """A page that is one plain form. `context` may give `lead`, `back` and `course`."""
    page = {"form": form, "title": title, "button": button}
    return render(request, "site/form_page.html", page | context)


class NumberField(forms.CharField):
    """A number, read as the worksheet reads it: `7,5` and `7 1/2` are both 7.5."""

    def __init__(self, allowed: Range, **options: Any) -> None:
        super().__init__(**options)
        self.allowed = allowed
        self.widget.attrs["inputmode"] = "decimal"

    def prepare_value(self, value: Any) -> Any:
        return f"{value:g}" if isinstance(value, float) else value

    def clean(self, value: Any) -> float | None:
        text = super().clean(value)
        if not text:
            return None
        report = Report()
        number = Table({}, report).number(text, "number", self.allowed)
        if report.errors:
            raise forms.ValidationError(report.errors["number"])
        return number.value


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
    return forms.Textarea(attrs={"rows": rows})

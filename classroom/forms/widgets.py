"""Widgets that write their own tags.

Django's render a template for each tag and another for its attributes. A worksheet has over a
hundred tags, and those templates were half the cost of opening one.
"""

from collections.abc import Iterable, Mapping
from html import escape
from typing import Any

from django import forms
from django.utils.safestring import SafeString

Attributes = Mapping[str, Any]


class TextInput(forms.TextInput):
    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        own = {"type": "text", "name": name, "value": self.format_value(value) or False}
        return SafeString(_tag("input", own | self.build_attrs(self.attrs, attrs)))


class Textarea(forms.Textarea):
    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        # A browser drops a first line break, which must not be one that was typed.
        text = f"\n{self.format_value(value) or ''}"
        return element("textarea", {"name": name} | self.build_attrs(self.attrs, attrs), text)


class Select(forms.Select):
    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        opening = _tag("select", {"name": name} | self.build_attrs(self.attrs, attrs))
        return SafeString(f"{opening}{_options(self.choices, value or '')}</select>")


class RadioSelect(forms.RadioSelect):
    """Each button is inside its label, so that the two can be styled as one card."""

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        shared = {"type": "radio", "name": name} | self.build_attrs(self.attrs, attrs)
        cards = []
        for index, (option, label) in enumerate(self.choices):
            own = {"id": f"{shared['id']}_{index}", "value": option, "checked": option == value}
            cards.append(
                f"<label>{_tag('input', shared | own)}<span>{escape(str(label))}</span></label>"
            )
        return SafeString("".join(cards))


def element(name: str, attributes: Attributes, text: object) -> SafeString:
    return SafeString(f"{_tag(name, attributes)}{escape(str(text))}</{name}>")


def _options(choices: Iterable[Any], chosen: str) -> str:
    html: list[str] = []
    for value, label in choices:
        if isinstance(label, str):
            html.append(element("option", {"value": value, "selected": value == chosen}, label))
        else:
            html.append(f"{_tag('optgroup', {'label': value})}{_options(label, chosen)}</optgroup>")
    return "".join(html)


def _tag(name: str, attributes: Attributes) -> str:
    written = [
        f" {key}" if value is True else f' {key}="{escape(str(value))}"'
        for key, value in attributes.items()
        if value is not False
    ]
    return f"<{name}{''.join(written)}>"

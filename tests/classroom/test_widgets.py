"""Each must give a browser what Django's own widget would."""

import pytest
from django import forms
from selectolax.lexbor import LexborHTMLParser

from calculations.worked.units import UnitSystem
from classroom.forms import widgets
from classroom.forms.base import ProblemForm
from classroom.forms.fields import UnitField

AWKWARD = "\n</textarea></option><b a=\"1\" b='2'>&amp; ß"
FLAT = [("", "Choose…"), ("0", "None"), (AWKWARD, AWKWARD)]
GROUPED = [(AWKWARD, FLAT[1:]), ("More", [("ash", "Ash")])]
ATTRS = {"placeholder": AWKWARD, "autofocus": True, "data-reshapes": False}


def controls(widget, value):
    tree = LexborHTMLParser(widget.render("a.0.b", value, {"id": "id_a", "rows": 2}))
    found = tree.css("input, textarea, select, optgroup, option")
    return [
        [(node.tag, node.attributes) for node in found],
        [node.text() for node in tree.css("textarea, option")],
        [node.text().strip() for node in tree.css("label")],
    ]


@pytest.mark.parametrize("value", [None, "", "0", "ash", AWKWARD])
@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("TextInput", {}),
        ("Textarea", {}),
        ("Select", {"choices": FLAT}),
        ("Select", {"choices": GROUPED}),
        ("RadioSelect", {"choices": FLAT[1:]}),
    ],
)
def test_it_writes_the_same_controls(name, options, value):
    ours, theirs = (getattr(module, name)(ATTRS, **options) for module in (widgets, forms))
    assert controls(ours, value) == controls(theirs, value)


@pytest.mark.parametrize("unit", ["", AWKWARD])
def test_all_the_words_around_a_field_stay_text(unit):
    form = ProblemForm({"a": AWKWARD}, UnitSystem.SI, {"a": AWKWARD})
    form.fields["a"] = field = UnitField(unit, "")
    field.label = field.help_text = AWKWARD
    tree = LexborHTMLParser(form["a"].as_field_group())
    label, box = tree.css_first("label"), tree.css_first("input")
    assert not tree.css("b")
    assert label.text() == (f"{AWKWARD} ({unit})" if unit else AWKWARD)
    assert (box.id, box.attributes["value"]) == (label.attributes["for"], AWKWARD)
    described_by = box.attributes["aria-describedby"].split()
    assert [tree.css_first(f"#{each}").text() for each in described_by] == [AWKWARD, AWKWARD]

"""The teacher's forms for a course, an assignment and its rubric."""

from datetime import datetime, time, timedelta
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.conf import settings
from django.utils import timezone
from tzlocal import get_localzone_name

from calculations.problem import METHODS
from calculations.strength.method import Method
from calculations.worked.fields import SAFETY_FACTORS
from classroom.accounts.models import User
from classroom.courses.models import Assignment, Course
from classroom.courses.rubric import FULL_MARKS, MOST_CRITERIA, Criterion
from classroom.site.forms import NumberField, paragraph

HOME_ZONE = "America/Toronto"
FIRST_BELL = time(9)
TITLE = "Thinking like Telford: strength of materials"
INSTRUCTIONS = (
    "Pick one member of your sub-system, in tension or in compression. State your assumptions, "
    "work out the loads and the force that it carries, and check it against its allowable "
    "stress. Then say what you conclude."
)


@cache
def zone_choices() -> list[tuple[str, str]]:
    names = sorted(name for name in available_timezones() if "/" in name or name == "UTC")
    return [(name, name.replace("_", " ")) for name in names if not name.startswith("Etc/")]


def likely_zone() -> str:
    """A laptop knows its zone. A server is usually set to UTC, which says nothing of the school."""
    try:
        name = get_localzone_name()
    except (LookupError, ValueError, OSError):
        return HOME_ZONE
    return name if name != "UTC" and name in dict(zone_choices()) else HOME_ZONE


class CourseForm(forms.ModelForm):  # type: ignore[type-arg]
    time_zone = forms.ChoiceField(
        choices=zone_choices, initial=likely_zone, help_text="Due times are shown in this zone."
    )

    class Meta:
        model = Course
        fields = ("name", "time_zone")
        help_texts = {"name": "As your students know it, such as “TDJ4M, period 2”."}


class LocalTimeField(forms.DateTimeField):
    """A date and time on the wall clock. Use it inside `timezone.override(course.zone)`."""

    widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")

    def validate(self, value: datetime | None) -> None:
        super().validate(value)
        if value and not 2000 <= value.year < 2200:
            raise forms.ValidationError("Check the year.")


def due_in_two_days(course: Course) -> datetime:
    day = timezone.localdate(timezone=course.zone) + timedelta(days=2)
    return datetime.combine(day, FIRST_BELL, course.zone)


def new_assignment(course: Course) -> Assignment:
    due_at = due_in_two_days(course)
    return Assignment(course=course, title=TITLE, instructions=INSTRUCTIONS, due_at=due_at)


class AssignmentForm(forms.ModelForm):  # type: ignore[type-arg]
    """Each method has its own materials to allow, and its own safety factor."""

    class Meta:
        model = Assignment
        fields = (
            "title",
            "instructions",
            "due_at",
            "working",
            "most_tries",
            "gives_advice",
            "hides_authors",
            "hides_assessors",
        )
        field_classes = {"due_at": LocalTimeField}
        widgets = {"instructions": paragraph(4), "working": forms.RadioSelect}
        help_texts = {
            "due_at": "Late work is accepted and shown as late. Nothing is deducted.",
            "gives_advice": "The most live load, longest unbraced length and smallest size that "
            "pass. The open calculator always shows them.",
        }

    def __init__(self, data: Any, instance: Assignment) -> None:
        super().__init__(data, instance=instance)
        if settings.OPEN_CALCULATOR:
            self.fields["working"].help_text = (
                "The open calculator and the lab can still give a student these values. "
                "To turn them off, start Telford with --no-calculator."
            )
        wood, *metals = (self._add_family(method) for method in METHODS)
        self.basics = [self[name] for name in ("title", "instructions", "due_at")] + wood
        self.metals = [field for family in metals for field in family]
        self.options = [
            self[name] for name in self.fields if self[name] not in self.basics + self.metals
        ]

    def _add_family(self, method: type[Method]) -> list[forms.BoundField]:
        listed, factor = _family_fields(method)
        stored = self.instance.safety_factors
        allowed = [key for key in method.materials if key in stored]
        usual = next(iter(method.materials.values())).safety_factor
        self.fields[listed] = forms.MultipleChoiceField(
            label=f"{method.title}: allow",
            choices=[(key, material.name) for key, material in method.materials.items()],
            initial=allowed,
            required=False,
            widget=forms.CheckboxSelectMultiple,
        )
        self.fields[factor] = NumberField(
            SAFETY_FACTORS,
            label=f"{method.title}: safety factor",
            initial=float(stored[allowed[0]] if allowed else usual),
            required=False,
            help_text="Sheets use this unless the student types another.",
        )
        return [self[listed], self[factor]]

    @property
    def shows_metals(self) -> bool:
        return any(field.errors for field in self.metals) or any(
            f.value() for f in self.metals[::2]
        )

    def clean(self) -> None:
        factors = {
            key: self.cleaned_data.get(factor) or method.materials[key].safety_factor
            for method in METHODS
            for listed, factor in [_family_fields(method)]
            for key in self.cleaned_data.get(listed, ())
        }
        if factors:
            self.instance.safety_factors = factors
        else:
            self.add_error("materials", "Allow at least one material.")


def _family_fields(method: type[Method]) -> tuple[str, str]:
    suffix = f"_{METHODS.index(method)}".removesuffix("_0")
    return f"materials{suffix}", f"safety_factor{suffix}"


class CriterionForm(forms.Form):
    title = forms.CharField(label="Criterion", max_length=80, required=False)
    points = forms.IntegerField(min_value=1, max_value=FULL_MARKS, required=False)
    guidance = forms.CharField(
        label="What strong work does", max_length=300, required=False, widget=paragraph(2)
    )

    def clean(self) -> None:
        if self.cleaned_data.get("title") and not self.data.get(self.add_prefix("points")):
            self.add_error("points", "Give its points.")


class BaseRubricForm(forms.BaseFormSet):  # type: ignore[type-arg]
    def criteria(self) -> list[Criterion]:
        rows = (form.cleaned_data for form in self.forms)
        return [
            Criterion(title=row["title"], points=row["points"], guidance=row["guidance"])
            for row in rows
            if row.get("title")
        ]

    def clean(self) -> None:
        if any(self.errors):
            return
        total = sum(criterion["points"] for criterion in self.criteria())
        if total != FULL_MARKS:
            raise forms.ValidationError(f"The points add up to {total}. Make them {FULL_MARKS}.")


RubricForm = forms.formset_factory(
    CriterionForm,
    BaseRubricForm,
    extra=2,
    max_num=MOST_CRITERIA,
    absolute_max=MOST_CRITERIA,
    validate_max=True,
)


class CopyForm(forms.Form):
    def __init__(self, data: Any, teacher: User) -> None:
        super().__init__(data)
        courses = teacher.courses_taught.all()
        self.fields["course"] = forms.ModelChoiceField(
            courses, label="Copy it to", empty_label=None
        )

"""The teacher's forms for a course, an assignment and its rubric."""

from datetime import datetime, time, timedelta
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.conf import settings
from django.db.models import QuerySet
from django.utils import timezone
from tzlocal import get_localzone_name

from calculations.problem import METHODS
from calculations.strength.method import Method
from calculations.worked.fields import SAFETY_FACTORS
from classroom.accounts.models import User
from classroom.courses.models import Assignment, Course, Enrolment
from classroom.courses.names import in_name_order
from classroom.courses.rubric import (
    DESCRIBED_LEVELS,
    FULL_MARKS,
    MAX_CRITERIA,
    Criterion,
    descriptors,
    weights,
)
from classroom.site.forms import GuardedForm, LineField, NumberField, ParagraphField, paragraph
from classroom.site.stamps import digest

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


class CourseForm(GuardedForm, forms.ModelForm):  # type: ignore[type-arg]
    time_zone = forms.ChoiceField(
        choices=zone_choices, initial=likely_zone, help_text="Due times are shown in this zone."
    )

    class Meta:
        model = Course
        fields = ("name", "time_zone")
        field_classes = {"name": LineField}
        help_texts = {"name": "As your students know it, such as “TDJ4M, period 2”."}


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


def due_in_two_days(course: Course) -> datetime:
    day = timezone.localdate(timezone=course.zone) + timedelta(days=2)
    return datetime.combine(day, FIRST_BELL, course.zone)


def new_assignment(course: Course) -> Assignment:
    due_at = due_in_two_days(course)
    return Assignment(course=course, title=TITLE, instructions=INSTRUCTIONS, due_at=due_at)


class AssignmentForm(GuardedForm, forms.ModelForm):  # type: ignore[type-arg]
    """Each method has its own materials to allow, and its own safety factor."""

    visibility = forms.ChoiceField(
        label="Students can see it",
        choices=[
            ("open", "Now"),
            ("scheduled", "From a set time"),
            ("hidden", "Not yet, or no longer"),
        ],
        required=False,
        widget=forms.RadioSelect,
        help_text="While it is hidden, so are their own work and marks on it. All is kept.",
    )
    opens_at = LocalTimeField(label="Opens", required=False)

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
        field_classes = {
            "title": LineField,
            "instructions": ParagraphField,
            "due_at": LocalTimeField,
        }
        widgets = {"instructions": paragraph(4), "working": forms.RadioSelect}
        help_texts = {
            "instructions": "A web address becomes a link.",
            "due_at": "Late work is accepted and shown as late. Nothing is deducted.",
            "gives_advice": "The most live load, longest unbraced length and smallest size that "
            "pass. The open calculator always shows them.",
        }

    def __init__(self, data: Any, instance: Assignment) -> None:
        opens_at = instance.opens_at if instance.is_scheduled else None
        visibility = "hidden" if instance.is_hidden else "scheduled" if opens_at else "open"
        initial = {"visibility": visibility, "opens_at": opens_at}
        super().__init__(data, instance=instance, initial=initial)
        if instance.pk is None:
            del self.fields["seen"]
        if settings.OPEN_CALCULATOR:
            self.fields["working"].help_text = (
                "The open calculator and the lab can still give a student these values. "
                "To turn them off, start Telford with --no-calculator."
            )
        wood, *metals = (self._add_family(method) for method in METHODS)
        first = ("title", "instructions", "due_at", "visibility", "opens_at")
        self.basics = [self[name] for name in first] + wood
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
        if visibility := self.cleaned_data.get("visibility"):
            self.instance.is_hidden = visibility == "hidden"
            self.instance.opens_at = self._opening() if visibility == "scheduled" else None

    def _opening(self) -> datetime | None:
        opens_at: datetime | None = self.cleaned_data.get("opens_at")
        due_at = self.cleaned_data.get("due_at")
        if opens_at is None and "opens_at" not in self.errors:
            self.add_error("opens_at", "Say when it opens.")
        elif opens_at and due_at and opens_at >= due_at:
            self.add_error("opens_at", "It must open before it is due.")
        return opens_at


def _family_fields(method: type[Method]) -> tuple[str, str]:
    suffix = f"_{METHODS.index(method)}".removesuffix("_0")
    return f"materials{suffix}", f"safety_factor{suffix}"


class CriterionForm(forms.Form):
    title = LineField(label="Criterion", max_length=80, required=False)
    points = forms.IntegerField(min_value=1, max_value=FULL_MARKS, required=False)
    guidance = ParagraphField(
        label="What strong work does", max_length=300, required=False, widget=paragraph(2)
    )

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        for level in DESCRIBED_LEVELS:
            self.fields[f"level_{level}"] = LineField(
                label=f"Level {level}", max_length=200, required=False, widget=paragraph(3)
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


class BaseRubricForm(forms.BaseFormSet):  # type: ignore[type-arg]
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
        if any(self.errors):
            return
        total = sum(criterion["points"] for criterion in self.criteria())
        if total != FULL_MARKS:
            raise forms.ValidationError(f"The points add up to {total}. Make them {FULL_MARKS}.")
        if self.data.get("seen", self.seen) != self.seen and self.criteria() != self.stored:
            rows = ", ".join(f"{title} ({points})" for title, points in weights(self.stored))
            raise forms.ValidationError(
                f"While this page was open, the rubric was changed. It has: {rows}. "
                "Save again to replace that."
            )


RubricForm = forms.formset_factory(
    CriterionForm,
    BaseRubricForm,
    extra=2,
    max_num=MAX_CRITERIA,
    absolute_max=MAX_CRITERIA,
    validate_max=True,
)


class CopyForm(forms.Form):
    def __init__(self, data: Any, teacher: User) -> None:
        super().__init__(data)
        courses = teacher.courses_taught.all()
        self.fields["course"] = forms.ModelChoiceField(
            courses, label="Copy it to", empty_label=None
        )

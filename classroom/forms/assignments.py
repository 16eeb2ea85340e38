from datetime import datetime
from typing import Any

from django import forms
from django.conf import settings

from calculations.problem import METHODS
from calculations.strength.method import Method
from calculations.worked.fields import SAFETY_FACTORS
from classroom.accounts.models import User
from classroom.bridge.setting import IS_WARM_UP
from classroom.courses.defaults import INSTRUCTIONS, WARM_UP_INSTRUCTIONS
from classroom.courses.models import Assignment
from classroom.forms.base import GuardedForm
from classroom.forms.fields import (
    LineField,
    LocalTimeField,
    NumberField,
    ParagraphField,
    StudentField,
    textarea,
)
from classroom.forms.set_members import CHOICE, FILE, OWN, SetMemberFields
from classroom.worksheets.checking import only_words
from classroom.worksheets.models import Worksheet
from classroom.worksheets.versions import typed_content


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
            "varies_member",
            "most_tries",
            "allows_beams",
            "requires_photo",
            "gives_advice",
            "hides_authors",
            "hides_assessors",
        )
        field_classes = {
            "title": LineField,
            "instructions": ParagraphField,
            "due_at": LocalTimeField,
        }
        widgets = {"instructions": textarea(4), "working": forms.RadioSelect}
        help_texts = {
            "instructions": "A web address becomes a link. With a set member, the usual text gives "
            f"way to “{WARM_UP_INSTRUCTIONS}” Text that you have changed stays.",
            "due_at": "Late work is accepted and shown as late. Nothing is deducted.",
            "varies_member": "Round numbers near these, with the same case and verdict.",
            "allows_beams": "The handout asks for one member in tension or compression.",
            "requires_photo": "A sketch, a free-body diagram or working on paper. Anyone can add "
            "photos either way, except to a warm-up.",
            "gives_advice": "The most live load, longest unbraced length and smallest size that "
            "pass. The open calculator always shows them.",
        }

    def __init__(self, data: Any, instance: Assignment, teacher: User) -> None:
        opens_at = instance.opens_at if instance.is_scheduled else None
        visibility = "hidden" if instance.is_hidden else "scheduled" if opens_at else "open"
        initial = {"visibility": visibility, "opens_at": opens_at}
        super().__init__(data, instance=instance, initial=initial)
        if instance.pk is None:
            del self.fields["seen"]
        if settings.OPEN_CALCULATOR:
            self.fields["working"].help_text = (
                "The open calculator, the example bridge and the lab can still give a student "
                "these values. To turn them off, start Telford with --no-calculator."
            )
        if instance.bridge:
            beams = self.fields["allows_beams"]
            beams.disabled, beams.help_text = True, "The deck of the class’s bridge needs them."
        self.members = SetMemberFields(instance, teacher)
        self.fields |= self.members.fields()
        self.order_fields(["working", CHOICE, FILE])
        self.replaces_instructions = False
        self.fields["instructions"].widget.attrs |= {
            "data-usual": INSTRUCTIONS,
            "data-for-warm-up": WARM_UP_INSTRUCTIONS,
        }
        wood, *metals = (self._add_family(method) for method in METHODS)
        first = ("title", "instructions", "due_at", "visibility", "opens_at")
        self.basics = [self[name] for name in first] + wood + [self["allows_beams"]]
        self.metals = [field for family in metals for field in family]
        self.options = [
            self[name] for name in self.fields if self[name] not in self.basics + self.metals
        ]

    def _add_family(self, method: Method[Any]) -> list[forms.BoundField]:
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
        self._clean_member()

    def _clean_member(self) -> None:
        assignment, cleaned = self.instance, self.cleaned_data
        assignment.allows_beams = cleaned["allows_beams"]
        if CHOICE not in self.data:  # A page from before there were set members.
            cleaned |= {each: self[each].initial for each in (CHOICE, FILE, "varies_member")}
        if cleaned.get(CHOICE) != OWN:  # Its box is then hidden, and is not read.
            self.errors.pop(FILE, None)
        assignment.set_member = {}
        assignment.set_member = member = self.members.chosen(cleaned, assignment)
        if member and assignment.bridge:
            self.add_error(CHOICE, f"{IS_WARM_UP} Remove the bridge first, or set no member.")
        if member and cleaned.get("working") == Assignment.Mode.SHOWN:
            self.add_error("working", "A set member is tried first. Choose that, or set no member.")
        # Each default would mislead the other kind of student.
        wanted, other = INSTRUCTIONS, WARM_UP_INSTRUCTIONS
        if member:
            wanted, other = other, wanted
        if cleaned.get("instructions") == other:
            cleaned["instructions"], self.replaces_instructions = wanted, True

    @property
    def member_faults(self) -> list[str]:
        return [str(error) for name in (CHOICE, FILE) for error in self[name].errors]

    def save(self, commit: bool = True) -> Any:
        assignment = super().save(commit)
        preview = self.members.previews.get(self.cleaned_data[CHOICE])
        # It is the set member now, so the preview can show what students will get.
        is_own = preview and preview.assignment == assignment
        if preview and is_own and not (preview.photos or typed_content(only_words(preview.draft))):
            preview.save_changes(preview.new_token(), draft={})
        return assignment

    def _opening(self) -> datetime | None:
        opens_at: datetime | None = self.cleaned_data.get("opens_at")
        due_at = self.cleaned_data.get("due_at")
        if opens_at is None and "opens_at" not in self.errors:
            self.add_error("opens_at", "Say when it opens.")
        elif opens_at and due_at and opens_at >= due_at:
            self.add_error("opens_at", "It must open before it is due.")
        return opens_at


def _family_fields(method: Method[Any]) -> tuple[str, str]:
    suffix = f"_{METHODS.index(method)}".removesuffix("_0")
    return f"materials{suffix}", f"safety_factor{suffix}"


class ExtensionForm(forms.Form):
    days = forms.IntegerField(
        label="Extra days",
        min_value=0,
        max_value=365,
        required=False,
        help_text="On top of any that their accommodations give. 0 takes it back.",
    )
    until = LocalTimeField(label="Or a new due time", required=False)

    def __init__(self, data: Any, assignment: Assignment, student: str) -> None:
        super().__init__(data, initial={"student": student})
        self.assignment = assignment
        self.fields["student"] = StudentField(assignment.course.class_list())
        self.order_fields(["student"])

    def clean(self) -> None:
        if self.errors:
            return
        days, until = self.cleaned_data["days"], self.cleaned_data["until"]
        if (days is None) == (until is None):
            self.add_error("days", "Give either extra days or a new due time.")
        elif until and until <= self.cleaned_data["student"].due_at(self.assignment):
            self.add_error("until", "This must be later than it is due for them without one.")

    def save(self) -> None:
        enrolment, days, until = (self.cleaned_data[each] for each in ("student", "days", "until"))
        if days:
            until = self.assignment.course.days_after(enrolment.due_at(self.assignment), days)
        Worksheet.objects.update_or_create(
            assignment=self.assignment, enrolment=enrolment, defaults={"extended_to": until}
        )

from typing import Any

from django import forms
from django.db import transaction

from classroom.courses.models import Assignment, Enrolment
from classroom.forms.base import GuardedForm
from classroom.forms.fields import LineField, ParagraphField, textarea
from classroom.peers.queue import leave_queue
from classroom.rosters.listing import EXTERNAL_IDS

_NAMES = ("first_name", "last_name")


class AccommodationsForm(GuardedForm, forms.ModelForm):  # type: ignore[type-arg]
    working = forms.ChoiceField(
        label="How they work",
        choices=[("", "As each assignment is set"), *Assignment.Mode.choices],
        required=False,
    )

    class Meta:
        model = Enrolment
        fields = (*Enrolment.ACCOMMODATIONS, "note")
        field_classes = {"note": ParagraphField}
        widgets = {"note": textarea(4)}
        help_texts = {
            "extra_days": "Added to every due time in this course, past ones too.",
            "most_tries": "Leave it empty for each assignment’s own number.",
            "note": "Only this course’s teachers see it on the site. It is in backups.",
        }

    @transaction.atomic
    def save(self, commit: bool = True) -> Any:
        self.instance.save(update_fields=self.Meta.fields)
        if self.instance.is_excused_from_clues:
            leave_queue(self.instance)
        return self.instance


class StudentForm(GuardedForm):
    first_name = LineField(max_length=80)
    last_name = LineField(max_length=80, required=False)
    student_number = LineField(
        max_length=40, required=False, help_text="Brightspace calls it OrgDefinedId."
    )
    email = forms.EmailField(
        max_length=254, required=False, help_text="Moodle knows students by it. No mail is sent."
    )
    brightspace_username = LineField(max_length=254, required=False)
    canvas_id = LineField(label="Canvas ID", max_length=254, required=False)
    canvas_login = LineField(label="Canvas login", max_length=254, required=False)
    canvas_section = LineField(label="Canvas section", max_length=254, required=False)

    def __init__(self, data: Any, enrolment: Enrolment, *, may_rename: bool) -> None:
        initial = {name: getattr(enrolment.student, name) for name in _NAMES}
        initial |= {"student_number": enrolment.student_number, "email": enrolment.email}
        super().__init__(data, initial=initial | enrolment.external_ids)
        self.enrolment, self.may_rename = enrolment, may_rename
        for name in _NAMES:
            self.fields[name].disabled = not may_rename

    def clean_student_number(self) -> str:
        number: str = self.cleaned_data["student_number"].replace(" ", "").removeprefix("#")
        classmates = self.enrolment.course.class_list().exclude(pk=self.enrolment.pk)
        is_new = number and number != self.enrolment.student_number
        if is_new and (holder := classmates.filter(student_number=number).first()):
            raise forms.ValidationError(f"{holder.student.name_and_username} has this number.")
        return number

    def clean_brightspace_username(self) -> str:
        return str(self.cleaned_data["brightspace_username"].removeprefix("#"))

    @transaction.atomic
    def save(self) -> None:
        typed, enrolment = self.cleaned_data, self.enrolment
        ids = enrolment.external_ids | {key: typed[key] for key in EXTERNAL_IDS}
        enrolment.external_ids = {key: value for key, value in ids.items() if value}
        enrolment.student_number, enrolment.email = typed["student_number"], typed["email"]
        enrolment.save(update_fields=["student_number", "email", "external_ids"])
        if self.may_rename:
            student = enrolment.student
            student.first_name, student.last_name = typed["first_name"], typed["last_name"]
            student.save(update_fields=_NAMES)


class SignInCardsForm(forms.Form):
    """Which batch to make: cards for those who have none, or ones that replace unused cards."""

    replace = forms.BooleanField(required=False)
    after = forms.IntegerField(required=False, min_value=0)

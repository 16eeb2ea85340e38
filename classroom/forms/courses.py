from typing import Any

from django import forms
from django.db.models import QuerySet

from classroom.accounts.models import User
from classroom.courses.defaults import likely_zone, zone_choices
from classroom.courses.models import Course, Enrolment
from classroom.forms.base import GuardedForm
from classroom.forms.fields import LineField
from classroom.people.models import JoinRequest


class CourseForm(GuardedForm, forms.ModelForm):  # type: ignore[type-arg]
    time_zone = forms.ChoiceField(
        choices=zone_choices, initial=likely_zone, help_text="Due times are shown in this zone."
    )

    class Meta:
        model = Course
        fields = ("name", "time_zone")
        field_classes = {"name": LineField}
        help_texts = {"name": "As your students know it, such as “TDJ4M, period 2”."}


class ChooseCourseForm(forms.Form):
    def __init__(self, data: Any, courses: QuerySet[Course], label: str, blank: str = "") -> None:
        super().__init__(data)
        field = forms.ModelChoiceField(courses, label=label, empty_label=blank or None)
        self.fields["course"] = field


class JoinForm(forms.Form):
    code = forms.CharField(
        label="Course code",
        max_length=30,
        help_text="Your teacher has it.",
        widget=forms.TextInput({"autocapitalize": "characters", "autocomplete": "off"}),
    )
    student_number = LineField(label="Student number (optional)", max_length=40, required=False)

    def __init__(self, data: Any, user: User | None, code: str) -> None:
        super().__init__(data, initial={"code": code})
        self.user = user

    def clean_code(self) -> Course:
        course = Course.objects.with_code(self.cleaned_data["code"]).first()
        if course is None:
            message = "No course has this code. Check it with your teacher."
            raise forms.ValidationError(message, code="unknown")
        if not course.is_open or course.archived_at:
            raise forms.ValidationError("This course is closed to new students. Ask your teacher.")
        if self.user and self.user.is_teacher:
            raise forms.ValidationError(
                "You are signed in as a teacher. Sign out to join a course."
            )
        if self.user and course.enrolments.removed().filter(student=self.user):
            raise forms.ValidationError("You were removed from this course. Ask your teacher.")
        return course

    def clean_student_number(self) -> str:
        return "".join(self.cleaned_data["student_number"].split())


class JoinRequestForm(forms.Form):
    def __init__(
        self, data: Any, requests: QuerySet[JoinRequest], places: QuerySet[Enrolment] | None = None
    ) -> None:
        super().__init__(data)
        self.fields["asking"] = forms.ModelChoiceField(requests)
        if places is not None:
            # A place to give them; or an account to link them to, by its button or from a list.
            for name in ("place", "link", "other"):
                self.fields[name] = forms.ModelChoiceField(places, required=False)

from typing import Any

from django import forms
from django.db.models import Q

from classroom.accounts.models import User
from classroom.courses.models import Course
from classroom.courses.names import by_name
from classroom.forms.base import GuardedForm
from classroom.forms.fields import LineField


class FindStudentForm(forms.Form):
    student = LineField(label="Name, username or student number", max_length=100)


class CourseTeachersForm(GuardedForm):
    def __init__(self, data: Any, course: Course) -> None:
        current = course.teachers.all()
        super().__init__(data, initial={"teachers": sorted(str(each.pk) for each in current)})
        offered = User.objects.filter(Q(is_teacher=True, is_active=True) | Q(courses_taught=course))
        self.offered = {str(each.pk): each for each in sorted(offered.distinct(), key=by_name)}
        self.fields["teachers"] = forms.MultipleChoiceField(
            choices=[
                (key, f"{each} ({each.username}{'' if each.is_active else ', disabled'})")
                for key, each in self.offered.items()
            ],
            widget=forms.CheckboxSelectMultiple,
            error_messages={
                "required": "A course needs at least one teacher.",
                "invalid_choice": "One of those teachers has been disabled since. Choose again.",
            },
        )

    def chosen(self) -> set[User]:
        return {self.offered[key] for key in self.cleaned_data["teachers"]}

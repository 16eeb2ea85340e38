"""What a teacher is asked when an LMS course or activity comes to Telford for the first time."""

from typing import Any

from django import forms
from django.db.models import QuerySet
from django.template.defaultfilters import pluralize

from classroom.accounts.models import User
from classroom.courses.copying import unsaved_copy
from classroom.courses.defaults import (
    TITLE,
    due_in_two_days,
    likely_zone,
    new_assignment,
    zone_choices,
)
from classroom.courses.models import Assignment, Course
from classroom.forms.fields import LineField, LocalTimeField

NEW = "new"
MAX_COPIES_OFFERED = 10


class LinkCourseForm(forms.Form):
    course = forms.ChoiceField(
        label="Its students and work go in",
        widget=forms.RadioSelect,
        error_messages={
            "required": "Choose one.",
            "invalid_choice": "That course has been linked or archived since. Choose again.",
        },
    )
    name = LineField(label="The new course’s name", max_length=120, required=False)
    time_zone = forms.ChoiceField(
        choices=zone_choices, initial=likely_zone, help_text="Due times are shown in this zone."
    )

    def __init__(self, data: Any, courses: QuerySet[Course], title: str) -> None:
        self.courses = {str(each.pk): each for each in courses}
        # No guess where there is a choice: a new course would give a class second accounts.
        super().__init__(data, initial={"name": title, "course": None if self.courses else NEW})
        choices = {key: _with_size(each) for key, each in self.courses.items()}
        self.fields["course"].choices = choices | {NEW: "A new course"}  # type: ignore[attr-defined]
        # Hidden, it could not show that the course which was chosen has gone.
        if not self.courses and self["course"].value() == NEW:
            self.fields["course"].widget = forms.HiddenInput()

    def clean(self) -> None:
        if self.cleaned_data.get("course") == NEW and self.cleaned_data.get("name") == "":
            self.add_error("name", "Give the course a name.")

    def chosen(self) -> Course:
        """Unsaved, if it is new."""
        given = self.cleaned_data
        new = Course(name=given["name"], time_zone=given["time_zone"])
        return self.courses.get(given["course"], new)


def _with_size(course: Course) -> str:
    size = course.class_list().count()
    return f"{course} ({size} student{pluralize(size)})"


class ChooseAssignmentForm(forms.Form):
    """Use it inside `timezone.override(course.zone)`."""

    assignment = forms.ChoiceField(
        label="This activity opens",
        widget=forms.RadioSelect,
        error_messages={
            "required": "Choose one.",
            "invalid_choice": "That assignment has been deleted since. Choose again.",
        },
    )
    title = LineField(label="The new assignment’s title", max_length=120, required=False)
    due_at = LocalTimeField(label="Due", required=False)

    def __init__(
        self, data: Any, course: Course, teacher: User, original: Assignment | None
    ) -> None:
        """`original` is what the activity opened in the course that this one was copied from."""
        self.course = course
        self.own = {str(each.pk): each for each in course.assignments.all()}
        others = Assignment.objects.taught_by(teacher).exclude(course=course)
        offered = [original] if original else others.select_related("course")[:MAX_COPIES_OFFERED]
        self.copies = {f"copy-{each.pk}": each for each in offered}
        first = next(iter(self.copies)) if original else None if self.own else NEW
        initial = {"assignment": first, "title": TITLE, "due_at": due_in_two_days(course)}
        super().__init__(data, initial=initial)
        own = {key: each.title for key, each in self.own.items()}
        copies = {key: f"A copy of “{a}”, from {a.course}" for key, a in self.copies.items()}
        new = {NEW: "A new assignment, as the handout has it"}
        choices = copies | own | new if original else own | new | copies
        self.fields["assignment"].choices = choices  # type: ignore[attr-defined]
        self.fields["due_at"].help_text = f"In {course.time_zone.replace('_', ' ')} time."

    def clean(self) -> None:
        choice = self.cleaned_data.get("assignment")
        if choice == NEW and self.cleaned_data.get("title") == "":
            self.add_error("title", "Give the assignment a title.")
        if choice in (NEW, *self.copies) and self.cleaned_data.get("due_at", "") is None:
            self.add_error("due_at", "Say when it is due.")

    def save(self) -> Assignment:
        choice = self.cleaned_data["assignment"]
        if choice in self.own:
            return self.own[choice]
        if choice == NEW:
            assignment = new_assignment(self.course)
            assignment.title = self.cleaned_data["title"]
        else:
            assignment = unsaved_copy(self.copies[choice], self.course)
        assignment.due_at = self.cleaned_data["due_at"]
        assignment.save()
        return assignment

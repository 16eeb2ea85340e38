"""Joining a course with its code."""

from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from classroom.accounts.forms import NewAccountForm
from classroom.accounts.models import User
from classroom.accounts.views import sign_in
from classroom.courses.models import Course, Enrolment
from classroom.site.forms import submitted
from classroom.site.rates import WRONG_CODES


class JoinForm(forms.Form):
    code = forms.CharField(
        label="Course code",
        max_length=30,
        help_text="Your teacher has it.",
        widget=forms.TextInput({"autocapitalize": "characters", "autocomplete": "off"}),
    )
    student_number = forms.CharField(
        label="Student number (optional)", max_length=40, required=False
    )

    def __init__(self, data: Any, user: User | None, code: str) -> None:
        super().__init__(data, initial={"code": code})
        self.user = user

    def clean_code(self) -> Course:
        code = "".join(filter(str.isalnum, self.cleaned_data["code"])).upper()
        course = Course.objects.filter(code=code).first()
        if course is None:
            message = "No course has this code. Check it with your teacher."
            raise forms.ValidationError(message, code="unknown")
        if not course.is_open or course.archived_at:
            raise forms.ValidationError("This course is closed to new students. Ask your teacher.")
        if self.user and self.user.is_teacher:
            raise forms.ValidationError(
                "You are signed in as a teacher. Sign out to join a course."
            )
        if self.user and course.enrolments.filter(student=self.user).exclude(removed_at=None):
            raise forms.ValidationError("You were removed from this course. Ask your teacher.")
        return course

    def clean_student_number(self) -> str:
        return "".join(self.cleaned_data["student_number"].split())

    def enrol(self, student: User) -> Course:
        course: Course = self.cleaned_data["code"]
        number = {"student_number": self.cleaned_data["student_number"]}
        Enrolment.objects.get_or_create(course=course, student=student, defaults=number)
        return course


@login_not_required
def join(request: HttpRequest) -> HttpResponse:
    if request.method == "POST" and WRONG_CODES.is_reached(request):
        return WRONG_CODES.refusal(request)
    user = request.user if isinstance(request.user, User) else None
    form = JoinForm(submitted(request), user, request.GET.get("code", ""))
    account = NewAccountForm(submitted(request))
    # Only someone who has a course's code may learn which usernames are taken.
    if form.is_valid() and (user or account.is_valid()):
        try:
            with transaction.atomic():
                student = user or account.create()
                course = form.enrol(student)
        except IntegrityError:
            account.add_error("username", "Someone has just taken that username. Try another.")
        else:
            if user is None:
                sign_in(request, student)
            messages.success(request, f"You have joined {course}.")
            return redirect("home")
    if form.has_error("code", "unknown"):
        WRONG_CODES.record(request)
    if form.errors:
        account = NewAccountForm(initial=request.POST.dict())
    return render(request, "courses/join.html", {"form": form, "account": account})

"""Merging a student’s two accounts, and the draft that this can set aside."""

from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from classroom.courses.models import Enrolment
from classroom.forms.merging import ChooseTwinForm, MergeForm
from classroom.people.lookalikes import is_alike_in_name
from classroom.people.merging import MERGED_ALREADY, comparison, merge, tell_apart
from classroom.site.refusal import RefusalError
from classroom.views.access import own_worksheet, taught_enrolment
from classroom.views.base import SignedInRequest, form_page, post_data, work_context
from classroom.workflow.set_aside import swap_draft
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.photos import photos_on
from classroom.worksheets.versions import sheet_for_author


def merge_student(request: SignedInRequest, pk: int) -> HttpResponse:
    enrolment = taught_enrolment(request, pk)
    course = enrolment.course
    choice = ChooseTwinForm(request.GET if "twin" in request.GET else None, enrolment)
    if "account" in request.POST and not choice.is_valid():
        messages.info(request, MERGED_ALREADY)
        return redirect(course)
    if not choice.is_valid():
        title, lead = f"Merge {enrolment.label}", "You will see both before anything is merged."
        context = {"course": course, "method": "get"}
        return form_page(request, choice, title, "Compare them", lead, back=enrolment, **context)
    pair: tuple[Enrolment, Enrolment] = (enrolment, choice.cleaned_data["twin"])
    if "apart" in request.POST:
        tell_apart(*pair)
        messages.success(request, "They stay as two students, and you will not be asked again.")
        return redirect(course)
    form = MergeForm(post_data(request), pair)
    if form.is_valid():
        kept, other, listed = form.chosen()
        try:
            merge(kept, other, listed, request.user)
        except RefusalError as refusal:
            messages.info(request, str(refusal))
            return redirect(course)
        news = f"They are merged. Tell them to sign in as {kept.student.username}."
        if sources := [each.source for each in kept.student.identities.usable()]:
            news += f" {' or '.join(sources)} opens that account."
        if Enrolment.objects.filter(student=other.student_id).exists():
            news += f" For another course, they still use {other.student.username}."
        messages.success(request, news)
        return redirect(kept)
    context = {
        "course": course,
        "pair": pair,
        "form": form,
        "rows": comparison(*pair),
        "is_alike": is_alike_in_name(*pair),
    }
    return render(request, "students/merge.html", context)


def set_aside_draft(request: SignedInRequest, pk: UUID) -> HttpResponse:
    user, worksheets = request.user, Worksheet.objects
    reachable = worksheets.taught_by(user) if user.is_teacher else worksheets.authored_by(user)
    drafts = Version.objects.filter(purpose=Version.Purpose.SET_ASIDE, worksheet__in=reachable)
    version = get_object_or_404(drafts, pk=pk)
    worksheet = version.worksheet
    if not (user.is_teacher or worksheet.assignment.is_visible):
        raise Http404
    if request.method == "POST" and not user.is_teacher:
        own_worksheet(request, worksheet.pk)
        swap_draft(version)
        messages.success(request, "This is the draft that you chose.")
        return redirect(worksheet)
    sheet = version.sheet if user.is_teacher else sheet_for_author(version)
    context = {"version": version, "worksheet": worksheet, **work_context(version.draft, sheet)}
    return render(request, "worksheets/set_aside.html", context | {"photos": photos_on(version)})

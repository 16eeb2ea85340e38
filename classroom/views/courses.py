"""A course: its page and settings, its code, its teachers, and its end."""

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from classroom.accounts.invitations import invite, may_invite
from classroom.accounts.models import Act
from classroom.accounts.record import record_act
from classroom.courses.models import new_code
from classroom.courses.names import in_name_order
from classroom.forms.courses import CourseForm
from classroom.forms.privacy import ConfirmForm
from classroom.lms.models import CourseLink
from classroom.overview.to_do import to_do_in
from classroom.people import teachers
from classroom.people.joining import waiting_in
from classroom.people.lookalikes import Lookalikes
from classroom.privacy.erasing import FOR_GOOD, erase_course
from classroom.site.logs import log_act
from classroom.site.refusal import RefusalError
from classroom.views.access import taught_course
from classroom.views.base import SignedInRequest, form_page, post_data


def create_course(request: SignedInRequest) -> HttpResponse:
    if not request.user.is_teacher:
        raise Http404
    form = CourseForm(post_data(request))
    if form.is_valid():
        with transaction.atomic():
            course = form.save()
            course.teachers.add(request.user)
        log_act(request.user, f"made course {course.pk}")
        return redirect(course)
    return form_page(request, form, "New course", "Make the course", back="home")


def course_page(request: SignedInRequest, pk: int) -> HttpResponse:
    taught = taught_course(request, pk)
    enrolments = in_name_order(taught.class_list())
    assignments, link = to_do_in([taught], enrolments), CourseLink.of(taught)
    context = {
        "course": taught,
        "assignments": assignments,
        "to_mark": sum(to_do.to_mark for _, to_do in assignments),
        "to_release": sum(to_do.to_release for _, to_do in assignments),
        "enrolments": enrolments,
        "needing_card": set(taught.class_list().needing_card().values_list("pk", flat=True)),
        "lms_link": link,
        "unlinked": set(link.unlinked_students().values_list("pk", flat=True)) if link else (),
        "teachers": taught.teachers.all(),
        "removable": taught.teachers_after(request.user),
        "may_invite": may_invite(request.user),
        "waiting": waiting_in(taught, request.user),
        "twins": Lookalikes(enrolments).twins(),
    }
    return render(request, "courses/course.html", context)


def edit_course(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    form = CourseForm(post_data(request), instance=course)
    if form.is_valid():
        return redirect(form.save())
    return form_page(request, form, "Course settings", "Save", back=course)


@require_POST
def set_joining(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    course.is_open = "open" in request.POST
    course.save(update_fields=["is_open"])
    news = "The code works again." if course.is_open else "Nobody can join with the code now."
    messages.success(request, news)
    return redirect(course)


@require_POST
def change_code(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    if course.is_demo:
        messages.warning(request, "The demo keeps its code. Try this in a course of your own.")
    else:
        course.code = new_code()
        course.save(update_fields=["code"])
        log_act(request.user, f"changed the code of course {pk}")
        messages.success(request, "The code is changed. Students who have joined stay joined.")
    return redirect(course)


def invite_teacher(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    link = ""
    if "withdraw" in request.POST:
        course.invitation_set.all().delete()
        record_act(request.user, Act.Kind.WITHDREW_ALL, course=course)
        messages.success(request, "The unused links no longer work.")
        return redirect("invite-teacher", pk)
    if request.method == "POST":
        try:
            token = invite(course.pk, request.user)
        except RefusalError as refusal:
            messages.warning(request, str(refusal))
            return redirect("invite-teacher", pk)
        link = request.build_absolute_uri(reverse("invitation", args=[token]))
    unused = course.invitation_set.unexpired().count()
    context = {
        "course": course,
        "link": link,
        "unused": unused,
        "may_invite": may_invite(request.user),
    }
    return render(request, "courses/invite.html", context)


@require_POST
def remove_teacher(request: SignedInRequest, pk: int) -> HttpResponse:
    course, username = taught_course(request, pk), request.POST.get("teacher", "")
    if not username.isprintable() or not username:
        return redirect(course)
    teacher = get_object_or_404(course.teachers_after(request.user), username=username)
    ended = teachers.cards_ended(teachers.remove_teacher(course, teacher, request.user))
    news = f"{teacher} no longer teaches this course, and its unused links no longer work."
    messages.success(request, f"{news} {ended}")
    return redirect(course)


@require_POST
def archive_course(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    course.archived_at = timezone.now() if "archive" in request.POST else None
    course.save(update_fields=["archived_at"])
    log_act(request.user, f"{'archived' if course.archived_at else 'brought back'} course {pk}")
    return redirect(course)


def delete_course(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    if course.is_demo:
        messages.warning(request, "The demo course stays. To start afresh, delete its data folder.")
        return redirect(course)
    form = ConfirmForm(post_data(request), course.code)
    if form.is_valid():
        with transaction.atomic():
            record_act(request.user, Act.Kind.DELETED_COURSE, course=course)
            erase_course(course)
        messages.success(request, "The course is deleted.")
        return redirect("home")
    lead = (
        "Its assignments, work, photos, clues, marks and wood tests are deleted, and so is the "
        f"account of each student who is in no other course. {FOR_GOOD}"
    )
    return form_page(request, form, f"Delete {course}", "Delete it", lead, back=course)

"""A course: its page and settings, joining it, its teachers, and its end."""

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.db import IntegrityError, transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from classroom.accounts.invitations import invite
from classroom.accounts.models import User
from classroom.courses.models import new_code
from classroom.courses.names import in_name_order
from classroom.forms.accounts import NewAccountForm
from classroom.forms.courses import CourseForm, JoinForm
from classroom.forms.privacy import ConfirmForm
from classroom.overview.to_do import to_do_in
from classroom.privacy.erasing import FOR_GOOD, erase_course
from classroom.site.logs import log_act
from classroom.site.ratelimit import WRONG_CODES
from classroom.views.access import taught_course
from classroom.views.accounts import sign_in
from classroom.views.base import SignedInRequest, form_page, post_data
from classroom.views.errors import too_often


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
    assignments = to_do_in([taught], enrolments)
    context = {
        "course": taught,
        "assignments": assignments,
        "to_mark": sum(to_do.to_mark for _, to_do in assignments),
        "to_release": sum(to_do.to_release for _, to_do in assignments),
        "enrolments": enrolments,
        "teachers": taught.teachers.all(),
        "removable": taught.teachers_after(request.user),
    }
    return render(request, "courses/course.html", context)


def edit_course(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    form = CourseForm(post_data(request), instance=course)
    if form.is_valid():
        return redirect(form.save())
    return form_page(request, form, "Course settings", "Save", back=course)


@login_not_required
def join(request: HttpRequest) -> HttpResponse:
    if request.method == "POST" and WRONG_CODES.is_reached(request):
        return too_often(request, WRONG_CODES)
    user = request.user if isinstance(request.user, User) else None
    form = JoinForm(post_data(request), user, request.GET.get("code", ""))
    account = NewAccountForm(post_data(request))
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
        WRONG_CODES.hit(request)
    if form.errors:
        account = NewAccountForm(initial=request.POST.dict())
    return render(request, "courses/join.html", {"form": form, "account": account})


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
        log_act(request.user, f"withdrew the invitations to course {pk}")
        messages.success(request, "The unused links no longer work.")
        return redirect("invite-teacher", pk)
    if request.method == "POST":
        token = invite(course.pk)
        log_act(request.user, f"invited a co-teacher to course {pk}")
        link = request.build_absolute_uri(reverse("invitation", args=[token]))
    unused = course.invitation_set.unexpired().count()
    context = {"course": course, "link": link, "unused": unused}
    return render(request, "courses/invite.html", context)


@require_POST
def remove_teacher(request: SignedInRequest, pk: int) -> HttpResponse:
    course, username = taught_course(request, pk), request.POST.get("teacher", "")
    if not username.isprintable() or not username:
        return redirect(course)
    teacher = get_object_or_404(course.teachers_after(request.user), username=username)
    course.teachers.remove(teacher)
    course.enrolments.filter(student=teacher, is_preview=True).delete()
    course.invitation_set.all().delete()  # They may have made a link to come back by.
    log_act(request.user, f"removed teacher {teacher.username} from course {pk}")
    messages.success(request, f"{teacher} no longer teaches this course. Unused links are ended.")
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
        erase_course(course)
        log_act(request.user, f"deleted course {pk}")
        messages.success(request, "The course is deleted.")
        return redirect("home")
    lead = (
        "Its assignments, work, clues and marks are deleted, and so is the account of each student "
        f"who is in no other course. {FOR_GOOD}"
    )
    return form_page(request, form, f"Delete {course}", "Delete it", lead, back=course)

"""The owner’s pages: every teacher and course, any account, and the record of acts."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from classroom.accounts.invitations import invite
from classroom.accounts.models import Act, Invitation, SiteSettings, User
from classroom.accounts.passwords import reset_password
from classroom.accounts.record import record_act
from classroom.backups import kept
from classroom.backups.record import last_backup
from classroom.courses.defaults import likely_zone
from classroom.courses.models import Course
from classroom.courses.names import by_name
from classroom.forms.accounts import PasswordForm
from classroom.forms.owner import CourseTeachersForm, FindStudentForm
from classroom.people import directory, teachers
from classroom.site.refusal import RefusalError
from classroom.site.text import storable
from classroom.views.access import require_owner
from classroom.views.base import SignedInRequest, form_page, post_data

ACTS_A_PAGE = 20
_ACTS = Act.objects.select_related("actor", "subject")


def overview(request: SignedInRequest) -> HttpResponse:
    owner, posted, link = require_owner(request), request.POST, ""
    if "invite" in posted:
        link = request.build_absolute_uri(reverse("invitation", args=[invite(inviter=owner)]))
    elif "withdraw" in posted:
        if Invitation.objects.filter(token_hash=storable(posted["withdraw"])).delete()[0]:
            record_act(owner, Act.Kind.WITHDREW)
        messages.success(request, "That link no longer works.")
        return redirect("owner")
    elif "inviting" in posted:
        teachers.set_inviting(owner, teachers_may=posted["inviting"] == "teachers")
        return redirect(reverse("owner") + "#teachers")
    search = FindStudentForm(request.GET if "student" in request.GET else None)
    found = directory.find_students(search.cleaned_data["student"]) if search.is_valid() else []
    context = {
        "site": SiteSettings.current(),
        "last_backup": last_backup(),
        "last_daily": kept.newest(),
        "teachers": directory.teachers(),
        "link": link,
        "invitations": Invitation.objects.unexpired()
        .select_related("inviter", "course")
        .order_by("expires_at"),
        "courses": Course.objects.with_size().prefetch_related("teachers"),
        "search": search,
        "found": sorted(found, key=by_name),
        "most_found": directory.MAX_FOUND,
        "acts": Paginator(_ACTS, ACTS_A_PAGE).get_page(request.GET.get("page")),
        "clock": clock_of(owner),
    }
    return render(request, "owner/overview.html", context)


def account(request: SignedInRequest, pk: int) -> HttpResponse:
    owner = require_owner(request)
    person = get_object_or_404(User, pk=pk)
    is_colleague = person.is_teacher and person != owner
    form = PasswordForm(request.POST if "hand-over" in request.POST else None, request)
    password = None
    try:
        if "reset" in request.POST and person != owner:
            password = reset_password(person, owner, request.POST["reset"])
        elif is_colleague and form.is_valid():
            teachers.hand_over(owner, person)
            messages.success(request, f"{person} now owns this site. You keep your courses.")
            return redirect("home")
        elif is_colleague and "disable" in request.POST:
            ended = teachers.cards_ended(teachers.disable(person, owner))
            messages.success(request, f"{person} is signed out, and cannot sign in. {ended}")
            return redirect(request.path)
        elif is_colleague and "enable" in request.POST:
            teachers.enable(person, owner)
            messages.success(request, f"{person} can sign in again.")
            return redirect(request.path)
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
        return redirect(request.path)
    context = {
        "person": person,
        "password": password,
        "form": form,
        "identities": person.identities.all(),
        "enrolments": person.enrolments.of_students().select_related("course"),
        "acts": Paginator(_ACTS.filter(Q(subject=person) | Q(actor=person)), ACTS_A_PAGE).get_page(
            request.GET.get("page")
        ),
        "clock": clock_of(owner),
    }
    return render(request, "owner/account.html", context)


def course_teachers(request: SignedInRequest, pk: int) -> HttpResponse:
    owner = require_owner(request)
    course = get_object_or_404(Course, pk=pk)
    form = CourseTeachersForm(post_data(request), course)
    if form.is_valid():
        with transaction.atomic():
            course.lock()
            chosen, current = form.chosen(), set(course.teachers.all())
            for teacher in sorted(chosen - current, key=by_name):
                teachers.add_teacher(course, teacher, owner)
            cards = sum(teachers.remove_teacher(course, each, owner) for each in current - chosen)
        messages.success(
            request, f"The teachers of {course} are saved. {teachers.cards_ended(cards)}"
        )
        return redirect("owner")
    lead = (
        "Its teachers see all its work and marks. Anyone whom you untick is signed out, and the "
        "unused links and sign-in cards that they made stop working. Their marks stay."
    )
    return form_page(request, form, f"Teachers of {course}", "Save", lead, back="owner")


def clock_of(owner: User) -> Course:
    """Times are shown in the zone of the owner's newest course, or else this computer's."""
    return owner.courses_taught.first() or Course(time_zone=likely_zone())

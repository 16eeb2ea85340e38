"""Sign-in cards for students who have yet to choose a password."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from classroom.accounts.models import Act
from classroom.accounts.passwords import issue_cards
from classroom.accounts.record import record_act
from classroom.courses.models import Course
from classroom.courses.names import in_name_order
from classroom.forms.students import SignInCardsForm
from classroom.views.access import taught_course
from classroom.views.base import SignedInRequest, post_data

BATCH = 60  # Each password is slow to hash, on purpose.


def sign_in_cards(request: SignedInRequest, pk: int) -> HttpResponse:
    course = taught_course(request, pk)
    form = SignInCardsForm(post_data(request))
    if form.is_valid():
        return _make_batch(request, course, **form.cleaned_data)
    students = course.class_list().managed_by(request.user)
    others = course.class_list().exclude(pk__in=students.values("pk"))
    context = {
        "course": course,
        "batch": BATCH,
        "without": students.needing_card().count(),
        "unused": students.with_unused_card().count(),
        "shared": in_name_order(others.needing_card() | others.with_unused_card()),
    }
    return render(request, "students/make_cards.html", context)


def _make_batch(
    request: SignedInRequest, course: Course, *, replace: bool, after: int | None
) -> HttpResponse:
    students = course.class_list().managed_by(request.user).filter(pk__gt=after or 0).order_by("pk")
    waiting = students.with_unused_card() if replace else students.needing_card()
    total, batch = waiting.count(), list(waiting[:BATCH])
    made = issue_cards((enrolment.student for enrolment in batch), request.user)
    if not made:
        messages.info(request, "No cards were made: nobody was waiting for one.")
        return redirect("sign-in-cards", course.pk)
    record_act(request.user, Act.Kind.MADE_CARDS, course=course)
    listed = [each for each in in_name_order(course.class_list()) if each.student in made]
    context = {
        "course": course,
        "cards": [(each, made[each.student]) for each in listed],
        "left": total - len(batch),
        "replace": replace,
        "after": batch[-1].pk,
    }
    return render(request, "students/cards.html", context)

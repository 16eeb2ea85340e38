"""The pages of the author and of the assessor."""

from uuid import UUID

from django.contrib import messages
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from classroom.accounts.request import SignedInRequest
from classroom.courses.models import Course
from classroom.peers import queue
from classroom.peers.forms import ClueForm, ReportForm, clue_errors
from classroom.peers.models import Clue
from classroom.peers.prompts import prompts_for
from classroom.site.autosave import is_autosave, saved_reply
from classroom.site.forms import form_page, submitted
from classroom.site.stamps import StaleError, Stamp
from classroom.site.text import storable
from classroom.worksheets.display import ShownSheet
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.reflection import Reflection
from classroom.worksheets.views import save_then


@require_POST
def ask(request: SignedInRequest, pk: UUID) -> HttpResponse:
    def act(worksheet: Worksheet) -> str:
        queue.ask_for_clue(worksheet)
        return f"{worksheet.get_absolute_url()}#peers"

    return save_then(request, pk, Version.Purpose.CLUE, act)


@require_POST
def take(request: SignedInRequest, pk: UUID) -> HttpResponse:
    def act(worksheet: Worksheet) -> str:
        return queue.take_sheet(worksheet).get_absolute_url()

    return save_then(request, pk, Version.Purpose.CLUE, act)


def assess(request: SignedInRequest, pk: UUID) -> HttpResponse:
    user = request.user
    courses = Course.objects.filter(
        Q(teachers=user)
        | Q(enrolments__student=user, enrolments__removed_at=None, archived_at=None)
    )
    clue = get_object_or_404(Clue, pk=pk, assessor=user, request__assignment__course__in=courses)
    if request.method != "POST":
        return _page(request, clue, clue_errors(clue, is_final=False))
    if clue.given_at:
        if request.POST.get("text") != clue.text:
            messages.warning(request, "This clue was sent already, so it can no longer be changed.")
        return redirect(clue)

    typed = {name: storable(request.POST.get(name, "")) for name in ClueForm.base_fields}
    try:
        clue.save_changes(Stamp.posted(request.POST), **typed)
    except StaleError:
        clue.notes, clue.text = typed["notes"], typed["text"]
        return _page(request, clue, {}, is_stale=True)
    queue.renew_lease(clue)
    errors = clue_errors(clue, is_final="give" in request.POST)
    if is_autosave(request):
        return saved_reply(clue.revision, {}, errors)
    if errors or "give" not in request.POST:
        return _page(request, clue, errors)
    queue.give_clue(clue)
    assignment = clue.request.assignment
    sent = "Your clue is sent. Thank you."
    # In an odd class the last sheet waits until somebody takes a second.
    if not user.is_teacher and queue.open_to(user, assignment).exists():
        sent += " Another classmate is still waiting: could you assess one more sheet?"
    messages.success(request, sent)
    return redirect(assignment)


def _page(
    request: SignedInRequest, clue: Clue, errors: dict[str, str], *, is_stale: bool = False
) -> HttpResponse:
    version = clue.request.version
    context = {
        "clue": clue,
        "assignment": clue.request.assignment,
        "author": clue.request.author if request.user.is_teacher else clue.request.author_label,
        "form": ClueForm({"notes": clue.notes, "text": clue.text}, errors),
        "stamp": Stamp.posted(request.POST) if is_stale else clue.new_stamp(),
        "is_stale": is_stale,
        "shown": ShownSheet(version.sheet),
        "words": Reflection.of(version.draft),
        "prompts": prompts_for(version),
        "lease_minutes": queue.LEASE.seconds // 60,
    }
    return render(request, "peers/assess.html", context, status=409 if is_stale else 200)


def report(request: SignedInRequest, pk: UUID) -> HttpResponse:
    clue = get_object_or_404(
        Clue.objects.exclude(given_at=None),
        pk=pk,
        hidden_at=None,
        request__version__worksheet__enrolment__student=request.user,
        request__version__worksheet__enrolment__removed_at=None,
    )
    worksheet = clue.request.version.worksheet
    form = ReportForm(submitted(request), instance=clue)
    if form.is_valid():
        clue.reported_at = timezone.now()
        clue.save(update_fields=["report", "reported_at"])
        messages.success(request, "Your teacher will look at that clue. You need not answer it.")
        return redirect(worksheet)
    lead = (
        "Tell your teacher if a clue is unkind, or gives the answer away. Its writer is not told."
    )
    back = worksheet.get_absolute_url()
    return form_page(request, form, "Report a clue", "Report it", lead=lead, back=back)

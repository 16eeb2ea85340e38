"""The pages of the author and of the assessor."""

from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from classroom.accounts.request import SignedInRequest
from classroom.peers import queue
from classroom.peers.forms import ClueForm, ReportForm, clue_errors, is_thin
from classroom.peers.models import Clue
from classroom.peers.prompts import prompts_for
from classroom.site.autosave import is_autosave, saved_reply
from classroom.site.forms import form_page, submitted
from classroom.site.stamps import StaleError, Stamp
from classroom.site.text import storable
from classroom.worksheets.display import ShownSheet
from classroom.worksheets.reflection import Reflection
from classroom.worksheets.summary import summarise


def _own_clue(request: SignedInRequest, pk: UUID) -> Clue:
    clue = get_object_or_404(Clue, pk=pk, assessor=request.user)
    assignment = clue.request.assignment
    if assignment.course.teachers.contains(request.user):
        return clue
    enrolment = get_object_or_404(assignment.course.class_list(), student=request.user)
    is_wanted = enrolment.takes_part_in_clues and clue in queue.begun_by(request.user, assignment)
    if not (assignment.takes_work and (clue.given_at or is_wanted)):
        raise Http404
    return clue


def assess(request: SignedInRequest, pk: UUID) -> HttpResponse:
    user, clue = request.user, _own_clue(request, pk)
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
    if is_thin(clue.text) and request.POST["give"] != "anyway":
        return _page(request, clue, errors, is_nudged=True)
    queue.give_clue(clue)
    assignment = clue.request.assignment
    sent = "Your clue is sent. Thank you."
    # In an odd class the last sheet waits until somebody takes a second.
    if not user.is_teacher and queue.open_to(user, assignment).exists():
        sent += " Another classmate is still waiting: could you assess one more sheet?"
    messages.success(request, sent)
    return redirect(assignment)


def _page(
    request: SignedInRequest,
    clue: Clue,
    errors: dict[str, str],
    *,
    is_stale: bool = False,
    is_nudged: bool = False,
) -> HttpResponse:
    version = clue.request.version
    context = {
        "clue": clue,
        "assignment": clue.request.assignment,
        "author": clue.request.author if request.user.is_teacher else clue.request.author_label,
        "form": ClueForm({"notes": clue.notes, "text": clue.text}, errors),
        "stamp": Stamp.posted(request.POST) if is_stale else clue.new_stamp(),
        "is_stale": is_stale,
        "is_nudged": is_nudged,
        "summary": summarise(version.draft, version.sheet),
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
    if not worksheet.assignment.takes_work:
        raise Http404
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

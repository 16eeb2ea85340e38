"""Clues: the pages of the assessor, the author and the teacher."""

from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from classroom.courses.names import labels_in
from classroom.forms.clues import AssignForm, ClueForm, ReportForm, is_thin
from classroom.peers import queue
from classroom.peers.models import Clue, ClueRequest
from classroom.peers.prompts import prompts_for
from classroom.site.revisions import RevisionToken, StaleError
from classroom.views.access import is_open_to_assessor
from classroom.views.autosave import is_autosave, saved_reply
from classroom.views.base import SignedInRequest, form_page, post_data, work_context
from classroom.views.errors import too_long_page
from classroom.worksheets.models import Version
from classroom.worksheets.photos import photos_on


def _own_clue(request: SignedInRequest, pk: UUID) -> Clue:
    clue = get_object_or_404(Clue, pk=pk, assessor=request.user)
    if not is_open_to_assessor(clue, request.user):
        raise Http404
    return clue


def assess(request: SignedInRequest, pk: UUID) -> HttpResponse:
    user, clue = request.user, _own_clue(request, pk)
    if request.method != "POST":
        return _page(request, clue, ClueForm({"notes": clue.notes, "text": clue.text}))
    if clue.given_at:
        if request.POST.get("text") != clue.text:
            messages.warning(request, "This clue was sent already, so it can no longer be changed.")
        return redirect(clue)

    form = ClueForm(request.POST)
    if far_over := form.far_over(clue):
        return too_long_page(request, far_over)
    try:
        clue.save_changes(RevisionToken.posted(request.POST), **form.typed)
    except StaleError:
        return _page(request, clue, form, is_stale=True)
    queue.renew_lease(clue)
    if is_autosave(request):
        return saved_reply(clue.revision, {}, form.messages)
    if "give" not in request.POST or not form.is_valid():
        return _page(request, clue, form)
    if is_thin(clue.text) and request.POST["give"] != "anyway":
        return _page(request, clue, form, is_nudged=True)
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
    form: ClueForm,
    *,
    is_stale: bool = False,
    is_nudged: bool = False,
) -> HttpResponse:
    version, is_teacher = clue.request.version, request.user.is_teacher
    context = {
        "clue": clue,
        "assignment": clue.request.assignment,
        "author": clue.request.author if is_teacher else clue.request.author_label,
        "form": form,
        "token": RevisionToken.posted(request.POST) if is_stale else clue.new_token(),
        "is_stale": is_stale,
        "is_nudged": is_nudged,
        **work_context(version.draft, version.sheet),
        "photos": photos_on(version) if is_teacher else clue.request.photos_for_classmate(),
        "prompts": prompts_for(version),
        "meeting": queue.meeting_at(clue),
        "lease_minutes": queue.LEASE.seconds // 60,
    }
    return render(request, "clues/assess.html", context, status=409 if is_stale else 200)


def report_clue(request: SignedInRequest, pk: UUID) -> HttpResponse:
    own = Version.objects.authored_by(request.user)
    clue = get_object_or_404(Clue.objects.readable(), pk=pk, request__version__in=own)
    worksheet = clue.request.version.worksheet
    if not worksheet.assignment.takes_work:
        raise Http404
    form = ReportForm(post_data(request), instance=clue)
    if form.is_valid():
        clue.reported_at = timezone.now()
        clue.save(update_fields=["report", "reported_at"])
        messages.success(request, "Your teacher will look at that clue. You need not answer it.")
        return redirect(worksheet)
    lead = (
        "Tell your teacher if a clue is unkind, or gives the answer away. Its writer is not told."
    )
    return form_page(request, form, "Report a clue", "Report it", lead, back=worksheet)


def _taught_request(request: SignedInRequest, pk: UUID) -> ClueRequest:
    return get_object_or_404(ClueRequest.objects.taught_by(request.user), pk=pk)


def clue_request(request: SignedInRequest, pk: UUID) -> HttpResponse:
    asked = _taught_request(request, pk)
    form = AssignForm(post_data(request), asked)
    if form.is_valid():
        clue = queue.assign_assessor(asked, form.cleaned_data["assessor"].student)
        messages.success(request, f"{clue.assessor} will find this sheet on their home page.")
        return redirect(asked.assignment)
    labels, clues = labels_in(asked.assignment.course), asked.clues.select_related("assessor")
    context = {
        "asked": asked,
        "author": labels.get(asked.author.pk, asked.author),
        "assignment": asked.assignment,
        "clues": [(clue, labels.get(clue.assessor_id, clue.assessor)) for clue in clues],
        "form": form,
        "photos": photos_on(asked.version),
    }
    return render(request, "clues/request.html", context)


@require_POST
def write_clue(request: SignedInRequest, pk: UUID) -> HttpResponse:
    return redirect(queue.assign_assessor(_taught_request(request, pk), request.user))


@require_POST
def moderate_clue(request: SignedInRequest, pk: UUID) -> HttpResponse:
    """Hide a clue, which puts its sheet back in the queue, or let it stand."""
    taught = ClueRequest.objects.taught_by(request.user)
    clue = get_object_or_404(Clue.objects.given(), pk=pk, request__in=taught)
    if "hide" in request.POST:
        clue.hidden_at = timezone.now()
        messages.success(request, "The clue is hidden, and the sheet can get another.")
    else:
        clue.hidden_at = clue.reported_at = None
        messages.success(request, "The clue stands.")
    clue.save(update_fields=["hidden_at", "reported_at"])
    return redirect(clue.request)

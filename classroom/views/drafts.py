"""One student's work before it is marked: their draft, or the lack of one."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from classroom.forms.desk import DraftForm
from classroom.site.refusal import RefusalError
from classroom.views.access import taught_assignment, taught_enrolment, taught_worksheet
from classroom.views.base import SignedInRequest, post_data, work_context
from classroom.workflow import hand_ins
from classroom.workflow.standing import Standing, locked_standing, standings
from classroom.worksheets.models import Worksheet
from classroom.worksheets.photos import photos_on
from classroom.worksheets.practice import Practice
from classroom.worksheets.tries import as_annotations, tries_by_step


def draft(request: SignedInRequest, pk: UUID) -> HttpResponse:
    worksheet = taught_worksheet(request, pk)
    return student_work(request, worksheet.assignment_id, worksheet.enrolment_id)


def student_work(request: SignedInRequest, pk: int, enrolment_pk: int) -> HttpResponse:
    found = standings([taught_assignment(request, pk)], [taught_enrolment(request, enrolment_pk)])
    if not found:
        raise Http404
    standing = found[0]
    form = DraftForm(post_data(request), initial={"comment": standing.worksheet.comment})
    if form.is_valid():
        worksheet, _ = Worksheet.objects.get_or_create(
            assignment=standing.assignment, enrolment=standing.enrolment
        )
        if "comment" in request.POST and "comment" in form.changed_data:
            worksheet.comment = comment = form.cleaned_data["comment"]
            worksheet.commented_at = timezone.now() if comment else None
            worksheet.save(update_fields=["comment", "commented_at"])
            messages.success(request, f"Your comment is {'saved' if comment else 'removed'}.")
        try:
            return redirect(_act(request, worksheet, form) or standing.draft_url)
        except RefusalError as refusal:
            messages.warning(request, str(refusal))
            [standing] = standings([standing.assignment], [standing.enrolment])
    context = {"standing": standing, "assignment": standing.assignment, "form": form}
    return render(request, "desk/draft.html", context | _draft(standing))


@transaction.atomic
def _act(request: SignedInRequest, worksheet: Worksheet, form: DraftForm) -> str:
    """Where to go next, if not back to this page."""
    posted = request.POST
    if {"collect", "paper", "record"}.isdisjoint(posted):
        return ""
    standing = locked_standing(worksheet)
    count = str(len(standing.versions))
    if standing.record and posted.get("recorded", standing.record) != standing.record:
        raise RefusalError(
            f"Nothing was recorded: this became {standing.record} while that page was open."
        )
    if posted.get("latest", count) != count:
        raise RefusalError("Nothing was recorded: work came in while that page was open.")
    if "collect" in posted:
        hand_ins.collect_draft(worksheet)
    elif "paper" in posted:
        hand_ins.record_paper(worksheet, request.user, form.cleaned_data["total"])
    else:
        record = form.cleaned_data["record"]
        hand_ins.record_as(worksheet, record)
        messages.success(request, f"Recorded as {record}." if record else "The record is cleared.")
        return ""
    return locked_standing(worksheet).teacher_url


def _draft(standing: Standing) -> dict[str, Any]:
    worksheet = standing.worksheet
    worked = worksheet.work()
    tried = tries_by_step(worksheet, worked.sheet, until=timezone.now())
    if not worksheet.draft:  # They may have left a warm-up for a blank worksheet.
        return {"dropped_steps": list(tried.values())}
    return {
        "dropped_steps": [step for key, step in tried.items() if key not in worked.sheet.steps],
        **work_context(worksheet.draft, worked.sheet, as_annotations(tried)),
        "photos": photos_on(worksheet),
        "received": [(clue, clue.assessor or "a former student") for clue in standing.clues],
        "missing": hand_ins.missing(standing, worked, Practice(worksheet, worked.sheet)),
    }

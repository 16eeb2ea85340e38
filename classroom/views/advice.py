"""What loads beside a sheet on request: advice, a trial change, and second opinions."""

from collections.abc import Callable
from functools import partial
from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculations.advice import Original, advise
from calculations.opinions.verdicts import SOURCE, consult, is_failed_by_a_code
from classroom.forms.advice import TrialForm, read_change
from classroom.views.access import own_worksheet
from classroom.views.base import SignedInRequest
from classroom.views.calculator import draft_in
from classroom.views.calculator_access import calculator_page
from classroom.worksheets.checking import SafetyFactors, with_material, work_draft
from classroom.worksheets.comparing import side_by_side
from classroom.worksheets.display import ShownSheet
from classroom.worksheets.models import Worksheet
from classroom.worksheets.outline import Draft
from classroom.worksheets.practice import Practice

ADVICE, OPINIONS = "What would make it hold", "Second opinions"
INCOMPLETE = "Fill in or mend the sheet’s fields first."


@login_not_required
@calculator_page
@require_safe
def calculator_advice(request: HttpRequest, token: str) -> HttpResponse:
    return _advice(request, _original(draft_in(token), safety_factors=None))


@login_not_required
@calculator_page
@require_safe
def calculator_opinions(request: HttpRequest, token: str) -> HttpResponse:
    return _opinions(request, _original(draft_in(token), safety_factors=None))


@require_safe
def worksheet_advice(request: SignedInRequest, pk: UUID) -> HttpResponse:
    worksheet = own_worksheet(request, pk)
    if not worksheet.assignment.gives_advice:
        reason = "Your teacher has not turned advice on for this assignment."
        return _show(request, ADVICE, "reason", {"reason": reason}, status=403)
    return _on_worksheet(request, worksheet, ADVICE, _advice)


@require_safe
def worksheet_opinions(request: SignedInRequest, pk: UUID) -> HttpResponse:
    return _on_worksheet(request, own_worksheet(request, pk), OPINIONS, _opinions)


def _on_worksheet(
    request: HttpRequest,
    worksheet: Worksheet,
    title: str,
    page: Callable[[HttpRequest, Original], HttpResponse],
) -> HttpResponse:
    original = _original(worksheet.draft, worksheet.assignment.safety_factors)
    if Practice(worksheet, original.sheet).closed:
        reason = "This would give your answers away. It opens once every step has."
        return _show(request, title, "reason", {"reason": reason}, status=403)
    return page(request, original)


def _original(draft: Draft, safety_factors: SafetyFactors) -> Original:
    return Original(
        with_material(draft, safety_factors), partial(work_draft, safety_factors=safety_factors)
    )


def _advice(request: HttpRequest, original: Original) -> HttpResponse:
    if not original.is_complete:
        return _show(request, ADVICE, "reason", {"reason": INCOMPLETE})
    change = read_change(original, request.GET.dict())
    changed, errors = original.try_change(change)
    context: dict[str, Any] = {
        "suggestions": [
            (each, urlencode(each.change or {}), each.proof and is_failed_by_a_code(each.proof))
            for each in advise(original)
        ],
        "form": TrialForm(original, change, errors),
    }
    if change and not errors:
        context |= {
            "rows": side_by_side(original.sheet, changed),
            "before": ShownSheet(original.sheet),
            "after": ShownSheet(changed),
        }
    return _show(request, ADVICE, "advice", context)


def _opinions(request: HttpRequest, original: Original) -> HttpResponse:
    opinions = consult(original.problem, original.sheet)
    if reason := (opinions.reason if original.is_complete else INCOMPLETE):
        return _show(request, OPINIONS, "reason", {"reason": f"There are none. {reason}"})
    context = {"opinions": [ShownSheet(sheet) for sheet in opinions.sheets], "source": SOURCE}
    return _show(request, OPINIONS, "opinions", context)


def _show(
    request: HttpRequest, title: str, name: str, context: dict[str, Any], status: int = 200
) -> HttpResponse:
    """A fragment for the fold under a sheet, or else a page of its own."""
    fragment = f"advice/_{name}.html"
    is_page = "X-Fragment" not in request.headers
    context = context | {"title": title, "fragment": fragment, "is_page": is_page}
    return render(request, "advice/page.html" if is_page else fragment, context, status=status)

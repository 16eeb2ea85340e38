"""Signing in with the school’s Google or Microsoft account."""

import time
from dataclasses import asdict, replace

from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_GET

from classroom.accounts.arrivals import Arrival
from classroom.accounts.identities import identity_of
from classroom.accounts.models import SignInProvider, User
from classroom.forms.arrivals import LinkAccountForm, NameForm
from classroom.forms.courses import JoinForm
from classroom.people.newcomers import join_as
from classroom.site.lengths import MAX_LOCATION_LENGTH
from classroom.site.ratelimit import SCHOOL_SIGN_INS, WRONG_CODES
from classroom.site.refusal import RefusalError
from classroom.sso import client
from classroom.views.accounts import sign_in_from_outside
from classroom.views.base import ignores_sign_in
from classroom.views.errors import too_often
from classroom.views.lms.base import needs_https

SECONDS_TO_ANSWER = 600
_NEXT, _ARRIVAL = "school_next", "school_arrival"  # Keys of the session.


@ignores_sign_in
@needs_https
@require_GET
def begin(request: HttpRequest, kind: str) -> HttpResponse:
    provider = get_object_or_404(SignInProvider, kind=kind)
    if not SCHOOL_SIGN_INS.admits(request):
        return too_often(request, SCHOOL_SIGN_INS)
    wanted = request.GET.get("next", "")[:MAX_LOCATION_LENGTH]
    is_ours = wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, None)
    request.session[_NEXT] = wanted if is_ours else ""
    try:
        return client.to_provider(request, provider)
    except RefusalError as refusal:
        return _back_to_sign_in(request, refusal)


@ignores_sign_in
@needs_https
@require_GET
def callback(request: HttpRequest, kind: str) -> HttpResponse:
    provider = get_object_or_404(SignInProvider, kind=kind)
    try:
        arrival = client.from_provider(request, provider)
    except RefusalError as refusal:
        return _back_to_sign_in(request, refusal)
    if identity := identity_of(arrival):
        return _finish(request, identity.user)
    wanted = request.session.get(_NEXT)
    auth.logout(request)  # Whoever used this computer last. It also starts a fresh session.
    request.session[_NEXT] = wanted
    request.session[_ARRIVAL] = asdict(arrival), time.time() + SECONDS_TO_ANSWER
    return redirect("school-first-visit")


@login_not_required
@needs_https
@sensitive_post_parameters("password")
def first_visit(request: HttpRequest) -> HttpResponse:
    """They link an account by its password, or join a course as a student."""
    if request.user.is_authenticated:  # Any arrival that is waiting was someone else's.
        request.session.pop(_ARRIVAL, None)
        return redirect("home")
    stored, until = request.session.get(_ARRIVAL, ({}, 0))
    provider = SignInProvider.objects.filter(kind=stored.get("provider")).first()
    if not provider or time.time() > until:
        return _back_to_sign_in(request, "That was left too long. Sign in again.")
    arrival, step = Arrival(**stored), request.POST.get("step")
    if identity := identity_of(arrival):  # Linked meanwhile, in another browser.
        return _finish(request, identity.user)
    known = LinkAccountForm(request.POST if step == "link" else None, request)
    if known.is_valid() and known.link(arrival):
        return _finish(request, User.objects.get(pk=known.user.pk))
    joining = request.POST if step in ("new", "lost") else None
    if joining and WRONG_CODES.is_reached(request):
        return too_often(request, WRONG_CODES)
    form, names = JoinForm(joining, None, ""), NameForm(joining, arrival)
    if form.is_valid() and names.is_valid():
        arrival = replace(names.named(), student_number=form.cleaned_data["student_number"])
        try:
            student = join_as(form.cleaned_data["code"], arrival, has_lost_account=step == "lost")
        except RefusalError as refusal:
            form.add_error(None, str(refusal))
        else:
            request.session.pop(_NEXT, None)
            return _finish(request, student)
    if form.has_error("code", "unknown"):
        WRONG_CODES.hit(request)
    context = {
        "provider": provider,
        "arrival": arrival,
        "known": known,
        "form": form,
        "names": names,
    }
    return render(request, "sso/first_visit.html", context)


def _finish(request: HttpRequest, user: User) -> HttpResponse:
    request.session.pop(_ARRIVAL, None)
    if not user.is_active:
        owner = User.objects.owner()
        return _back_to_sign_in(
            request, f"This account is disabled. Ask {owner}, who owns this site."
        )
    return sign_in_from_outside(request, user, request.session.pop(_NEXT, "") or "home")


def _back_to_sign_in(request: HttpRequest, why: object) -> HttpResponse:
    messages.error(request, str(why))
    return redirect("home" if request.user.is_authenticated else "login")

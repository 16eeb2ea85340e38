"""The owner’s pages for connecting an LMS, and the school’s sign-in."""

from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from classroom.accounts.identities import sign_out_holders
from classroom.accounts.models import Act, Identity, SignInProvider
from classroom.accounts.record import record_act
from classroom.forms.connections import PlatformForm, ProviderForm, RegistrationLinkForm
from classroom.forms.privacy import ConfirmForm
from classroom.lms.models import Activity, Platform, RegistrationLink
from classroom.lms.names import VARIABLES
from classroom.lti import registration, signing
from classroom.privacy.erasing import erase_platform
from classroom.site.origins import address_of
from classroom.site.refusal import RefusalError
from classroom.sso import client
from classroom.views.access import require_owner
from classroom.views.accounts import stay_signed_in
from classroom.views.base import SignedInRequest, post_data
from classroom.views.lms.base import needs_https
from classroom.views.owner import clock_of

_ADDRESSES = {
    "Tool address, or target link": "lti-launch",
    "Login initiation address": "lti-login",
    "Redirect address": "lti-launch",
    "Deep linking, or content selection, address": "lti-deep-link",
    "Public key set address": "lti-keys",
}


@needs_https
def overview(request: SignedInRequest) -> HttpResponse:
    owner, posted, link = require_owner(request), request.POST, ""
    form = RegistrationLinkForm(posted if "link" in posted else None)
    if form.is_valid():
        link = registration.make_link(owner, **form.cleaned_data)
    elif "withdraw" in posted:
        RegistrationLink.objects.all().delete()
        messages.success(request, "That address no longer works.")
        return redirect("connections")
    providers = SignInProvider.objects.in_bulk(field_name="kind")
    context = {
        "form": form,
        "link": link,
        "unused": registration.open_links().first(),
        "platforms": Platform.objects.all(),
        "providers": [(kind, providers.get(kind)) for kind in SignInProvider.Kind],
        "clock": clock_of(owner),
    }
    return render(request, "lms/connections.html", context)


@needs_https
def add_lms(request: SignedInRequest) -> HttpResponse:
    owner, form = require_owner(request), PlatformForm(post_data(request))
    if form.is_valid():
        with transaction.atomic():
            platform = form.save()
            record_act(owner, Act.Kind.CONNECTED, other=platform.name_and_host)
        messages.success(request, f"{platform} is saved. Test the connection next.")
        return redirect(platform)
    return render(request, "lms/add.html", {"form": form, **_own_details()})


@needs_https
def lms(request: SignedInRequest, pk: int) -> HttpResponse:
    owner, posted = require_owner(request), request.POST
    # The form changes the copy that it is given, even when it is refused.
    platform, edited = (get_object_or_404(Platform, pk=pk) for _ in range(2))
    form = PlatformForm(posted if "save" in posted else None, edited)
    deleting = ConfirmForm(posted if "delete" in posted else None, "delete")
    if deleting.is_valid() and not platform.is_connected:
        erase_platform(platform, owner)
        messages.success(request, f"The connection to {platform} is deleted.")
        return redirect("connections")
    if news := _change(request, platform, form):
        messages.success(request, news)
        return redirect(platform)
    findings = registration.try_out(platform) if "test" in posted and platform.is_connected else []
    context = {
        "lms": platform,
        "form": form,
        "deleting": deleting,
        "findings": findings,
        "has_failed": any(each.trouble for each in findings),
        "links": platform.course_links.current().select_related("course").order_by("-pk"),
        "people": platform.identities.count(),
        "dependants": platform.identities.only_ways_in().count(),
        **_own_details(),
    }
    return render(request, "lms/platform.html", context)


def _change(request: SignedInRequest, platform: Platform, form: PlatformForm) -> str:
    """Returns what was done, if anything was."""
    owner, posted = request.user, request.POST
    if form.is_valid():
        with transaction.atomic():
            saved = form.save()
            record_act(owner, Act.Kind.RECONFIGURED, other=saved.name_and_host)
            Activity.objects.filter(link__platform=saved).queue()
        return "The details are saved."
    if "connect" in posted or "disconnect" in posted:
        registration.set_connected(platform, owner, is_connected="connect" in posted)
        stay_signed_in(request)
        return f"{platform} is {'connected again' if 'connect' in posted else 'disconnected'}."
    if "new-key" in posted:
        signing.replace_key(owner)
        return "The key is replaced. An LMS that was given a pasted key needs the new one."
    return ""


def _own_details() -> dict[str, Any]:
    return {
        "addresses": {label: address_of(route) for label, route in _ADDRESSES.items()},
        "variables": VARIABLES,
        "public_key": signing.public_pem(),
    }


@needs_https
def provider(request: SignedInRequest, kind: str) -> HttpResponse:
    owner, posted = require_owner(request), request.POST
    if kind not in SignInProvider.Kind.values:
        raise Http404
    stored = SignInProvider.objects.filter(kind=kind).first()
    edited = SignInProvider.objects.filter(kind=kind).first() or SignInProvider(kind=kind)
    named = f"sign-in with {edited}"
    if "off" in posted:
        if SignInProvider.objects.filter(kind=kind).delete()[0]:
            sign_out_holders(Identity.objects.filter(provider=kind))
            stay_signed_in(request)
            record_act(owner, Act.Kind.DISCONNECTED, other=named)
        messages.success(request, f"Sign-in with {edited} is off.")
        return redirect("connections")
    form = ProviderForm(post_data(request), edited)
    if form.is_valid():
        form.save()
        record_act(owner, Act.Kind.RECONFIGURED if stored else Act.Kind.CONNECTED, other=named)
        try:
            client.try_out(edited)
        except RefusalError as refusal:
            messages.warning(request, f"It is saved, but does not work yet. {refusal}")
        else:
            messages.success(
                request,
                f"It is saved, and {edited} answers. Only signing in can try the client id and "
                "secret, so try that in a private window.",
            )
        return redirect("connections")
    context = {
        "provider": edited,
        "is_on": stored is not None,
        "form": form,
        "callback": client.callback_address(kind),
        "dependants": Identity.objects.filter(provider=kind).only_ways_in().count(),
    }
    return render(request, "sso/provider.html", context)

"""Unlinking an account from an LMS, or from the school’s sign-in."""

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.debug import sensitive_post_parameters

from classroom.accounts import identities
from classroom.accounts.models import Identity
from classroom.accounts.passwords import reset_password
from classroom.courses.models import Enrolment
from classroom.forms.accounts import PasswordForm
from classroom.lms.models import Delivery
from classroom.site.refusal import RefusalError
from classroom.views.access import require_owner
from classroom.views.accounts import stay_signed_in
from classroom.views.base import SignedInRequest, form_page, post_data


@sensitive_post_parameters("password")
def unlink(request: SignedInRequest, pk: int) -> HttpResponse:
    """By its holder, who gives their password, or by someone who could reset that."""
    identity = get_object_or_404(Identity.objects.select_related("user"), pk=pk)
    person, source = identity.user, identity.source
    is_own, back = person == request.user, _page_with(request, identity)
    if is_own and not person.has_usable_password():
        messages.warning(request, "You have no password, so you cannot unlink this yourself.")
        return redirect(back)
    left, needs_card = _marks_left(identity), Identity.objects.only_ways_in().contains(identity)
    form = PasswordForm(post_data(request), request) if is_own else forms.Form(post_data(request))
    if form.is_valid():
        try:
            password = reset_password(person, request.user) if needs_card else None
            identities.unlink(identity, request.user)
        except RefusalError as refusal:
            messages.warning(request, str(refusal))
            return redirect(back)
        if is_own:
            stay_signed_in(request)
        news = f"{source} no longer opens the account {person.username}. {left}"
        if password:
            context = {"person": person, "password": password, "news": news, "back": back}
            return render(request, "accounts/unlinked.html", context)
        messages.success(request, news)
        return redirect(back)
    lead = f"{identity} will no longer open the account {person.username}, which is signed out "
    lead += "everywhere else." if is_own else "everywhere."
    if needs_card:
        lead += " It has no other way in, so you get a one-time password to give them."
    if identity.platform and not person.is_teacher:
        lead += f" Its marks stop going to {source}. {left}"
    return form_page(request, form, f"Unlink {source}", "Unlink it", lead, back)


def _marks_left(identity: Identity) -> str:
    sent = Delivery.objects.in_gradebook().filter(
        enrolment__student=identity.user, activity__link__platform=identity.platform_id or 0
    )
    titles = sorted(set(sent.values_list("activity__assignment__title", flat=True)))
    if not titles:
        return ""
    return (
        f"{identity.source} still has the marks for “{'”, “'.join(titles)}” under that person. "
        "If that is the wrong person, delete them there."
    )


def _page_with(request: SignedInRequest, identity: Identity) -> str:
    """The page on which this user sees that link. If they have none, it is not found."""
    if identity.user == request.user:
        return reverse("account")
    managed = Enrolment.objects.taught_by(request.user).managed_by(request.user)
    if enrolment := managed.filter(student=identity.user).first():
        return enrolment.get_absolute_url()
    require_owner(request)
    return reverse("owner-account", args=[identity.user_id])

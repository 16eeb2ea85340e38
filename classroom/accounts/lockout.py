"""Tells django-axes whose wrong passwords to count.

A browser in which someone has signed in has a count of its own for their account, so a stranger's
guesses cannot lock them out of it. This is OWASP's device cookie.
"""

from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager

from axes.models import AccessAttempt
from django.contrib.auth import authenticate
from django.http import HttpRequest, HttpResponse
from django.utils.crypto import constant_time_compare, salted_hmac

from classroom.accounts.models import User
from classroom.site.browsers import Browser
from classroom.site.locks import locks
from classroom.site.text import storable_line

_SEPARATOR = "\n"  # What is typed cannot hold one.


def counted_as(request: HttpRequest, credentials: Mapping[str, str] | None) -> str:
    username = as_username((credentials or request.POST).get("username") or "")
    is_known = is_known_browser(request, username)
    return f"{username}{_SEPARATOR}{Browser.of(request).id}" if is_known else username


def one_try_at_a_time(request: HttpRequest, username: str) -> AbstractContextManager[None]:
    """Check a password inside this, or tries that race would all pass before any was counted."""
    return locks.hold(f"password of {counted_as(request, {'username': username})}")


def is_password_of(request: HttpRequest, username: str, password: str) -> bool:
    """Checked as a sign-in is, so that guesses count toward the same lockout."""
    with one_try_at_a_time(request, username):
        return authenticate(request, username=username, password=password) is not None


def no_address(request: HttpRequest) -> str:
    """Addresses play no part, so none is stored. A null would defeat the table's unique key."""
    return "0.0.0.0"


def is_known_browser(request: HttpRequest, username: str) -> bool:
    browser = Browser.of(request)
    user = User.objects.filter(username=as_username(username)).first() if browser.proofs else None
    if user is None:
        return False
    wanted = _proof(browser, user)
    return any(constant_time_compare(wanted, proof) for proof in browser.proofs)


def is_spared(request: HttpRequest, username: str) -> bool:
    """A prankster can use up a class's wrong passwords. A card is far too long to be guessed."""
    has_card = User.objects.filter(username=as_username(username), must_change_password=True)
    return has_card.exists() or is_known_browser(request, username)


def remember_browser(request: HttpRequest, user: User, response: HttpResponse) -> HttpResponse:
    """Call it only when this request has given that user's password."""
    if (browser := Browser.of(request)).id:
        browser.keep(_proof(browser, user), response)
    return response


def forget_wrong_passwords(usernames: Iterable[str]) -> None:
    wanted = set(usernames)
    counts = AccessAttempt.objects.values_list("pk", "username")
    theirs = [pk for pk, name in counts if (name or "").partition(_SEPARATOR)[0] in wanted]
    AccessAttempt.objects.filter(pk__in=theirs).delete()


def as_username(typed: str) -> str:
    return str(User.normalize_username(storable_line(typed).strip()))[:150]


def _proof(browser: Browser, user: User) -> str:
    """It ends with the password, so whoever once knew that keeps no spare guesses."""
    return salted_hmac(__name__, f"{browser.id} {user.pk} {user.password}").hexdigest()[:20]

"""Limits on how often. A class shares one address, so each browser meets its own limit first."""

import time
from datetime import timedelta
from typing import NamedTuple

from django.db.models import F
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac

from classroom.site.browsers import Browser
from classroom.site.locks import locks
from classroom.site.models import RateCount
from classroom.site.shared_memory import Entry, SharedTable

recent_counts = SharedTable()


class Limit(NamedTuple):
    """Counted in the memory that a server's workers share, so that it costs no write to disk."""

    name: str
    seconds: int
    per_browser: int
    per_address: int | None

    def is_reached(self, request: HttpRequest) -> bool:
        allowed = self._allowances(request)
        return any(count >= allowed[key] for key, count in self._counts(list(allowed)).items())

    def hit(self, request: HttpRequest) -> None:
        for key in self._allowances(request):
            self._add_one(key)

    def admits(self, request: HttpRequest) -> bool:
        """Counts the request if it is within the limit, in one step."""
        with locks.hold(f"{self.name} {Browser.of(request).id}"):
            if self.is_reached(request):
                return False
            self.hit(request)
            return True

    def _counts(self, keys: list[str]) -> dict[str, int]:
        return {key: int(recent_counts.get(key).value) for key in keys}

    def _add_one(self, key: str) -> None:
        recent_counts.update(key, lambda count: Entry(count.value + 1, time.monotonic()))

    def _allowances(self, request: HttpRequest) -> dict[str, int]:
        window = int(time.time()) // self.seconds
        address = f"address {request.META.get('REMOTE_ADDR')}"
        who = {} if self.per_address is None else {address: self.per_address}
        if browser := Browser.of(request).id:
            who[f"browser {browser}"] = self.per_browser
        # Hashed, so that no address is ever stored.
        return {salted_hmac(self.name, f"{window} {key}").hexdigest(): n for key, n in who.items()}


class StoredLimit(Limit):
    """Counted in the database, so that it holds across servers and outlasts a restart."""

    def _counts(self, keys: list[str]) -> dict[str, int]:
        return dict(RateCount.objects.filter(key__in=keys).values_list("key", "count"))

    def _add_one(self, key: str) -> None:
        now, counts = timezone.now(), RateCount.objects
        counts.filter(expires_at__lt=now).delete()
        new = RateCount(key=key, expires_at=now + timedelta(seconds=self.seconds))
        counts.bulk_create([new], ignore_conflicts=True)
        counts.filter(key=key).update(count=F("count") + 1)


# Only wrong guesses count.
WRONG_PASSWORDS = StoredLimit("sign-in", 300, per_browser=30, per_address=1000)
WRONG_CODES = StoredLimit("join", 300, per_browser=10, per_address=500)
# New accounts in one course. A class shares an address, but seldom a browser.
JOINS = StoredLimit("new-account", 3600, per_browser=8, per_address=500)
# Each stores a session.
SCHOOL_SIGN_INS = Limit("school", 300, per_browser=30, per_address=3000)
# The address is left to fair_share.py, since a script could use up a class's count.
CALCULATIONS = Limit("calculator", 60, per_browser=300, per_address=None)

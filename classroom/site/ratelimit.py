"""Limits on how often. A class shares one address, so each browser meets its own limit first."""

import time
from typing import NamedTuple

from django.core.cache import caches
from django.http import HttpRequest
from django.utils.crypto import salted_hmac

from classroom.site.browsers import Browser


class Limit(NamedTuple):
    name: str
    seconds: int
    per_browser: int
    per_address: int
    cache: str

    def is_reached(self, request: HttpRequest) -> bool:
        allowed = self._allowances(request)
        counts = caches[self.cache].get_many(allowed)
        return any(count >= allowed[key] for key, count in counts.items())

    def hit(self, request: HttpRequest) -> None:
        cache = caches[self.cache]
        for key in self._allowances(request):
            cache.set(key, cache.get(key, 0) + 1, self.seconds)

    def _allowances(self, request: HttpRequest) -> dict[str, int]:
        window = int(time.time()) // self.seconds
        who = {f"address {request.META.get('REMOTE_ADDR')}": self.per_address}
        if browser := Browser.of(request).id:
            who[f"browser {browser}"] = self.per_browser
        # Hashed, so that no address is ever stored.
        return {salted_hmac(self.name, f"{window} {key}").hexdigest(): n for key, n in who.items()}


# Guesses are counted in the database, across all processes. Only wrong ones count.
WRONG_PASSWORDS = Limit("sign-in", 300, per_browser=30, per_address=1000, cache="shared")
WRONG_CODES = Limit("join", 300, per_browser=10, per_address=500, cache="shared")
# New accounts in one course. A class shares an address, but seldom a browser.
JOINS = Limit("new-account", 3600, per_browser=8, per_address=500, cache="shared")
# This one only guards a process's own time, so each process counts for itself.
CALCULATIONS = Limit("calculator", 60, per_browser=300, per_address=3000, cache="default")

"""Says whose share of the server a request comes from. The accounts are in site/shares.py."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import get_token

from classroom.accounts.lockout import counted_as
from classroom.site.locks import LockedError, locks
from classroom.site.shared_memory import Entry, SharedNumber, SharedTable
from classroom.site.shares import MEMORY, OverShareError, Shares, Tally
from classroom.views.errors import busy

PAGE_SHARE = 1 / 5
POOL_SHARE = 1 / 2  # Of one place in its pool's queue.
# Once visitors together have this much while students are working, each is held to very little.
VISITORS_SHARE, CROWDED_SHARE = 1 / 2, 1 / 80
NEWCOMER_SECONDS = 3

# Each kind has its own accounts, so that heavy advice never costs anyone a save.
KINDS = {
    "picture": "pictures",
    "add-photos": "uploads",
    **dict.fromkeys(("hand-in-pdf", "class-bridge-pdf", "example-bridge-pdf"), "pdfs"),
    **dict.fromkeys(("class-bridge", "class-bridge-projector"), "extras"),
    **dict.fromkeys(("example-bridge", "example-bridge-projector"), "extras"),
    **dict.fromkeys(("calculator-advice", "calculator-opinions", "lab-topic"), "extras"),
    **dict.fromkeys(("calculator-frames", "calculator-steps"), "extras"),
    **dict.fromkeys(("worksheet-advice", "worksheet-opinions", "my-data", "photo"), "extras"),
}
# Not joining, which a flood of these must leave open. It has limits of its own.
OPEN_TO_VISITORS = {
    "calculator",
    "calculator-advice",
    "calculator-opinions",
    "calculator-frames",
    "calculator-steps",
    "example-bridge",
    "example-bridge-pdf",
    "example-bridge-projector",
    "lab",
    "lab-topic",
    "picture",
}
NEVER_LIMITED = {"healthz", "logout"}
_TURN = "telford.turn"  # Where a request keeps its turn until it has been answered.


class FairShareMiddleware:
    """It stands before the CSRF check, so that a refusal need not read the form."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response
        self.shares = {
            "pages": Shares(PAGE_SHARE),
            "extras": Shares(PAGE_SHARE),
            "pictures": Shares(POOL_SHARE, in_pool=True),
            "pdfs": Shares(POOL_SHARE, in_pool=True),
            "uploads": Shares(POOL_SHARE, in_pool=True),
            # By the clock, since passwords are hashed in other threads.
            "sign-ins": Shares(PAGE_SHARE, stopwatch=time.monotonic),
        }
        self.visitors = Tally(memory=10)
        self.student_seen_at = SharedNumber(-math.inf)
        self.browsers_first_seen = SharedTable()

    def __call__(self, request: HttpRequest) -> HttpResponse:
        with ExitStack() as request.META[_TURN]:
            return self.get_response(request)

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponse | None:
        route = request.resolver_match and request.resolver_match.url_name
        if not route or route in NEVER_LIMITED or getattr(request.user, "is_teacher", False):
            return None
        shares, take = self.shares[KINDS.get(route, "pages")], request.META[_TURN].enter_context
        try:
            if route == "login" and request.method == "POST":
                take(self.shares["sign-ins"].turn(counted_as(request, None)))
            elif request.user.is_authenticated:
                self.student_seen_at.set(time.monotonic())
                if KINDS.get(route) == "pdfs":
                    take(locks.hold(f"PDF for {request.user.pk}", timeout=0))  # One at a time.
                take(shares.turn(f"student {request.user.pk}"))
            elif route in OPEN_TO_VISITORS:
                take(self._visitors_turn(request, shares))
        except (OverShareError, LockedError):
            return busy(request, NEWCOMER_SECONDS)
        return None

    @contextmanager
    def _visitors_turn(self, request: HttpRequest, shares: Shares) -> Iterator[None]:
        """One visitor can pose as many browsers, so it matters what they all use together."""
        now, start = time.monotonic(), time.thread_time()
        is_crowded = (
            now - self.student_seen_at.get() < MEMORY
            and self.visitors.share(now) > VISITORS_SHARE
            and not shares.in_pool
        )
        browser = self._known_browser(request, now)
        # Whoever discards cookies stays a newcomer. A flood of posts leaves first pages alone.
        who = browser or f"newcomers {request.META.get('REMOTE_ADDR')} {request.method == 'POST'}"
        strict_share = CROWDED_SHARE if is_crowded and browser else math.inf
        with shares.turn(who, strict_share=strict_share, may_be_many=not browser):
            yield
        self.visitors.add(time.thread_time() - start, time.monotonic())

    def _known_browser(self, request: HttpRequest, now: float) -> str:
        """By the cookie that protects forms, once it has been kept for a few seconds."""
        if "CSRF_COOKIE" not in request.META:
            get_token(request)  # Sets the cookie, on a refusal too.
        browser = f"browser-{request.META['CSRF_COOKIE']}"
        first = self.browsers_first_seen.update(browser, lambda seen: Entry(seen.value or now, now))
        return browser if now - first.value >= NEWCOMER_SECONDS else ""

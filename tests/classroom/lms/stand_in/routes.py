"""Takes each request to its endpoint, or to the fault that a test has planned for it."""

import re
from dataclasses import dataclass
from urllib.parse import urlsplit

from . import columns, pages, registration, roster, scores, tokens
from .messages import Refused, as_json, require

# What a tool's server calls, by kind.
SERVICES = {
    "configuration": ("GET", registration.configuration),
    "registration": ("POST", registration.register),
    "keys": ("GET", lambda lms, request: as_json(lms.keys.published())),
    "token": ("POST", tokens.issue),
    "roster": ("GET", roster.members),
    "columns": ("GET", columns.listing),
    "new column": ("POST", columns.create),
    "column": ("GET", columns.read),
    "score": ("POST", scores.post),
    "results": ("GET", scores.results),
}
# What a browser calls.
PAGES = {
    "page": ("GET", pages.placed),
    "authorize": ("GET POST", pages.authorize),
    "return": ("POST", pages.deep_link_return),
}
ENDPOINTS = SERVICES | PAGES
LIBRARY_AGENTS = ("python-urllib", "python-requests", "python-httpx")


@dataclass
class Plan:
    kind: str
    fault: object
    times: float
    after: int
    sub: str | None


def answer(lms, request):
    lms.log.append(request)
    try:
        response = _dispatch(lms, request)
    except Refused as refusal:
        request.refusal = str(refusal)
        response = as_json({"error": request.refusal}, status=refusal.status)
    except Exception as error:
        # A hook's failed assertion must fail the test, not pass for an LMS that is unwell.
        lms.errors.append(error)
        response = as_json({"error": repr(error)}, status=500)
    request.status = response and response.status
    return response


def _dispatch(lms, request):
    request.kind, numbers = _find(lms, request)

    def proceed():
        if request.kind in SERVICES:
            agent = request.headers.get("User-Agent", "").lower()
            require(agent and not agent.startswith(LIBRARY_AGENTS), "No User-Agent of its own", 403)
        return ENDPOINTS[request.kind][1](lms, request, *numbers)

    fault = _planned(lms, request)
    return fault(lms, request, proceed) if fault else proceed()


def _find(lms, request):
    path_is_known = False
    for kind, (methods, _) in ENDPOINTS.items():
        pattern = re.escape(lms.path(kind)).replace(r"\{\}", r"(\d+)")
        if found := re.fullmatch(pattern, urlsplit(request.url).path):
            if request.method in methods.split():
                return kind, map(int, found.groups())
            path_is_known = True
    require(path_is_known, "No such address", 404)
    raise Refused(f"{request.method} is not taken at this address")


def _planned(lms, request):
    with lms.lock:
        for plan in lms.plans:
            if plan.times and plan.kind == request.kind:
                if plan.sub and plan.sub != request.user:
                    continue
                if plan.after:
                    plan.after -= 1
                    continue
                plan.times -= 1
                return plan.fault
    return None
